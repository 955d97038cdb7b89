package org.beachmark.solvers.distributions;

import org.beachmark.api.Inline;
import org.beachmark.api.Model;
import org.beachmark.api.Param;

/** The normal distribution. */
@Model(
    label = "Normal",
    keywords = {"gaussian", "random variable"})
public record Gaussian(
    @Param(label = "Mean", doc = "Mean", example = "1", role = Param.Role.VALUE, quantity = "mean")
        double mean,
    @Inline Scatter scatter,
    @Inline Truncation truncation)
    implements PreparedDistribution.Source {
  @Override
  public PreparedDistribution reusable() {
    double sd = scatter.about(mean);
    return truncation.of(new PreparedDistribution(mean, sd, u -> mean + sd * u));
  }
}
