package org.beachmark.geometry.general;

import java.util.List;
import org.beachmark.api.sketch.Measure;
import org.beachmark.api.sketch.Point;
import org.beachmark.api.sketch.Shape;
import org.beachmark.api.sketch.Sketch;

/** The sketch of a body that is known by its geometry factor alone. */
final class FactorSketch {
  private FactorSketch() {}

  /** Writes the factor below the plain sketch of a geometry. */
  static Sketch of(Sketch plain, String symbol, double factor, String... keys) {
    Point below = new Point(plain.width() / 2, plain.height() - 26);
    return plain.with(new Shape.Reading(below, new Measure(symbol, factor, "", List.of(keys))));
  }
}
