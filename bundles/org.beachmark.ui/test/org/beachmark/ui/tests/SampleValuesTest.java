package org.beachmark.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beachmark.ui.tests.Edits.bound;
import static org.beachmark.ui.tests.Edits.item;
import static org.beachmark.ui.tests.Edits.path;
import static org.beachmark.ui.tests.Edits.yamlAt;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.beachmark.api.result.Result;
import org.beachmark.engine.Study;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlEditor;
import org.beachmark.tests.Studies;
import org.beachmark.ui.jobs.Steps;
import org.beachmark.ui.model.edits.StudyEdits;
import org.beachmark.ui.model.edits.Templates;
import org.beachmark.ui.model.nodes.LibraryItem;
import org.beachmark.ui.model.nodes.NumberText;
import org.beachmark.ui.model.nodes.Pipeline;
import org.beachmark.ui.model.nodes.ResolvedNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A value that the user did not give stays marked until it is replaced or confirmed. */
class SampleValuesTest {
  @TempDir Path folder;

  @Test
  void everyNumberOfANewNodeIsASampleOrADefault() {
    for (LibraryItem item : Edits.ITEMS) {
      Node node = new YamlEditor(item.yaml()).root();
      for (Parameter key :
          ResolvedNode.of(node, Studies.LIBRARY, node, item.descriptor().kind()).parameters()) {
        Node value = node.get(key.key());
        if (value != null && !key.meta().example().equals(key.meta().orElse())) {
          assertThat(value.scalars()).as(item.id()).allMatch(Node.Scalar::sample);
        }
      }
    }
  }

  @Test
  void eachJobRunsAsItIsAndAsksForEachOfItsNumbers() {
    for (Templates.StudyTemplate job : Templates.jobs()) {
      StudyEdits edits = Edits.of(job.text());
      assertThat(edits.root().scalars())
          .as(job.title())
          .filteredOn(
              value -> NumberText.isLiteral(value.text()) && value.place().path().size() > 1)
          .isNotEmpty()
          .allMatch(Node.Scalar::sample);
      assertThat(bound(edits).problems()).as(job.title()).isEmpty();
      Pipeline pipeline = Edits.pipeline(edits);
      List<List<String>> steps = Steps.of(pipeline, Studies.LIBRARY);
      assertThat(steps.subList(0, steps.size() - 1))
          .as(job.title())
          .allSatisfy(
              step -> {
                assertThat(edits.root().at(step).text("description")).contains("?").isNotEmpty();
                assertThat(Steps.statusOf(step, pipeline, List.of()))
                    .isEqualTo(Steps.Status.SAMPLES);
              });
    }
  }

  @Test
  void aResultAndItsReportTellOfTheSamplesThatTheyRestOn() throws IOException {
    StudyEdits edits = Edits.of(Templates.jobs().get(1).text());
    List.of("models.flaw", "models.fracture", "models.residualStress", "variables.fu")
        .forEach(node -> edits.confirm(path(node)));
    Study study = Studies.ENGINE.parse("s", edits.text(), folder);
    Result result = study.run("flawAsFound");
    assertThat(result.number("sampleValues")).hasValue(1);
    assertThat(result.warnings()).anyMatch(warning -> warning.endsWith("confirmed: variables.fy"));
    assertThat(study.writeReport(folder.resolve("out"), Map.of("flawAsFound", result)))
        .content()
        .contains("355 (SAMPLE, not confirmed)");

    edits.give(path("variables.fy"), "355");
    Study confirmed = Studies.ENGINE.parse("s", edits.text(), folder);
    assertThat(confirmed.run("flawAsFound").number("sampleValues")).isEmpty();
    assertThat(confirmed.run("flawAsFound").number("reserveFactor"))
        .isPresent()
        .isEqualTo(result.number("reserveFactor"));
    assertThat(confirmed.run("remainingLife").number("sampleValues")).hasValue(6);
    assertThat(confirmed.with("loading.shape", 1).run("remainingLife").number("sampleValues"))
        .hasValue(5);
  }

  @Test
  void aSweepCountsThoseOfTheAnalysisThatItRuns() {
    StudyEdits edits = Edits.of(Templates.jobs().get(0).text());
    edits.set(
        path("analyses.sweep"),
        "{type: sweep, analysis: check, over: [{set: detail.length, values: [30, 60]}]}");
    Result result = Studies.result(bound(edits), "sweep", 1);
    assertThat(result.number("sampleValues")).hasValue(9);
    assertThat(result.warnings()).filteredOn(warning -> warning.contains("sample")).hasSize(1);
  }

  @Test
  void theMarkSurvivesEveryEditButThatOfItsOwnValue() {
    StudyEdits edits =
        Edits.of(
            """
        variables:
          B: !sample 25 # thickness
        assessments:
          toe:
            type: flaw
            geometry:
              type: edge-crack
              section: &size !sample B
              depth: !sample 1
        """);
    edits.rename(path("variables.B"), "t");
    edits.give(path("variables.t"), "25");
    assertThat(edits.text()).contains("  t: 25 # thickness", "section: &size !sample t");
    edits.rename(path("assessments.toe.geometry"), "crack");
    edits.replace(path("models.crack"), item("surface-crack"));
    edits.makeRandom(path("models.crack.depth"), "1");
    assertThat(yamlAt(edits, "models.crack"))
        .isEqualTo("{type: surface-crack, thickness: !sample t, depth: depth}");
    assertThat(yamlAt(edits, "variables.depth"))
        .isEqualTo("{type: lognormal, mean: !sample 1, cov: !sample 0.1}");
  }

  @Test
  void aValueTakesThePlaceOfASampleForItsAlternativeButNotOfARealOne() {
    StudyEdits edits =
        Edits.of(
            "models:\n  a: "
                + item("surface-crack").yaml()
                + "\n  b: {type: surface-crack, aspect: 0.3}");
    edits.give(path("models.a.halfLength"), "15");
    edits.give(path("models.b.halfLength"), "15");
    assertThat(yamlAt(edits, "models.a")).doesNotContain("aspect");
    assertThat(yamlAt(edits, "models.b")).contains("aspect: 0.3");
  }
}
