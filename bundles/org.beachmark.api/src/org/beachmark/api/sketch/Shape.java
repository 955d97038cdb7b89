package org.beachmark.api.sketch;

import java.util.List;

/**
 * One thing in a {@link Sketch}. Later releases may add kinds.
 *
 * @since 1.2
 */
public sealed interface Shape {
  /** A filled outline, which closes by itself. */
  record Area(Role role, List<Point> outline) implements Shape {
    /** Copies the points, of which there must be three. */
    public Area {
      outline = atLeast(3, outline);
    }
  }

  /** Straight lines from point to point. */
  record Line(Role role, List<Point> points) implements Shape {
    /** Copies the points, of which there must be two. */
    public Line {
      points = atLeast(2, points);
    }
  }

  /**
   * A dimension line with its arrowheads, its extension lines and its text, which stands level on
   * the side away from what is measured.
   *
   * @param from one end of what is measured
   * @param to the other end
   * @param offset how far the line stands to the left on the way from one to the other. So it is
   *     above a length that runs to the right, and right of one that runs down, unless negative
   * @param measure what it says
   */
  record Dimension(Point from, Point to, double offset, Measure measure) implements Shape {
    /** Checks that it has a direction and a place. */
    public Dimension {
      if (from.distanceTo(to) == 0 || !Double.isFinite(offset)) {
        throw new IllegalArgumentException(
            "the dimension " + measure.symbol() + " needs two different ends and a finite offset");
      }
    }
  }

  /** A value with no line, such as a factor, centred on a point. */
  record Reading(Point centre, Measure measure) implements Shape {}

  /** A symbol such as σ, centred on a point. */
  record Symbol(Point centre, String text) implements Shape {}

  /** Small words such as the name of a view, which start at a point. Thumbnails leave them out. */
  record Caption(Point start, String text) implements Shape {}

  private static List<Point> atLeast(int count, List<Point> points) {
    if (points.size() < count) {
      throw new IllegalArgumentException(
          "this shape needs " + count + " points, and has " + points.size());
    }
    return List.copyOf(points);
  }
}
