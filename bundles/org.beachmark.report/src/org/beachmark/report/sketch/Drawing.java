package org.beachmark.report.sketch;

import static org.beachmark.report.sketch.Markup.attributes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.beachmark.api.sketch.Measure;
import org.beachmark.api.sketch.Point;
import org.beachmark.api.sketch.Sketch;
import org.beachmark.study.library.Catalogue;
import org.beachmark.study.library.ModelUse;

/** A sketch with its values, from a model or a catalogue, that can be drawn in any look. */
public final class Drawing {
  private static final double FOOTNOTE_HEIGHT = 14;

  private final Frame frame;
  private final List<Measure> measures;
  private final boolean isToScale;
  private final BiConsumer<Markup, Look> content;

  Drawing(
      Frame frame, List<Measure> measures, boolean isToScale, BiConsumer<Markup, Look> content) {
    this.frame = frame;
    this.measures = List.copyOf(measures);
    this.isToScale = isToScale;
    this.content = content;
  }

  /**
   * The sketch of the catalogue entry that a model came through, or else the model's own.
   *
   * @param entryInputs the values of the entry's inputs; one that is missing shows as its symbol
   * @throws IllegalArgumentException if the sketch cannot be drawn, with the reason
   */
  public static Optional<Drawing> of(ModelUse use, Map<String, Double> entryInputs) {
    return use.entries().stream()
        .flatMap(entry -> of(entry, entryInputs).stream())
        .findFirst()
        .or(() -> use.typical().dimensionedSketch().map(Drawing::of));
  }

  /**
   * The sketch of a catalogue entry, if it has one.
   *
   * @throws IllegalArgumentException if it cannot be drawn, with the reason
   */
  public static Optional<Drawing> of(Catalogue.Entry entry, Map<String, Double> inputs) {
    return entry.sketch().isBlank()
        ? Optional.empty()
        : Optional.of(new EntrySketch(entry, inputs).drawing());
  }

  /** A model's sketch. */
  public static Drawing of(Sketch sketch) {
    Frame frame = new Frame(0, 0, sketch.width(), sketch.height());
    return new Drawing(
        frame,
        sketch.measures(),
        sketch.isToScale(),
        (svg, look) -> sketch.shapes().forEach(new Pen(svg, look, frame)::draw));
  }

  /** Its width at the natural size, in pixels. */
  public double width() {
    return frame.width();
  }

  /** Its height at the natural size, in pixels, with the note on units and scale. */
  public double height(Look look) {
    return frame.height() + (footnote(look).isEmpty() ? 0 : FOOTNOTE_HEIGHT);
  }

  /** The values that it shows. One that is not known is NaN. */
  public List<Measure> measures() {
    return measures;
  }

  /** Its values in words, for those who cannot see it. */
  public String description() {
    return measures.stream()
        .map(each -> Lettering.text(each) + (showsLength(each) ? " " + each.unit() : ""))
        .collect(Collectors.joining(", ", measures.isEmpty() ? "Sketch" : "Sketch: ", ""));
  }

  /** An SVG document, so many times the natural size, which neither fetches nor runs anything. */
  public String svg(Look look, double scale) {
    double height = height(look);
    Map<String, String> root = attributes("xmlns", SafeSvg.NAMESPACE, "xmlns:xlink", SafeSvg.XLINK);
    root.putAll(attributes("width", pixels(scale * width()), "height", pixels(scale * height)));
    root.put(
        "viewBox",
        List.of(frame.left(), frame.top(), frame.width(), height).stream()
            .map(String::valueOf)
            .collect(Collectors.joining(" ")));
    root.put("font-family", "sans-serif");
    Markup svg = new Markup().open("svg", root);
    content.accept(svg, look);
    if (!footnote(look).isEmpty()) {
      Point corner = new Point(frame.right() - 4, frame.bottom() + FOOTNOTE_HEIGHT / 2);
      new Lettering(svg, look, frame).caption(corner, footnote(look), "end");
    }
    return svg.close("svg").toString();
  }

  private String footnote(Look look) {
    if (look.isThumbnail() || measures.isEmpty()) {
      return "";
    }
    String unit = measures.stream().anyMatch(Drawing::showsLength) ? "Lengths in mm. " : "";
    return (unit + (isToScale ? "" : "Not to scale.")).strip();
  }

  private static boolean showsLength(Measure measure) {
    return measure.isLength() && !Double.isNaN(measure.value());
  }

  private static long pixels(double size) {
    return Math.max(1, Math.round(size));
  }
}
