package org.beachmark.api.result;

import java.util.OptionalDouble;

/**
 * One of the few figures that a reader wants first, already in words.
 *
 * @param label its name, such as "Utilisation"
 * @param value with its unit, such as "335 years"
 * @param target what it is held against, such as "target ≤ 1"; empty if nothing
 * @param remark where or how it holds, such as "at 50 years"; may be empty
 * @since 1.2
 */
public record KeyFigure(String label, String value, String target, String remark) {
  private static final int DIGITS = 3;
  private static final int MOST_DIGITS = 9;

  /** A figure in words. */
  public static KeyFigure of(String label, String value) {
    return new KeyFigure(label, value, "", "");
  }

  /** A number, whose unit may be empty. */
  public static KeyFigure of(String label, double value, String unit) {
    return of(
        label, (Figures.of(value, DIGITS) + " " + (Double.isFinite(value) ? unit : "")).strip());
  }

  /** A life or an age: in years if the cycle rate is known, with the cycles as its remark. */
  public static KeyFigure time(String label, double cycles, OptionalDouble cyclesPerYear) {
    if (Double.isInfinite(cycles)) {
      return of(label, "unlimited");
    }
    KeyFigure inCycles = of(label, cycles, "cycles");
    return cyclesPerYear.isPresent()
        ? of(label, cycles / cyclesPerYear.getAsDouble(), "years").with(inCycles.value)
        : inCycles;
  }

  /** A number that must reach a target, as β must. */
  public static KeyFigure atLeast(String label, double value, double target) {
    return against(label, value, "target ≥", target);
  }

  /** A number that must not pass a limit, as a utilisation must not. */
  public static KeyFigure atMost(String label, double value, double limit) {
    return against(label, value, "target ≤", limit);
  }

  /** A number that must lie above a limit, as a margin must. */
  public static KeyFigure above(String label, double value, double limit) {
    return against(label, value, "target >", limit);
  }

  /** The same with another remark. */
  public KeyFigure with(String otherRemark) {
    return new KeyFigure(label, value, target, otherRemark);
  }

  /** A near miss gets more digits, so that it never reads as if it were on its target. */
  private static KeyFigure against(String label, double value, String relation, double target) {
    int digits = DIGITS;
    while (value != target
        && digits < MOST_DIGITS
        && Figures.of(value, digits).equals(Figures.of(target, digits))) {
      digits++;
    }
    return new KeyFigure(
        label,
        Figures.of(value, digits),
        relation + " " + Figures.of(target, Math.max(4, digits)),
        "");
  }
}
