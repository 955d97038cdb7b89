package org.beachmark.api.load;

/**
 * Like stress cycles, in MPa.
 *
 * @param range their range
 * @param mean their mean stress
 * @param count how many there are, or their share of all
 * @since 1.2
 */
public record Cycle(double range, double mean, double count) {
  /** The highest stress. */
  public double peak() {
    return mean + range / 2;
  }
}
