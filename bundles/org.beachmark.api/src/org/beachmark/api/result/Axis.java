package org.beachmark.api.result;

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

  /** The label with its unit. */
  public String heading() {
    return new Field("", label, unit).heading();
  }
}
