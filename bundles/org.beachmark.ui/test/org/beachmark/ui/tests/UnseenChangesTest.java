package org.beachmark.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.beachmark.ui.tests.Edits.bound;
import static org.beachmark.ui.tests.Edits.item;
import static org.beachmark.ui.tests.Edits.path;
import static org.beachmark.ui.tests.Edits.remarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.beachmark.report.Standing;
import org.beachmark.study.library.Parameter;
import org.beachmark.tests.Studies;
import org.beachmark.ui.model.edits.StudyEdits;
import org.beachmark.ui.model.nodes.ResolvedNode;
import org.beachmark.ui.model.sheets.ListSheet;
import org.beachmark.ui.model.sheets.VariableSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A gesture in one place that bears on a value in another is followed, or told of. */
class UnseenChangesTest {
  private static final String SHARED =
      """
      format: 1
      variables: {sf: 1.1, k: 0.1, x: {type: lognormal, mean: 1, cov: k}}
      models:
        loading: {type: histogram, ranges: [60, 90], counts: [8000, 1000], cyclesPerYear: 9000}
        curve: {use: en1993/transverse-attachment, length: 40, gammaMf: 1.35}
      assessments:
        plain: {type: sn-damage, spectrum: {use: loading}, curve: {use: curve}, stressFactor: sf, designYears: 100}
        other: {type: sn-damage, spectrum: {use: loading}, curve: {use: curve, gammaMf: 1.15}, stressFactor: x}
      analyses:
        a: {type: deterministic, of: plain}
        b: {type: deterministic, of: other}
        sweep: {type: sweep, analysis: a, over: [{set: curve.length, values: [40, 60]}, {set: sf, values: [1.5, 2]}]}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "a, curve.gammaMf, true",
    "b, curve.gammaMf, false",
    "b, curve.gammaFf, true",
    "b, curve.length, true",
    "a, sf, true",
    "b, sf, false",
    "b, k, true",
    "b, x.mean, true",
    "a, x.mean, false",
    "a, other.criticalDamage, false",
    "b, other.curve.gammaMf, true",
    "a, loading.ranges.0, true"
  })
  void aSettingThatDoesNotReachItsAnalysisIsWarnedOf(
      String analysis, String setting, boolean reaches) {
    StudyEdits edits = Edits.of(SHARED);
    edits.set(
        path("analyses.sweep"),
        "{type: sweep, analysis: %s, over: [{set: %s, values: [1.2]}]}"
            .formatted(analysis, setting));
    assertThat(Studies.result(bound(edits), "sweep", 1).warnings())
        .filteredOn(warning -> warning.contains("has no effect"))
        .hasSize(reaches ? 0 : 1);
  }

  @Test
  void soIsAColumnOfTheDetails() throws IOException {
    OpenStudy study = OpenStudy.of(folder, SHARED);
    study.paste("name\tcurve.gammaMf\nA\t1.35");
    study.document.rankBy("b");
    study.run();
    assertThat(study.problems())
        .anyMatch(problem -> problem.contains("Curve › Partial factor γMf has no effect"));
    study.save(folder.resolve("study.yaml"));
    assertThat(Studies.command("run", folder.resolve("study.yaml")).err())
        .contains("not the details in");
  }

  @Test
  void aSweepIsGovernedByItsWorstRun() {
    assertThat(Studies.result(bound(Edits.of(SHARED)), "sweep", 1).summary().governing())
        .containsExactly("the values 60, 2");
  }

  @Test
  void aColumnOrASweepWhoseInputNowMeansSomethingElseIsToldOf() throws IOException {
    OpenStudy study = OpenStudy.of(folder, SHARED);
    study.paste("name\tcurve.length [mm]\tcurve.gammaMf\nA\t70\t1");
    study.document.edit(
        edits -> edits.replace(path("models.curve"), item("en1993/longitudinal-attachment")));
    assertThat(study.document.notice())
        .contains(
            "Check the table of details: its values for “Toe to toe L” now set “Attachment length L”.",
            "Check “Sweep”")
        .doesNotContain("for “Partial factor");
  }

  @Test
  void theCountsOfAYearStayThoseOfAYear() {
    StudyEdits edits = Edits.of(SHARED);
    double before = Studies.run(bound(edits), "a").number("lifeYears");
    List<Parameter> keys =
        ResolvedNode.parametersAt(edits.root(), Studies.LIBRARY, path("models.loading"));
    ListSheet sheet = ListSheet.of(path("models.loading"), keys, keys.get(0));
    sheet.set(edits, 0, sheet.columns().get(1), "");
    sheet.set(edits, 0, sheet.columns().get(1), "80000");
    sheet.set(edits, 1, sheet.columns().get(1), "10000");
    assertThat(Studies.run(bound(edits), "a").number("lifeYears"))
        .isCloseTo(before / 10, withinPercentage(1e-9));
    sheet.replaceAll(edits, "60\t16000\n90\t2000");
    assertThat(Studies.run(bound(edits), "a").number("lifeYears"))
        .isCloseTo(before / 2, withinPercentage(1e-9));
    sheet.replaceAll(edits, "1\t60\t8000\n2\t90\t1000");
    assertThat(Studies.result(bound(edits), "a", 1).warnings())
        .anyMatch(warning -> warning.startsWith("a mean stress of 8000 MPa"));
  }

  @Test
  void aStrengthThatIsChangedInOnePlaceOnlyIsToldOf() throws IOException {
    StudyEdits edits = Edits.ofExample("found-flaw.yaml");
    assertThat(Studies.result(bound(edits), "asFound", 1).warnings()).isEmpty();
    edits.give(path("models.fracture.yieldStress"), "460");
    assertThat(remarks(edits)).contains("no longer follows the variable fy");
    assertThat(Studies.result(bound(edits), "asFound", 1).warnings())
        .singleElement()
        .asString()
        .contains(
            "yield stress", "460 MPa in the failure criterion", "355 MPa in the stress profile");
  }

  @Test
  void aVariableThatLeavesItsCatalogueKeepsItsCorrelation() throws IOException {
    StudyEdits edits = Edits.ofExample("cover-plate.yaml");
    new VariableSheet(Studies.LIBRARY)
        .set(edits, path("variables.A2"), VariableSheet.Column.DISTRIBUTION, "lognormal");
    assertThat(bound(edits).correlations())
        .anyMatch(
            pair ->
                pair.rho() == 1 && Set.of(pair.first(), pair.second()).equals(Set.of("A1", "A2")));
  }

  @Test
  void aRefutationOutlastsAnotherRunAndAnUndoneEdit() throws IOException {
    // In this example FORM is off by 0.14 in β.
    String girder = Files.readString(Studies.ROOT.resolve("examples/girder.yaml"));
    OpenStudy study = OpenStudy.of(folder, girder.replace("importance-sampling", "form"));
    study.document.verify(List.of());
    study.settle();
    assertThat(study.result("fifty").warnings())
        .anyMatch(warning -> warning.endsWith("choose a sampling solver"));
    study.run();
    assertThat(Standing.of(study.result("fifty"))).isEqualTo(Standing.REFUTED);
    study.set("variables.B", "26");
    study.run();
    assertThat(Standing.of(study.result("fifty"))).isNotEqualTo(Standing.REFUTED);
    study.step(true);
    study.run();
    assertThat(Standing.of(study.result("fifty"))).isEqualTo(Standing.REFUTED);
  }

  @Test
  void anExpressionOfSeveralLinesIsComparedByItsValue() {
    StudyEdits edits =
        Edits.of(
            """
        assessments:
          limit:
            type: expression
            g: |
              3 +
              4
        """);
    assertThat(bound(edits).problems()).isEmpty();
    assertThat(
            bound(edits)
                .modelAt(path("assessments.limit"))
                .orElseThrow()
                .settings()
                .get(0)
                .number())
        .hasValue(7);
  }
}
