package org.beachmark.solvers.distributions;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Param;
import org.beachmark.api.math.Normal;
import org.beachmark.api.math.Roots;
import org.beachmark.api.reliability.Distribution;
import org.beachmark.api.result.Figures;

/** Bounds beyond which a distribution is cut off. What is left is scaled to a total of one. */
public record Truncation(
    @Param(
            label = "Truncated below",
            doc = "Truncates it below this; the other keys describe it before that",
            role = Param.Role.VALUE)
        OptionalDouble min,
    @Param(label = "Truncated above", doc = "Truncates it above this", role = Param.Role.VALUE)
        OptionalDouble max) {
  /** No probability of a standard normal beyond this can be told from zero. */
  private static final double FARTHEST = 37;

  private static final double LEAST_REMAINING = 1e-6;

  /** The distribution within the bounds. */
  PreparedDistribution of(PreparedDistribution whole) {
    if (min.isEmpty() && max.isEmpty()) {
      return whole;
    }
    double least = min.orElse(Double.NEGATIVE_INFINITY);
    double most = max.orElse(Double.POSITIVE_INFINITY);
    if (least >= most) {
      throw new InvalidInput(
          "min",
          "'min' is "
              + Figures.of(least)
              + " and 'max' "
              + Figures.of(most)
              + "; give a 'min' below 'max'");
    }
    double from = standardNormal(whole, least);
    double to = standardNormal(whole, most);
    double below = Normal.cdf(from);
    double above = Normal.cdf(-to);
    double remaining = from > 0 ? Normal.cdf(-from) - above : Normal.cdf(to) - below;
    if (!(remaining >= LEAST_REMAINING)) {
      throw new InvalidInput(
          min.isPresent() ? "min" : "max",
          "'min' and 'max' leave next to nothing of a distribution with the mean "
              + Figures.of(whole.expectedValue())
              + "; check their values and units");
    }
    Distribution cut =
        u -> {
          // Each tail is counted from its own end, which keeps its tiny probabilities.
          double lower = below + remaining * Normal.cdf(u);
          double untruncated =
              lower < 0.5
                  ? Normal.quantile(lower)
                  : -Normal.quantile(above + remaining * Normal.cdf(-u));
          // Strictly inside, so that 'min: 0' suits a parameter that must be above zero.
          return Math.max(
              Math.nextUp(least),
              Math.min(Math.nextDown(most), whole.fromStandardNormal(untruncated)));
        };
    return new PreparedDistribution(
        cut.expectedValue(), cut.standardDeviation(), cut::fromStandardNormal);
  }

  /** The standard normal that a distribution maps to a value, held within ±{@link #FARTHEST}. */
  private static double standardNormal(PreparedDistribution whole, double value) {
    DoubleUnaryOperator shortfall = u -> value - whole.fromStandardNormal(u);
    if (shortfall.applyAsDouble(-FARTHEST) <= 0) {
      return -FARTHEST;
    }
    return shortfall.applyAsDouble(FARTHEST) > 0
        ? FARTHEST
        : Roots.crossing(shortfall, -FARTHEST, FARTHEST, 1e-13);
  }
}
