package org.beachmark.report.sketch;

import static org.beachmark.report.sketch.Markup.attributes;
import static org.beachmark.report.sketch.Palette.css;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beachmark.api.sketch.Measure;
import org.beachmark.api.sketch.Point;
import org.beachmark.api.sketch.Role;
import org.beachmark.api.sketch.Shape;
import org.beachmark.api.sketch.Sketch;
import org.beachmark.study.library.Catalogue;
import org.beachmark.study.problem.Problems;
import org.beachmark.study.yaml.Node;

/**
 * The SVG of a catalogue entry, in which a few attributes ask for the host's drawing.
 *
 * <ul>
 *   <li>A {@code line} with {@code data-input} is the dimension of that input, which stands {@code
 *       data-offset} to its left. A {@code text} with it is the input's symbol and value.
 *   <li>The {@code class} of an element may be a {@link Role} in lower case. A {@code line} of the
 *       class {@code load} is an arrow, whose symbol is {@code data-symbol}.
 *   <li>A {@code text} of the class {@code caption} is small, and left out of thumbnails.
 * </ul>
 *
 * A drawing that names colours of its own was made for white paper, so it is laid on some.
 */
final class EntrySketch {
  private static final String INPUT = "data-input";
  private static final Set<String> PAINTS = Set.of("fill", "stroke", "color", "stop-color");
  private static final Set<String> OF_THE_ROOT =
      Set.of("width", "height", "viewBox", "x", "y", "version", "preserveAspectRatio");
  private static final Pattern SIZE = Pattern.compile("([\\d.]+)\\s*(px|pt|mm|cm|in|)");
  private static final Map<String, Double> PIXELS =
      Map.of("", 1.0, "px", 1.0, "pt", 96 / 72.0, "mm", 96 / 25.4, "cm", 96 / 2.54, "in", 96.0);

  private final Catalogue.Entry entry;
  private final Map<String, Double> values;
  private final SafeSvg root;
  private final Frame frame;

  EntrySketch(Catalogue.Entry entry, Map<String, Double> values) {
    this.entry = entry;
    this.values = Map.copyOf(values);
    root = SafeSvg.read(entry.sketch());
    frame = frameOf(root);
  }

  /** Makes every shape once, so that a fault shows now and not while drawing. */
  Drawing drawing() {
    List<Shape> shapes = new ArrayList<>();
    root.all().forEach(element -> shapes.addAll(shapesOf(element)));
    List<Measure> measures = new Sketch(1, 1, shapes).measures();
    return new Drawing(frame, measures, false, this::write);
  }

  private void write(Markup svg, Look asked) {
    boolean needsPaper = root.all().anyMatch(EntrySketch::hasOwnColour);
    Look look = needsPaper ? new Look(Palette.PAPER, asked.marked(), asked.isThumbnail()) : asked;
    if (needsPaper) {
      Map<String, String> paper = attributes("x", frame.left(), "y", frame.top());
      paper.putAll(attributes("width", "100%", "height", "100%"));
      paper.put("style", "stroke:none;fill:" + css(Palette.PAPER.ground()));
      svg.empty("rect", paper);
    }
    String ink = css(look.palette().ink());
    Map<String, String> inherited = attributes("fill", ink, "color", ink);
    inherited.putAll(root.attributes());
    inherited.keySet().removeAll(OF_THE_ROOT);
    write(new SafeSvg("g", inherited, root.children(), ""), svg, look, new Pen(svg, look, frame));
  }

  private void write(SafeSvg element, Markup svg, Look look, Pen pen) {
    List<Shape> shapes = shapesOf(element);
    if (element.name().isEmpty()) {
      svg.text(element.text());
    } else if (!shapes.isEmpty()) {
      String transform = element.get("transform");
      svg.open("g", transform.isEmpty() ? Map.of() : Map.of("transform", transform));
      shapes.forEach(pen::draw);
      svg.close("g");
    } else {
      Map<String, String> style = new LinkedHashMap<>();
      roleOf(element).ifPresent(role -> style.putAll(pen.style(role, isArea(element))));
      style.putAll(element.attributes());
      svg.open(element.name(), style);
      element.children().forEach(child -> write(child, svg, look, pen));
      svg.close(element.name());
    }
  }

  /** What the host draws in place of an element; nothing if it is plain SVG. */
  private List<Shape> shapesOf(SafeSvg element) {
    boolean isLine = element.name().equals("line");
    boolean isText = element.name().equals("text");
    if (!element.get(INPUT).isEmpty()) {
      Measure measure = measureOf(element.get(INPUT));
      if (isLine) {
        double offset = number(element, "data-offset");
        return List.of(
            new Shape.Dimension(point(element, "1"), point(element, "2"), offset, measure));
      } else if (isText) {
        return List.of(new Shape.Reading(point(element, ""), measure));
      }
      throw new IllegalArgumentException(
          "a <" + element.name() + "> cannot have " + INPUT + "; put it on a <line> or a <text>");
    } else if (isLine && hasClass(element, "load")) {
      return new Sketch.Builder()
          .load(point(element, "1"), point(element, "2"), element.get("data-symbol"))
          .build()
          .shapes();
    } else if (isText && hasClass(element, "caption")) {
      String words = String.join("", element.all().map(SafeSvg::text).toList());
      return List.of(new Shape.Caption(point(element, ""), words));
    }
    return List.of();
  }

  private Measure measureOf(String name) {
    if (!entry.inputs().containsKey(name)) {
      throw new IllegalArgumentException(
          INPUT + " is " + Problems.quote(name) + ", which is none of the entry's inputs");
    }
    Node input = entry.inputs().get(name);
    String symbol = input.text("symbol").isEmpty() ? entry.labelOf(name) : input.text("symbol");
    return new Measure(
        symbol, values.getOrDefault(name, Double.NaN), input.text("unit"), List.of(name));
  }

  private static Optional<Role> roleOf(SafeSvg element) {
    return Arrays.stream(Role.values())
        .filter(role -> hasClass(element, role.name().toLowerCase(Locale.ROOT)))
        .findFirst();
  }

  private static boolean hasClass(SafeSvg element, String name) {
    return List.of(element.get("class").split("\\s+")).contains(name);
  }

  /** A path is an area only if it is closed. */
  private static boolean isArea(SafeSvg element) {
    return switch (element.name()) {
      case "line", "polyline" -> false;
      case "path" -> element.get("d").strip().toLowerCase(Locale.ROOT).endsWith("z");
      default -> true;
    };
  }

  private static boolean hasOwnColour(SafeSvg element) {
    return Set.of("style", "image").contains(element.name())
        || PAINTS.stream().anyMatch(element.get("style")::contains)
        || PAINTS.stream()
            .map(element::get)
            .anyMatch(paint -> !Set.of("", "none", "currentColor").contains(paint));
  }

  private static Point point(SafeSvg element, String suffix) {
    return new Point(number(element, "x" + suffix), number(element, "y" + suffix));
  }

  private static double number(SafeSvg element, String attribute) {
    String text = element.get(attribute);
    return text.isEmpty() ? 0 : number(attribute, text);
  }

  private static double number(String attribute, String text) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          attribute + " has " + Problems.quote(text) + " where a plain number belongs", e);
    }
  }

  private static Frame frameOf(SafeSvg root) {
    String[] box = root.get("viewBox").strip().split("[\\s,]+");
    double[] sides =
        box.length == 4
            ? Arrays.stream(box).mapToDouble(side -> number("viewBox", side)).toArray()
            : new double[] {0, 0, size(root, "width"), size(root, "height")};
    if (!(sides[2] > 0 && sides[3] > 0 && Arrays.stream(sides).allMatch(Double::isFinite))) {
      throw new IllegalArgumentException("it has no size; give it viewBox=\"0 0 330 150\"");
    }
    return new Frame(sides[0], sides[1], sides[2], sides[3]);
  }

  /** A size that is not stated, or is a share of the page, is that of a model's sketch. */
  private static double size(SafeSvg root, String attribute) {
    Matcher size = SIZE.matcher(root.get(attribute).strip());
    if (size.matches()) {
      return number(attribute, size.group(1)) * PIXELS.get(size.group(2));
    }
    return attribute.equals("width") ? Sketch.WIDTH : Sketch.HEIGHT;
  }
}
