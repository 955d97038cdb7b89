package org.beachmark.geometry.plates;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Param;
import org.beachmark.api.crack.Crack;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Series;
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

  /**
   * The crack's outline in the section. Its centre lies at a height that is 0 at the surface and
   * negative below it, and the arc is π for a surface crack and 2π for an embedded one.
   */
  Chart sketch(double thickness, double width, double centre, double arc) {
    Crack crack = crack();
    double halfWidthShown = Math.min(width / 2, 2.5 * Math.max(crack.halfLength(), depth));
    double bottom = centre == 0 ? -Math.min(thickness, 4 * depth) : -thickness;
    List<Double> angles = IntStream.rangeClosed(0, 72).mapToObj(i -> arc * i / 72).toList();
    Series front =
        Series.of(
            "Crack",
            Series.Style.LINE,
            angles,
            angle -> crack.halfLength() * Math.cos(angle),
            angle -> centre - depth * Math.sin(angle));
    Series plate =
        Series.of(
            bottom == -thickness ? "Plate" : "Plate, near the surface",
            Series.Style.AREA,
            new double[] {-halfWidthShown, halfWidthShown, halfWidthShown, -halfWidthShown},
            new double[] {0, 0, bottom, bottom});
    return new Chart(
        "Initial crack",
        Axis.linear("Along the surface", "mm"),
        Axis.linear("Below the surface", "mm"),
        List.of(plate, front));
  }
}
