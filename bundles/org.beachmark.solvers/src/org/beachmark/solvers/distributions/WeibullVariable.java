package org.beachmark.solvers.distributions;

import java.util.OptionalDouble;
import org.apache.commons.math3.special.Gamma;
import org.beachmark.api.Inline;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.math.Normal;
import org.beachmark.api.math.Roots;

/** The Weibull distribution with two or three parameters. */
@Model(
    label = "Weibull",
    doc = "By scale and shape, or by mean and scatter; with a location it has three parameters.",
    equation = "P(X > x) = exp(-((x - location)/scale)^shape)",
    keywords = {"random variable"})
public record WeibullVariable(
    @Param(
            label = "Mean",
            doc = "Mean, in place of scale and shape",
            example = "1",
            role = Param.Role.VALUE,
            section = Param.Section.MAIN,
            quantity = "mean")
        OptionalDouble mean,
    @Inline Scatter scatter,
    @Param(label = "Scale", doc = "Scale", above = 0, role = Param.Role.SPREAD, insteadOf = "mean")
        OptionalDouble scale,
    @Param(
            label = "Shape",
            doc = "Shape",
            atLeast = 0.1,
            insteadOf = {"sd", "cov"})
        OptionalDouble shape,
    @Param(label = "Lower end", doc = "Lower end", orElse = "0", role = Param.Role.VALUE)
        double location,
    @Inline Truncation truncation)
    implements PreparedDistribution.Source {
  @Override
  public PreparedDistribution reusable() {
    if (mean.isPresent() == scale.isPresent()
        || scale.isPresent() != shape.isPresent()
        || scale.isPresent() && scatter.isGiven()) {
      throw new InvalidInput("", "give either 'scale' and 'shape', or 'mean' with 'sd' or 'cov'");
    }
    double excess = mean.orElse(location + 1) - location;
    if (excess <= 0) {
      throw new InvalidInput("mean", "the mean is not above the location; raise it");
    }
    double k = shape.orElseGet(() -> shapeFor(scatter.about(mean.getAsDouble()) / excess));
    double unitMean = Gamma.gamma(1 + 1 / k);
    double size = scale.orElse(excess / unitMean);
    return truncation.of(
        new PreparedDistribution(
            location + size * unitMean,
            size * unitMean * coefficientOfVariation(k),
            u -> location + size * Math.pow(-Normal.logCdf(-u), 1 / k)));
  }

  /** The shape that gives a coefficient of variation, which is counted from the location. */
  private static double shapeFor(double cov) {
    return Roots.ofFalling(trial -> coefficientOfVariation(trial) - cov, 2, 1e-13);
  }

  private static double coefficientOfVariation(double shape) {
    return Math.sqrt(Math.expm1(Gamma.logGamma(1 + 2 / shape) - 2 * Gamma.logGamma(1 + 1 / shape)));
  }
}
