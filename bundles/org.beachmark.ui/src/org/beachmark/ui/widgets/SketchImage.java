package org.beachmark.ui.widgets;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.beachmark.report.chart.Fonts;
import org.beachmark.report.sketch.Drawing;
import org.beachmark.report.sketch.Look;
import org.beachmark.report.sketch.Palette;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Rectangle;

/** Paints a sketch into the middle of a room, and keeps its pixels until either changes. */
public final class SketchImage {
  /** The colours of sketches on this desktop. */
  public static final Palette PALETTE =
      new Palette(
          rgb(Theme.PAPER),
          rgb(Theme.INK),
          rgb(Theme.QUIET),
          rgb(Theme.ERROR),
          rgb(Theme.ACCENT),
          rgb(Theme.ACCENT_GROUND));

  /** Beyond this width, a sketch's text would dwarf the form beside it. */
  private static final double WIDEST = 500;

  private Optional<Image> image = Optional.empty();
  private String svg = "";

  /** Paints, or writes that it cannot. */
  public void paint(GC gc, Rectangle room, Drawing drawing, Look look) {
    double fit = Math.min(room.width / drawing.width(), room.height / drawing.height(look));
    double scale = Math.min(WIDEST / drawing.width(), fit);
    String wanted = drawing.svg(look, scale);
    if (!wanted.equals(svg)) {
      dispose();
      svg = wanted;
      image = render(gc, percent -> pixels(drawing.svg(look, scale * percent / 100)));
    }
    if (image.isPresent()) {
      Rectangle size = image.get().getBounds();
      gc.drawImage(
          image.get(),
          room.x + (room.width - size.width) / 2,
          room.y + (room.height - size.height) / 2);
    } else {
      gc.setForeground(Theme.WARNING);
      String reason = Fonts.areAvailable() ? "." : ":\nJava finds no fonts.";
      gc.drawText("The sketch cannot be drawn" + reason, room.x + 4, room.y + 4, true);
    }
  }

  /** Frees the pixels. */
  public void dispose() {
    image.ifPresent(Image::dispose);
    image = Optional.empty();
    svg = "";
  }

  private static Optional<Image> render(GC gc, ImageDataProvider atZoom) {
    try {
      return Fonts.areAvailable()
          ? Optional.of(new Image(gc.getDevice(), atZoom))
          : Optional.empty();
    } catch (RuntimeException | StackOverflowError e) {
      // Well-formed SVG can still be senseless, such as a pattern that is filled with itself.
      return Optional.empty();
    }
  }

  private static ImageData pixels(String svg) {
    return new ImageData(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
  }

  private static int rgb(Color colour) {
    return colour.getRed() << 16 | colour.getGreen() << 8 | colour.getBlue();
  }
}
