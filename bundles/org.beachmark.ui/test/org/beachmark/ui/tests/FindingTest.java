package org.beachmark.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.KeyFigure;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Series;
import org.beachmark.data.table.TableFormat;
import org.beachmark.engine.RunOptions;
import org.beachmark.engine.batch.Batch;
import org.beachmark.engine.run.LoadedStudy;
import org.beachmark.report.Provenance;
import org.beachmark.report.Standing;
import org.beachmark.report.chart.AxisRange;
import org.beachmark.report.html.CalculationReport;
import org.beachmark.study.BoundStudy;
import org.beachmark.tests.Studies;
import org.beachmark.ui.results.Finding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The verdict, the key figures and what governs, for each kind of analysis. */
class FindingTest {
  private static final String CHECK =
      """
      assessments:
        x:
          type: sn-damage
          spectrum: {type: constant, range: %s, cyclesPerYear: 2e4}
          curve: {type: en1993-1-9, category: 80, gammaMf: 1.25}
          designYears: 100
      analyses: {y: {type: deterministic, of: x}}
      """;

  private static Finding finding(String study) {
    return Finding.of(Studies.result(Studies.parse(study), "y", 1));
  }

  /**
   * By hand: the design strength is 80/1.25 = 64 MPa at 2e6 cycles, and twice that lasts an eighth.
   */
  @Test
  void detailThatMissesItsTargetIsRedAndNamesItsCategoryAndFactor() {
    Finding finding = finding(CHECK.formatted(128));
    assertThat(finding.tone()).isEqualTo(Standing.Tone.BAD);
    assertThat(finding.sign() + " " + finding.text())
        .isEqualTo("✗ NOT acceptable: utilisation 8 (target ≤ 1), life 12.5 years");
    assertThat(finding.grounds()).isEqualTo("Governed by category 80, γMf 1.25.");
  }

  @Test
  void nearMissNeverReadsAsIfItWereOnTarget() {
    assertThat(finding(CHECK.formatted(64.001)).text())
        .startsWith("NOT acceptable: utilisation 1.00005 (target ≤ 1)");
    assertThat(KeyFigure.atLeast("β", 3.7996, 3.8).value()).isEqualTo("3.7996");
  }

  @Test
  void onlyACurrentConfirmedResultThatMeetsATargetIsGreen() {
    Supplier<Result.Builder> met = () -> new Result.Builder().verdict("", true);
    assertThat(Finding.of(met.get().build()).tone()).isEqualTo(Standing.Tone.GOOD);
    Finding onSamples = Finding.of(met.get().value("sampleValues", "", "", 2L).build());
    assertThat(
            List.of(
                onSamples,
                Finding.of(met.get().build()).stale(),
                Finding.failed("no convergence"),
                Finding.of(new Result.Builder().build()),
                Finding.of(met.get().value("verification.agrees", "", "", false).build())))
        .noneMatch(
            finding ->
                finding.tone() == Standing.Tone.GOOD
                    || finding.sign().equals("✓")
                    || finding.text().startsWith("Acceptable"));
    assertThat(onSamples.caution()).contains("2 inputs are sample values");
  }

  /** By hand: β = (10 - 4)/5 = 1.2, and α of S is -4/5. */
  @Test
  void betaStandsAgainstItsTargetWithTheLeadingVariable() {
    Finding finding =
        finding(
            """
        variables: {R: {type: normal, mean: 10, sd: 3}, S: {type: normal, mean: 4, sd: 4}}
        assessments: {x: {type: expression, g: R - S}}
        analyses: {y: {type: reliability, of: x, targetBeta: 1}}
        """);
    assertThat(finding.text())
        .startsWith("Acceptable: β 1.2 (target ≥ 1), failure probability 0.115");
    assertThat(finding.grounds()).isEqualTo("Governed by the variable S (α -0.8).");
  }

  @Test
  void resultOfAnOldPluginShowsItsConventionalKeys() {
    Result old =
        new Result.Builder()
            .headline("old")
            .value("beta", "Index", "", 2.5)
            .value("targetBeta", "", "", 3.0)
            .value("acceptable", "", "", false)
            .build();
    assertThat(Finding.of(old).text()).isEqualTo("NOT acceptable: β 2.5 (target ≥ 3)");
    assertThat(Finding.of(new Result.Builder().headline("only some words").build()).text())
        .isEqualTo("Only some words");
  }

  @Test
  void flawNamesItsFailureModeAndItsChartsAreInYears() {
    BoundStudy study = Studies.example("found-flaw.yaml");
    for (String analysis : List.of("remaining", "interval")) {
      Result result = Studies.result(study, analysis, 1);
      Chart growth = result.charts().get(0);
      Series depth = growth.series().get(0);
      assertThat(growth.x().unit()).isEqualTo("years");
      assertThat(depth.x(depth.size() - 1))
          .isCloseTo(result.number("life").orElseThrow() / 5e6, within(1e-6));
    }
    Result asFound = Studies.result(study, "asFound", 1);
    assertThat(asFound.summary().governing())
        .containsExactly((String) asFound.value("mode").orElseThrow());
  }

  @Test
  void chartOfAWholeLifeEndsWithinAThousandYearsAndItsTableDoesNot() {
    Result result =
        finding(
                """
        variables: {N: {type: normal, mean: 15, sd: 1}}
        assessments: {x: {type: sn-damage, spectrum: {type: constant, range: 100, cyclesPerYear: 1e5}, curve: {type: one-slope, logA: N, m: 3}}}
        analyses: {y: {type: reliability, of: x}}
        """)
            .result()
            .orElseThrow();
    assertThat(AxisRange.of(result.charts().get(0), true).to()).isBetween(500.0, 2000.0);
    assertThat(result.series("years").orElseThrow().points())
        .anyMatch(point -> point.value().orElseThrow() > 1e6);
  }

  /** By hand: 64 MPa lasts 2e6 cycles, which are 100 years. */
  @Test
  void sweepCountsItsMissesAndDrawsYears() {
    Finding finding =
        finding(
            CHECK
                .formatted(64)
                .replace(
                    "{y: {",
                    "{y: {type: sweep, analysis: z, over: [{set: x.spectrum.range, values: [50, 128]}]}, z: {"));
    assertThat(finding.text())
        .startsWith("NOT acceptable: runs that miss 1 of 2, least life 12.5 years");
    assertThat(finding.result().orElseThrow().charts().get(0).series().get(0).y(1))
        .isCloseTo(12.5, within(1e-9));
  }

  /** By hand, as above: 64 MPa lasts 100 years, and 128 MPa an eighth of that. */
  @Test
  void structureIsGreenOnlyIfEveryDetailIsCalculatedAndAcceptable(@TempDir Path folder)
      throws IOException {
    assertThat(ranked("a,50\nb,60\n", folder).tone()).isEqualTo(Standing.Tone.GOOD);
    assertThat(ranked("a,50\nb,-1\n", folder).standing()).isEqualTo(Standing.INCOMPLETE);
    Finding missed = ranked("a,50\nb,128\nc,-1\n", folder);
    assertThat(missed.grounds()).isEqualTo("Governed by b.");
    assertThat(missed.summary().figures())
        .extracting(KeyFigure::value)
        .containsExactly("1 of 3", "1", "12.5 years");
    assertThat(missed.result().orElseThrow().tables().get(0).keyedRows())
        .extracting(row -> Standing.ofCell(row.get("verdict")).orElseThrow())
        .containsExactly(Standing.FAILED, Standing.NOT_ACCEPTABLE, Standing.ACCEPTABLE);
  }

  private static Finding ranked(String rows, Path folder) throws IOException {
    Path details = Studies.write(folder, "details.csv", "name,x.spectrum.range\n" + rows);
    Batch batch =
        new Batch(
            new LoadedStudy(Studies.parse(CHECK.formatted(64))),
            "y",
            details,
            TableFormat.AUTOMATIC);
    return Finding.of(
        batch.run(folder.resolve("out"), RunOptions.DEFAULT).ranking().asResult().build());
  }

  @Test
  void reportShowsEachVerdictWithItsSign() throws IOException {
    BoundStudy study = Studies.parse(CHECK.formatted(128));
    String html =
        CalculationReport.of(
            study,
            Map.of("y", Studies.result(study, "y", 1)),
            List.of(),
            Provenance.of(study, List.of()));
    assertThat(html)
        .contains("<td class=\"verdict bad\">✗ NOT acceptable</td>", "category 80, γMf 1.25");
  }
}
