package org.beachmark.spectra;

import java.util.OptionalDouble;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Param;
import org.beachmark.api.load.CycleDistribution;
import org.beachmark.api.load.DistributedCycles;
import org.beachmark.api.load.StressCycles;

/** How often the cycles of a spectrum occur, and at what stress level. */
public record Duty(
    @Param(
            label = "Cycles a year",
            doc = "Cycles in a year; with it, times can be given in years",
            above = 0,
            section = Param.Section.MAIN,
            quantity = "cycles a year",
            order = 1)
        OptionalDouble cyclesPerYear,
    @Param(
            label = "Stress ratio",
            symbol = "R",
            doc = "Stress ratio, minimum over maximum, of every cycle",
            below = 1,
            quantity = "stress ratio",
            insteadOf = {"meanStress", "minimumStress"},
            order = 2)
        OptionalDouble ratio,
    @Param(
            label = "Mean stress",
            doc = "Mean stress of every cycle, in place of a ratio",
            unit = "MPa",
            quantity = "mean stress",
            insteadOf = "minimumStress",
            order = 2)
        OptionalDouble meanStress,
    @Param(
            label = "Minimum stress",
            doc = "Minimum stress of every cycle, in place of a ratio",
            unit = "MPa",
            quantity = "minimum stress",
            order = 2)
        OptionalDouble minimumStress) {
  /** A year of 365.25 days. */
  public static final double SECONDS_PER_YEAR = 365.25 * 86400;

  /** Checks that the level is given once. */
  public Duty {
    if (ratio.isPresent()
        ? meanStress.isPresent() || minimumStress.isPresent()
        : meanStress.isPresent() && minimumStress.isPresent()) {
      throw new InvalidInput(
          "",
          "the stress level is given twice; keep one of 'ratio', 'meanStress' and 'minimumStress'");
    }
  }

  /** Whether a ratio, a mean or a minimum stress is given. */
  public boolean statesLevel() {
    return ratio.isPresent() || meanStress.isPresent() || minimumStress.isPresent();
  }

  /**
   * The maximum stress of a cycle with that range; with no level given, the mean stress is zero.
   */
  public double peak(double range) {
    return peakAtZeroRange() + peakPerRange() * range;
  }

  StressCycles cycles(CycleDistribution ranges, double rangeFactor) {
    return StressCycles.of(
        new DistributedCycles(ranges, rangeFactor, peakAtZeroRange(), peakPerRange()));
  }

  /** The peak of a cycle with no range. */
  private double peakAtZeroRange() {
    return minimumStress.orElse(meanStress.orElse(0));
  }

  /** The rise of the peak with the range. */
  private double peakPerRange() {
    if (ratio.isPresent()) {
      return 1 / (1 - ratio.getAsDouble());
    }
    return minimumStress.isPresent() ? 1 : 0.5;
  }
}
