package org.beachmark.analyses.inspection;

import java.util.OptionalDouble;
import org.beachmark.analyses.sampling.SamplingReport;
import org.beachmark.analyses.time.ProbabilityCharts;
import org.beachmark.analyses.time.ProbabilityTable;
import org.beachmark.analyses.time.TimeScale;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Series;
import org.beachmark.api.result.Table;
import org.beachmark.api.result.TableBuilder;

/**
 * Presents the failure probabilities and the crack's depth after inspections.
 *
 * @param update what is presented
 * @param targetBeta drawn as a line in the charts
 */
public record InspectionUpdateReport(InspectionUpdate update, OptionalDouble targetBeta) {
  private static final int MOST_DEPTH_CURVES = 8;

  /** Adds what remains of the samples after the inspections. */
  public static void addSummary(Posterior.Summary summary, Result.Builder result) {
    result.value(
        "effectiveSamples", "Samples that carry the weight", "", summary.effectiveSamples());
    SamplingReport.addRunOutFraction(OptionalDouble.of(summary.runOutFraction()), true, result);
  }

  /** Adds the tables, the charts and the figures about the samples, but no conclusion. */
  public void addTo(Result.Builder result) {
    ProbabilityCharts charts = new ProbabilityCharts(update.fineCurve());
    result
        .table(
            ProbabilityTable.of(update.curve())
                .withAges(timeScale())
                .build("points", "Failure probability, given the inspections before each age"))
        .chart(charts.beta(false, targetBeta))
        .chart(charts.probability(false, targetBeta));
    if (!update.depths().isEmpty()) {
      result.table(depthTable()).chart(depthChart());
    }
    addSummary(update.summary(), result);
    SamplingReport.addCounts(update.counts(), result);
  }

  private Table depthTable() {
    return timeScale()
        .addAgeColumns(
            new TableBuilder<InspectionUpdate.Depth>(update.depths()), InspectionUpdate.Depth::age)
        .column(new Field("q05", "5%", "mm"), depth -> depth.quantiles().applyAsDouble(0.05))
        .column(new Field("median", "Median", "mm"), depth -> depth.quantiles().applyAsDouble(0.5))
        .column(new Field("q95", "95%", "mm"), depth -> depth.quantiles().applyAsDouble(0.95))
        .build("depths", update.depthName().heading() + " of the cracks that have not failed");
  }

  private Chart depthChart() {
    return new Chart(
        "Crack " + update.depthName().noun(),
        Axis.log(update.depthName().heading(), "mm"),
        Axis.linear("Share that is smaller", ""),
        update.depths().stream().limit(MOST_DEPTH_CURVES).map(this::distribution).toList());
  }

  private Series distribution(InspectionUpdate.Depth depth) {
    String name = "At " + timeScale().describe(depth.age());
    return Series.curve(name, Axis.linear("", ""), 0.001, 0.999, depth.quantiles()).transposed();
  }

  private TimeScale timeScale() {
    return update.curve().timeScale();
  }
}
