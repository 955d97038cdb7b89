package org.beachmark.api.result;

import java.util.OptionalDouble;

/**
 * An axis of a chart.
 *
 * @param label the quantity
 * @param unit its unit; may be empty
 * @param logarithmic whether the scale is logarithmic
 */
public record Axis(String label, String unit, boolean logarithmic) {
  /** A linear axis. */
  public static Axis linear(String label, String unit) {
    return new Axis(label, unit, false);
  }

  /** A logarithmic axis, on which points that are not positive are left out. */
  public static Axis log(String label, String unit) {
    return new Axis(label, unit, true);
  }

  /**
   * The axis of time: in years if the cycle rate is known, and else in cycles. Charts that share it
   * can be overlaid.
   *
   * @since 1.2
   */
  public static Axis time(OptionalDouble cyclesPerYear, boolean logarithmic) {
    return cyclesPerYear.isPresent()
        ? new Axis("Time", "years", logarithmic)
        : new Axis("Cycles", "", logarithmic);
  }

  /** The label with its unit. */
  public String heading() {
    return new Field("", label, unit).heading();
  }
}
