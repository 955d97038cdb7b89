package org.beachmark.api.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;

/** Writes numbers for people, the same in every locale. */
public final class Figures {
  private Figures() {}

  /** The value to four significant digits. */
  public static String of(double value) {
    return of(value, 4);
  }

  /** The value to so many significant digits, with an exponent when it is very large or small. */
  public static String of(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : value > 0 ? "infinite" : "-infinite";
    }
    if (value == 0) {
      return "0";
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -3 && exponent < Math.max(4, digits - 1)
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /**
   * A life in cycles, and in years too if the cycle rate is known.
   *
   * @since 1.2
   */
  public static String life(double cycles, OptionalDouble cyclesPerYear) {
    return of(cycles)
        + " cycles"
        + (cyclesPerYear.isPresent()
            ? " (" + of(cycles / cyclesPerYear.getAsDouble(), 3) + " years)"
            : "");
  }

  /** A share as a percentage. */
  public static String percent(double share) {
    return of(100 * share, 3) + "%";
  }
}
