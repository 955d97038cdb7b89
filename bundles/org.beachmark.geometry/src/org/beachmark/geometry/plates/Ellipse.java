package org.beachmark.geometry.plates;

import java.util.OptionalDouble;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Param;
import org.beachmark.api.crack.Crack;
import org.beachmark.geometry.CrackedSections;

/** The size of an elliptical crack at the start. */
public record Ellipse(
    @Param(
            label = "Crack depth",
            symbol = "a",
            doc = "Initial depth a",
            unit = "mm",
            above = 0,
            example = "0.15",
            quantity = "crack depth",
            order = -1)
        double depth,
    @Param(
            label = "Aspect ratio",
            symbol = "a/c",
            doc = "Initial aspect ratio a/c",
            above = 0,
            example = "0.62",
            quantity = "aspect ratio",
            insteadOf = "halfLength",
            order = -1)
        OptionalDouble aspect,
    @Param(
            label = "Half-length",
            symbol = "c",
            doc = "Initial half-length c, in place of the aspect ratio",
            unit = "mm",
            above = 0,
            section = Param.Section.MAIN,
            quantity = "crack half-length",
            order = -1)
        OptionalDouble halfLength) {
  /** Checks that the length is given once. */
  public Ellipse {
    if (aspect.isPresent() == halfLength.isPresent()) {
      throw new InvalidInput("", "give either 'aspect' or 'halfLength'");
    }
  }

  Crack crack() {
    return new Crack(
        depth, aspect.isPresent() ? depth / aspect.getAsDouble() : halfLength.getAsDouble());
  }

  void requireWithin(String bound, double limit, double width) {
    CrackedSections.requireWithin("depth", "depth", depth, bound, limit);
    CrackedSections.requireWithin(
        aspect.isPresent() ? "aspect" : "halfLength",
        "length",
        2 * crack().halfLength(),
        "the width",
        width);
  }
}
