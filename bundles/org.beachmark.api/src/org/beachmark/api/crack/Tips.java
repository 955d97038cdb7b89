package org.beachmark.api.crack;

/**
 * A quantity at the two points of a crack front.
 *
 * @param deep at the tip that advances the depth
 * @param surface at the tip that advances the length; zero for a crack with one tip
 */
public record Tips(double deep, double surface) {
  /** Zero at both tips. */
  public static final Tips ZERO = new Tips(0, 0);

  /** Both values multiplied. */
  public Tips times(double factor) {
    return new Tips(deep * factor, surface * factor);
  }
}
