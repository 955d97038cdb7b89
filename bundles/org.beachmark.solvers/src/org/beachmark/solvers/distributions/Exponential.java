package org.beachmark.solvers.distributions;

import org.beachmark.api.Inline;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.math.Normal;

/** The exponential distribution. */
@Model(
    label = "Exponential",
    keywords = {"random variable"})
public record Exponential(
    @Param(label = "Mean", doc = "Mean", example = "1", role = Param.Role.VALUE, quantity = "mean")
        double mean,
    @Param(label = "Lower end", doc = "Lower end", orElse = "0", role = Param.Role.VALUE)
        double location,
    @Inline Truncation truncation)
    implements PreparedDistribution.Source {
  /** Checks the mean against the lower end. */
  public Exponential {
    if (mean <= location) {
      throw new InvalidInput("mean", "the mean is not above the location; raise it");
    }
  }

  @Override
  public PreparedDistribution reusable() {
    return truncation.of(
        new PreparedDistribution(
            mean, mean - location, u -> location - (mean - location) * Normal.logCdf(-u)));
  }
}
