package org.beachmark.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beachmark.ui.tests.Edits.bound;
import static org.beachmark.ui.tests.Edits.item;
import static org.beachmark.ui.tests.Edits.path;
import static org.beachmark.ui.tests.Edits.remarks;
import static org.beachmark.ui.tests.Edits.yamlAt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.yaml.Node;
import org.beachmark.tests.Studies;
import org.beachmark.ui.model.edits.StudyEdits;
import org.beachmark.ui.model.edits.Templates;
import org.beachmark.ui.model.nodes.LibraryItem;
import org.beachmark.ui.model.nodes.ResolvedNode;
import org.beachmark.ui.model.nodes.Wiring;
import org.beachmark.ui.model.sheets.VariableSheet;
import org.junit.jupiter.api.Test;

/** Changing a model for another changes no value unseen. */
class ModelChangeTest {
  private static final String DETAIL =
      """
      models:
        spectrum: {type: weibull, shape: 1, largestRange: 110, inCycles: 1e8, cyclesPerYear: 2e6}
        curve: {type: en1993-1-9, category: 71, gammaMf: 1.35}
      assessments:
        detail: {type: sn-damage, spectrum: {use: spectrum}, curve: {use: curve}, designYears: 100}
      analyses:
        check: {type: deterministic, of: detail}
      """;

  /** The keys of different names that stand for one quantity, by the equations of their models. */
  private static final Set<Set<String>> SYNONYMS =
      Set.of(
          Set.of("thickness", "section"),
          Set.of("cyclesPerYear", "totalPerYear"),
          Set.of("m", "m1"),
          Set.of("thickness", "plate"),
          Set.of("thickness", "flange"),
          Set.of("plate", "flange"));

  @Test
  void overAllPairsOfTypesEachValueIsKeptOrSaidAndNoneIsInvented() {
    // Entries that differ only in their figures behave alike, so one of each form will do.
    Map<Object, LibraryItem> forms = new LinkedHashMap<>();
    Edits.ITEMS.forEach(
        item ->
            forms.putIfAbsent(
                item.entry()
                    .<Object>map(
                        entry ->
                            List.of(
                                item.descriptor(),
                                entry.inputs().keySet(),
                                entry.model().entries().keySet()))
                    .orElse(item),
                item));
    int kept = 0;
    for (LibraryItem from : forms.values()) {
      for (LibraryItem to : forms.values()) {
        if (from != to && from.descriptor().kind() == to.descriptor().kind()) {
          kept += change(from, to);
        }
      }
    }
    assertThat(kept).isGreaterThan(200);
  }

  /** Gives each number of a model a value of its own, and follows these through the change. */
  private static int change(LibraryItem from, LibraryItem to) {
    List<String> at = List.of(from.section(), "x");
    StudyEdits edits = Edits.of(from.section() + ":\n  x: " + from.yaml(List.of()));
    Map<String, Parameter> given = new LinkedHashMap<>();
    for (Parameter key : ResolvedNode.at(edits.root(), Studies.LIBRARY, at).parameters()) {
      if (key.shape() == Parameter.Shape.NUMBER || key.shape() == Parameter.Shape.WHOLE) {
        given.put("77" + (100 + given.size()), key);
      }
    }
    edits.set(
        at,
        from.yaml(
            given.keySet().stream().map(value -> given.get(value).key() + ": " + value).toList()));
    edits.replace(at, to);
    String what = from.id() + " to " + to.id() + ": " + edits.text() + remarks(edits);
    Node after = edits.root().at(at);
    assertThat(after.hasSample()).as(what).isFalse();
    Set<String> kept = new HashSet<>();
    for (Parameter key :
        ResolvedNode.of(edits.root(), Studies.LIBRARY, after, to.descriptor().kind())
            .parameters()) {
      String value = after.text(key.key());
      if (given.containsKey(value)) {
        Parameter old = given.get(value);
        assertThat(key.meta().unit()).as(what).isEqualTo(old.meta().unit());
        assertThat(old.key().equals(key.key()) || SYNONYMS.contains(Set.of(old.key(), key.key())))
            .as(old.key() + " became " + key.key() + " in " + what)
            .isTrue();
        kept.add(value);
      } else if (after.get(key.key()) != null) {
        assertThat(from.entry().orElseThrow(() -> new AssertionError(what)).model().toYaml())
            .as(what)
            .contains(after.get(key.key()).toYaml());
      } else if (key.required() && to.entry().isEmpty()) {
        assertThat(remarks(edits))
            .as(what)
            .containsPattern("Still to give: [^.]*" + Pattern.quote(key.label()));
      }
    }
    given.keySet().stream()
        .filter(value -> !kept.contains(value))
        .forEach(
            value ->
                assertThat(remarks(edits))
                    .as(what)
                    .contains(given.get(value).label() + " = " + value));
    return kept.size();
  }

  @Test
  void aDetailThatIsDroppedOnACurveKeepsItsPartialFactor() {
    StudyEdits edits = Edits.of(DETAIL);
    edits.replace(path("models.curve"), item("en1993/transverse-attachment"));
    assertThat(remarks(edits)).contains("Dropped: Detail category ΔσC = 71 MPa", "Still to give");
    assertThat(bound(edits).hasErrors()).isTrue();
    edits.give(path("models.curve.length"), "40");
    assertThat(life(edits, "check")).isEqualTo(life(Edits.of(DETAIL.replace("71", "80")), "check"));
  }

  @Test
  void soDoesOneThatIsAddedToTheAssessment() {
    StudyEdits edits = Edits.of(DETAIL);
    List<String> added =
        edits.add(item("en1993/weld-root"), path("assessments.detail.designYears"));
    assertThat(edits.root().at(added).text("gammaMf")).isEqualTo("1.35");
    assertThat(remarks(edits)).contains("in place of “Curve”");
    assertThat(life(edits, "check")).isEqualTo(life(Edits.of(DETAIL.replace("71", "36")), "check"));
  }

  @Test
  void aFactorThatIsLostOrTakenByDefaultIsSaid() {
    StudyEdits edits = Edits.of(DETAIL);
    edits.replace(path("models.curve"), item("bs7608/F"));
    assertThat(remarks(edits)).contains("Partial factor γMf = 1.35");
    edits.replace(path("models.curve"), item("en1993/weld-root"));
    assertThat(remarks(edits)).containsPattern("By default: .*Partial factor γMf = 1[;.]");
  }

  @Test
  void aFlawKeepsItsDepthAsAnEdgeCrackButIsNoHalfHeight() throws IOException {
    StudyEdits edits = Edits.ofExample("found-flaw.yaml");
    edits.replace(path("models.flaw"), item("edge-crack"));
    assertThat(yamlAt(edits, "models.flaw"))
        .isEqualTo("{type: edge-crack, section: 30, depth: 4, weld: {type: toe-2d, length: 30}}");
    assertThat(remarks(edits)).contains("Plate width W = 500 mm", "Half-length c = 15 mm");
    edits.replace(path("models.flaw"), item("embedded-flaw"));
    assertThat(yamlAt(edits, "models.flaw")).isEqualTo("{type: embedded-flaw, thickness: 30}");
  }

  @Test
  void anEntryTakesNoKeyThatWouldChangeWhatItsFiguresMean() {
    StudyEdits edits = Edits.of("models:\n  law: {type: paris, a: 1.65e-11, m: 3, basis: m-mpa}");
    edits.replace(path("models.law"), item("bs7910/air-design"));
    assertThat(yamlAt(edits, "models.law")).isEqualTo("{use: bs7910/air-design}");
    assertThat(remarks(edits)).contains("m-mpa");
  }

  @Test
  void theEnvironmentGoesFromOneClassToAnother() {
    StudyEdits edits =
        Edits.of("models:\n  curve: {use: bs7608/F, environment: free-corrosion, thickness: 40}");
    edits.replace(path("models.curve"), item("bs7608/G"));
    assertThat(yamlAt(edits, "models.curve"))
        .isEqualTo("{use: bs7608/G, environment: free-corrosion, thickness: 40}");
  }

  @Test
  void howAFileIsReadGoesOnlyWithTheFile() {
    StudyEdits edits = Edits.of("models:\n  s: {type: history, file: gauge.csv, decimal: comma}");
    edits.replace(path("models.s"), item("histogram"));
    assertThat(yamlAt(edits, "models.s")).isEqualTo("{type: histogram}");
    assertThat(remarks(edits)).contains("gauge.csv", "Decimal sign = comma");
  }

  @Test
  void valuesThatAreOverriddenWhereAModelIsUsedFollowTheChange() {
    StudyEdits edits =
        Edits.of(
            """
        models:
          crack: {type: surface-crack, thickness: 30, width: 500, depth: 4, aspect: 0.5}
        assessments:
          thin: {type: flaw, geometry: {use: crack, thickness: 12, width: 90}}
        """);
    edits.replace(path("models.crack"), item("edge-crack"));
    assertThat(yamlAt(edits, "assessments.thin.geometry")).isEqualTo("{use: crack, section: 12}");
    assertThat(remarks(edits)).contains("Plate width W = 90 mm");
  }

  @Test
  void aDistributionThatHasNoMeanIsAskedForItsOwnFigures() {
    StudyEdits edits =
        Edits.of("variables:\n  R: {type: lognormal, mean: 300, sd: 20, characteristic: {sd: -2}}");
    VariableSheet sheet = new VariableSheet(Studies.LIBRARY);
    sheet.set(edits, 0, VariableSheet.Column.DISTRIBUTION, "normal");
    assertThat(yamlAt(edits, "variables.R"))
        .isEqualTo("{type: normal, mean: 300, sd: 20, characteristic: {sd: -2}}");
    sheet.set(edits, 0, VariableSheet.Column.DISTRIBUTION, "uniform");
    assertThat(remarks(edits)).contains("Dropped: Mean = 300; Standard deviation = 20");
    sheet.set(edits, 0, VariableSheet.Column.DISTRIBUTION, "fixed");
    assertThat(bound(edits).hasErrors()).isTrue();
  }

  @Test
  void crackGrowthThatJoinsAFlawGetsItsResidualStress() throws IOException {
    StudyEdits edits = Edits.ofExample("found-flaw.yaml");
    double whole = life(edits, "remaining");
    String spectrum = yamlAt(edits, "assessments.growing.spectrum");
    List.of("analyses.remaining", "analyses.interval", "assessments.growing")
        .forEach(node -> edits.delete(path(node)));
    edits.set(path("models.loading"), spectrum);
    edits.set(path("models.law"), "{use: bs7910/air-design}");
    assertThat(flagged(edits)).containsExactly("models.loading", "models.law");
    edits.add(item("deterministic"), edits.add(item("crack-growth"), List.of()));
    assertThat(remarks(edits)).contains("“Residual” was connected");
    assertThat(flagged(edits)).isEmpty();
    assertThat(life(edits, "deterministic")).isEqualTo(whole);

    edits.set(path("assessments.crackGrowth.residualStress"), "");
    assertThat(flagged(edits)).containsExactly("assessments.crackGrowth.residualStress");
    edits.set(path("assessments.crackGrowth.residualStress"), "~");
    assertThat(flagged(edits)).isEmpty();
    edits.set(path("assessments.crackGrowth.failure"), "{type: crack-size, depth: 20}");
    assertThat(flagged(edits)).contains("assessments.crackGrowth.failure");
  }

  @Test
  void noExampleOrTemplateIsFlagged() throws IOException {
    try (Stream<Path> files = Files.list(Studies.ROOT.resolve("examples"))) {
      for (Path file : files.filter(one -> one.toString().endsWith(".yaml")).toList()) {
        assertThat(flagged(Edits.of(Files.readString(file)))).as(file.toString()).isEmpty();
      }
    }
    Stream.concat(Templates.jobs().stream(), Templates.studies().stream())
        .forEach(
            template ->
                assertThat(flagged(Edits.of(template.text()))).as(template.title()).isEmpty());
  }

  private static List<String> flagged(StudyEdits edits) {
    return Wiring.problems(Edits.pipeline(edits)).stream()
        .map(problem -> String.join(".", problem.place().path()))
        .toList();
  }

  private static double life(StudyEdits edits, String analysis) {
    return Studies.run(bound(edits), analysis).number("life");
  }
}
