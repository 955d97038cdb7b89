package org.beachmark.solvers.distributions;

import java.util.OptionalDouble;
import org.beachmark.api.Inline;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Param;

/** The lognormal distribution. */
@Model(
    label = "Lognormal",
    doc =
        "Mean and scatter are those of the variable itself. Or give the median and the standard deviation of log10.",
    keywords = {"random variable"})
public record Lognormal(
    @Param(
            label = "Mean",
            doc = "Mean",
            above = 0,
            example = "1",
            role = Param.Role.VALUE,
            section = Param.Section.MAIN,
            quantity = "mean")
        OptionalDouble mean,
    @Inline Scatter scatter,
    @Param(
            label = "Median",
            doc = "Median, in place of the mean",
            above = 0,
            role = Param.Role.VALUE,
            insteadOf = "mean")
        OptionalDouble median,
    @Param(
            label = "Deviation of log10",
            doc = "Standard deviation of log10, with the median",
            above = 0,
            atMost = 3,
            insteadOf = {"sd", "cov"})
        OptionalDouble sdLog10,
    @Inline Truncation truncation)
    implements PreparedDistribution.Source {
  @Override
  public PreparedDistribution reusable() {
    if (mean.isPresent() == median.isPresent()
        || median.isPresent() != sdLog10.isPresent()
        || median.isPresent() && scatter.isGiven()) {
      throw new InvalidInput(
          "", "give either 'mean' with 'sd' or 'cov', or 'median' with 'sdLog10'");
    }
    double sigma =
        mean.isPresent()
            ? Math.sqrt(
                Math.log1p(Math.pow(scatter.about(mean.getAsDouble()) / mean.getAsDouble(), 2)))
            : sdLog10.getAsDouble() * Math.log(10);
    double meanOverMedian = Math.exp(sigma * sigma / 2);
    double middle = median.orElse(mean.orElse(0) / meanOverMedian);
    double expected = mean.orElse(middle * meanOverMedian);
    return truncation.of(
        new PreparedDistribution(
            expected,
            expected * Math.sqrt(Math.expm1(sigma * sigma)),
            u -> middle * Math.exp(sigma * u)));
  }
}
