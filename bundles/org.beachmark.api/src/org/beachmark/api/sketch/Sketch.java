package org.beachmark.api.sketch;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/**
 * A dimensioned drawing. Its unit is a pixel at the natural size, in which text is 12 high and
 * about 7 a letter wide. Draw what would be too small or too large at a size that can be read: the
 * host compares the dimensions, and says below the frame if the drawing is not to scale.
 *
 * @param width that of the frame
 * @param height that of the frame
 * @param shapes in the order in which they are drawn
 * @since 1.2
 */
public record Sketch(double width, double height, List<Shape> shapes) {
  /** The width that suits the workbench. */
  public static final double WIDTH = 330;

  /** The height that suits the workbench. */
  public static final double HEIGHT = 188;

  /** The ratio between two scales that the eye does not notice. */
  private static final double SAME_SCALE = 1.05;

  /** Checks the frame, and copies the shapes. */
  public Sketch {
    if (!(width >= 1 && height >= 1 && Double.isFinite(width * height))) {
      throw new IllegalArgumentException("a sketch cannot be " + width + " by " + height);
    }
    shapes = List.copyOf(shapes);
  }

  /** Every value that it shows. */
  public List<Measure> measures() {
    List<Measure> measures = new ArrayList<>();
    for (Shape shape : shapes) {
      if (shape instanceof Shape.Dimension dimension) {
        measures.add(dimension.measure());
      } else if (shape instanceof Shape.Reading reading) {
        measures.add(reading.measure());
      }
    }
    return List.copyOf(measures);
  }

  /** Whether it dimensions several lengths, and draws all of them at one scale. */
  public boolean isToScale() {
    DoubleSummaryStatistics scales = new DoubleSummaryStatistics();
    for (Shape shape : shapes) {
      if (shape instanceof Shape.Dimension line && line.measure().isLength()) {
        scales.accept(line.from().distanceTo(line.to()) / line.measure().value());
      }
    }
    return scales.getCount() > 1 && scales.getMax() <= SAME_SCALE * scales.getMin();
  }

  /** A copy with one more shape on top. */
  public Sketch with(Shape shape) {
    return new Sketch(width, height, Stream.concat(shapes.stream(), Stream.of(shape)).toList());
  }

  /** Collects shapes for a frame of {@link #WIDTH} by {@link #HEIGHT}. */
  public static final class Builder {
    private final List<Shape> shapes = new ArrayList<>();

    /** Starts with an empty frame. */
    public Builder() {}

    /** Adds any shape. */
    public Builder add(Shape shape) {
      shapes.add(shape);
      return this;
    }

    /** Adds a filled outline. */
    public Builder area(Role role, List<Point> outline) {
      return add(new Shape.Area(role, outline));
    }

    /** Adds a line. */
    public Builder line(Role role, List<Point> points) {
      return add(new Shape.Line(role, points));
    }

    /** Adds a {@link Shape.Dimension}. */
    public Builder dimension(Point from, Point to, double offset, Measure measure) {
      return add(new Shape.Dimension(from, to, offset, measure));
    }

    /** Adds a load's arrow, with a symbol above it, or to its right if it is steep. */
    public Builder load(Point tail, Point head, String symbol) {
      boolean isSteep = Math.abs(head.y() - tail.y()) > Math.abs(head.x() - tail.x());
      Point middle = new Point((tail.x() + head.x()) / 2, (tail.y() + head.y()) / 2);
      return line(Role.LOAD, List.of(tail, head))
          .add(new Shape.Symbol(isSteep ? middle.plus(13, 0) : middle.plus(0, -11), symbol));
    }

    /** Adds a {@link Shape.Caption}. */
    public Builder caption(double x, double y, String text) {
      return add(new Shape.Caption(new Point(x, y), text));
    }

    /** The sketch. */
    public Sketch build() {
      return new Sketch(WIDTH, HEIGHT, shapes);
    }
  }
}
