package org.beachmark.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.IntStream;
import org.beachmark.report.sketch.Drawing;
import org.beachmark.report.sketch.Look;

/**
 * A sketch as the workbench's renderer draws it, with a margin that shows what leaves its frame.
 */
public record SketchPixels(BufferedImage image) {
  private static final int MARGIN = 30;

  /** Draws a sketch whose frame starts at the origin. */
  public static SketchPixels of(Drawing drawing, Look look) {
    int width = (int) drawing.width() + 2 * MARGIN;
    int height = (int) drawing.height(look) + 2 * MARGIN;
    String root =
        "width=\"%2$d\" height=\"%3$d\" viewBox=\"-%1$d -%1$d %2$d %3$d\""
            .formatted(MARGIN, width, height);
    String svg = drawing.svg(look, 1).replaceFirst("width=.*?viewBox=\".*?\"", root);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    ByteArrayInputStream bytes = new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8));
    Objects.requireNonNull(new SVGLoader().load(bytes, null, LoaderContext.createDefault()), svg)
        .render(null, graphics, new ViewBox(width, height));
    graphics.dispose();
    return new SketchPixels(image);
  }

  /** The colour at a point of the frame, as 0xAARRGGBB. */
  public int at(int x, int y) {
    return image.getRGB(x + MARGIN, y + MARGIN);
  }

  /** Whether some pixel has that colour, given as 0xRRGGBB. */
  public boolean shows(int colour) {
    int width = image.getWidth();
    return IntStream.of(image.getRGB(0, 0, width, image.getHeight(), null, 0, width))
        .anyMatch(pixel -> (pixel & 0xFFFFFF) == colour && pixel >>> 24 > 0);
  }

  /** Fails if anything was drawn in the margin. */
  public void assertInsideFrame(String what) {
    int outside = 0;
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        int inset =
            Math.min(Math.min(x, image.getWidth() - 1 - x), Math.min(y, image.getHeight() - 1 - y));
        outside += inset < MARGIN && image.getRGB(x, y) >>> 24 > 0 ? 1 : 0;
      }
    }
    assertThat(outside).as("pixels outside the frame of " + what).isZero();
  }
}
