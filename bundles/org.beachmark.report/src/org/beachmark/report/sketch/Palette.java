package org.beachmark.report.sketch;

import java.util.Locale;

/**
 * The colours of a sketch, each as 0xRRGGBB.
 *
 * @param ground what the sketch lies on
 * @param ink outlines, loads and values
 * @param quiet welds, dimension lines and captions
 * @param crack cracks
 * @param mark the dimension that is being edited
 * @param markGround behind the text of that dimension
 */
public record Palette(int ground, int ink, int quiet, int crack, int mark, int markGround) {
  /** For white paper. */
  public static final Palette PAPER =
      new Palette(0xFFFFFF, 0x1F2328, 0x57606A, 0xC42B1C, 0x0072B2, 0xDDEEF8);

  /** A colour with so much of it on the ground, from 0 to 1. */
  int tint(int colour, double share) {
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      double channel = share * (colour >> shift & 0xFF) + (1 - share) * (ground >> shift & 0xFF);
      mixed |= (int) Math.round(channel) << shift;
    }
    return mixed;
  }

  static String css(int colour) {
    return String.format(Locale.ROOT, "#%06x", colour);
  }
}
