package org.beachmark.report.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/**
 * Filled rectangles, for bars and cells. JFreeChart's own box draws nothing on an axis that runs
 * downwards, as that of bars does, nor one that starts at zero on a logarithmic axis.
 */
final class Boxes extends AbstractXYAnnotation {
  private static final long serialVersionUID = 1;

  /** No box is thinner than this, so that a small value is not taken for a missing one. */
  private static final double LEAST_PIXELS = 1.5;

  private final transient List<Box> boxes = new ArrayList<>();

  private record Box(double left, double right, double low, double high, Color colour) {}

  /** Adds a box between two values of x and two of y, in either order. */
  void add(double left, double right, double low, double high, Color colour) {
    boxes.add(new Box(left, right, low, high, colour));
  }

  @Override
  public void draw(
      @Nullable Graphics2D graphics,
      @Nullable XYPlot plot,
      @Nullable Rectangle2D area,
      @Nullable ValueAxis x,
      @Nullable ValueAxis y,
      int renderer,
      @Nullable PlotRenderingInfo info) {
    if (graphics == null || area == null || x == null || y == null) {
      return;
    }
    // Smoothed edges would show as seams between neighbouring cells.
    Object smoothing = graphics.getRenderingHint(RenderingHints.KEY_ANTIALIASING);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    for (Box box : boxes) {
      if (x.getRange()
              .intersects(Math.min(box.left, box.right), Math.nextUp(Math.max(box.left, box.right)))
          && y.getRange().intersects(box.low, Math.nextUp(box.high))) {
        Rectangle2D shape = new Rectangle2D.Double();
        shape.setFrameFromDiagonal(
            pixel(box.left, x, area, RectangleEdge.BOTTOM),
            pixel(box.low, y, area, RectangleEdge.LEFT),
            pixel(box.right, x, area, RectangleEdge.BOTTOM),
            pixel(box.high, y, area, RectangleEdge.LEFT));
        shape.setRect(
            shape.getX(),
            shape.getY(),
            Math.max(LEAST_PIXELS, shape.getWidth()),
            Math.max(LEAST_PIXELS, shape.getHeight()));
        graphics.setPaint(box.colour);
        graphics.fill(shape);
      }
    }
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, smoothing);
  }

  private static double pixel(double value, ValueAxis axis, Rectangle2D area, RectangleEdge edge) {
    return axis.valueToJava2D(axis.getRange().constrain(value), area, edge);
  }
}
