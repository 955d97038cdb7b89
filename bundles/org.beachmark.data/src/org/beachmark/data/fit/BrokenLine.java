package org.beachmark.data.fit;

/**
 * y = intercept + slope x from the knee upwards, with another slope below, and normal scatter.
 *
 * @param intercept of the upper line
 * @param slope of the upper line
 * @param lowSlope below the knee
 * @param knee its x; minus infinity for a straight line
 * @param sd the standard deviation of y
 */
public record BrokenLine(double intercept, double slope, double lowSlope, double knee, double sd) {
  /** The mean of y. */
  public double at(double x) {
    return intercept + slope * x + (x < knee ? (lowSlope - slope) * (x - knee) : 0);
  }
}
