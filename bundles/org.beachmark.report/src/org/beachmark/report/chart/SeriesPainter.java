package org.beachmark.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.Series;
import org.beachmark.report.CellText;
import org.jfree.chart.LegendItem;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Turns a chart's series into what JFreeChart draws, and into the items of their legend. */
final class SeriesPainter {
  private static final double BAR_HEIGHT = 0.6;
  private static final int MOST_MARKED_POINTS = 8;

  private final Chart chart;
  private final ChartPalette palette;
  private final XYSeriesCollection data = new XYSeriesCollection();
  private final XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer();
  private final List<LegendItem> legend = new ArrayList<>();

  SeriesPainter(Chart chart, ChartPalette palette) {
    this.chart = chart;
    this.palette = palette;
    lines.setDrawSeriesLineAsPath(true);
    int coloursUsed = 0;
    Color colour = new Color(0x8C959F);
    for (Series series : chart.series()) {
      boolean isTarget = series.style() == Series.Style.DASHED && series.size() == 2;
      int colourIndex =
          series.style() == Series.Style.AREA || isTarget ? coloursUsed : coloursUsed++;
      // A band keeps the colour of the series before it.
      if (series.style() != Series.Style.AREA) {
        colour = isTarget ? palette.ink() : palette.ofSeries(colourIndex);
      }
      switch (series.style()) {
        case AREA -> addArea(series, colour);
        case BARS -> addBars(series, colour);
        case CELLS -> addCells(series);
        case LINE, DASHED, POINTS -> addLine(series, colour, colourIndex);
      }
    }
  }

  XYPlot plot(ValueAxis x, ValueAxis y) {
    return new XYPlot(data, x, y, lines);
  }

  /** The legend; empty where one series needs none. */
  List<LegendItem> legend() {
    boolean hasScale =
        chart.series().stream().anyMatch(series -> series.style() == Series.Style.CELLS);
    return legend.size() > 1 || hasScale ? legend : List.of();
  }

  private void addLine(Series series, Color colour, int colourIndex) {
    boolean marks = series.style() == Series.Style.POINTS;
    boolean dashed = series.style() == Series.Style.DASHED;
    // Once the colours repeat, dots tell the lines apart.
    float[] dots = colourIndex >= palette.series().size() ? new float[] {2, 3} : null;
    Stroke stroke =
        new BasicStroke(
            dashed ? 1.5f : 2f,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashed ? new float[] {7, 5} : dots,
            0);
    Shape mark =
        colourIndex % 2 == 0
            ? new Ellipse2D.Double(-3.5, -3.5, 7, 7)
            : ShapeUtils.createDiamond(4.5f);
    if (!marks) {
      int line = addPoints(series, i -> true, colour);
      lines.setSeriesStroke(line, stroke);
      lines.setSeriesShapesVisible(line, false);
    }
    boolean marksAll = marks || !dashed && series.size() > 2 && series.size() <= MOST_MARKED_POINTS;
    int marked = addPoints(series, i -> marksAll || isAlone(series, i), colour);
    lines.setSeriesShape(marked, mark);
    lines.setSeriesLinesVisible(marked, false);
    String name = CellText.printable(series.name());
    addToLegend(
        marks
            ? new LegendItem(name, null, null, null, mark, colour)
            : new LegendItem(
                name, null, null, null, new Line2D.Double(-10, 0, 10, 0), stroke, colour));
  }

  /** A point with no neighbour has no line, and would not be seen without a mark. */
  private boolean isAlone(Series series, int point) {
    return (point == 0 || !AxisRange.isDrawn(chart, series, point - 1))
        && (point == series.size() - 1 || !AxisRange.isDrawn(chart, series, point + 1));
  }

  private int addPoints(Series series, IntPredicate wanted, Color colour) {
    int index = data.getSeriesCount();
    XYSeries points = new XYSeries(index, false);
    for (int i : IntStream.range(0, series.size()).filter(wanted).toArray()) {
      if (AxisRange.isDrawn(chart, series, i)) {
        points.add(series.x(i), series.y(i), false);
      } else if (!points.isEmpty()) {
        points.add(points.getX(points.getItemCount() - 1), null, false);
      }
    }
    data.addSeries(points);
    lines.setSeriesPaint(index, colour);
    return index;
  }

  private void addArea(Series series, Color colour) {
    Color paint = new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 50);
    double[] outline =
        drawn(series)
            .boxed()
            .flatMapToDouble(i -> DoubleStream.of(series.x(i), series.y(i)))
            .toArray();
    if (outline.length > 4) {
      lines.addAnnotation(new XYPolygonAnnotation(outline, null, null, paint), Layer.BACKGROUND);
    }
    addSwatch(series.name(), paint);
  }

  /**
   * Several sets of bars share each row. In a single set, a negative bar has a colour of its own.
   */
  private void addBars(Series series, Color colour) {
    List<Series> sets =
        chart.series().stream().filter(one -> one.style() == Series.Style.BARS).toList();
    double height = BAR_HEIGHT / sets.size();
    double offset = sets.indexOf(series) * height - BAR_HEIGHT / 2;
    Boxes bars = new Boxes();
    for (int i : drawn(series).toArray()) {
      double top = series.y(i) + offset;
      bars.add(
          0,
          series.x(i),
          top,
          top + height,
          series.x(i) < 0 && sets.size() == 1 ? palette.ofSeries(1) : colour);
    }
    lines.addAnnotation(bars, Layer.BACKGROUND);
    addSwatch(series.name(), colour);
  }

  /** Counts span decades, so such values are coloured by their logarithm. */
  private void addCells(Series series) {
    int[] filled =
        drawn(series)
            .filter(i -> series.value(i) != 0 && Double.isFinite(series.value(i)))
            .toArray();
    if (filled.length == 0) {
      return;
    }
    DoubleSummaryStatistics values =
        Arrays.stream(filled).mapToDouble(series::value).summaryStatistics();
    AxisRange scale =
        new AxisRange(
            values.getMin(),
            values.getMax(),
            values.getMin() > 0 && values.getMax() > 30 * values.getMin());
    boolean varies = values.getMax() > values.getMin();
    Boxes cells = new Boxes();
    double halfWidth = series.cellWidth() / 2;
    double halfHeight = series.cellHeight() / 2;
    for (int i : filled) {
      cells.add(
          series.x(i) - halfWidth,
          series.x(i) + halfWidth,
          series.y(i) - halfHeight,
          series.y(i) + halfHeight,
          palette.ofHeat(varies ? scale.share(series.value(i)) : 1));
    }
    lines.addAnnotation(cells, Layer.BACKGROUND);
    for (double share : varies ? new double[] {0, 0.5} : new double[0]) {
      addSwatch(Figures.of(scale.at(share), 2), palette.ofHeat(share));
    }
    addSwatch((Figures.of(values.getMax(), 3) + "  " + series.name()).strip(), palette.ofHeat(1));
  }

  private IntStream drawn(Series series) {
    return IntStream.range(0, series.size()).filter(i -> AxisRange.isDrawn(chart, series, i));
  }

  private void addSwatch(String name, Color colour) {
    addToLegend(
        new LegendItem(
            CellText.printable(name),
            null,
            null,
            null,
            new Rectangle2D.Double(-8, -4, 16, 8),
            colour));
  }

  private void addToLegend(LegendItem item) {
    if (!item.getLabel().isEmpty()) {
      legend.add(item);
    }
  }
}
