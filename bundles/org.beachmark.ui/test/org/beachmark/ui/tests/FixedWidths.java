package org.beachmark.ui.tests;

import org.beachmark.ui.text.Face;
import org.beachmark.ui.text.Measure;

/** Measures as a typewriter would, with letters about as wide as those of a desktop's font. */
final class FixedWidths implements Measure {
  @Override
  public int width(String text, Face face) {
    return text.length() * (face == Face.SMALL ? 6 : 7);
  }

  @Override
  public int height(Face face) {
    return face == Face.SMALL ? 15 : 17;
  }
}
