package org.beachmark.analyses.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.beachmark.analyses.inspection.InspectionUpdateReport;
import org.beachmark.analyses.sampling.SamplingReport;
import org.beachmark.analyses.time.ProbabilityCharts;
import org.beachmark.analyses.time.TimeScale;
import org.beachmark.api.reliability.Estimate;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.KeyFigure;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Series;
import org.beachmark.api.result.Table;
import org.beachmark.api.result.TableBuilder;

/** Presents an inspection plan, and the reliability that it keeps. */
record InspectionPlanReport(InspectionPlan plan, PlanSearch.Outcome outcome) {
  private static final int MOST_AGES = 10;

  void addTo(Result.Builder result) {
    timeScale().cyclesPerYear().ifPresent(result::cyclesPerYear);

    result
        .headline(headline())
        .value("feasible", "The plan holds the target", "", outcome.isFeasible())
        .value("count", "Inspections", "", (long) outcome.inspections().size())
        .value("nextInspection", "", "cycles", outcome.nextInspectionAge())
        .main("nextInspection", "Next inspection")
        .verdict("", outcome.isFeasible())
        .table(table())
        .chart(chart());
    addKeyFigures(result);
    outcome.wholeLife().ifPresent(estimate -> addWholeLife(estimate, result));
    InspectionUpdateReport.addSummary(outcome.summary(), result);
    SamplingReport.addCounts(outcome.counts(), result);
  }

  private void addKeyFigures(Result.Builder result) {
    OptionalDouble rate = timeScale().cyclesPerYear();
    if (!outcome.isFeasible()) {
      result.keyFigure(KeyFigure.time("Target held until", outcome.lastInspectionAge(), rate));
    } else if (outcome.inspections().isEmpty()) {
      result.keyFigure(KeyFigure.of("Next inspection", "none needed"));
    } else {
      result.keyFigure(KeyFigure.time("Next inspection at", outcome.nextInspectionAge(), rate));
    }
    if (!outcome.inspections().isEmpty()) {
      result.keyFigure(
          KeyFigure.of("Inspections", Integer.toString(outcome.inspections().size())).with(ages()));
    }
    result
        .keyFigure(
            KeyFigure.of("Target β", plan.targetBeta(), "")
                .with(isAnnual() ? "in each year" : "since the last inspection"))
        .basis("inspections that find nothing");
  }

  private String ages() {
    List<PlanSearch.Planned> all = outcome.inspections();
    return all.stream()
        .limit(MOST_AGES)
        .map(inspection -> Figures.of(timeScale().onAxis(inspection.age()), 3))
        .collect(
            Collectors.joining(
                ", ",
                "at ",
                (all.size() > MOST_AGES ? " …" : "")
                    + (timeScale().hasYears() ? " years" : " cycles")));
  }

  private String headline() {
    String target =
        (isAnnual() ? "an annual" : "a cumulative") + " β of " + Figures.of(plan.targetBeta());
    if (!outcome.isFeasible()) {
      return "NO plan holds "
          + target
          + " beyond "
          + timeScale().describe(outcome.lastInspectionAge());
    }
    String aim = target + " for " + timeScale().describe(outcome.serviceLife());
    List<PlanSearch.Planned> inspections = outcome.inspections();
    if (inspections.isEmpty()) {
      return "no inspection is needed to hold " + aim;
    }
    String next = timeScale().describe(outcome.nextInspectionAge());
    return "next inspection at " + next + "; " + inspections.size() + " in all hold " + aim;
  }

  private void addWholeLife(Estimate whole, Result.Builder result) {
    String period = plan.past().isEmpty() ? "the whole life" : "the rest of the life";
    result
        .value(
            "wholeLife.pf", "Pf over " + period + ", if nothing is found", "", whole.probability())
        .value("wholeLife.pfLow", "", "", whole.low())
        .value("wholeLife.pfHigh", "", "", whole.high())
        .value("wholeLife.beta", "β over " + period, "", whole.beta());
    if (!isAnnual()) {
      result.headline("Pf " + Figures.of(whole.probability(), 2) + " over " + period);
    }
  }

  private Table table() {
    TimeScale timeScale = timeScale();
    return timeScale
        .addAgeColumns(
            new TableBuilder<PlanSearch.Planned>(outcome.inspections()), PlanSearch.Planned::age)
        .column(
            new Field("interval", "Interval", timeScale.hasYears() ? "years" : "cycles"),
            inspection -> timeScale.onAxis(inspection.interval()))
        .column(new Field("beta", "β just before"), PlanSearch.Planned::betaBefore)
        .build(
            "inspections",
            outcome.isFeasible() ? "Planned inspections" : "Inspections until the target is lost");
  }

  private Chart chart() {
    Series target =
        Series.of(
            "Target for the " + (isAnnual() ? "annual" : "cumulative") + " β",
            Series.Style.DASHED,
            new double[] {0, timeScale().onAxis(outcome.serviceLife())},
            new double[] {plan.targetBeta(), plan.targetBeta()});
    Chart chart = new ProbabilityCharts(outcome.curve()).beta(false, OptionalDouble.empty());
    List<Series> series = new ArrayList<>(chart.series());
    series.set(0, series.get(0).named("Since the last inspection"));
    return new Chart(chart.title(), chart.x(), chart.y(), series).with(target);
  }

  private boolean isAnnual() {
    return plan.basis() == InspectionPlan.Basis.ANNUAL;
  }

  private TimeScale timeScale() {
    return outcome.curve().timeScale();
  }
}
