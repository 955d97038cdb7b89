package org.beachmark.solvers;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.special.Beta;
import org.beachmark.api.Accuracy;
import org.beachmark.api.CalculationFailure;
import org.beachmark.api.math.Normal;
import org.beachmark.api.reliability.Response;
import org.beachmark.api.result.Figures;

/**
 * A few plain samples, against which an answer from design points is held. The search takes the
 * side on which the origin lies for the likely one, but with many variables hardly a sample lies
 * near the origin, and the answer can be wrong by nearly one.
 */
final class PlainCount {
  private static final int FEW = 32;

  /** A claim of likely failure is rare, so its check may cost more. */
  private static final int MANY = 512;

  /** An answer may be off by this in β, and then still be so unlikely, before it is doubted. */
  private static final double LEEWAY = 0.3;

  private static final double UNLIKELY = 1e-6;

  private final Response response;
  private final Map<Integer, double[]> drawn = new HashMap<>();

  PlainCount(Response response) {
    this.response = response;
  }

  /** How the samples contradict a reliability index at a level; empty if they do not. */
  Optional<String> against(double level, double beta) {
    double[] values;
    try {
      values = drawn.computeIfAbsent(beta < 0 ? MANY : FEW, this::draw);
    } catch (CalculationFailure e) {
      return Optional.of("plain samples cannot check the design point, since " + e.getMessage());
    }
    int count = values.length;
    int failed = (int) Arrays.stream(values).filter(value -> value <= level).count();
    if (atLeast(failed, count, Normal.cdf(LEEWAY - beta)) > UNLIKELY
        && atLeast(count - failed, count, Normal.cdf(LEEWAY + beta)) > UNLIKELY) {
      return Optional.empty();
    }
    return Optional.of(
        "the design point gives Pf "
            + Figures.of(Normal.cdf(-beta), 4)
            + ", but "
            + failed
            + " of "
            + count
            + " plain samples fail: that the origin "
            + (beta < 0 ? "fails" : "is safe")
            + " says little about the samples around it");
  }

  private double[] draw(int count) {
    return response
        .batchEvaluator(Accuracy.SAMPLING)
        .apply(Chunks.draw(count, response.dimension(), Chunks.normals(0, 1)));
  }

  /** The binomial probability of so many events or more. */
  private static double atLeast(int events, int trials, double probability) {
    return events == 0 ? 1 : Beta.regularizedBeta(probability, events, trials - events + 1);
  }
}
