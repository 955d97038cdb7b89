package org.beachmark.analyses.reliability;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.beachmark.analyses.sampling.SamplingReport;
import org.beachmark.api.math.Normal;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.KeyFigure;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Series;
import org.beachmark.api.result.Table;
import org.beachmark.api.result.TableBuilder;

/** Presents the partial factor for each target β. */
record PartialFactorsReport(PartialFactors.Outcome outcome) {
  private static final int MOST_KEY_FIGURES = 5;
  private static final Field TARGET = new Field("beta", "Target β");
  private static final Field FACTOR = new Field("factor", "Partial factor");

  void addTo(Result.Builder result) {
    String factors =
        outcome.points().stream()
            .map(PartialFactorsReport::describe)
            .collect(Collectors.joining(", "));
    result
        .headline("partial factor " + factors)
        .value(
            "characteristicLife",
            "Life with characteristic values",
            "cycles",
            outcome.characteristicLife())
        .table(table())
        .chart(chart());
    outcome.timeScale().cyclesPerYear().ifPresent(result::cyclesPerYear);
    outcome.points().stream()
        .limit(MOST_KEY_FIGURES)
        .forEach(point -> result.keyFigure(keyFigureOf(point)));
    result.basis("characteristic values");
    // A factor is no measure of how critical a detail is, so a batch ranks by the life.
    result
        .main("characteristicLife", "Characteristic life")
        .mainColumn("points", FACTOR.key(), TARGET.key());
    SamplingReport.addRunOutFraction(outcome.runOutFraction(), true, result);
    outcome
        .betaError()
        .ifPresent(
            error -> result.value("betaError", "Largest error in β at the lives found", "", error));
    SamplingReport.addCounts(outcome.counts(), result);
  }

  private KeyFigure keyFigureOf(PartialFactors.Point point) {
    String label = "Factor at β " + Figures.of(point.beta());
    return point.factor().isPresent()
        ? KeyFigure.of(label, point.factor().getAsDouble(), "")
            .with("for " + outcome.timeScale().describe(point.cycles()))
        : KeyFigure.of(label, "none");
  }

  private static String describe(PartialFactors.Point point) {
    String factor =
        point.factor().isPresent() ? Figures.of(point.factor().getAsDouble(), 3) : "none";
    return factor + " at β " + Figures.of(point.beta());
  }

  private Table table() {
    TableBuilder<PartialFactors.Point> table =
        new TableBuilder<PartialFactors.Point>(outcome.points())
            .column(TARGET, PartialFactors.Point::beta)
            .column(new Field("pf", "Pf"), point -> Normal.cdf(-point.beta()));
    return outcome
        .timeScale()
        .addAgeColumns(table, PartialFactors.Point::cycles)
        .column(
            FACTOR,
            point -> point.factor().isPresent() ? point.factor().getAsDouble() : Table.BLANK)
        .build("points", "Partial factors");
  }

  private Chart chart() {
    List<PartialFactors.Point> rising =
        outcome.points().stream()
            .sorted(Comparator.comparingDouble(PartialFactors.Point::beta))
            .toList();
    Series factors =
        Series.of(
            FACTOR.label(),
            rising.size() > 1 ? Series.Style.LINE : Series.Style.POINTS,
            rising,
            PartialFactors.Point::beta,
            point -> point.factor().orElse(Double.NaN));
    return new Chart(
        FACTOR.label(),
        Axis.linear(TARGET.label(), ""),
        Axis.linear(FACTOR.label(), ""),
        List.of(factors));
  }
}
