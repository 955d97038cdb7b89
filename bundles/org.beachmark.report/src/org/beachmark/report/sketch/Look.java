package org.beachmark.report.sketch;

import java.util.List;

/**
 * How to draw a sketch.
 *
 * @param palette its colours
 * @param marked the keys that lead from the model to the value that is being edited; or none
 * @param isThumbnail whether it shows a kind of thing: large symbols, and no values or captions
 */
public record Look(Palette palette, List<String> marked, boolean isThumbnail) {
  /** With all values and no mark. */
  public static Look of(Palette palette) {
    return new Look(palette, List.of(), false);
  }

  /** For a gallery. */
  public static Look thumbnail(Palette palette) {
    return new Look(palette, List.of(), true);
  }

  /** The same with another value marked. */
  public Look marking(List<String> keyPath) {
    return new Look(palette, List.copyOf(keyPath), isThumbnail);
  }

  /** Whether the marked value is that of a dotted key, or lies within it, as in a list. */
  boolean marks(String key) {
    return (String.join(".", marked) + ".").startsWith(key + ".") && !marked.isEmpty();
  }
}
