package org.beachmark.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.beachmark.ui.tests.OpenStudy.RECORD;
import static org.beachmark.ui.tests.OpenStudy.path;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import org.beachmark.api.result.Result;
import org.beachmark.ui.model.Recovery;
import org.beachmark.ui.model.StudyDocument.State;
import org.beachmark.ui.model.StudyText;
import org.beachmark.ui.model.runs.Estimates;
import org.beachmark.ui.model.runs.ProblemList;
import org.beachmark.ui.model.runs.Runs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A result is done only while nothing that it rests on has changed. */
class StaleResultsTest {
  private static final String SWEEP =
      """
        listed: {type: sweep, analysis: life, over: [{set: gauge.file, values: [b.csv]}]}
        named: {type: sweep, analysis: life, cases: [{name: c, set: [gauge.file=c.csv]}]}
        whole: {type: sweep, analysis: life, over: [{set: models.gauge, values: ['{type: history, file: d.csv}']}]}
      """;

  @TempDir Path folder;
  private Path data;

  @BeforeEach
  void writeRecords() throws IOException {
    for (String name : List.of("b.csv", "c.csv", "d.csv", "e.csv")) {
      OpenStudy.record(folder.resolve(name), 150);
    }
    data = OpenStudy.record(folder.resolve("a.csv"), 100);
  }

  @Test
  void aFileWithTheSameSizeAndTimeIsNoticedAndReadAgain() throws IOException {
    OpenStudy study = OpenStudy.of(folder, RECORD);
    study.run();
    assertThat(study.life("life")).isCloseTo(1e6, within(1e-3));
    FileTime time = Files.getLastModifiedTime(data);
    Files.setLastModifiedTime(OpenStudy.record(data, 200), time);
    study.awaitFileChange();
    assertThat(study.state("life")).isEqualTo(State.STALE);
    study.settle();
    assertThat(study.state("life")).isEqualTo(State.STALE);
    study.run();
    assertThat(study.life("life")).isCloseTo(1e6 / 8, within(1e-3));
  }

  @Test
  void aFileThatGoesAndComesBackIsNoticed() throws IOException {
    OpenStudy study = OpenStudy.of(folder, RECORD);
    study.run();
    Files.delete(data);
    study.awaitFileChange();
    study.settle();
    assertThat(study.state("life")).isEqualTo(State.ERROR);
    OpenStudy.record(data, 200);
    study.awaitFileChange();
    study.settle();
    assertThat(study.state("life")).isEqualTo(State.STALE);
  }

  @Test
  void aFileThatChangesDuringARunLeavesItStaleFromTheStart() throws IOException {
    OpenStudy study = OpenStudy.of(folder, RECORD);
    study.document.start(
        "",
        (runs, monitor) -> {
          OpenStudy.record(data, 200);
          return Runs.of(List.of(), false).run(runs, monitor);
        });
    study.await(() -> study.document.outcomes().containsKey("life"));
    assertThat(study.state("life")).isEqualTo(State.STALE);
    study.settle();
    assertThat(study.state("life")).isEqualTo(State.STALE);
  }

  @ParameterizedTest
  @CsvSource({"b.csv, listed", "c.csv, named", "d.csv, whole", "e.csv, details by life"})
  void aFileThatOnlyASettingNamesCounts(String file, String result) throws IOException {
    OpenStudy study = OpenStudy.of(folder, RECORD + SWEEP);
    study.paste("name\tgauge.file\nE\te.csv");
    study.run();
    assertThat(study.state(result)).isEqualTo(State.DONE);
    OpenStudy.record(folder.resolve(file), 300);
    study.document.changed();
    study.await(() -> study.state(result) != State.DONE);
    study.settle();
    assertThat(study.state(result)).isEqualTo(State.STALE);
    assertThat(study.state("life")).isEqualTo(State.DONE);
  }

  @Test
  void aKeystrokeOutdatesAtOnceWhatItTouchesAndNothingElse() throws IOException {
    OpenStudy study = OpenStudy.of(folder, RECORD + SWEEP);
    study.paste("name\tweld.stressFactor\nA\t2");
    study.run();
    List<String> all = List.of("life", "listed", "details by life");
    study.set("title", "Other");
    assertThat(all).extracting(study::state).containsOnly(State.DONE);
    study.document.editDetails(edits -> edits.set(0, 1, "3"));
    assertThat(all).extracting(study::state).containsExactly(State.DONE, State.DONE, State.STALE);
    study.step(true);
    study.set("assessments.weld.curve.m", "4");
    assertThat(all).extracting(study::state).containsOnly(State.STALE);
    assertThat(study.document.headline(path("assessments.weld"))).isEmpty();
    assertThat(study.document.estimate("life")).isEmpty();
    study.step(true);
    assertThat(all).extracting(study::state).containsOnly(State.DONE);
    study.document.text().replace(RECORD + "[", "");
    study.document.changed();
    assertThat(all).extracting(study::state).containsOnly(State.STALE);
  }

  @Test
  void confirmingASampleValueOutdatesTheResultThatWarnsOfIt() throws IOException {
    OpenStudy study =
        OpenStudy.of(folder, RECORD.replace("m: 3", "m: !sample 3").replace("12", "!sample 12"));
    study.run();
    assertThat(study.problems()).singleElement().asString().startsWith("2 sample values: ");
    study.document.edit(edits -> edits.confirm(path("assessments.weld.curve.m")));
    assertThat(study.state("life")).isEqualTo(State.STALE);
    study.settle();
    assertThat(study.state("life")).isEqualTo(State.STALE);
  }

  @Test
  void aResultFollowsARenamingAndGoesWithItsAnalysis() throws IOException {
    OpenStudy study = OpenStudy.of(folder, RECORD);
    study.run();
    study.document.edit(edits -> edits.rename(path("analyses.life"), "years"));
    study.settle();
    assertThat(study.document.outcomes()).containsOnlyKeys("years");
    assertThat(study.state("years")).isEqualTo(State.DONE);
    study.document.edit(edits -> edits.delete(path("analyses.years")));
    assertThat(study.document.outcomes()).isEmpty();
    study.set("analyses.years", "{type: deterministic, of: weld, values: characteristic}");
    study.settle();
    assertThat(study.state("years")).isNotEqualTo(State.DONE);
  }

  @Test
  void savingElsewhereKeepsResultsAndEveryStepOfUndoFindsItsFiles() throws IOException {
    OpenStudy study = OpenStudy.of(folder, RECORD + SWEEP);
    study.paste("name\tgauge.file\nE\te.csv");
    study.set("title", "Second");
    study.set("title", "Third");
    study.step(true);
    study.run();
    Path elsewhere = Files.createDirectory(folder.resolve("new place"));
    OpenStudy.record(elsewhere.resolve("b.csv"), 999);
    study.save(elsewhere.resolve("copy.yaml"));
    for (boolean back : new boolean[] {false, true, true, false}) {
      study.settle();
      assertThat(study.document.outcomes().keySet())
          .hasSize(5)
          .extracting(study::state)
          .containsOnly(State.DONE);
      assertThat(study.document.text().text())
          .contains("../a.csv", "../b.csv", "=../c.csv", "../d.csv");
      assertThat(study.document.text().details().rows()).containsExactly(List.of("E", "../e.csv"));
      study.step(back);
    }
    assertThat(study.document.text().isDirty()).isFalse();
  }

  @Test
  void anEstimateFollowsTheTypingAndIsTheRealResult() throws IOException {
    // β = (10 − 4) / √(1.2² + 1.6²) = 3 for two normal variables.
    OpenStudy study = OpenStudy.of(folder, margin("{type: form}"));
    study.await(() -> study.document.estimate("safe").isPresent());
    assertThat(beta(study)).isCloseTo(3, within(1e-4));
    study.set("variables.R.mean", "12");
    assertThat(study.document.estimate("safe")).isEmpty();
    study.await(() -> study.document.estimate("safe").isPresent());
    assertThat(beta(study)).isCloseTo(4, within(1e-4));
    assertThat(study.state("safe")).isEqualTo(State.READY);
    study.document.verify(List.of());
    study.settle();
    assertThat(study.result("safe").value("verification.agrees")).hasValue(true);
  }

  @Test
  void anEstimateGivesUpOnALongRunAndGivesWayToAKeystroke() throws IOException {
    String endless = margin("{type: monte-carlo, samples: 1e12}");
    Recovery recovery = new Recovery(folder);
    OpenStudy hasty =
        new OpenStudy(StudyText.untitled("x", endless, folder, recovery), Duration.ZERO);
    hasty.await(() -> !hasty.document.whyNoEstimate("safe").isEmpty());
    assertThat(hasty.document.whyNoEstimate("safe")).isEqualTo(Estimates.TOO_SLOW);

    OpenStudy patient =
        new OpenStudy(StudyText.untitled("x", endless, folder, recovery), Duration.ofDays(1));
    assertThat(patient.document.estimate("safe")).isEmpty();
    patient.set("analyses.safe.solver", "{type: form}");
    patient.await(() -> patient.document.estimate("safe").isPresent());
    assertThat(beta(patient)).isCloseTo(3, within(1e-4));
  }

  @Test
  void aFailedRunIsAProblemUntilItIsStale() throws IOException {
    OpenStudy study =
        OpenStudy.of(folder, margin("{type: form}").replace("R - S", "1 + abs(R - S)"));
    study.await(() -> !study.document.whyNoEstimate("safe").isEmpty());
    assertThat(study.document.whyNoEstimate("safe"))
        .startsWith("There is no quick answer")
        .doesNotContain("study.yaml");
    assertThat(ProblemList.ofNone(study.document)).startsWith("No problems in the inputs");
    study.run();
    assertThat(study.problems())
        .singleElement()
        .asString()
        .startsWith("Safe: ")
        .doesNotContain("study.yaml");
    assertThat(study.document.problemsOfRuns().get(0).isError()).isTrue();
    study.set("assessments.state.g", "R - S");
    assertThat(study.problems()).isEmpty();
    study.run();
    assertThat(ProblemList.ofNone(study.document)).isEqualTo("No problems");
  }

  @Test
  void eachWarningOfARunIsAProblemOnce() throws IOException {
    Files.writeString(data, "force\n0\n100\n0\n100\n0\n");
    String sampled =
        "{type: reliability, of: weld, cycles: [1e3], solver: {type: monte-carlo, samples: 100}}";
    String text =
        RECORD.replace("logA: 12", "logA: A")
            + "  few: "
            + sampled
            + "\n  again: "
            + sampled
            + "\nvariables: {A: {type: normal, mean: 12, sd: 0.1}}";
    OpenStudy study = OpenStudy.of(folder, text);
    assertThat(study.problems()).hasSize(1);
    study.run();
    assertThat(study.result("few").warnings()).hasSizeGreaterThan(1);
    assertThat(study.problems()).hasSameSizeAs(study.result("few").warnings());
    assertThat(study.problems().get(1)).startsWith("Few: ");
  }

  @Test
  void aRemarkOutlivesKeystrokesButNotItsUndo() throws IOException {
    OpenStudy study = OpenStudy.of(folder, RECORD);
    study.document.edit(
        edits -> {
          edits.set(path("title"), "B");
          edits.remark("It was dropped.");
        });
    study.set("title", "C");
    study.run();
    study.step(true);
    assertThat(study.document.notice()).isEqualTo("It was dropped.");
    study.step(true);
    assertThat(study.document.notice()).isEmpty();
  }

  private static double beta(OpenStudy study) {
    return study.document.estimate("safe").flatMap(Result::main).orElseThrow().value();
  }

  private static String margin(String solver) {
    return """
        format: 1
        variables:
          R: {type: normal, mean: 10, sd: 1.2}
          S: {type: normal, mean: 4, sd: 1.6}
        assessments:
          state: {type: expression, g: R - S}
        analyses:
          safe: {type: reliability, of: state, solver: %s}
        """
        .formatted(solver);
  }
}
