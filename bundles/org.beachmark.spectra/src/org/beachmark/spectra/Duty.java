package org.beachmark.spectra;

import java.util.OptionalDouble;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Param;

/** How often the cycles of a spectrum occur, and at what stress level. */
public record Duty(
    @Param(doc = "Cycles in a year; with it, times can be given in years", above = 0)
        OptionalDouble cyclesPerYear,
    @Param(doc = "Stress ratio, minimum over maximum, of every cycle", below = 1)
        OptionalDouble ratio,
    @Param(doc = "Mean stress of every cycle, in place of a ratio", unit = "MPa")
        OptionalDouble meanStress,
    @Param(doc = "Minimum stress of every cycle, in place of a ratio", unit = "MPa")
        OptionalDouble minimumStress) {
  /** A year of 365.25 days. */
  static final double SECONDS_PER_YEAR = 365.25 * 86400;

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

  boolean statesLevel() {
    return ratio.isPresent() || meanStress.isPresent() || minimumStress.isPresent();
  }

  double peak(double range) {
    if (ratio.isPresent()) {
      return range / (1 - ratio.getAsDouble());
    }
    return minimumStress.isPresent()
        ? minimumStress.getAsDouble() + range
        : meanStress.orElse(0) + range / 2;
  }
}
