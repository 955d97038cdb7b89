package org.beachmark.ui.widgets;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.Series;
import org.beachmark.report.CellText;
import org.beachmark.report.chart.AxisRange;
import org.beachmark.report.chart.ChartPalette;
import org.beachmark.report.chart.ChartRenderer;
import org.beachmark.report.chart.Fonts;
import org.beachmark.report.export.Csv;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;

/** Shows a chart. Drag or turn the wheel to zoom, and double-click to see all of it again. */
public final class ChartView {
  private static final int PICK_DISTANCE = 24;
  private static final int EXPORT_WIDTH = 900;
  private static final int EXPORT_HEIGHT = 560;

  private final Canvas canvas;
  private final Supplier<Dialogs> dialogs;
  private Optional<Chart> chart = Optional.empty();
  private Optional<Image> image = Optional.empty();
  private AxisRange x = new AxisRange(0, 1, false);
  private AxisRange y = x;
  private AxisRange wholeX = x;
  private AxisRange wholeY = x;
  private Rectangle2D area = new Rectangle2D.Double();
  private Optional<Point> pointer = Optional.empty();
  private Optional<Point> dragStart = Optional.empty();

  /** The kinds of file that a chart can be saved as. */
  public enum Format {
    PNG,
    SVG,
    CSV
  }

  /** An empty view. It fetches the dialogs when it needs them, since a test may replace them. */
  public ChartView(Composite parent, Supplier<Dialogs> dialogs) {
    this.dialogs = dialogs;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.setBackground(Theme.PAPER);
    canvas.setData(this);
    canvas.addListener(SWT.Paint, event -> chart.ifPresent(shown -> paint(shown, event.gc)));
    canvas.addListener(SWT.Resize, event -> repaint());
    canvas.addListener(SWT.Dispose, event -> image.ifPresent(Image::dispose));
    canvas.addListener(
        SWT.MouseMove, event -> movePointer(Optional.of(new Point(event.x, event.y))));
    canvas.addListener(SWT.MouseExit, event -> movePointer(Optional.empty()));
    canvas.addListener(SWT.MouseDown, this::startDrag);
    canvas.addListener(SWT.MouseDoubleClick, event -> show(chart));
    canvas.addListener(SWT.MouseUp, this::zoomToDragged);
    canvas.addListener(SWT.MouseWheel, this::zoomAboutPointer);
    Menu menu = new Menu(canvas);
    Widgets.item(menu, "Show All", () -> show(chart));
    for (Format format : Format.values()) {
      Widgets.item(menu, "Export " + format + "…", () -> export(format));
    }
    canvas.setMenu(menu);
  }

  /** Its widget. */
  public Control control() {
    return canvas;
  }

  /** The chart that it has drawn, once it has. */
  public Optional<Chart> drawn() {
    return image.flatMap(done -> chart);
  }

  /** Shows all of a chart, or nothing. */
  public void show(Optional<Chart> other) {
    chart = other;
    if (other.isPresent()) {
      wholeX = AxisRange.of(other.get(), true);
      wholeY = AxisRange.of(other.get(), false);
    }
    zoom(wholeX, wholeY);
  }

  /** Asks for a file, and saves what is shown. */
  public void export(Format format) {
    if (chart.isPresent()) {
      Chart shown = chart.get();
      String name = shown.title() + "." + format.name().toLowerCase(Locale.ROOT);
      Widgets.export(dialogs.get(), name, () -> encode(shown, format));
    }
  }

  private byte[] encode(Chart shown, Format format) throws IOException {
    if (format != Format.CSV && !Fonts.areAvailable()) {
      throw new IOException(Fonts.MISSING);
    }
    return switch (format) {
      case PNG ->
          new ChartRenderer(shown, x, y, ChartPalette.LIGHT).png(EXPORT_WIDTH, EXPORT_HEIGHT);
      case SVG ->
          new ChartRenderer(shown, x, y, ChartPalette.LIGHT)
              .svg(EXPORT_WIDTH, EXPORT_HEIGHT)
              .getBytes(StandardCharsets.UTF_8);
      case CSV -> Csv.of(shown).getBytes(StandardCharsets.UTF_8);
    };
  }

  private void startDrag(Event event) {
    dragStart = event.button == 1 ? Optional.of(new Point(event.x, event.y)) : Optional.empty();
  }

  private void zoomToDragged(Event event) {
    if (dragStart.isPresent()) {
      Point from = dragStart.get();
      if (Math.abs(from.x - event.x) > 8 && Math.abs(from.y - event.y) > 8) {
        zoom(
            x.part(shareOfX(from.x), shareOfX(event.x), wholeX),
            y.part(shareOfY(from.y), shareOfY(event.y), wholeY));
      }
    }
    dragStart = Optional.empty();
  }

  private void zoomAboutPointer(Event event) {
    double factor = event.count > 0 ? 0.8 : 1.25;
    if (area.contains(event.x, event.y) && event.count != 0) {
      zoom(
          scaled(x, shareOfX(event.x), factor, wholeX),
          scaled(y, shareOfY(event.y), factor, wholeY));
    }
  }

  /** A range scaled about the value at a share of the way along it, which stays in its place. */
  private static AxisRange scaled(AxisRange range, double share, double factor, AxisRange whole) {
    return range.part(share * (1 - factor), share + (1 - share) * factor, whole);
  }

  private void zoom(AxisRange alongX, AxisRange alongY) {
    x = alongX;
    y = alongY;
    repaint();
  }

  private void repaint() {
    image.ifPresent(Image::dispose);
    image = Optional.empty();
    canvas.redraw();
  }

  private void movePointer(Optional<Point> at) {
    pointer = at;
    canvas.redraw();
  }

  private void paint(Chart shown, GC gc) {
    Point size = canvas.getSize();
    if (size.x < 60 || size.y < 60) {
      return;
    }
    if (!Fonts.areAvailable()) {
      gc.setForeground(Theme.QUIET);
      gc.drawText(CellText.sentence(Fonts.MISSING).replace("; ", ";\n") + ".", 12, 12, true);
      return;
    }
    if (image.isEmpty()) {
      ChartRenderer renderer =
          new ChartRenderer(shown, x, y, Theme.DARK ? ChartPalette.DARK : ChartPalette.LIGHT);
      ImageDataProvider atZoom = percent -> pixels(renderer.image(size.x, size.y, percent / 100.0));
      image = Optional.of(new Image(canvas.getDisplay(), atZoom));
      gc.drawImage(image.get(), 0, 0);
      area = renderer.dataArea();
    } else {
      gc.drawImage(image.get(), 0, 0);
    }
    gc.setForeground(Theme.ACCENT);
    if (dragStart.isPresent() && pointer.isPresent()) {
      gc.drawRectangle(
          dragStart.get().x,
          dragStart.get().y,
          pointer.get().x - dragStart.get().x,
          pointer.get().y - dragStart.get().y);
    } else {
      pointer.filter(at -> area.contains(at.x, at.y)).ifPresent(at -> readOut(shown, at, gc));
    }
  }

  /** Draws the values of the nearest point, or those under the pointer if no point is near. */
  private void readOut(Chart shown, Point at, GC gc) {
    String text = Figures.of(x.at(shareOfX(at.x)), 3) + ",  " + Figures.of(y.at(shareOfY(at.y)), 3);
    Point mark = at;
    double nearest = PICK_DISTANCE;
    boolean bars = hasBars();
    for (Series series :
        shown.series().stream().filter(s -> s.style() != Series.Style.AREA).toList()) {
      for (int i = 0; i < series.size(); i++) {
        double share = y.share(series.y(i));
        double px = area.getMinX() + area.getWidth() * x.share(series.x(i));
        double py = area.getMaxY() - area.getHeight() * (bars ? 1 - share : share);
        double distance = bars ? Math.abs(py - at.y) : Math.hypot(px - at.x, py - at.y);
        if (distance < nearest && (bars || area.contains(px, py))) {
          nearest = distance;
          mark = new Point((int) Math.round(px), (int) Math.round(py));
          text = describe(series, i);
        }
      }
    }
    gc.setAntialias(SWT.ON);
    gc.drawOval(mark.x - 4, mark.y - 4, 8, 8);
    gc.setFont(Theme.font(0.9, false));
    Point extent = gc.stringExtent(text);
    int left = Math.max(2, Math.min(mark.x + 10, canvas.getSize().x - extent.x - 10));
    gc.setBackground(Theme.INK);
    gc.setForeground(Theme.PAPER);
    gc.fillRoundRectangle(left, mark.y - extent.y - 14, extent.x + 8, extent.y + 4, 6, 6);
    gc.drawString(text, left + 4, mark.y - extent.y - 12, true);
  }

  private String describe(Series series, int index) {
    String abscissa = Figures.of(series.x(index));
    if (!series.labels().isEmpty()) {
      return series.labels().get(index) + ": " + abscissa;
    }
    String place = abscissa + ",  " + Figures.of(series.y(index));
    if (series.style() == Series.Style.CELLS) {
      return series.name() + " " + Figures.of(series.value(index)) + " at " + place;
    }
    return series.name().isEmpty() ? place : series.name() + ": " + place;
  }

  private double shareOfX(int pixel) {
    return (pixel - area.getMinX()) / area.getWidth();
  }

  /** The share of the way along the y axis, which runs upwards, but downwards for bars. */
  private double shareOfY(int pixel) {
    return (hasBars() ? pixel - area.getMinY() : area.getMaxY() - pixel) / area.getHeight();
  }

  private boolean hasBars() {
    return chart.stream()
        .flatMap(shown -> shown.series().stream())
        .anyMatch(series -> !series.labels().isEmpty());
  }

  private static ImageData pixels(BufferedImage drawn) {
    ImageData data =
        new ImageData(
            drawn.getWidth(), drawn.getHeight(), 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    int[] all = ((DataBufferInt) drawn.getRaster().getDataBuffer()).getData();
    for (int row = 0; row < data.height; row++) {
      data.setPixels(0, row, data.width, all, row * data.width);
    }
    return data;
  }
}
