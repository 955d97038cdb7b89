package org.beachmark.api.load;

import org.eclipse.jdt.annotation.Nullable;

/**
 * Ranges from a distribution, whose peaks lie on a straight line over the range. A fixed stress
 * ratio, mean or minimum is such a line.
 *
 * @since 1.2
 */
public final class DistributedCycles implements CycleGroup {
  /** The smallest range is taken as the one that all but this share of the cycles exceed. */
  private static final double LEAST_SHARE = 1e-12;

  private final CycleDistribution ranges;
  private final double factor;
  private final double base;
  private final double slope;
  private volatile @Nullable CountedCycles classed;

  /**
   * Cycles with the peak base + slope x range.
   *
   * @param factor on each range of the distribution
   */
  public DistributedCycles(CycleDistribution ranges, double factor, double base, double slope) {
    this.ranges = ranges;
    this.factor = factor;
    this.base = base;
    this.slope = slope;
  }

  /** The distribution of the ranges, before the {@link #factor}. */
  public CycleDistribution ranges() {
    return ranges;
  }

  /** The factor on each range of the distribution. */
  public double factor() {
    return factor;
  }

  /** The peak of a cycle with that range, which includes the factor. */
  public double peak(double range) {
    return base + slope * range;
  }

  /** The cycles in classes of 0.5% in range. A range that occurs as such is kept as it is. */
  public CountedCycles classed() {
    CountedCycles known = classed;
    if (known == null) {
      known = RangeClasses.of(ranges, factor, this::peak);
      classed = known;
    }
    return known;
  }

  @Override
  public double peakExceedance(double stress) {
    if (slope == 0) {
      return base > stress ? 1 : 0;
    }
    double range = (stress - base) / (slope * factor);
    double larger = range < 0 ? 1 : ranges.exceedance(range);
    return slope > 0 ? larger : 1 - larger;
  }

  @Override
  public double peakExceededBy(double share) {
    if (slope == 0) {
      return base;
    } else if (slope < 0) {
      return peak(factor * ranges.rangeExceededBy(1 - Math.max(LEAST_SHARE, share)));
    }
    return peak(factor * (share > 0 ? ranges.rangeExceededBy(share) : ranges.largest()));
  }

  @Override
  public DistributedCycles mirrored() {
    return new DistributedCycles(ranges, factor, -base, 1 - slope);
  }
}
