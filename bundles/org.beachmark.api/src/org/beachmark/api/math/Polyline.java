package org.beachmark.api.math;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.beachmark.api.InvalidInput;

/** Straight lines through points, level beyond the first and the last. */
public final class Polyline implements DoubleUnaryOperator {
  private final double[] x;
  private final double[] y;

  /**
   * Joins the points.
   *
   * @param key the parameter that holds x, to be named if the points are refused
   * @throws InvalidInput unless there are two points or more and x rises
   */
  public Polyline(String key, double[] x, double[] y) {
    if (x.length != y.length || x.length < 2) {
      throw new InvalidInput(
          key,
          "there are "
              + x.length
              + " positions and "
              + y.length
              + " values; give two points or more, with a value for each position");
    }
    for (int i = 1; i < x.length; i++) {
      if (!(x[i] > x[i - 1])) {
        throw new InvalidInput(
            key, x[i] + " follows " + x[i - 1] + "; list the points in rising order");
      }
    }
    this.x = x.clone();
    this.y = y.clone();
  }

  /** The positions of the points. */
  public double[] positions() {
    return x.clone();
  }

  /** The values at the points. */
  public double[] values() {
    return y.clone();
  }

  /**
   * The inner positions at which the line starts or stops rising or falling.
   *
   * @since 1.2
   */
  public double[] turningPoints() {
    return IntStream.range(1, x.length - 1)
        .filter(i -> Math.signum(y[i] - y[i - 1]) != Math.signum(y[i + 1] - y[i]))
        .mapToDouble(i -> x[i])
        .toArray();
  }

  /** The first position. */
  public double start() {
    return x[0];
  }

  /** The last position. */
  public double end() {
    return x[x.length - 1];
  }

  @Override
  public double applyAsDouble(double at) {
    int found = Arrays.binarySearch(x, at);
    if (found >= 0) {
      return y[found];
    }
    int next = -found - 1;
    if (next == 0 || next == x.length) {
      return y[Math.min(next, x.length - 1)];
    }
    return y[next - 1] + (y[next] - y[next - 1]) * (at - x[next - 1]) / (x[next] - x[next - 1]);
  }
}
