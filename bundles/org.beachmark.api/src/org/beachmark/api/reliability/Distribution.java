package org.beachmark.api.reliability;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beachmark.api.Component;
import org.beachmark.api.Kind;
import org.beachmark.api.Reusable;
import org.beachmark.api.math.GaussRule;
import org.beachmark.api.math.Normal;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Series;

/** The distribution of a random variable. */
@Kind(label = "distribution", point = "distributions")
public interface Distribution extends Component, Reusable<Distribution> {
  /** The value that has the same probability below it as the standard normal u. */
  double fromStandardNormal(double u);

  /** The mean. */
  default double expectedValue() {
    return GaussRule.of(16).integrate(u -> fromStandardNormal(u) * Normal.density(u), -12, 12, 24);
  }

  /** The standard deviation. */
  default double standardDeviation() {
    double mean = expectedValue();
    return Math.sqrt(
        GaussRule.of(16)
            .integrate(
                u -> Math.pow(fromStandardNormal(u) - mean, 2) * Normal.density(u), -12, 12, 24));
  }

  @Override
  default Distribution reusable() {
    return this;
  }

  @Override
  default Optional<Chart> preview() {
    double step = 1e-4;
    List<Double> normals = IntStream.rangeClosed(-140, 130).mapToObj(i -> i / 50.0).toList();
    Series density =
        Series.of(
            "Density",
            Series.Style.LINE,
            normals,
            this::fromStandardNormal,
            u ->
                Normal.density(u)
                    * 2
                    * step
                    / (fromStandardNormal(u + step) - fromStandardNormal(u - step)));
    // The area takes the axis down to zero, so that a flat density does not show its rounding
    // errors.
    double[] values = IntStream.range(0, density.size()).mapToDouble(density::x).toArray();
    Series area =
        Series.band(
            "",
            values,
            new double[values.length],
            IntStream.range(0, density.size()).mapToDouble(density::y).toArray());
    return Optional.of(
        new Chart(
            "Density",
            Axis.linear("Value", ""),
            Axis.linear("Probability density", ""),
            List.of(density, area)));
  }
}
