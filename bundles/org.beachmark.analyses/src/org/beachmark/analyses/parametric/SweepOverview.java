package org.beachmark.analyses.parametric;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.beachmark.analyses.parametric.SweepReport.Row;
import org.beachmark.analyses.time.TimeScale;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.KeyFigure;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Series;
import org.beachmark.api.result.Verdict;

/**
 * The key figures and the chart of a sweep, in which lives and ages are in years where they can be.
 *
 * @param quantity what was gathered, as its table has it
 */
record SweepOverview(Sweep sweep, Sweep.Outcome outcome, List<Row> rows, Field quantity) {
  private static final int MOST_LINES = 12;
  private static final int MOST_NAMED = 3;

  /** The values' axis is logarithmic if the largest is this many times the least. */
  private static final double WIDE_SPREAD = 30;

  void addTo(Result.Builder result) {
    boolean inYears = isInYears();
    Field shown =
        inYears
            ? new Field("", quantity.unit().isEmpty() ? "Life" : quantity.label(), "years")
            : quantity;
    ToDoubleFunction<Row> value =
        row -> inYears ? row.value() / row.run().cyclesPerYear().orElseThrow() : row.value();
    List<Row> rising =
        rows.stream()
            .filter(row -> !Double.isNaN(row.value()))
            .sorted(Comparator.comparingDouble(value))
            .toList();
    addVerdict(rising, result);
    if (!rising.isEmpty()) {
      String noun =
          Pattern.compile("^[A-Z](?=[a-z]{2})")
              .matcher(shown.label())
              .replaceFirst(capital -> capital.group().toLowerCase(Locale.ROOT));
      Row least = rising.get(0);
      Row most = rising.get(rising.size() - 1);
      result
          .keyFigure(
              KeyFigure.of("Least " + noun, value.applyAsDouble(least), shown.unit())
                  .with(describe(least)))
          .keyFigure(
              KeyFigure.of("Highest " + noun, value.applyAsDouble(most), shown.unit())
                  .with(describe(most)));
    }
    Map<String, List<Row>> lines =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> (row.run().caseName() + " " + row.atInWords()).strip(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    result.chart(
        isFirstListNumeric() && lines.size() <= MOST_LINES
            ? lineChart(lines, shown, value)
            : barChart(shown, value));
  }

  private void addVerdict(List<Row> rising, Result.Builder result) {
    List<Sweep.Run> runs = outcome.runs();
    List<Sweep.Run> misses =
        runs.stream().filter(run -> run.verdict() == Verdict.NOT_ACCEPTABLE).toList();
    if (outcome.verdict() != Verdict.NONE) {
      result.keyFigure(KeyFigure.of("Runs that miss", misses.size() + " of " + runs.size()));
    }
    // The least main quantity is the worst. Of another quantity that is not known, so all are
    // named.
    List<Sweep.Run> governing =
        sweep.show().isPresent()
            ? misses
            : rising.stream().map(Row::run).filter(misses::contains).limit(1).toList();
    if (!governing.isEmpty() && governing.size() <= MOST_NAMED) {
      governing.forEach(run -> result.governedBy(describe(run)));
    }
    result.basis(
        runs.stream()
            .map(Sweep.Run::basis)
            .filter(basis -> !basis.isEmpty())
            .distinct()
            .collect(Collectors.joining(" or ")));
  }

  private boolean isInYears() {
    return (quantity.unit().equals("cycles") || outcome.quantity().equals(TimeScale.CYCLES))
        && outcome.runs().stream().allMatch(run -> run.cyclesPerYear().isPresent());
  }

  private boolean isFirstListNumeric() {
    return !sweep.over().isEmpty()
        && sweep.over().get(0).values().stream().allMatch(SweepReport.NUMBER.asMatchPredicate());
  }

  /** A line for each case at each age or target, along the values of the first list. */
  private Chart lineChart(Map<String, List<Row>> lines, Field shown, ToDoubleFunction<Row> value) {
    DoubleSummaryStatistics range =
        rows.stream().mapToDouble(value).filter(Double::isFinite).summaryStatistics();
    boolean logarithmic = range.getMin() > 0 && range.getMax() > WIDE_SPREAD * range.getMin();
    Series.Style style = sweep.over().size() == 1 ? Series.Style.LINE : Series.Style.POINTS;
    List<Series> series =
        lines.entrySet().stream()
            .map(
                line ->
                    Series.of(
                        line.getKey(),
                        style,
                        line.getValue(),
                        row -> Double.parseDouble(row.run().values().get(0)),
                        value))
            .toList();
    return new Chart(
        "Sweep",
        Axis.linear(sweep.over().get(0).set(), ""),
        new Axis(shown.label(), shown.unit(), logarithmic),
        series);
  }

  /** A bar for the mean of each case, or for each combination of values if there are no cases. */
  private Chart barChart(Field shown, ToDoubleFunction<Row> value) {
    Map<String, Double> means =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    this::barName, LinkedHashMap::new, Collectors.averagingDouble(value)));
    // An unlimited life has no bar, and must not be taken for none.
    List<String> names =
        means.keySet().stream()
            .map(name -> means.get(name) == Double.POSITIVE_INFINITY ? name + " (infinite)" : name)
            .toList();
    Series bars =
        Series.bars(
            shown.label(),
            names,
            means.values().stream().mapToDouble(Double::doubleValue).toArray());
    return new Chart(
        "Sweep", Axis.linear(shown.label(), shown.unit()), Axis.linear("", ""), List.of(bars));
  }

  private String barName(Row row) {
    Sweep.Run run = row.run();
    return (sweep.cases().isEmpty() ? String.join(", ", run.values()) : run.caseName())
        + (row.atInWords().isEmpty() ? "" : "; " + row.atInWords());
  }

  private static String describe(Row row) {
    return "for " + describe(row.run()) + (row.atInWords().isEmpty() ? "" : "; " + row.atInWords());
  }

  private static String describe(Sweep.Run run) {
    String values =
        (run.values().size() == 1 ? "the value " : "the values ") + String.join(", ", run.values());
    if (run.caseName().isEmpty()) {
      return values;
    }
    return "the case " + run.caseName() + (run.values().isEmpty() ? "" : " with " + values);
  }
}
