package org.beachmark.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beachmark.ui.tests.Edits.bound;
import static org.beachmark.ui.tests.Edits.path;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.beachmark.study.BoundStudy;
import org.beachmark.study.library.Descriptor;
import org.beachmark.study.library.Labels;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.ProblemCode;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlEditor;
import org.beachmark.tests.Studies;
import org.beachmark.ui.form.FormKeys;
import org.beachmark.ui.model.edits.StudyEdits;
import org.beachmark.ui.model.nodes.DerivedValues;
import org.beachmark.ui.model.nodes.LibraryItem;
import org.beachmark.ui.model.nodes.StudyInput;
import org.beachmark.ui.model.nodes.Wording;
import org.junit.jupiter.api.Test;

/** The window speaks in labels. */
class WordingTest {
  /** Braces, tags, options, dotted paths, quoted keys and words in camel case. */
  private static final String FILE_TALK =
      "[{}]|!sample|--\\w|YAML|\\b(models|assessments|analyses|variables)\\.\\w|'[a-z]\\w*'|\\b[a-z]{2,}[A-Z][a-z]+";

  @Test
  void everyKeyOfABuiltInModelHasALabelOfItsOwn() {
    for (Descriptor model : Studies.LIBRARY.models()) {
      List<Parameter> keys = model.parameters();
      assertThat(keys).as(model.id()).allMatch(key -> !key.meta().label().isEmpty());
      assertThat(keys).as(model.id()).extracting(Parameter::label).doesNotHaveDuplicates();
      List<String> names = keys.stream().map(Parameter::key).toList();
      keys.forEach(
          key -> assertThat(names).as(model.id()).containsAll(List.of(key.meta().insteadOf())));
    }
  }

  @Test
  void noMessageOnAMissingOrSuperfluousValueSpeaksOfTheFile() {
    Set<String> messages = new TreeSet<>();
    for (LibraryItem item : Edits.ITEMS) {
      List<String> at = List.of(item.section(), "X");
      List<String> nodes = new ArrayList<>(List.of(item.yaml(List.of())));
      if (item.entry().isEmpty()) {
        Node.Mapping whole = (Node.Mapping) new YamlEditor(item.yaml()).root();
        for (Parameter key : item.descriptor().parameters()) {
          boolean isNumber = key.shape() == Parameter.Shape.NUMBER && whole.get(key.key()) == null;
          nodes.add(
              (isNumber
                      ? whole.with(
                          key.key(), new Node.Scalar("0.5", false, whole.place(), Node.Scope.STUDY))
                      : whole.without(List.of(key.key())))
                  .toYaml());
        }
      }
      for (String node : new LinkedHashSet<>(nodes)) {
        StudyEdits edits = Edits.of(at.get(0) + ":\n  X: " + node);
        Wording wording = new Wording(edits.root(), Studies.LIBRARY);
        bound(edits).problemsWithDoubts().stream()
            .filter(problem -> problem.code() != ProblemCode.SAMPLE_VALUE)
            .forEach(
                problem ->
                    messages.add(
                        wording.place(problem.place().path())
                            + ": "
                            + wording.message(problem.place().path(), problem.message())));
      }
      StudyEdits edits = Edits.of(at.get(0) + ":\n  X: " + item.yaml());
      item.descriptor()
          .parameters()
          .forEach(
              key ->
                  messages.add(
                      new Wording(edits.root(), Studies.LIBRARY)
                          .message(Place.append(at, key.key()), key.meta().doc())));
    }
    assertThat(messages).hasSizeGreaterThan(300);
    assertThat(messages).filteredOn(Pattern.compile(FILE_TALK).asPredicate()).isEmpty();
  }

  @Test
  void aMessageLosesItsFileAndLineAndNothingElse() throws IOException {
    Wording wording = Edits.pipeline(Edits.ofExample("found-flaw.yaml")).wording();
    assertThat(wording.message(List.of(), "a b.yaml:12: models.flaw.depth: too deep"))
        .isEqualTo("Flaw › Crack depth a: too deep");
    assertThat(wording.message(List.of(), "not confirmed: models.flaw.depth"))
        .isEqualTo("not confirmed: Flaw › Crack depth a");
  }

  @Test
  void theLoadComesFirstInTheFormOfAFailureDiagram() throws IOException {
    StudyEdits edits = Edits.ofExample("found-flaw.yaml");
    assertThat(FormKeys.at(edits.root(), Studies.LIBRARY, path("models.fracture")).main())
        .extracting(Parameter::label)
        .containsExactly(
            "Peak stress σmax",
            "Yield stress σy",
            "Tensile strength σu",
            "Toughness",
            "Assessment line");
  }

  @Test
  void aPluginWithNoLabelsGetsItsDescriptionsOrItsKeysInWords() {
    assertThat(Labels.of("dK0", "", "Threshold, below which it rests", "")).isEqualTo("Threshold");
    assertThat(
            Labels.of("walkerShift", "", "How far the whole curve moves with the stress ratio", ""))
        .isEqualTo("Walker shift");
  }

  @Test
  void whatACatalogueDerivesIsShownWithItsVariables() {
    BoundStudy study =
        bound(
            Edits.of(
                "variables:\n  L: 30\nmodels:\n  law: {use: jcss/air}\n  curve: {use: en1993/transverse-attachment, length: 2 * L}"));
    assertThat(DerivedValues.ofEntry(study, path("models.curve")))
        .containsExactly("Detail category ΔσC: 71 MPa");
    assertThat(DerivedValues.entryInputs(study, path("models.curve")))
        .containsEntry("length", 60.0);
    assertThat(DerivedValues.ofEntry(study, path("models.law")))
        .anyMatch(line -> line.matches("Threshold ΔKth: 140 .*Lognormal, mean 140, CoV 0.4"));
  }

  @Test
  void everyListedInputCanBeSet() throws IOException {
    StudyEdits edits = Edits.ofExample("girder.yaml");
    List<StudyInput> inputs = StudyInput.all(edits.root(), Studies.LIBRARY);
    assertThat(inputs)
        .extracting(StudyInput::label)
        .doesNotHaveDuplicates()
        .contains("Plate thickness B", "Toe › Geometry › Plate width W");
    for (StudyInput input : inputs) {
      assertThat(bound(edits).with(Map.of(input.setting(), "7")).root().at(input.path()).toYaml())
          .isEqualTo("7");
    }
  }
}
