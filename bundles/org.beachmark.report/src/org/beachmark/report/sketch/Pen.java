package org.beachmark.report.sketch;

import static org.beachmark.report.sketch.Markup.attributes;
import static org.beachmark.report.sketch.Palette.css;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.beachmark.api.sketch.Measure;
import org.beachmark.api.sketch.Point;
import org.beachmark.api.sketch.Role;
import org.beachmark.api.sketch.Shape;

/** Draws shapes, so that those of models and of catalogues look alike. */
final class Pen {
  private static final double HEAD = 6;
  private static final double LOAD_HEAD = 9;

  private final Markup svg;
  private final Palette colours;
  private final Lettering letters;

  Pen(Markup svg, Look look, Frame frame) {
    this.svg = svg;
    colours = look.palette();
    letters = new Lettering(svg, look, frame);
  }

  void draw(Shape shape) {
    if (shape instanceof Shape.Area area) {
      outline("polygon", area.outline(), style(area.role(), true));
    } else if (shape instanceof Shape.Line line) {
      line(line);
    } else if (shape instanceof Shape.Dimension dimension) {
      dimension(dimension);
    } else if (shape instanceof Shape.Reading reading) {
      Measure measure = reading.measure();
      letters.centred(reading.centre(), letters.shown(measure), letters.isMarked(measure));
    } else if (shape instanceof Shape.Symbol symbol) {
      letters.centred(symbol.centre(), symbol.text(), false);
    } else if (shape instanceof Shape.Caption caption) {
      letters.caption(caption.start(), caption.text(), "start");
    }
  }

  /** The attributes that give an area or a line the look of its role. */
  Map<String, String> style(Role role, boolean isArea) {
    int stroke =
        switch (role) {
          case CRACK -> colours.crack();
          case GUIDE -> colours.quiet();
          default -> colours.ink();
        };
    int fill =
        switch (role) {
          case BODY -> colours.tint(colours.quiet(), 0.17);
          case WELD -> colours.tint(colours.quiet(), 0.55);
          case CRACK -> colours.tint(colours.crack(), 0.6);
          case LOAD -> colours.ink();
          default -> colours.ground();
        };
    double width =
        switch (role) {
          case CRACK -> isArea ? 1.2 : 2.6;
          case WELD -> isArea ? 1 : 2.6;
          case LOAD -> 1.6;
          case GUIDE -> 0.7;
          default -> 1.1;
        };
    Map<String, String> style =
        attributes("stroke", css(stroke), "stroke-width", width, "stroke-linejoin", "round");
    style.put("fill", isArea && role != Role.GUIDE ? css(fill) : "none");
    if (role == Role.GUIDE) {
      style.put("stroke-dasharray", "5 3");
    }
    return style;
  }

  private void line(Shape.Line line) {
    List<Point> points = line.points();
    Point tip = points.get(points.size() - 1);
    Point before = points.get(points.size() - 2);
    if (line.role() != Role.LOAD || tip.equals(before)) {
      outline("polyline", points, style(line.role(), false));
      return;
    }
    // The shaft ends inside the head, where its blunt end does not show.
    Point neck = towards(tip, before, Math.min(LOAD_HEAD / 2, tip.distanceTo(before)));
    List<Point> shaft = new ArrayList<>(points);
    shaft.set(shaft.size() - 1, neck);
    outline("polyline", shaft, style(Role.LOAD, false));
    head(tip, before, LOAD_HEAD, 0.4, colours.ink());
  }

  private void dimension(Shape.Dimension dimension) {
    Point from = dimension.from();
    Point to = dimension.to();
    double length = from.distanceTo(to);
    double side = dimension.offset() < 0 ? -1 : 1;
    Point out = new Point(side * (to.y() - from.y()) / length, side * (from.x() - to.x()) / length);
    double offset = Math.abs(dimension.offset());
    boolean isMarked = letters.isMarked(dimension.measure());
    int colour = isMarked ? colours.mark() : colours.quiet();
    for (Point end : offset > 2 ? List.of(from, to) : List.<Point>of()) {
      List<Point> extension = List.of(along(end, out, 2), along(end, out, offset + 3));
      outline("polyline", extension, thin(colour, isMarked ? 1 : 0.6));
    }
    Point start = along(from, out, offset);
    Point end = along(to, out, offset);
    // Arrowheads that do not fit between the extension lines point at them from outside.
    boolean isTight = length < 2 * HEAD + 3;
    Point first = isTight ? towards(start, end, -HEAD - 4) : start;
    Point last = isTight ? towards(end, start, -HEAD - 4) : end;
    outline("polyline", List.of(first, last), thin(colour, isMarked ? 1.6 : 0.8));
    head(start, isTight ? first : end, HEAD, isMarked ? 0.42 : 0.3, colour);
    head(end, isTight ? last : start, HEAD, isMarked ? 0.42 : 0.3, colour);
    String text = letters.shown(dimension.measure());
    double clear =
        Math.abs(out.x()) * (letters.width(text) / 2 + 6)
            + Math.abs(out.y()) * (letters.height() / 2 + 4);
    letters.centred(along(towards(start, end, length / 2), out, clear), text, isMarked);
  }

  private void head(Point tip, Point tail, double length, double spread, int colour) {
    Point base = towards(tip, tail, length);
    double acrossX = spread * (base.y() - tip.y());
    double acrossY = spread * (tip.x() - base.x());
    outline(
        "polygon",
        List.of(tip, base.plus(acrossX, acrossY), base.plus(-acrossX, -acrossY)),
        attributes("fill", css(colour), "stroke", "none"));
  }

  private void outline(String element, List<Point> points, Map<String, String> style) {
    style.put(
        "points",
        points.stream()
            .map(point -> Markup.number(point.x()) + "," + Markup.number(point.y()))
            .collect(Collectors.joining(" ")));
    svg.empty(element, style);
  }

  private static Map<String, String> thin(int colour, double width) {
    return attributes("fill", "none", "stroke", css(colour), "stroke-width", width);
  }

  private static Point along(Point start, Point direction, double distance) {
    return start.plus(direction.x() * distance, direction.y() * distance);
  }

  private static Point towards(Point start, Point goal, double distance) {
    double share = distance / Math.max(Double.MIN_NORMAL, start.distanceTo(goal));
    return start.plus(share * (goal.x() - start.x()), share * (goal.y() - start.y()));
  }
}
