package org.beachmark.growth;

import java.util.stream.IntStream;

/**
 * The exponential of a crack size's logarithm, within 1e-13. Math.exp is a call that the compiler
 * cannot overlap with its neighbours, and two of them start every evaluation of the rates.
 */
final class QuickExp {
  private static final int BITS = 9;
  private static final double CELL = Math.log(2) / (1 << BITS);
  private static final double[] POWERS =
      IntStream.range(0, 1 << BITS).mapToDouble(i -> Math.exp(i * CELL)).toArray();

  /** Adding this rounds a number to an integer, which then stands in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  private QuickExp() {}

  static double of(double x) {
    if (!(Math.abs(x) < 100)) {
      return Math.exp(x);
    }
    double shifted = x * (1 / CELL) + ROUNDER;
    int cells = (int) Double.doubleToRawLongBits(shifted);
    double rest = x - (shifted - ROUNDER) * CELL;
    double scale =
        POWERS[cells & (1 << BITS) - 1]
            * Double.longBitsToDouble((long) ((cells >> BITS) + 1023) << 52);
    return scale * (1 + rest + rest * rest * (0.5 + rest * (1.0 / 6)));
  }
}
