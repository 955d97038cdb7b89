package org.beachmark.solvers.distributions;

import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.math.Normal;
import org.beachmark.api.result.Figures;

/** The uniform distribution. */
@Model(
    label = "Uniform",
    keywords = {"rectangular", "random variable"})
public record Uniform(
    @Param(label = "Lower end", doc = "Lower end", example = "0", role = Param.Role.VALUE)
        double min,
    @Param(label = "Upper end", doc = "Upper end", example = "1", role = Param.Role.VALUE)
        double max)
    implements PreparedDistribution.Source {
  /** Checks the order of the ends. */
  public Uniform {
    if (min >= max) {
      throw new InvalidInput(
          "max",
          "the upper end "
              + Figures.of(max)
              + " is not above the lower, "
              + Figures.of(min)
              + "; raise it");
    }
  }

  @Override
  public PreparedDistribution reusable() {
    return new PreparedDistribution(
        (min + max) / 2, (max - min) / Math.sqrt(12), u -> min + (max - min) * Normal.cdf(u));
  }
}
