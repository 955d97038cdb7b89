package org.beachmark.ui.data;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.beachmark.api.assess.Values;
import org.beachmark.api.load.Cycle;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Series;
import org.beachmark.api.verify.Formulation;
import org.beachmark.data.record.CountedRecord;
import org.beachmark.data.record.Envelope;
import org.beachmark.study.BoundStudy;
import org.beachmark.study.library.ModelUse;
import org.beachmark.ui.model.nodes.Pipeline;

/** The pictures of a measured record: its whole length, its rainflow matrix and its damage. */
public final class RecordCharts {
  /** The slope of the curves for welded details, for a record that feeds no S-N curve. */
  private static final int SLOPE = 3;

  private static final int MOST_CLASSES = 40;
  private static final Axis RANGE = Axis.linear("Stress range", "MPa");

  private RecordCharts() {}

  /** The damage of one cycle by its range, with words for where that comes from. */
  private record Damage(DoubleUnaryOperator ofRange, String basis) {}

  /**
   * The three charts of a model of a study; none if it is no record. Nothing is read again that the
   * check of the study has read, but keep this off the display's thread.
   */
  public static List<Chart> of(ModelUse use, BoundStudy study) {
    if (!(use.typical() instanceof CountedRecord.Source source)) {
      return List.of();
    }
    CountedRecord record = source.countedRecord();
    if (record.cycles().isEmpty()) {
      return List.of(whole(record));
    }
    double largest = record.cycles().stream().mapToDouble(Cycle::range).max().orElseThrow();
    return List.of(
        whole(record),
        matrix(record.cycles(), largest),
        damage(record.cycles(), largest, damageOf(use, study, largest)));
  }

  /** Time is spread evenly over the values, so gaps in the record take no room. */
  private static Chart whole(CountedRecord record) {
    double seconds = record.seconds().orElse(0);
    Map.Entry<String, Integer> unit =
        Stream.of(Map.entry("days", 86_400), Map.entry("h", 3600), Map.entry("min", 60))
            .filter(one -> seconds >= 3 * one.getValue())
            .findFirst()
            .orElse(Map.entry("s", 1));
    double step = seconds / unit.getValue() / record.samples();
    return new Chart(
        "Whole record",
        seconds > 0 ? Axis.linear("Time recorded", unit.getKey()) : Axis.linear("Sample", ""),
        Axis.linear("Stress", "MPa"),
        List.of(
            Series.of(
                "Record",
                Series.Style.LINE,
                record.envelope(),
                point -> seconds > 0 ? step * point.index() : point.index() + 1,
                Envelope.Point::value)));
  }

  private static Chart matrix(List<Cycle> cycles, double largest) {
    DoubleSummaryStatistics means = cycles.stream().mapToDouble(Cycle::mean).summaryStatistics();
    double height = classWidth(largest);
    double width = classWidth(Math.max(means.getMax() - means.getMin(), largest / 4));
    Map<List<Double>, Double> counts = new LinkedHashMap<>();
    for (Cycle cycle : cycles) {
      List<Double> middle =
          List.of(
              width * Math.round(cycle.mean() / width),
              height * (classOf(cycle.range(), height) + 0.5));
      counts.merge(middle, cycle.count(), Double::sum);
    }
    Series cells =
        Series.cells(
            "Cycles",
            counts.keySet().stream().mapToDouble(middle -> middle.get(0)).toArray(),
            counts.keySet().stream().mapToDouble(middle -> middle.get(1)).toArray(),
            counts.values().stream().mapToDouble(count -> count).toArray(),
            width,
            height);
    return new Chart("Rainflow matrix", Axis.linear("Mean stress", "MPa"), RANGE, List.of(cells));
  }

  private static Chart damage(List<Cycle> cycles, double largest, Damage damage) {
    double width = classWidth(largest);
    double[] sums = new double[classOf(largest, width) + 1];
    for (Cycle cycle : cycles) {
      sums[classOf(cycle.range(), width)] +=
          cycle.count() * damage.ofRange.applyAsDouble(cycle.range());
    }
    double total = Arrays.stream(sums).sum();
    double[] x = new double[2 * sums.length + 2];
    double[] y = new double[x.length];
    Arrays.setAll(x, i -> width * Math.floorDiv(i, 2));
    for (int i = 0; i < sums.length && total > 0; i++) {
      y[2 * i + 1] = 100 * sums[i] / total;
      y[2 * i + 2] = y[2 * i + 1];
    }
    Series outline = Series.of("Damage", Series.Style.LINE, x, y);
    return new Chart(
        (total > 0 ? "Damage at each range, " : "Damage at no range, ") + damage.basis,
        RANGE,
        Axis.linear("Share of the damage", "%"),
        List.of(outline, outline.named("").styled(Series.Style.AREA)));
  }

  /** By the first assessment with Miner's sum that the record feeds, or else by a single slope. */
  private static Damage damageOf(ModelUse use, BoundStudy study, double largest) {
    Pipeline pipeline = new Pipeline(study.root(), study.library());
    Optional<List<String>> node = pipeline.owner(use.path());
    for (String name : study.root().children("assessments").keySet()) {
      List<String> path = List.of("assessments", name);
      Optional<Formulation> formulation =
          node.filter(pipeline.upstream(path)::contains)
              .flatMap(fed -> study.subject(name))
              .flatMap(subject -> subject.at(Values.MEAN).formulation());
      if (formulation.isPresent() && formulation.get() instanceof Formulation.Miner miner) {
        double factor = miner.stressFactor();
        // Other parts of a mix may pass the constant-amplitude limit, where the record does not.
        boolean harmless =
            factor * Math.max(largest, miner.spectrum().distribution().largest())
                <= miner.curve().fatigueLimit();
        return new Damage(
            range -> harmless ? 0 : 1 / miner.curve().endurance(factor * range),
            "on the S-N curve of “" + pipeline.wording().node(path) + "”");
      }
    }
    return new Damage(range -> Math.pow(range / largest, SLOPE), "for a slope m = " + SLOPE);
  }

  /** A class includes its upper end, as in the histograms that are written. */
  private static int classOf(double range, double width) {
    return Math.max(0, (int) Math.ceil(range / width - 1e-9) - 1);
  }

  /**
   * The narrowest of 1, 2 and 5 times a power of ten that covers a span with few enough classes.
   */
  private static double classWidth(double span) {
    double least = span / MOST_CLASSES;
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return power
        * DoubleStream.of(1, 2, 5).filter(step -> step * power >= least).findFirst().orElse(10);
  }
}
