package org.beachmark.report.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.beachmark.api.sketch.Measure;
import org.beachmark.api.sketch.Point;
import org.beachmark.api.sketch.Shape;
import org.beachmark.api.sketch.Sketch;
import org.beachmark.engine.catalogue.CatalogueCheck;
import org.beachmark.report.sketch.Drawing;
import org.beachmark.report.sketch.Look;
import org.beachmark.report.sketch.Palette;
import org.beachmark.study.library.Catalogue;
import org.beachmark.study.library.ModelUse;
import org.beachmark.study.problem.Problems;
import org.beachmark.tests.SketchPixels;
import org.beachmark.tests.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The SVG of catalogue entries: ours, an author's by the convention, and plain drawings. */
class EntrySketchTest {
  private static final Look LIGHT = Look.of(Palette.PAPER);
  private static final Look DARK =
      Look.of(new Palette(0x202020, 0xEEEEEE, 0xAAAAAA, 0xFF8877, 0x66BBFF, 0x203B50));
  private static final String SVG =
      "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 200 100'>";

  @Test
  void everyDetailIsDrawnInsideItsFrameWithADimensionForEachInput() {
    List<Catalogue.Entry> details =
        Studies.LIBRARY.entries().stream()
            .filter(entry -> entry.catalogue().equals("en1993") || !entry.sketch().isEmpty())
            .toList();
    assertThat(details).hasSizeGreaterThan(9);
    for (Catalogue.Entry detail : details) {
      Map<String, Double> inputs = new HashMap<>();
      detail.inputs().keySet().forEach(name -> inputs.put(name, 1234.0 + inputs.size()));
      Drawing drawing = Drawing.of(detail, inputs).orElseThrow();
      assertThat(drawing.measures().stream().flatMap(measure -> measure.keys().stream()))
          .as(detail.id())
          .containsExactlyInAnyOrderElementsOf(inputs.keySet());
      inputs.forEach(
          (name, value) ->
              assertThat(drawing.svg(LIGHT, 1))
                  .contains(
                      ">"
                          + detail.inputs().get(name).text("symbol")
                          + " = "
                          + value.intValue()
                          + "<"));
      assertThat(detail.sketch()).contains("\"body\"", "\"crack\"", "\"load\"");
      SketchPixels dark = SketchPixels.of(drawing, DARK);
      dark.assertInsideFrame(detail.id());
      assertThat(dark.shows(DARK.palette().crack())).as("the crack of " + detail.id()).isTrue();
      SketchPixels.of(drawing, Look.thumbnail(Palette.PAPER)).assertInsideFrame(detail.id());
    }
  }

  @Test
  void aStudysDetailShowsItsInputOrElseTheSymbolAlone() {
    ModelUse use =
        Studies.parse("models: {x: {use: en1993/transverse-attachment, length: 62}}")
            .modelAt(List.of("models", "x"))
            .orElseThrow();
    Drawing drawing = Drawing.of(use, Map.of("length", 62.0)).orElseThrow();
    assertThat(drawing.description()).isEqualTo("Sketch: L = 62 mm");
    int mark = Palette.PAPER.mark();
    assertThat(SketchPixels.of(drawing, LIGHT).shows(mark)).isFalse();
    assertThat(SketchPixels.of(drawing, LIGHT.marking(List.of("length"))).shows(mark)).isTrue();
    assertThat(Drawing.of(use, Map.of()).orElseThrow().svg(LIGHT, 1))
        .contains(">L<")
        .doesNotContain(" = ");
  }

  @Test
  void aTextCanShowAnInputWithItsUnit() {
    String svg =
        drawing(SVG + "<text data-input='angle' x='100' y='50'>old</text></svg>").svg(LIGHT, 1);
    assertThat(svg).contains(">Toe angle = 45 deg<").doesNotContain("old");
  }

  @Test
  void aDrawingWithItsOwnColoursLiesOnPaperOnADarkDesktop() {
    Drawing stored =
        drawing(
            "<svg xmlns='http://www.w3.org/2000/svg' width='260' height='110' fill='#30363d'>"
                + "<rect x='30' y='70' width='200' height='20'/></svg>");
    SketchPixels pixels = SketchPixels.of(stored, DARK);
    assertThat(pixels.at(100, 80)).isEqualTo(0xFF30363D);
    assertThat(pixels.at(100, 30)).isEqualTo(0xFFFFFFFF);
  }

  @Test
  void aDrawingWithNoColoursTakesTheInkOfTheDesktop() {
    SketchPixels pixels =
        SketchPixels.of(drawing(SVG + "<rect width='50' height='50'/></svg>"), DARK);
    assertThat(pixels.at(25, 25)).isEqualTo(0xFFEEEEEE);
    assertThat(pixels.at(100, 25)).isZero();
  }

  @Test
  void nothingIsFetchedOrRunAndTheRestIsKept(@TempDir Path folder) {
    String file = Studies.write(folder, "outside.txt", "private words").toUri().toString();
    String given =
        """
        <!DOCTYPE svg SYSTEM "FILE" [<!ENTITY other SYSTEM "FILE">]>
        <?xml-stylesheet href="FILE"?>
        <svg xmlns="http://www.w3.org/2000/svg" xmlns:x="http://www.w3.org/1999/xlink" viewBox="0 0 200 100" onload="run()">
        <script>run()</script><style>@import "FILE";</style><style>rect {fill: u\\72l(FILE)}</style>
        <style>.own {fill: rgb(0, 128, 0)}</style>
        <foreignObject><p xmlns="http://www.w3.org/1999/xhtml">run</p></foreignObject>
        <image href="FILE"/><use x:href="FILE#a"/><image href="data:image/svg+xml;base64,outside"/>
        <a href="javascript:run()"><rect id="a" class="own" width="20" height="20" onclick="run"/></a>
        <use href="#a" x="50"><set attributeName="href" to="FILE"/></use>
        <circle fill="URL( 'FILE' )" style="mask: image-set('FILE')" xml:base="FILE"/><text>&other;</text>
        </svg>"""
            .replace("FILE", file)
            .replace('\n', ' ');
    Drawing drawing = drawing(given);
    assertThat(drawing.svg(LIGHT, 1)).doesNotContain("outside", "private", "run", "script");
    SketchPixels pixels = SketchPixels.of(drawing, LIGHT);
    assertThat(pixels.at(10, 10)).isEqualTo(0xFF008000);
    assertThat(pixels.at(60, 10)).isEqualTo(0xFF008000);
  }

  @Test
  void aFaultySketchIsRefusedWithItsReason() {
    Map.of(
            SVG + "<rect></svg>",
            "not well-formed",
            "<html/>",
            "does not start with <svg>",
            SVG + "<line data-input='lenght' x2='9'/></svg>",
            "'lenght', which is none of",
            SVG + "<rect data-input='angle'/></svg>",
            "put it on a <line> or a <text>",
            SVG + "<line data-input='angle' x2='50%'/></svg>",
            "x2 has '50%'",
            SVG + "<line data-input='angle'/></svg>",
            "two different ends",
            "<svg viewBox='0 0 0 0'/>",
            "it has no size",
            SVG + "<g>".repeat(500) + "</g>".repeat(500) + "</svg>",
            "depth")
        .forEach(
            (svg, reason) -> assertThatThrownBy(() -> drawing(svg)).hasMessageContaining(reason));
  }

  @Test
  void theTextsOfAModelAreEscaped() {
    Point middle = new Point(160, 90);
    Sketch sketch =
        new Sketch.Builder()
            .caption(4, 10, "</text><script>a & b\0")
            .add(new Shape.Reading(middle, new Measure("<g>", 1, "\"", List.of())))
            .build();
    assertThat(Drawing.of(sketch).svg(LIGHT, 1)).doesNotContain("<script", "<g>", "\0");
    assertThat(SketchPixels.of(Drawing.of(sketch), LIGHT).shows(Palette.PAPER.ink())).isTrue();
  }

  private static Drawing drawing(String svg) {
    String text =
        """
        format: 1
        catalogue: own
        entries:
          lug:
            inputs: {angle: {doc: Toe angle, unit: deg}}
            model: {type: en1993-1-9, category: 71}
            sketch: |
        """
            + "      "
            + svg;
    Catalogue own = Catalogue.read("own.yaml", text, "a test", new Problems()).orElseThrow();
    return Drawing.of(own.entries().get("lug"), Map.of("angle", 45.0)).orElseThrow();
  }

  @Test
  void theCheckOfACatalogueWarnsOfASketchThatCannotBeDrawn() {
    String text =
        "format: 1\ncatalogue: c\nentries:\n  e: {sketch: <svg, model: {type: en1993-1-9, category: 71}}";
    assertThat(CatalogueCheck.of(Path.of("c.yaml"), text, Studies.LIBRARY))
        .singleElement()
        .asString()
        .startsWith("warning")
        .contains("c/e cannot be drawn");
  }
}
