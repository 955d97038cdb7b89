package org.beachmark.api.reliability;

import org.beachmark.api.CalculationFailure;
import org.beachmark.api.math.Normal;

/** A level of the response with the probability of not exceeding it. */
public final class Estimate {
  /** The standard errors on each side of a 95% interval. */
  public static final double Z_95 = 1.959964;

  private final double level;
  private final double beta;
  private final double probability;
  private final double[] alpha;
  private final double[] designPoint;
  private final double[] interval;

  private Estimate(
      double level,
      double beta,
      double probability,
      double[] alpha,
      double[] designPoint,
      double[] interval) {
    if (Double.isNaN(level) || Double.isNaN(beta)) {
      throw new CalculationFailure("the solver's estimate is not a number");
    }
    this.level = level;
    this.beta = beta;
    this.probability = probability;
    this.alpha = alpha;
    this.designPoint = designPoint;
    this.interval = interval;
  }

  /** An estimate given by its reliability index. An infinite level is never reached. */
  public static Estimate ofBeta(double level, double beta) {
    return new Estimate(
        level, beta, Normal.cdf(-beta), new double[0], new double[0], new double[0]);
  }

  /** An estimate given by its failure probability. */
  public static Estimate ofProbability(double level, double probability) {
    return new Estimate(
        level, Normal.beta(probability), probability, new double[0], new double[0], new double[0]);
  }

  /** A share of so many independent samples, with Wilson's 95% interval. */
  public static Estimate counted(double level, double share, double samples) {
    double spread = Z_95 * Z_95 / samples;
    double centre = share + spread / 2;
    double half = Math.sqrt(spread * share * (1 - share) + spread * spread / 4);
    return ofProbability(level, share)
        .withInterval(
            share == 0 ? 0 : (centre - half) / (1 + spread),
            share == 1 ? 1 : (centre + half) / (1 + spread));
  }

  /**
   * A weighted share. Its variance shows only the failures that were drawn, which may all be light.
   * So the interval also leaves room for heavy ones, as it would if none had been drawn.
   *
   * @param variance of the share's estimate
   * @param samples as many equal samples as all the weighted ones are worth
   * @since 1.2
   */
  public static Estimate weighted(double level, double share, double variance, double samples) {
    boolean varies = variance > 0 && share > 0 && share < 1;
    Estimate seen = counted(level, share, varies ? share * (1 - share) / variance : samples);
    double unseen = Z_95 * Z_95 / samples;
    return seen.withInterval(seen.low(), Math.max(seen.high(), (share + unseen) / (1 + unseen)));
  }

  /** The same with its design point and the sensitivity factors, positive for a resistance. */
  public Estimate withDesignPoint(double[] point, double[] factors) {
    return new Estimate(level, beta, probability, factors.clone(), point.clone(), interval);
  }

  /** The same with bounds on the probability: at 95% confidence if they come from sampling. */
  public Estimate withInterval(double low, double high) {
    return new Estimate(
        level,
        beta,
        probability,
        alpha,
        designPoint,
        new double[] {Math.max(0, low), Math.min(1, high)});
  }

  /** The level of the response. */
  public double level() {
    return level;
  }

  /** The reliability index. */
  public double beta() {
    return beta;
  }

  /** The failure probability. */
  public double probability() {
    return probability;
  }

  /** The sensitivity factors of the standard normals; empty if the solver has none. */
  public double[] alpha() {
    return alpha.clone();
  }

  /** The most likely failure point; empty if the solver has none. */
  public double[] designPoint() {
    return designPoint.clone();
  }

  /** Whether the probability has bounds. */
  public boolean hasInterval() {
    return interval.length > 0;
  }

  /** The lower bound, or the probability itself. */
  public double low() {
    return hasInterval() ? interval[0] : probability;
  }

  /** The upper bound, or the probability itself. */
  public double high() {
    return hasInterval() ? interval[1] : probability;
  }
}
