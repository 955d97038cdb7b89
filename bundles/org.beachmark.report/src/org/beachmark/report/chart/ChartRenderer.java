package org.beachmark.report.chart;

import java.awt.BasicStroke;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Series;
import org.beachmark.report.CellText;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;
import org.w3c.dom.Element;

/** Draws the API's charts. Only this package knows JFreeChart. */
public final class ChartRenderer {
  /** A chart that is narrower or lower than this has smaller text. */
  private static final Dimension SMALL = new Dimension(400, 260);

  /** The share of a chart's height that its legend may take. */
  private static final double LEGEND_SHARE = 0.3;

  private final Chart chart;
  private final AxisRange x;
  private final AxisRange y;
  private final ChartPalette palette;
  private Rectangle2D dataArea = new Rectangle2D.Double();

  /** Prepares the whole of a chart, for paper. */
  public ChartRenderer(Chart chart) {
    this(chart, AxisRange.of(chart, true), AxisRange.of(chart, false), ChartPalette.LIGHT);
  }

  /** Prepares a part of a chart. */
  public ChartRenderer(Chart chart, AxisRange x, AxisRange y, ChartPalette palette) {
    this.chart = chart;
    this.x = x;
    this.y = y;
    this.palette = palette;
  }

  /** Draws it as pixels, with so many to each unit of width and height. */
  public BufferedImage image(int width, int height, double density) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(width * density),
            (int) Math.round(height * density),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(density, density);
    draw(graphics, width, height);
    graphics.dispose();
    return image;
  }

  /** Where the data stood in the last drawing. */
  public Rectangle2D dataArea() {
    return dataArea;
  }

  /** Draws it as a PNG file. */
  public byte[] png(int width, int height) throws IOException {
    return ChartUtils.encodeAsPNG(image(width, height, 2));
  }

  /** Draws it as an SVG file. */
  public String svg(int width, int height) throws IOException {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      SVGGraphics2D graphics = new SVGGraphics2D(context, false);
      graphics.setSVGCanvasSize(new Dimension(width, height));
      draw(graphics, width, height);
      Element root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + width + " " + height);
      StringWriter text = new StringWriter();
      graphics.stream(root, text, false, true);
      // Java's logical font names mean nothing to a browser, and the DTD is not needed.
      return text.toString()
          .replace("'Dialog'", "sans-serif")
          .replaceFirst("(?s)<!DOCTYPE.*?>\\s*", "");
    } catch (ParserConfigurationException e) {
      throw new IOException(e);
    }
  }

  private void draw(Graphics2D graphics, int width, int height) {
    boolean small = width < SMALL.width || height < SMALL.height;
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, small ? 11 : 12);
    SeriesPainter painter = new SeriesPainter(chart, palette);
    XYPlot plot = plot(painter, new ChartAxes(palette, font, Math.max(8, width / 18)));
    // The label is centred on the data, which lies above the middle, so it has less than the
    // height.
    double labelShare =
        0.75 * height / Math.max(1, graphics.getFontMetrics(font).stringWidth(chart.y().heading()));
    plot.getRangeAxis()
        .setLabelFont(
            font.deriveFont((float) Math.max(8, font.getSize() * Math.min(1, labelShare))));
    Font legendFont = font.deriveFont(small ? 10f : 12f);
    LegendItemCollection legend =
        fitted(painter.legend(), graphics.getFontMetrics(legendFont), width, height);
    plot.setFixedLegendItems(legend);
    JFreeChart drawing =
        new JFreeChart(
            CellText.printable(chart.title()),
            font.deriveFont(Font.BOLD, small ? 11 : 13),
            plot,
            legend.getItemCount() > 0);
    drawing.setBackgroundPaint(palette.paper());
    drawing.setTextAntiAlias(true);
    drawing.getTitle().setPaint(palette.ink());
    drawing.getTitle().setMargin(small ? 2 : 6, 0, 0, 0);
    drawing.getTitle().setVisible(!chart.title().isEmpty());
    if (legend.getItemCount() > 0) {
      drawing.getLegend().setBackgroundPaint(palette.paper());
      drawing.getLegend().setItemFont(legendFont);
      drawing.getLegend().setItemPaint(palette.ink());
      drawing.getLegend().setItemLabelPadding(new RectangleInsets(0, 2, 1, small ? 6 : 12));
    }
    ChartRenderingInfo info = new ChartRenderingInfo(null);
    drawing.draw(graphics, new Rectangle2D.Double(0, 0, width, height), info);
    dataArea = info.getPlotInfo().getDataArea();
  }

  private XYPlot plot(SeriesPainter painter, ChartAxes axes) {
    List<String> bars =
        chart.series().stream()
            .map(Series::labels)
            .filter(labels -> !labels.isEmpty())
            .findFirst()
            .orElse(List.of());
    XYPlot plot = painter.plot(axes.of(chart.x(), x, List.of()), axes.of(chart.y(), y, bars));
    plot.setBackgroundPaint(palette.paper());
    plot.setOutlinePaint(palette.outline());
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(new RectangleInsets(6, 4, 2, 18));
    plot.setDomainGridlinePaint(palette.grid());
    plot.setRangeGridlinePaint(palette.grid());
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlinesVisible(bars.isEmpty());
    plot.setDomainZeroBaselineVisible(!bars.isEmpty() && !x.logarithmic());
    plot.setDomainZeroBaselinePaint(palette.ink());
    return plot;
  }

  /** The items that leave room for the data, and then the count of those that do not. */
  private LegendItemCollection fitted(
      List<LegendItem> items, FontMetrics font, int width, int height) {
    int mostRows = Math.max(1, (int) (LEGEND_SHARE * height / (font.getHeight() + 2)));
    LegendItemCollection fitted = new LegendItemCollection();
    int rows = 1;
    int used = 0;
    for (LegendItem item : items) {
      int itemWidth = font.stringWidth(item.getLabel()) + 36;
      if (used > 0 && used + itemWidth > width) {
        rows++;
        used = 0;
      }
      used += itemWidth;
      int left = items.size() - fitted.getItemCount();
      if (rows > mostRows && left > 1) {
        fitted.add(new LegendItem("and " + left + " more", palette.paper()));
        break;
      }
      fitted.add(item);
    }
    return fitted;
  }
}
