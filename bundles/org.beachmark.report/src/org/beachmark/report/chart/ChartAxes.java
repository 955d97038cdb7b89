package org.beachmark.report.chart;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Figures;
import org.beachmark.report.CellText;
import org.eclipse.jdt.annotation.Nullable;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/**
 * Makes axes with as many round ticks as have room.
 *
 * @param palette the colours
 * @param font that of an axis's label
 * @param longestName the most letters of a bar's name
 */
record ChartAxes(ChartPalette palette, Font font, int longestName) {
  /** An axis of numbers, or of the names of bars from the top down. */
  ValueAxis of(Axis described, AxisRange span, List<String> names) {
    ValueAxis axis =
        span.logarithmic()
            ? new LogAxis() {
              private static final long serialVersionUID = 1;

              @Override
              public List<ValueTick> refreshTicks(
                  @Nullable Graphics2D g,
                  @Nullable AxisState state,
                  @Nullable Rectangle2D area,
                  @Nullable RectangleEdge edge) {
                return ticks(
                    span, names, Objects.requireNonNull(area), RectangleEdge.isTopOrBottom(edge));
              }
            }
            : new NumberAxis() {
              private static final long serialVersionUID = 1;

              @Override
              public List<ValueTick> refreshTicks(
                  @Nullable Graphics2D g,
                  @Nullable AxisState state,
                  @Nullable Rectangle2D area,
                  @Nullable RectangleEdge edge) {
                return ticks(
                    span, names, Objects.requireNonNull(area), RectangleEdge.isTopOrBottom(edge));
              }
            };
    axis.setLabel(CellText.printable(described.heading()));
    axis.setRange(span.from(), span.to());
    axis.setInverted(!names.isEmpty());
    axis.setLabelFont(font);
    axis.setLabelPaint(palette.ink());
    axis.setLabelInsets(new RectangleInsets(1, 1, 1, 1));
    axis.setTickLabelFont(font.deriveFont(font.getSize2D() - 1));
    axis.setTickLabelPaint(palette.ink());
    axis.setTickMarkPaint(palette.outline());
    axis.setAxisLineVisible(false);
    return axis;
  }

  private List<ValueTick> ticks(
      AxisRange span, List<String> names, Rectangle2D area, boolean horizontal) {
    TextAnchor anchor = horizontal ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    List<ValueTick> ticks = new ArrayList<>();
    if (names.isEmpty()) {
      for (Double value : span.ticks(mostTicks(span, area, horizontal))) {
        String label = Figures.of(value, Math.abs(value) < 1e4 ? 7 : 5);
        ticks.add(new NumberTick(value, label, anchor, anchor, 0));
      }
    }
    // Names that would run into each other are thinned out.
    int every =
        (int)
            Math.ceil(
                (span.to() - span.from()) * (font.getSize2D() - 2) / Math.max(1, area.getHeight()));
    for (int i = 0; i < names.size(); i += Math.max(1, every)) {
      if (i > span.from() && i < span.to()) {
        ticks.add(new NumberTick(Double.valueOf(i), shortened(names.get(i)), anchor, anchor, 0));
      }
    }
    return ticks;
  }

  private String shortened(String name) {
    return CellText.printable(
        name.length() > longestName ? name.substring(0, longestName - 1) + "…" : name);
  }

  /** As many ticks as have room for their labels, but at least four, of which two always show. */
  private int mostTicks(AxisRange span, Rectangle2D area, boolean horizontal) {
    double labelWidth = font.getSize2D() * (span.logarithmic() ? 3.6 : 5);
    double labelHeight = font.getSize2D() * (span.logarithmic() ? 1.6 : 2.4);
    return (int)
        Math.max(4, horizontal ? area.getWidth() / labelWidth : area.getHeight() / labelHeight);
  }
}
