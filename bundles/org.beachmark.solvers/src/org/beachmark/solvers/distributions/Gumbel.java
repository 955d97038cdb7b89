package org.beachmark.solvers.distributions;

import java.util.OptionalDouble;
import org.apache.commons.math3.special.Gamma;
import org.beachmark.api.Inline;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.math.Normal;

/** The Gumbel distribution of maxima. */
@Model(
    label = "Gumbel",
    doc = "The distribution of maxima, by mean and scatter or by location and scale.",
    equation = "P(X < x) = exp(-exp(-(x - location)/scale))",
    keywords = {"extreme value", "annual maximum", "random variable"})
public record Gumbel(
    @Param(
            label = "Mean",
            doc = "Mean",
            example = "1",
            role = Param.Role.VALUE,
            section = Param.Section.MAIN,
            quantity = "mean")
        OptionalDouble mean,
    @Inline Scatter scatter,
    @Param(
            label = "Mode",
            doc = "Mode, in place of the mean",
            role = Param.Role.VALUE,
            insteadOf = "mean")
        OptionalDouble location,
    @Param(
            label = "Scale",
            doc = "Scale, with the location",
            above = 0,
            role = Param.Role.SPREAD,
            insteadOf = {"sd", "cov"})
        OptionalDouble scale,
    @Inline Truncation truncation)
    implements PreparedDistribution.Source {
  private static final double SD_PER_SCALE = Math.PI / Math.sqrt(6);

  @Override
  public PreparedDistribution reusable() {
    if (mean.isPresent() == location.isPresent()
        || location.isPresent() != scale.isPresent()
        || scale.isPresent() && scatter.isGiven()) {
      throw new InvalidInput(
          "", "give either 'mean' with 'sd' or 'cov', or 'location' and 'scale'");
    }
    double size = scale.orElseGet(() -> scatter.about(mean.getAsDouble()) / SD_PER_SCALE);
    double mode = location.orElse(mean.orElse(0) - Gamma.GAMMA * size);
    return truncation.of(
        new PreparedDistribution(
            mean.orElse(mode + Gamma.GAMMA * size),
            size * SD_PER_SCALE,
            u -> mode - size * Math.log(-Normal.logCdf(u))));
  }
}
