package org.beachmark.report.sketch;

import static org.beachmark.report.sketch.Markup.attributes;
import static org.beachmark.report.sketch.Palette.css;

import java.util.Map;
import org.beachmark.api.result.Figures;
import org.beachmark.api.sketch.Measure;
import org.beachmark.api.sketch.Point;

/** Writes the texts of a sketch, and keeps them inside its frame. */
record Lettering(Markup svg, Look look, Frame frame) {
  static final double CAPTION_SIZE = 10;

  /** What a measure says. Without a value, its symbol stands alone. */
  static String text(Measure measure) {
    if (Double.isNaN(measure.value())) {
      return measure.symbol();
    }
    String unit = measure.isLength() || measure.unit().isEmpty() ? "" : " " + measure.unit();
    // A width of 12000 needs no exponent, and zeros after the point take the room of a digit.
    double size = Math.abs(measure.value());
    int digits = size >= 1e4 ? 6 : size < 0.1 ? 3 : 4;
    return measure.symbol() + " = " + Figures.of(measure.value(), digits) + unit;
  }

  String shown(Measure measure) {
    return look.isThumbnail() ? measure.symbol() : text(measure);
  }

  boolean isMarked(Measure measure) {
    return measure.keys().stream().anyMatch(look::marks);
  }

  double height() {
    return look.isThumbnail() ? 17 : 12;
  }

  /** Estimated for DejaVu Sans, the widest of the usual fonts, since a server may have none. */
  double width(String text) {
    return height() * text.chars().mapToDouble(Lettering::advance).sum();
  }

  void centred(Point centre, String text, boolean isMarked) {
    Palette colours = look.palette();
    double halfWidth = width(text) / 2 + 2;
    double halfHeight = height() / 2 + 1.5;
    double x = within(centre.x(), frame.left() + halfWidth, frame.right() - halfWidth);
    double y = within(centre.y(), frame.top() + halfHeight, frame.bottom() - halfHeight);
    if (isMarked) {
      Map<String, String> box = attributes("x", x - halfWidth, "y", y - halfHeight, "rx", 3);
      box.putAll(attributes("width", 2 * halfWidth, "height", 2 * halfHeight));
      box.putAll(attributes("fill", css(colours.markGround()), "stroke", "none"));
      svg.empty("rect", box);
    }
    write(new Point(x, y), text, height(), "middle", isMarked ? colours.mark() : colours.ink());
  }

  /** Small words, whose start or end is at a point. */
  void caption(Point at, String text, String anchor) {
    if (!look.isThumbnail()) {
      write(at, text, CAPTION_SIZE, anchor, look.palette().quiet());
    }
  }

  private void write(Point at, String text, double size, String anchor, int colour) {
    Map<String, String> style = attributes("x", at.x(), "y", at.y() + 0.36 * size);
    style.putAll(attributes("font-size", size, "text-anchor", anchor));
    style.putAll(attributes("fill", css(colour), "stroke", "none"));
    svg.open("text", style).text(text).close("text");
  }

  private static double within(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }

  private static double advance(int character) {
    if (" .,-()iljtfr".indexOf(character) >= 0) {
      return 0.35;
    }
    return "=WMmw".indexOf(character) >= 0 ? 0.92 : 0.65;
  }
}
