package org.beachmark.geometry.plates;

import java.util.List;
import java.util.Optional;
import org.beachmark.api.crack.Crack;
import org.beachmark.api.crack.Weld;
import org.beachmark.api.sketch.Measure;
import org.beachmark.api.sketch.Point;
import org.beachmark.api.sketch.Role;
import org.beachmark.api.sketch.Sketch;

/**
 * Draws a cracked plate in two views: above, along the load; below, the section through the crack.
 * The plate keeps its size in the frame, and crack and weld are drawn in proportion to it as far as
 * they can then be seen.
 */
final class PlateViews {
  private static final double MIDDLE = 168;

  private static final double SIDE_LEFT = 52;
  private static final double SIDE_RIGHT = 284;
  private static final double SIDE_TOP = 54;
  private static final double SIDE_THICKNESS = 24;
  private static final double ATTACHMENT_TOP = 27;

  private static final double HALF_WIDTH = 82;
  private static final double LEFT = MIDDLE - HALF_WIDTH;
  private static final double RIGHT = MIDDLE + HALF_WIDTH;
  private static final double TOP = 119;
  private static final double THICKNESS = 42;
  private static final double BOTTOM = TOP + THICKNESS;

  /** The distance of a dimension line from the plate. */
  private static final double GAP = 10;

  /** A crack below this share of the plate is drawn larger than it is. */
  private static final double SMALL = 0.3;

  private final Sketch.Builder sketch = new Sketch.Builder();

  PlateViews() {
    sketch.caption(4, TOP - 20, "Section").area(Role.BODY, rectangle(HALF_WIDTH, TOP, BOTTOM));
  }

  /** A semi-elliptical crack from the surface, at the toe of the weld if there is one. */
  PlateViews surfaceCrack(Crack crack, double thickness, double width, Optional<Weld> weld) {
    double share = visible(crack.depth() / thickness);
    double depth = share * THICKNESS;
    double half = halfLength(crack, depth, width);
    fromSurface(share, thickness, weld);
    sketch.area(Role.CRACK, new Point(MIDDLE, TOP).arc(half, depth, 0, 180));
    depth(MIDDLE, TOP, TOP + depth, Measure.length("a", crack.depth(), "depth"));
    return length(half, TOP, wholeLength(crack));
  }

  /** An elliptical flaw at the middle of the thickness. */
  PlateViews embeddedFlaw(Crack crack, double thickness, double width) {
    double share = visible(2 * crack.depth() / thickness);
    double reach = share * THICKNESS / 2;
    double half = halfLength(crack, reach, width);
    double side = SIDE_TOP + SIDE_THICKNESS / 2;
    double sideReach = share * SIDE_THICKNESS / 2;
    double centre = TOP + THICKNESS / 2;
    sideView();
    sketch
        .line(Role.CRACK, Point.list(MIDDLE, side - sideReach, MIDDLE, side + sideReach))
        .area(Role.CRACK, new Point(MIDDLE, centre).arc(half, reach, 0, 360));
    depth(MIDDLE, centre - reach, centre + reach, Measure.length("2a", 2 * crack.depth(), "depth"));
    return length(half, centre, wholeLength(crack));
  }

  /** A crack with a straight front across the whole section. */
  PlateViews edgeCrack(double depth, double section, Optional<Weld> weld) {
    double share = visible(depth / section);
    double front = TOP + share * THICKNESS;
    fromSurface(share, section, weld);
    sketch.area(Role.CRACK, rectangle(HALF_WIDTH, TOP, front));
    depth(LEFT, TOP, front, Measure.length("a", depth, "depth"));
    return this;
  }

  /** A crack through the thickness. The upper view shows the plate's face. */
  PlateViews throughCrack(double halfLength, double width) {
    double half = visible(2 * halfLength / width) * HALF_WIDTH;
    sketch
        .caption(4, 10, "Face")
        .area(Role.BODY, rectangle(HALF_WIDTH, 23, 67))
        .area(Role.CRACK, new Point(MIDDLE, 45).arc(half, 1.5, 0, 360))
        .area(Role.CRACK, rectangle(half, TOP, BOTTOM));
    for (double x : new double[] {LEFT + 14, MIDDLE}) {
      sketch.line(Role.LOAD, Point.list(x, 21, x, 3)).line(Role.LOAD, Point.list(x, 69, x, 87));
    }
    sketch
        .load(new Point(RIGHT - 14, 21), new Point(RIGHT - 14, 3), "σ")
        .load(new Point(RIGHT - 14, 69), new Point(RIGHT - 14, 87), "σ");
    return length(half, TOP, Measure.length("2a", 2 * halfLength, "halfLength"));
  }

  /** Dimensions the height of the section. */
  PlateViews thickness(Measure measure) {
    sketch.dimension(new Point(RIGHT, TOP), new Point(RIGHT, BOTTOM), GAP, measure);
    return this;
  }

  /** Dimensions the width of the section. */
  PlateViews width(Measure measure) {
    sketch.dimension(new Point(LEFT, BOTTOM), new Point(RIGHT, BOTTOM), -GAP, measure);
    return this;
  }

  Optional<Sketch> sketch() {
    return Optional.of(sketch.build());
  }

  private void sideView() {
    double axis = SIDE_TOP + SIDE_THICKNESS / 2;
    sketch
        .caption(4, 10, "Side view")
        .area(
            Role.BODY, Point.rectangle(SIDE_LEFT, SIDE_TOP, SIDE_RIGHT, SIDE_TOP + SIDE_THICKNESS))
        .load(new Point(SIDE_LEFT - 4, axis), new Point(SIDE_LEFT - 38, axis), "σ")
        .load(new Point(SIDE_RIGHT + 4, axis), new Point(SIDE_RIGHT + 38, axis), "σ");
  }

  /** The side view of a crack that has passed that share of the thickness. */
  private void fromSurface(double share, double thickness, Optional<Weld> weld) {
    sideView();
    double x = weld.isPresent() ? attachment(weld.get(), thickness) : MIDDLE;
    double tip = SIDE_TOP + Math.max(SMALL, share) * SIDE_THICKNESS;
    sketch.area(Role.CRACK, Point.list(x - 2, SIDE_TOP, x + 2, SIDE_TOP, x, tip));
  }

  /** Draws an attachment between two fillet welds, and returns where its left toe is. */
  private double attachment(Weld weld, double thickness) {
    Optional<Measure> length = weld.toeToToeDimension().map(own -> own.below("weld"));
    double ratio = length.map(measure -> measure.value() / thickness).orElse(2.0);
    double half = Math.max(11, Math.min(84, ratio * SIDE_THICKNESS / 2));
    double leg = Math.min(12, 0.6 * half);
    sketch.area(Role.BODY, rectangle(half - leg, ATTACHMENT_TOP, SIDE_TOP));
    for (int side = -1; side <= 1; side += 2) {
      double root = MIDDLE + side * (half - leg);
      sketch.area(
          Role.WELD,
          Point.list(MIDDLE + side * half, SIDE_TOP, root, SIDE_TOP, root, SIDE_TOP - leg));
    }
    Point toe = new Point(MIDDLE - half, SIDE_TOP);
    double offset = SIDE_TOP - ATTACHMENT_TOP + 7;
    length.ifPresent(measure -> sketch.dimension(toe, toe.plus(2 * half, 0), offset, measure));
    return toe.x();
  }

  private void depth(double x, double from, double to, Measure measure) {
    sketch.dimension(new Point(x, from), new Point(x, to), LEFT - GAP - x, measure);
  }

  private PlateViews length(double half, double y, Measure measure) {
    sketch.dimension(
        new Point(MIDDLE - half, y), new Point(MIDDLE + half, y), y - TOP + GAP, measure);
    return this;
  }

  private static Measure wholeLength(Crack crack) {
    return Measure.length("2c", 2 * crack.halfLength(), "halfLength", "aspect");
  }

  /**
   * The drawn half-length of an ellipse. It keeps the crack's shape, unless a short crack would
   * then seem to fill the width, or a long one seem not to.
   */
  private static double halfLength(Crack crack, double drawnDepth, double width) {
    double share = 2 * crack.halfLength() / width;
    double inShape = drawnDepth * crack.halfLength() / crack.depth();
    double longest = (0.6 + 0.4 * share) * HALF_WIDTH;
    return Math.max(Math.max(4, share * HALF_WIDTH), Math.min(inShape, longest));
  }

  /** The share to draw for a true one. It still rises with a small crack, so typing shows. */
  private static double visible(double share) {
    return share >= SMALL ? share : SMALL * (0.7 + 0.3 * Math.sqrt(share / SMALL));
  }

  private static List<Point> rectangle(double halfWidth, double top, double bottom) {
    return Point.rectangle(MIDDLE - halfWidth, top, MIDDLE + halfWidth, bottom);
  }
}
