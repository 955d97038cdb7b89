package org.beachmark.api.math;

import java.util.function.DoubleUnaryOperator;
import org.beachmark.api.CalculationFailure;

/**
 * Finds where a function changes sign. Unlike the library solvers these accept jumps and infinite
 * values, which lives have at a threshold.
 */
public final class Roots {
  private static final int MOST_STEPS = 300;

  private Roots() {}

  /**
   * The crossing between a point where f is positive and one where it is not, in either order.
   *
   * @return a point within the tolerance of the crossing, on the side where f is not positive
   */
  public static double crossing(
      DoubleUnaryOperator f, double positive, double other, double tolerance) {
    double fPositive = f.applyAsDouble(positive);
    double fOther = f.applyAsDouble(other);
    int lastSide = 0;
    for (int i = 0; i < MOST_STEPS && Math.abs(positive - other) > tolerance; i++) {
      // False position (Illinois), with every fourth step a bisection to get past jumps.
      double share = fPositive / (fPositive - fOther);
      if (i % 4 == 3 || !(share > 0 && share < 1)) {
        share = 0.5;
      }
      double least = Math.min(0.5, 0.4 * tolerance / Math.abs(positive - other));
      double x = positive + Math.max(least, Math.min(1 - least, share)) * (other - positive);
      double value = f.applyAsDouble(x);
      if (Double.isNaN(value)) {
        throw new CalculationFailure("a search met a value that is not a number, at " + x);
      }
      if (value > 0) {
        positive = x;
        fPositive = value;
        fOther *= lastSide > 0 ? 0.5 : 1;
        lastSide = 1;
      } else {
        other = x;
        fOther = value;
        fPositive *= lastSide < 0 ? 0.5 : 1;
        lastSide = -1;
      }
    }
    return other;
  }

  /**
   * Where a falling function of a positive argument stops being positive, searched outwards from a
   * guess to a relative tolerance.
   *
   * @return 0 if f is nowhere positive, infinity if it is everywhere, within 60 octaves
   */
  public static double ofFalling(DoubleUnaryOperator f, double guess, double tolerance) {
    boolean upwards = f.applyAsDouble(guess) > 0;
    double near = guess;
    for (int i = 0; i < 60; i++) {
      double far = upwards ? near * 2 : near / 2;
      if (f.applyAsDouble(far) > 0 != upwards) {
        double low = Math.log(Math.min(near, far));
        return Math.exp(
            crossing(t -> f.applyAsDouble(Math.exp(t)), low, low + Math.log(2), tolerance));
      }
      near = far;
    }
    return upwards ? Double.POSITIVE_INFINITY : 0;
  }
}
