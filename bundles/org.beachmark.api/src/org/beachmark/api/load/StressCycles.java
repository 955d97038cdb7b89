package org.beachmark.api.load;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.api.math.Roots;

/**
 * The cycles of a spectrum, each with its range and its level. Neither follows from the other: the
 * largest range need not have the highest peak, nor do the most harm.
 *
 * @since 1.2
 */
public final class StressCycles {
  private final List<Part> parts;

  /**
   * A group among others.
   *
   * @param share its share of all cycles
   * @param cycles its cycles
   */
  public record Part(double share, CycleGroup cycles) {}

  private StressCycles(List<Part> parts) {
    this.parts = parts;
  }

  /** The cycles of one group. */
  public static StressCycles of(CycleGroup cycles) {
    return new StressCycles(List.of(new Part(1, cycles)));
  }

  /**
   * Cycles whose peak is a function of their range.
   *
   * @param factor on each range; the level stays as {@link Spectrum#cycles} says
   */
  public static StressCycles of(CycleDistribution ranges, double factor, DoubleUnaryOperator peak) {
    double top = Double.isFinite(ranges.largest()) ? ranges.largest() : 2000;
    double atTop = peak.applyAsDouble(top);
    double slope = (atTop - peak.applyAsDouble(top / 2)) / (top / 2);
    double base = atTop - slope * top;
    double rounding = 1e-12 * (Math.abs(atTop) + top);
    for (double range = 0.9 * top; range > 1e-3 * top; range *= 0.9) {
      if (!(Math.abs(base + slope * range - peak.applyAsDouble(range)) <= rounding)) {
        return of(RangeClasses.of(ranges, 1, peak).withRangesTimes(factor));
      }
    }
    return of(new DistributedCycles(ranges, factor, Math.abs(base) > rounding ? base : 0, slope));
  }

  /** Several sets of cycles in proportion to their weights; those without weight are left out. */
  public static StressCycles mix(List<StressCycles> sets, double[] weights) {
    double total = Arrays.stream(weights).sum();
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < weights.length; i++) {
      for (Part part : weights[i] > 0 ? sets.get(i).parts : List.<Part>of()) {
        parts.add(new Part(part.share * weights[i] / total, part.cycles));
      }
    }
    return new StressCycles(List.copyOf(parts));
  }

  /** The groups, whose shares add up to one. */
  public List<Part> parts() {
    return parts;
  }

  /** The same cycles with the sign of every stress reversed, so that troughs become peaks. */
  public StressCycles mirrored() {
    return new StressCycles(
        parts.stream().map(part -> new Part(part.share, part.cycles.mirrored())).toList());
  }

  /** The highest peak of any cycle, or infinity. */
  public double highestPeak() {
    return peakExceededBy(0);
  }

  /** The lowest stress that at most the given share of the peaks exceeds. */
  public double peakExceededBy(double share) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (Part part : parts) {
      double own = part.cycles.peakExceededBy(share);
      low = Math.min(low, own);
      high = Math.max(high, own);
    }
    if (low == high || share == 0) {
      return high;
    }
    DoubleUnaryOperator excess = stress -> Math.log(peakExceedance(stress) / share);
    return excess.applyAsDouble(low) > 0
        ? Roots.crossing(excess, low, high, 1e-11 * (Math.abs(low) + Math.abs(high)))
        : low;
  }

  private double peakExceedance(double stress) {
    double sum = 0;
    for (Part part : parts) {
      sum += part.share * part.cycles.peakExceedance(stress);
    }
    return sum;
  }
}
