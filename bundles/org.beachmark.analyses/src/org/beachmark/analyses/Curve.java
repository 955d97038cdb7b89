package org.beachmark.analyses;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.api.math.Normal;
import org.beachmark.api.reliability.Estimate;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Series;
import org.beachmark.api.result.Table;

/**
 * Failure probabilities over time, and how they are shown.
 *
 * @param clock the scale of time
 * @param points estimates whose levels are logarithms of cycles
 * @param annual the probability of failing in the last year before each point, if known
 */
record Curve(Clock clock, List<Estimate> points, List<OptionalDouble> annual) {
  Curve(Clock clock, List<Estimate> points) {
    this(clock, points, Collections.nCopies(points.size(), OptionalDouble.empty()));
  }

  /** The cycles of a level, without the last digits that the logarithm disturbed. */
  static double cycles(Estimate estimate) {
    double cycles = Math.exp(estimate.level());
    return Double.isFinite(cycles)
        ? new BigDecimal(cycles).round(new MathContext(13)).doubleValue()
        : cycles;
  }

  /** The probability of failing in a year, having survived until its start. */
  static OptionalDouble annual(double before, double now) {
    return now > before ? OptionalDouble.of((now - before) / (1 - before)) : OptionalDouble.empty();
  }

  /** The levels of the given ages, followed by those of a year before, where there are any. */
  static List<Double> levelsWithYearBefore(List<Double> ages, Clock clock) {
    return Stream.concat(
            ages.stream(),
            ages.stream()
                .filter(age -> clock.hasYears() && age > clock.year())
                .map(age -> age - clock.year()))
        .map(Math::log)
        .toList();
  }

  /** From the estimates at {@link #levelsWithYearBefore}. */
  static Curve of(List<Double> ages, Clock clock, List<Estimate> estimates) {
    Iterator<Estimate> before = estimates.listIterator(ages.size());
    List<OptionalDouble> annual = new ArrayList<>();
    for (int i = 0; i < ages.size(); i++) {
      annual.add(
          clock.hasYears()
              ? annual(
                  ages.get(i) > clock.year() ? before.next().probability() : 0,
                  estimates.get(i).probability())
              : OptionalDouble.empty());
    }
    return new Curve(clock, estimates.subList(0, ages.size()), annual);
  }

  /** Adds a table. Further columns give their value for each estimate. */
  void table(
      String key,
      String title,
      boolean timed,
      Map<Field, Function<Estimate, Object>> more,
      Result.Builder result) {
    boolean bounded = points.stream().anyMatch(Estimate::hasInterval);
    boolean yearly = annual.stream().anyMatch(OptionalDouble::isPresent);
    List<Field> columns = new ArrayList<>(timed ? clock.fields() : List.of());
    columns.addAll(List.of(new Field("pf", "Pf"), new Field("beta", "β")));
    columns.addAll(
        bounded ? List.of(new Field("pfLow", "Pf from"), new Field("pfHigh", "Pf to")) : List.of());
    columns.addAll(
        yearly
            ? List.of(Field.unlabelled("annualPf"), new Field("annualBeta", "Annual β"))
            : List.of());
    columns.addAll(more.keySet());
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      Estimate point = points.get(i);
      OptionalDouble inYear = annual.get(i);
      List<Object> row =
          new ArrayList<>(timed ? List.of(cycles(point), clock.years(cycles(point))) : List.of());
      row.addAll(List.of(point.probability(), point.beta()));
      row.addAll(bounded ? List.of(point.low(), point.high()) : List.of());
      row.addAll(
          !yearly
              ? List.of()
              : inYear.isEmpty()
                  ? List.of(Table.BLANK, Table.BLANK)
                  : List.of(inYear.getAsDouble(), Normal.beta(inYear.getAsDouble())));
      more.values().forEach(column -> row.add(column.apply(point)));
      rows.add(row);
    }
    result.table(key, title, columns, rows);
  }

  Chart betaChart(boolean logarithmic, OptionalDouble target) {
    Chart chart =
        chart(
            "Reliability index",
            logarithmic,
            Axis.linear("Reliability index β", ""),
            Normal::beta,
            target);
    List<Integer> all = order();
    return annual.stream().anyMatch(OptionalDouble::isPresent)
        ? chart.with(
            Series.of(
                "Annual",
                style(),
                all,
                i -> x(points.get(i)),
                i ->
                    annual.get(i).isPresent()
                        ? Normal.beta(annual.get(i).getAsDouble())
                        : Double.NaN))
        : chart;
  }

  Chart probabilityChart(boolean logarithmic, OptionalDouble target) {
    return chart(
        "Failure probability", logarithmic, Axis.log("Failure probability", ""), p -> p, target);
  }

  /** β against time as one named line. */
  Series betaSeries(String name) {
    return Series.of(name, style(), order(), i -> x(points.get(i)), i -> points.get(i).beta());
  }

  private Chart chart(
      String title,
      boolean logarithmic,
      Axis y,
      DoubleUnaryOperator ofProbability,
      OptionalDouble target) {
    List<Estimate> sorted = order().stream().map(points::get).toList();
    Function<ToDoubleFunction<Estimate>, double[]> column =
        value -> sorted.stream().mapToDouble(value).map(ofProbability).toArray();
    double[] x = sorted.stream().mapToDouble(this::x).toArray();
    Chart chart =
        new Chart(
            title,
            clock.axis(logarithmic),
            y,
            List.of(Series.of("Cumulative", style(), x, column.apply(Estimate::probability))));
    if (sorted.stream().anyMatch(Estimate::hasInterval) && x.length > 1) {
      chart =
          chart.with(
              Series.band(
                  "Interval", x, column.apply(Estimate::low), column.apply(Estimate::high)));
    }
    if (target.isPresent() && x.length > 0) {
      double level = ofProbability.applyAsDouble(Normal.cdf(-target.getAsDouble()));
      double margin = x.length == 1 ? 2 : 1;
      chart =
          chart.with(
              Series.of(
                  "Target β " + Figures.of(target.getAsDouble()),
                  Series.Style.DASHED,
                  new double[] {x[0] / margin, x[x.length - 1] * margin},
                  new double[] {level, level}));
    }
    return chart;
  }

  private List<Integer> order() {
    return IntStream.range(0, points.size())
        .filter(i -> Double.isFinite(points.get(i).level()))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> points.get(i).level()))
        .toList();
  }

  private Series.Style style() {
    return points.size() > 1 ? Series.Style.LINE : Series.Style.POINTS;
  }

  private double x(Estimate point) {
    return clock.onAxis(cycles(point));
  }
}
