package org.beachmark.geometry.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.crack.Crack;
import org.beachmark.api.crack.Geometry;
import org.beachmark.api.crack.SizeNames;
import org.beachmark.api.crack.TipField;
import org.beachmark.api.crack.Tips;
import org.beachmark.api.sketch.Measure;
import org.beachmark.api.sketch.Role;
import org.beachmark.api.sketch.Shape;
import org.beachmark.api.sketch.Sketch;
import org.beachmark.report.sketch.Drawing;
import org.beachmark.report.sketch.Look;
import org.beachmark.report.sketch.Palette;
import org.beachmark.study.BoundStudy;
import org.beachmark.study.library.Descriptor;
import org.beachmark.study.library.ModelUse;
import org.beachmark.study.library.Parameter;
import org.beachmark.tests.SketchPixels;
import org.beachmark.tests.Studies;
import org.beachmark.ui.model.nodes.LibraryItem;
import org.junit.jupiter.api.Test;

/** The sketches of geometries show the values that were typed, at any proportions. */
class GeometrySketchTest {
  private static final Look PLAIN = Look.of(Palette.PAPER);

  /** A node, and what each symbol of its sketch must say. */
  private record Case(String node, Map<String, Double> shown) {}

  @Test
  void everyGeometryDrawsBodyCrackAndLoadAndNamesRealKeys() {
    List<LibraryItem> geometries =
        LibraryItem.all(Studies.LIBRARY).stream()
            .filter(item -> item.descriptor().kind() == Geometry.class)
            .toList();
    assertThat(geometries).hasSizeGreaterThan(6);
    for (LibraryItem item : geometries) {
      BoundStudy study = Studies.parse("models: {x: " + item.yaml() + "}");
      Sketch sketch = use(study, "x").typical().dimensionedSketch().orElseThrow();
      assertThat(rolesOf(sketch)).as(item.id()).contains(Role.BODY, Role.CRACK, Role.LOAD);
      assertThat(sketch.measures()).as(item.id()).hasSizeGreaterThan(1);
      for (Measure measure : sketch.measures()) {
        assertThat(measure.keys()).as(item.id() + " " + measure.symbol()).isNotEmpty();
        for (String key : measure.keys()) {
          int dot = key.lastIndexOf('.');
          ModelUse owner = use(study, dot < 0 ? "x" : "x." + key.substring(0, dot));
          assertThat(owner.descriptor().parameters())
              .extracting(Parameter::key)
              .contains(key.substring(dot + 1));
        }
      }
    }
  }

  @Test
  void atRandomProportionsTheValuesAreShownAndAllLiesInsideTheFrame() {
    SplittableRandom random = new SplittableRandom(16);
    for (int round = 0; round < 15; round++) {
      for (Case tried : cases(random)) {
        Sketch sketch = sketchOf(tried.node);
        Map<String, Double> shown = new TreeMap<>();
        sketch.measures().forEach(measure -> shown.put(measure.symbol(), measure.value()));
        assertThat(shown).as(tried.node).containsOnlyKeys(tried.shown.keySet());
        tried.shown.forEach(
            (symbol, value) ->
                assertThat(shown.get(symbol))
                    .as(tried.node)
                    .isCloseTo(value, withinPercentage(1e-9)));
        for (Shape shape : sketch.shapes()) {
          if (shape instanceof Shape.Dimension line) {
            assertThat(line.from().distanceTo(line.to())).as(tried.node).isGreaterThan(7);
          }
        }
        Look look =
            round % 3 == 0 ? Look.thumbnail(Palette.PAPER) : PLAIN.marking(List.of("depth"));
        SketchPixels.of(Drawing.of(sketch), look).assertInsideFrame(tried.node);
      }
    }
  }

  @Test
  void theDimensionThatIsEditedIsMarkedAndNoOther() {
    Drawing drawing =
        Drawing.of(
            sketchOf(
                "{type: surface-crack, thickness: 40, width: 12000, depth: 0.15, aspect: 0.5,"
                    + " weld: {type: toe-2d, length: 2000}}"));
    assertThat(marked(drawing, "depth")).containsExactly("a = 0.15");
    assertThat(marked(drawing, "aspect")).containsExactly("2c = 0.6");
    assertThat(marked(drawing, "halfLength")).containsExactly("2c = 0.6");
    assertThat(marked(drawing, "thickness")).containsExactly("B = 40");
    assertThat(marked(drawing, "width")).containsExactly("W = 12000");
    assertThat(marked(drawing, "weld", "length")).containsExactly("L = 2000");
    assertThat(marked(drawing, "length")).isEmpty();
    assertThat(marked(drawing, "scf")).isEmpty();
    assertThat(marked(drawing)).isEmpty();
  }

  @Test
  void itSaysSoWhenItIsNotToScale() {
    String plate = "{type: surface-crack, thickness: 25, width: 100, halfLength: 40, depth: ";
    assertThat(Drawing.of(sketchOf(plate + "20}")).svg(PLAIN, 1)).doesNotContain("Not to scale");
    assertThat(Drawing.of(sketchOf(plate + "1}")).svg(PLAIN, 1)).contains("Not to scale");
  }

  @Test
  void aPluginsGeometryGetsAPlainSketchInItsOwnWords() {
    @Model(label = "Bar")
    record Bar(
        @Param(doc = "Diameter", unit = "mm") double diameter,
        @Param(doc = "Arc", unit = "mm") double arc)
        implements Geometry {
      @Override
      public Crack initialCrack() {
        return new Crack(arc, 0);
      }

      @Override
      public SizeNames sizeNames() {
        return SizeNames.of("arc", "s");
      }

      @Override
      public OptionalDouble plateThickness() {
        return OptionalDouble.of(diameter);
      }

      @Override
      public TipField intensity(double membrane, double bending) {
        return crack -> Tips.ZERO;
      }
    }

    Sketch sketch = new Bar(30, 2).dimensionedSketch().orElseThrow();
    assertThat(sketch.measures())
        .containsExactly(
            Measure.length("s", 2, "arc"), Measure.length("Thickness", 30, "diameter"));
    SketchPixels.of(Drawing.of(sketch), PLAIN).assertInsideFrame("a plugin's geometry");
    assertThat(new Bar(2, 2).dimensionedSketch().orElseThrow().measures())
        .as("a value that two keys have is tied to neither")
        .allMatch(measure -> measure.keys().isEmpty());
  }

  @Test
  void theRandomCasesCoverEveryGeometry() {
    String nodes =
        cases(new SplittableRandom(1)).stream().map(Case::node).collect(Collectors.joining());
    for (Descriptor model : Studies.LIBRARY.models(Geometry.class)) {
      assertThat(nodes).contains("type: " + model.id() + ",");
    }
  }

  private static List<Case> cases(SplittableRandom random) {
    double b = between(random, 1, 300);
    double w = between(random, 5, 20000);
    double a = b * between(random, 1e-4, 0.999);
    double c = w / 2 * between(random, 1e-4, 0.999);
    double l = between(random, 0.5, 5000);
    String plate = "thickness: " + b + ", width: " + w;
    String weld = ", weld: {type: toe-" + random.nextInt(2, 4) + "d, length: " + l + "}}";
    String ellipse = ", depth: " + a + ", aspect: " + a / c;
    return List.of(
        new Case(
            "{type: surface-crack, " + plate + ellipse + weld,
            Map.of("a", a, "2c", 2 * c, "B", b, "W", w, "L", l)),
        new Case(
            "{type: embedded-flaw, " + plate + ", depth: " + a / 2 + ", halfLength: " + c + "}",
            Map.of("2a", a, "2c", 2 * c, "B", b, "W", w)),
        new Case(
            "{type: edge-crack, section: " + b + ", depth: " + a + ", thickness: " + w + weld,
            Map.of("a", a, "B", b, "Front", w, "L", l)),
        new Case(
            "{type: through-crack, " + plate + ", halfLength: " + c + "}",
            Map.of("2a", 2 * c, "B", b, "W", w)),
        new Case("{type: constant-y, y: 1.12, depth: " + a + "}", Map.of("a", a, "Y", 1.12)),
        new Case(
            "{type: y-table, depths: [0, " + b + "], y: [1, 2], depth: " + a + "}",
            Map.of("a", a, "Y(a)", 1 + a / b)));
  }

  private static double between(SplittableRandom random, double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }

  /** The texts in the colour of the mark. */
  private static List<String> marked(Drawing drawing, String... path) {
    String colour = "%06x".formatted(Palette.PAPER.mark());
    return Pattern.compile("<text [^>]*" + colour + "[^>]*>([^<]*)")
        .matcher(drawing.svg(PLAIN.marking(List.of(path)), 1))
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  private static List<Role> rolesOf(Sketch sketch) {
    List<Role> roles = new ArrayList<>();
    for (Shape shape : sketch.shapes()) {
      if (shape instanceof Shape.Area area) {
        roles.add(area.role());
      } else if (shape instanceof Shape.Line line) {
        roles.add(line.role());
      }
    }
    return roles;
  }

  private static ModelUse use(BoundStudy study, String dotted) {
    return study.modelAt(List.of(("models." + dotted).split("\\."))).orElseThrow();
  }

  private static Sketch sketchOf(String node) {
    return Studies.model(Geometry.class, node).dimensionedSketch().orElseThrow();
  }
}
