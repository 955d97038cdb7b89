package org.beachmark.api.load;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import org.beachmark.api.Accuracy;

/**
 * Many counted cycles in nested boxes of range and mean. A sum over them opens a box only if it
 * matters and is wide, or if it matters and a threshold runs through it.
 */
final class CycleTree {
  private static final Resolution FINE = new Resolution(1.05, 0.2, 1.0 / 256, 2e-5);
  private static final Resolution QUICK = new Resolution(1.12, 0.5, 1.0 / 32, 1e-3);

  /** From the lowest mean to the highest. */
  private final double span;

  private final Box root;

  /**
   * The largest box that is taken as a whole.
   *
   * @param rangeRatio its largest range over its smallest
   * @param meanPerRange the spread of its means over its range
   * @param meanPerSpan a spread, over that of all means, that is narrow at any range
   * @param negligible the share of the sum so far below which a box does not matter
   */
  private record Resolution(
      double rangeRatio, double meanPerRange, double meanPerSpan, double negligible) {}

  private record Bounds(double leastRange, double mostRange, double leastMean, double mostMean) {
    static Bounds of(List<Cycle> cycles) {
      DoubleSummaryStatistics range = cycles.stream().mapToDouble(Cycle::range).summaryStatistics();
      DoubleSummaryStatistics mean = cycles.stream().mapToDouble(Cycle::mean).summaryStatistics();
      return new Bounds(range.getMin(), range.getMax(), mean.getMin(), mean.getMax());
    }
  }

  /**
   * Some of the cycles.
   *
   * @param typical with {@code meanSd} to either side of its mean, it keeps their third and fourth
   *     moments of range, and the mean and scatter of their means
   * @param halves the more severe first; none if the cycles are all the same
   */
  private record Box(Bounds bounds, double share, Cycle typical, double meanSd, List<Box> halves) {}

  CycleTree(List<Cycle> cycles) {
    Bounds all = Bounds.of(cycles);
    span = all.mostMean - all.leastMean;
    root = box(cycles);
  }

  /** The mean of f(range, mean), given whether a higher mean is a higher stress. */
  double mean(DoubleBinaryOperator f, boolean upright, Accuracy accuracy) {
    return add(0, root, f, upright, accuracy == Accuracy.FINE ? FINE : QUICK);
  }

  private double add(
      double sum, Box box, DoubleBinaryOperator f, boolean upright, Resolution resolution) {
    Bounds at = box.bounds;
    if (box.halves.isEmpty()) {
      return sum + box.share * f.applyAsDouble(at.mostRange, at.mostMean);
    }
    double worst = f.applyAsDouble(at.mostRange, upright ? at.mostMean : at.leastMean);
    boolean whole =
        box.share * worst <= resolution.negligible * sum
            || rangeWidth(at, resolution) <= 1
                && meanWidth(at, resolution) <= 1
                && f.applyAsDouble(at.leastRange, upright ? at.leastMean : at.mostMean) > 0;
    if (whole) {
      Cycle typical = box.typical;
      double low = f.applyAsDouble(typical.range(), typical.mean() - box.meanSd);
      double high = f.applyAsDouble(typical.range(), typical.mean() + box.meanSd);
      return sum + typical.count() * (low + high) / 2;
    }
    return add(
        add(sum, box.halves.get(0), f, upright, resolution),
        box.halves.get(1),
        f,
        upright,
        resolution);
  }

  private Box box(List<Cycle> cycles) {
    Bounds at = Bounds.of(cycles);
    double share = 0;
    double cubes = Double.MIN_NORMAL;
    double fourths = 0;
    double first = 0;
    double second = 0;
    for (Cycle cycle : cycles) {
      double cube = cycle.count() * cycle.range() * cycle.range() * cycle.range();
      double above = cycle.mean() - at.leastMean;
      share += cycle.count();
      cubes += cube;
      fourths += cube * cycle.range();
      first += cube * above;
      second += cube * above * above;
    }
    double range = fourths / cubes;
    double shift = first / cubes;
    return new Box(
        at,
        share,
        new Cycle(range, at.leastMean + shift, range > 0 ? cubes / (range * range * range) : share),
        Math.sqrt(Math.max(0, second / cubes - shift * shift)),
        halves(cycles, at));
  }

  private List<Box> halves(List<Cycle> cycles, Bounds at) {
    double range = Math.sqrt(Math.max(at.leastRange, 1e-6 * at.mostRange) * at.mostRange);
    double mean = (at.leastMean + at.mostMean) / 2;
    boolean byRange = rangeWidth(at, QUICK) > meanWidth(at, QUICK);
    Map<Boolean, List<Cycle>> severe =
        cycles.stream()
            .collect(
                Collectors.partitioningBy(
                    cycle -> byRange ? cycle.range() > range : cycle.mean() > mean));
    return severe.get(true).isEmpty() || severe.get(false).isEmpty()
        ? List.of()
        : List.of(box(severe.get(true)), box(severe.get(false)));
  }

  private static double rangeWidth(Bounds at, Resolution resolution) {
    return (at.mostRange - at.leastRange)
        / (at.leastRange * (resolution.rangeRatio - 1) + Double.MIN_NORMAL);
  }

  private double meanWidth(Bounds at, Resolution resolution) {
    return (at.mostMean - at.leastMean)
        / (Math.max(resolution.meanPerRange * at.mostRange, resolution.meanPerSpan * span)
            + Double.MIN_NORMAL);
  }
}
