package org.beachmark.api.sketch;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A place in the frame of a {@link Sketch}.
 *
 * @param x from the left edge
 * @param y from the top edge, downwards
 * @since 1.2
 */
public record Point(double x, double y) {
  private static final double DEGREES_PER_STEP = 5;

  /** Checks that it can be drawn. */
  public Point {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new IllegalArgumentException("a sketch cannot have a point at " + x + ", " + y);
    }
  }

  /** Points from their coordinates, given as x, y, x, y and so on. */
  public static List<Point> list(double... coordinates) {
    if (coordinates.length % 2 != 0) {
      throw new IllegalArgumentException("the last point of a sketch's outline lacks its y");
    }
    return IntStream.range(0, coordinates.length / 2)
        .mapToObj(i -> new Point(coordinates[2 * i], coordinates[2 * i + 1]))
        .toList();
  }

  /** The corners of a rectangle. */
  public static List<Point> rectangle(double left, double top, double right, double bottom) {
    return list(left, top, right, top, right, bottom, left, bottom);
  }

  /**
   * Points along an ellipse about this point. Angles are in degrees, clockwise from the right, so 0
   * to 180 is the lower half.
   */
  public List<Point> arc(double radiusX, double radiusY, double from, double to) {
    int steps = (int) Math.max(1, Math.min(360, Math.abs(to - from) / DEGREES_PER_STEP));
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> Math.toRadians(from + (to - from) * i / steps))
        .mapToObj(angle -> plus(radiusX * Math.cos(angle), radiusY * Math.sin(angle)))
        .toList();
  }

  /** The point so far to the right and down. */
  public Point plus(double right, double down) {
    return new Point(x + right, y + down);
  }

  /** The distance to another point. */
  public double distanceTo(Point other) {
    return Math.hypot(other.x - x, other.y - y);
  }
}
