package org.beachmark.uitests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Verdict;
import org.beachmark.engine.Engine;
import org.beachmark.engine.Study;
import org.beachmark.ui.data.DataPreview;
import org.beachmark.ui.results.Finding;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The five jobs, each from the Welcome page to its report. */
@Tag("equinox")
@ExtendWith(RunningWorkbench.class)
class JobsTest {
  private final Driver ui;
  private NewUser user;
  @TempDir Path folder;

  JobsTest(Driver ui) {
    this.ui = ui;
  }

  @BeforeEach
  void sitDown() {
    user = new NewUser(ui, folder);
  }

  /** The cycles to failure on the upper line of EN 1993-1-9, with the jobs' γMf of 1.35. */
  private static double endurance(double category, double range) {
    return 2e6 * Math.pow(category / 1.35 / range, 3);
  }

  @Test
  void aDetailIsChecked() throws Exception {
    user.follow("Check a detail");
    user.sees("Rests on sample values");
    user.search("S-N curve", "longitudinal", "Longitudinal attachment");
    user.sees("Still to give");
    user.type("Attachment length L", "90");
    user.sees("Detail category ΔσC: 63 MPa");
    user.goOnTo("Loading");
    user.choose("Spectrum", "Histogram");
    ui.run(() -> Widgets.copy("Range [MPa]\tCycles\n62,5\t19000\n"));
    user.press("Paste");
    // Enter goes to the start of the next row, as in a spreadsheet.
    ui.click(ui.find(NatTable.class, table -> true), 20, 72);
    for (String row : List.of("62.5 1000", "100 5000")) {
      ui.type(row.split(" ")[0]);
      ui.key("Tab");
      ui.type(row.split(" ")[1]);
      ui.key("Return");
    }
    user.followWithin("The counts add up to 25000. They count as shares of 2e6 a year.");
    user.goOnTo("Service");
    user.type("Design life in years", "50");

    Finding finding = user.runs();
    double years = 1 / (20_000 / endurance(63, 62.5) + 5000 / endurance(63, 100));
    assertThat(finding.result().orElseThrow().number("lifeYears"))
        .hasValueCloseTo(years, withinPercentage(1e-6));
    assertThat(finding.verdict()).isEqualTo("NOT acceptable");
    assertThat(finding.grounds()).contains("63", "γMf", "1.35");
    ui.clickTool("Verify");
    ui.await(
        "the second calculation",
        () ->
            user.document()
                .outcomes()
                .get("check")
                .result()
                .orElseThrow()
                .value("verification.agrees")
                .equals(Optional.of(true)));
    assertThat(user.report())
        .contains("NOT acceptable", "The counts add up to 2.5e4", "Attachment length L");
  }

  @Test
  void aFlawIsAssessed() throws Exception {
    user.follow("A flaw was found");
    user.type("Crack depth a", "3");
    user.search("Geometry", "edge", "Edge crack");
    user.sees("Dropped: Plate width W = 500 mm; Half-length c = 15 mm.");
    user.goOnTo("Fracture");
    user.type("Peak stress σmax", "150");
    user.type("Yield stress σy", "345");

    Finding finding = user.runs();
    Study written =
        Engine.load()
            .parse(
                "by hand",
                """
        format: 1
        models:
          flaw: {type: edge-crack, section: 30, depth: 3, weld: {type: toe-2d, length: 30}}
          fad: {type: fad, peakStress: 150, yieldStress: 345, tensileStrength: 510,
            curve: {type: option-1, plateau: true}, toughness: {type: charpy, temperature: -10, t27j: -60}}
          residual: {type: relaxed, yieldStress: 345, tensileStrength: 510}
        assessments:
          found: {type: flaw, geometry: {use: flaw}, failure: {use: fad}, residualStress: {use: residual}}
          growing: {type: crack-growth, geometry: {use: flaw}, failure: {use: fad}, residualStress: {use: residual},
            law: {use: bs7910/air-design},
            spectrum: {type: weibull, shape: 1, largestRange: 90, inCycles: 1e8, cyclesPerYear: 5e6}}
        analyses:
          found: {type: deterministic, of: found}
          life: {type: deterministic, of: growing}
        """,
                folder);
    assertThat(finding.verdict()).isEqualTo("Acceptable");
    assertThat(finding.result().orElseThrow().number("reserveFactor"))
        .isPresent()
        .isEqualTo(written.run("found").number("reserveFactor"));
    double years = written.run("life").number("lifeYears").orElseThrow();
    assertThat(user.report()).contains("Edge crack", Figures.of(years, 3) + " years");
  }

  @Test
  void inspectionsArePlanned() throws Exception {
    user.follow("When to inspect");
    user.type("Plate thickness B", "30");
    user.goOnTo("Loading");
    user.type("Standard deviation of stress σ", "11");
    user.goOnTo("Plan");
    user.type("Service life in years", "40");

    Result plan = user.runs().result().orElseThrow();
    assertThat(plan.verdict()).isEqualTo(Verdict.ACCEPTABLE);
    assertThat(plan.table("inspections").orElseThrow().keyedRows())
        .isNotEmpty()
        .allSatisfy(row -> assertThat(row.number("years").orElseThrow()).isBetween(1.0, 40.0));
    assertThat(user.report()).contains("1.0 * B = 30", "dnv-c210/eddy-current-normal");
  }

  @Test
  void aRecordGivesALife() throws Exception {
    // A thousand cycles of 30 MPa at one gauge and of 80 MPa at the other, one in every 100 s.
    StringBuilder record = new StringBuilder("time [s],web [MPa],flange [MPa]\n");
    for (int i = 0; i <= 2000; i++) {
      record.append(50 * i).append(i % 2 == 0 ? ",0,0\n" : ",30,80\n");
    }
    Files.writeString(folder.resolve("data.csv"), record);
    user.follow("From a record to a life");
    user.press("Choose…");
    Table rows =
        ui.find(
            Table.class,
            table ->
                table.getColumnCount() >= 3
                    && table.getShell() != ui.openStudies.editors().shell());
    int x = ui.read(() -> rows.getColumn(0).getWidth() + rows.getColumn(1).getWidth() + 20);
    ui.click(rows, x, 20);
    ui.find(
        Composite.class,
        body ->
            body.getData() instanceof DataPreview preview
                && preview
                    .trial()
                    .filter(trial -> trial.errors().isEmpty() && trial.charts().size() >= 3)
                    .isPresent());
    user.press("Use This File");
    user.returnToWindow();
    user.sees("Rainflow matrix");

    Finding finding = user.runs();
    double years = endurance(80, 80) * 100 / (365.25 * 86_400);
    assertThat(finding.result().orElseThrow().number("lifeYears"))
        .hasValueCloseTo(years, withinPercentage(0.1));
    assertThat(user.report()).contains("data.csv", "flange", "NOT acceptable");
  }

  @Test
  void aStructureIsRanked() throws Exception {
    user.follow("Rank a structure");
    user.goOnTo("Study");
    user.press("Go on");
    ui.click(ui.find(NatTable.class, table -> true), 20, 48);
    ui.run(() -> Widgets.copy("Stiffener\t80\t60\nCover plate\t50\t180,5\nGusset\t63\t90\n"));
    ui.key("ctrl+v");
    user.press("Rank the Details");

    Finding finding = user.finding();
    assertThat(finding.verdict()).isEqualTo("NOT acceptable");
    assertThat(finding.result().orElseThrow().tables().get(0).keyedRows())
        .extracting(row -> row.get("name"))
        .containsExactly("Cover plate", "Gusset", "Stiffener");
    user.report();
    assertThat(Files.readAllLines(folder.resolve("report/check-details.csv")))
        .hasSize(4)
        .element(1)
        .asString()
        .contains("Cover plate", "NOT acceptable");
  }
}
