package org.beachmark.api.math;

import org.apache.commons.math3.special.Erf;

/** The standard normal distribution, accurate in both tails. */
public final class Normal {
  private static final double SQRT_2 = Math.sqrt(2);
  private static final double SQRT_2_PI = Math.sqrt(2 * Math.PI);

  private Normal() {}

  /** The density at u. */
  public static double density(double u) {
    return Math.exp(-u * u / 2) / SQRT_2_PI;
  }

  /** The probability of a value below u. */
  public static double cdf(double u) {
    return Erf.erfc(-u / SQRT_2) / 2;
  }

  /** The logarithm of {@link #cdf}, finite however far out u lies. */
  public static double logCdf(double u) {
    if (u < -35) {
      double inverse = 1 / (u * u);
      return -u * u / 2 - Math.log(-u * SQRT_2_PI) + Math.log1p(inverse * (3 * inverse - 1));
    }
    return u > 0 ? Math.log1p(-cdf(-u)) : Math.log(cdf(u));
  }

  /** The value below which the given probability lies. */
  public static double quantile(double probability) {
    if (probability > 0.5) {
      return -quantile(1 - probability);
    }
    if (probability <= 0) {
      return Double.NEGATIVE_INFINITY;
    }
    if (probability > 1e-3) {
      return SQRT_2 * Erf.erfInv(2 * probability - 1);
    }
    // 2p - 1 has lost the digits of a tiny p, so solve in logarithms.
    double target = Math.log(probability);
    double u = -Math.sqrt(-2 * target);
    for (int i = 0; i < 6; i++) {
      double log = logCdf(u);
      u -= (log - target) * SQRT_2_PI * Math.exp(log + u * u / 2);
    }
    return u;
  }

  /** The reliability index that belongs to a failure probability. */
  public static double beta(double failureProbability) {
    return 0 - quantile(failureProbability);
  }
}
