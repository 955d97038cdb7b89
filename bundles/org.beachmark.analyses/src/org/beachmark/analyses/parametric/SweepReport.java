package org.beachmark.analyses.parametric;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.QuantitySeries;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Table;
import org.beachmark.api.result.TableBuilder;
import org.beachmark.api.result.Verdict;

/** Presents what a sweep has gathered: each number, their mean and scatter, and a chart. */
final class SweepReport {
  static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  /** Keeps a run with no number to show in the table, together with its verdict. */
  private static final List<QuantitySeries.Point> BLANK_POINT =
      List.of(new QuantitySeries.Point("", OptionalDouble.empty()));

  private final Sweep sweep;
  private final Sweep.Outcome outcome;
  private final List<Row> rows;
  private final Field quantity;

  /**
   * One gathered number, which is NaN if the run has none there.
   *
   * @param at the age or target at which it holds; empty if the run has a single number
   * @param atInWords the same with an age in years, where that is known
   * @param relative its ratio to the same number of the first run
   */
  record Row(Sweep.Run run, String at, String atInWords, double value, double relative) {}

  /** The rows of one case at one age or target, which differ in the values that were set. */
  private record Group(String caseName, String at, List<Row> rows) {
    DescriptiveStatistics statistics() {
      return new DescriptiveStatistics(rows.stream().mapToDouble(Row::value).toArray());
    }

    double coefficientOfVariation() {
      DescriptiveStatistics statistics = statistics();
      return statistics.getStandardDeviation() / Math.abs(statistics.getMean());
    }
  }

  SweepReport(Sweep sweep, Sweep.Outcome outcome) {
    this.sweep = sweep;
    this.outcome = outcome;
    rows = rowsOf(outcome);
    Field gathered = outcome.quantity();
    String label = gathered.label().isEmpty() ? gathered.key() : gathered.label();
    quantity = new Field("value", label, gathered.unit());
  }

  void addTo(Result.Builder result) {
    DoubleSummaryStatistics range =
        rows.stream()
            .mapToDouble(Row::value)
            .filter(value -> !Double.isNaN(value))
            .summaryStatistics();
    List<Group> groups = groups();
    addHeadline(range, result);
    result.value("quantityKey", "", "", outcome.quantity().key());
    if (hasTargets()) {
      result.verdict("", outcome.verdict() == Verdict.ACCEPTABLE);
    }
    result.table(runsTable());
    if (!sweep.over().isEmpty()) {
      result.table(summaryTable(groups));
    }
    new SweepOverview(sweep, outcome, rows, quantity).addTo(result);
  }

  private void addHeadline(DoubleSummaryStatistics range, Result.Builder result) {
    result.headline(outcome.runs().size() + " runs of " + sweep.analysis().name());
    result.headline(
        range.getCount() == 0
            ? "NO number for '" + outcome.quantity().key() + "'"
            : quantity.label()
                + " from "
                + Figures.of(range.getMin(), 3)
                + " to "
                + Figures.of(range.getMax(), 3));
    int others = outcome.withOtherQuantity().size();
    if (others > 0) {
      result.headline(others + " with another quantity left blank");
    }
    if (hasTargets()) {
      result.headline(describeMisses());
    }
  }

  private String describeMisses() {
    long misses =
        outcome.runs().stream().filter(run -> run.verdict() == Verdict.NOT_ACCEPTABLE).count();
    if (misses == 0) {
      return "none misses its target";
    }
    return misses == 1 ? "1 misses its target" : misses + " miss their target";
  }

  private boolean hasTargets() {
    return outcome.verdict() != Verdict.NONE;
  }

  private static List<Row> rowsOf(Sweep.Outcome outcome) {
    List<QuantitySeries.Point> first = outcome.runs().get(0).series().points();
    List<Row> rows = new ArrayList<>();
    for (Sweep.Run run : outcome.runs()) {
      boolean shown = run.gives(outcome.quantity()) && !run.series().points().isEmpty();
      List<QuantitySeries.Point> points = shown ? run.series().points() : BLANK_POINT;
      for (int i = 0; i < points.size(); i++) {
        double value = points.get(i).value().orElse(Double.NaN);
        double relative = value / counterpart(first, points, i).orElse(Double.NaN);
        String at = points.get(i).at();
        rows.add(
            new Row(
                run,
                at,
                shown && !run.years().isEmpty() ? run.years().get(i) : at,
                value,
                relative));
      }
    }
    return rows;
  }

  /**
   * The first run's number for one point of another. Runs of equal length correspond point by
   * point, even if a setting moves their ages or targets; others only where age or target agree.
   */
  private static OptionalDouble counterpart(
      List<QuantitySeries.Point> first, List<QuantitySeries.Point> points, int index) {
    boolean corresponds =
        first.size() == points.size()
            || index < first.size() && first.get(index).at().equals(points.get(index).at());
    return corresponds ? first.get(index).value() : OptionalDouble.empty();
  }

  private List<Group> groups() {
    Map<List<String>, Group> groups = new LinkedHashMap<>();
    for (Row row : rows) {
      String caseName = row.run().caseName();
      Group empty = new Group(caseName, row.at(), new ArrayList<>());
      groups.computeIfAbsent(List.of(caseName, row.at()), key -> empty).rows().add(row);
    }
    return List.copyOf(groups.values());
  }

  private Table runsTable() {
    TableBuilder<Row> table =
        new TableBuilder<Row>(rows).column(caseColumn(), row -> row.run().caseName());
    for (int i = 0; i < sweep.over().size(); i++) {
      int list = i;
      table.column(
          new Field("set" + (list + 1), sweep.over().get(list).set()),
          row -> numberOrText(row.run().values().get(list)));
    }
    return table
        .column(atColumn(), Row::at)
        .column(quantity, row -> cell(row.value()))
        .column(new Field("relative", "Over the first run"), row -> cell(row.relative()))
        .column(
            new Field("verdict", hasTargets() ? "Verdict" : ""), row -> row.run().verdict().key())
        .build("points", "Runs");
  }

  private Table summaryTable(List<Group> groups) {
    return new TableBuilder<Group>(groups)
        .column(caseColumn(), Group::caseName)
        .column(atColumn(), Group::at)
        .column(
            new Field("mean", "Mean", quantity.unit()), group -> cell(group.statistics().getMean()))
        .column(
            new Field("cov", "Coefficient of variation"),
            group -> cell(group.coefficientOfVariation()))
        .column(new Field("min", "Least"), group -> cell(group.statistics().getMin()))
        .column(new Field("max", "Most"), group -> cell(group.statistics().getMax()))
        .build("summary", "Mean and scatter over the values");
  }

  private Field caseColumn() {
    return sweep.cases().isEmpty() ? Field.unlabelled("case") : new Field("case", "Case");
  }

  private Field atColumn() {
    return rows.stream().allMatch(row -> row.at().isEmpty())
        ? Field.unlabelled("at")
        : new Field("at", "At");
  }

  private static Object cell(double value) {
    return Double.isNaN(value) ? Table.BLANK : value;
  }

  private static Object numberOrText(String text) {
    return NUMBER.matcher(text).matches() ? (Object) Double.valueOf(text) : text;
  }
}
