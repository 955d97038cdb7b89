package org.beachmark.analyses.systems;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.beachmark.analyses.sampling.SamplingReport;
import org.beachmark.analyses.time.ProbabilityCharts;
import org.beachmark.analyses.time.ProbabilityCurve;
import org.beachmark.analyses.time.ProbabilityTable;
import org.beachmark.api.assess.Subject;
import org.beachmark.api.reliability.Estimate;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.KeyFigure;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Series;
import org.beachmark.api.result.Table;
import org.beachmark.api.result.TableBuilder;

/** Presents the two bounds on fracture, and the assessments beside them. */
record FractureBoundsReport(FractureBounds analysis, BoundsCalculation.Outcome outcome) {
  void addTo(Result.Builder result) {
    BoundsCalculation.Row last =
        Collections.max(outcome.rows(), Comparator.comparingDouble(BoundsCalculation.Row::age));
    double safeBeta = last.upper().cumulative().beta();
    result
        .headline(
            "β between "
                + Figures.of(safeBeta, 3)
                + " and "
                + Figures.of(last.lower().beta(), 3)
                + " at "
                + outcome.timeScale().describe(last.age()))
        .table(table())
        .chart(chart());
    ProbabilityTable.addMainBeta(safeBeta, true, result);
    String age = "at " + outcome.timeScale().describe(last.age());
    result
        .keyFigure(KeyFigure.of("Lower bound on β", safeBeta, "").with(age))
        .keyFigure(KeyFigure.of("Upper bound on β", last.lower().beta(), "").with(age));
    SamplingReport.addCounts(outcome.counts(), result);
  }

  private Table table() {
    TableBuilder<BoundsCalculation.Row> table =
        new ProbabilityTable<>(outcome.rows(), BoundsCalculation.Row::upper)
            .withAges(outcome.timeScale())
            .column(Field.unlabelled("lowerBound.pf"), row -> row.lower().probability())
            .column(
                new Field("lowerBound.beta", "β, lower bound on Pf"), row -> row.lower().beta());
    // An assessment that is listed twice gets one column, since the keys must differ.
    List<String> names = besideNames();
    for (String name : names.stream().distinct().toList()) {
      int other = names.indexOf(name);
      table.column(
          new Field("beside." + name, "β of " + name), row -> row.beside().get(other).beta());
    }
    return table.build("points", "Upper bound on the failure probability");
  }

  private Chart chart() {
    List<String> names = besideNames();
    List<Series> lines = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      int other = i;
      lines.add(line(names.get(other), row -> row.beside().get(other)));
    }
    lines.add(line("Fracture, upper bound on Pf", row -> row.upper().cumulative()));
    lines.add(
        line("Fracture, lower bound on Pf", BoundsCalculation.Row::lower)
            .styled(Series.Style.DASHED));
    return new Chart(
        "Reliability index", outcome.timeScale().axis(true), ProbabilityCharts.BETA_AXIS, lines);
  }

  private Series line(String name, Function<BoundsCalculation.Row, Estimate> estimate) {
    List<Estimate> estimates = outcome.rows().stream().map(estimate).toList();
    return new ProbabilityCharts(ProbabilityCurve.ofCumulative(outcome.timeScale(), estimates))
        .betaLine(name);
  }

  private List<String> besideNames() {
    return analysis.beside().stream().map(Subject::name).toList();
  }
}
