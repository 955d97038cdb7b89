package org.beachmark.solvers.distributions;

import java.util.OptionalDouble;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Param;

/** A standard deviation, given as such or relative to the mean. */
public record Scatter(
    @Param(
            label = "Standard deviation",
            doc = "Standard deviation",
            above = 0,
            role = Param.Role.SPREAD,
            section = Param.Section.MAIN,
            insteadOf = "cov")
        OptionalDouble sd,
    @Param(
            label = "Coefficient of variation",
            doc = "Coefficient of variation: the standard deviation over the size of the mean",
            above = 0,
            example = "0.1",
            section = Param.Section.MAIN)
        OptionalDouble cov) {
  boolean isGiven() {
    return sd.isPresent() || cov.isPresent();
  }

  double about(double mean) {
    if (sd.isPresent() == cov.isPresent()) {
      throw new InvalidInput("", "give either 'sd' or 'cov'");
    }
    if (cov.isPresent() && mean == 0) {
      throw new InvalidInput("cov", "a mean of 0 has no coefficient of variation; give 'sd'");
    }
    return sd.isPresent() ? sd.getAsDouble() : cov.getAsDouble() * Math.abs(mean);
  }
}
