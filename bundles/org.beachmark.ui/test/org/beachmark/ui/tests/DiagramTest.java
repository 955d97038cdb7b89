package org.beachmark.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.beachmark.engine.run.LoadedEngine;
import org.beachmark.report.Standing;
import org.beachmark.tests.Studies;
import org.beachmark.ui.diagram.Diagram;
import org.beachmark.ui.diagram.DiagramLayout;
import org.beachmark.ui.diagram.NodeCard;
import org.beachmark.ui.diagram.NodeCards;
import org.beachmark.ui.diagram.SetCard;
import org.beachmark.ui.model.Recovery;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.StudyText;
import org.beachmark.ui.model.edits.Templates;
import org.beachmark.ui.text.Face;
import org.beachmark.ui.text.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagramTest {
  private static final Measure MEASURE = new FixedWidths();

  /** The diagram's share of a window of 1280 by 800 points. */
  private static final int WIDTH = 684;

  private static final int HEIGHT = 540;

  /** Category 71 takes 2e6 cycles of 71 MPa, so it misses 1e6 of 142 and meets 1e5. */
  private static final String CHECK =
      """
      format: 1
      models:
        load: {type: constant, range: !sample 142}
        spare: {type: constant, range: 10}
      assessments:
        toe: {type: sn-damage, spectrum: {use: load}, curve: {type: en1993-1-9, category: 71}, designCycles: 1e6}
      analyses:
        life: {type: deterministic, of: toe}
      """;

  private final BlockingQueue<Runnable> display = new LinkedBlockingQueue<>();
  @TempDir Path folder;

  @Test
  void examplesAndTemplatesAreDrawnClearly() throws Exception {
    List<String> examples = new ArrayList<>();
    for (File file :
        Studies.ROOT.resolve("examples").toFile().listFiles((in, name) -> name.endsWith(".yaml"))) {
      examples.add(Files.readString(file.toPath()));
    }
    List<String> texts = new ArrayList<>(examples);
    Templates.studies().forEach(template -> texts.add(template.text()));
    Templates.jobs().forEach(job -> texts.add(job.text()));
    assertThat(texts).hasSizeGreaterThan(10);
    for (String text : texts) {
      StudyDocument document = open(text);
      List<List<NodeCard>> cards = NodeCards.of(document, true);
      Diagram small = DiagramLayout.of(cards, MEASURE, WIDTH, HEIGHT);
      assertClear(small);
      if (examples.contains(text)) {
        assertThat(cards.stream().flatMap(List::stream).flatMap(card -> card.ports().stream()))
            .noneMatch(NodeCard.Port::required);
      }
      assertThat(small.wires()).hasSameSizeAs(document.pipeline().links());
      assertThat(small.width() <= WIDTH || cards.size() > 3).as(text).isTrue();
      Diagram roomy = DiagramLayout.of(cards, MEASURE, 1600, 3000);
      assertClear(roomy);
      roomy
          .boxes()
          .forEach(
              box ->
                  assertThat(shown(box, SetCard.Part.VALUES))
                      .isEqualTo(bare(box.set().card().values())));
    }
  }

  @Test
  void noWirePassesBehindANodeInRandomPipelines() {
    Random random = new Random(16);
    for (int trial = 0; trial < 300; trial++) {
      int[] sizes = random.ints(1 + random.nextInt(5), 1, 6).toArray();
      List<List<NodeCard>> columns = new ArrayList<>();
      for (int column = 0; column < sizes.length; column++) {
        List<NodeCard> cards = new ArrayList<>();
        for (int row = 0; row < sizes[column]; row++) {
          cards.add(randomCard(random, sizes, column, row));
        }
        columns.add(cards);
      }
      assertClear(DiagramLayout.of(columns, MEASURE, random.nextInt(1500), random.nextInt(900)));
    }
  }

  @Test
  void valuesAreCutOnlyIfThatMakesTheDiagramFit() {
    NodeCard.Status none = new NodeCard.Status("", Standing.Tone.NEUTRAL);
    String values = "B = 25 mm, ".repeat(40).strip();
    List<List<NodeCard>> one =
        List.of(
            List.of(
                new NodeCard(
                    List.of("a"), Object.class, "A", "", values, List.of(), "", none, true, "")));
    Diagram cut = DiagramLayout.of(one, MEASURE, WIDTH, 120);
    assertThat(cut.height()).isBetween(120 - MEASURE.height(Face.SMALL), 120);
    assertThat(shown(cut.boxes().get(0), SetCard.Part.VALUES)).endsWith("…");
    Diagram scrolled = DiagramLayout.of(one, MEASURE, WIDTH, 50);
    assertThat(shown(scrolled.boxes().get(0), SetCard.Part.VALUES)).isEqualTo(bare(values));
  }

  @Test
  void modelsThatUseEachOtherInACircleAreStillDrawn() {
    StudyDocument document =
        open("format: 1\nmodels: {a: {use: b}, b: {use: c}, c: {use: a}, d: {use: d}}\n");
    Diagram diagram = DiagramLayout.of(NodeCards.of(document, true), MEASURE, WIDTH, HEIGHT);
    assertThat(diagram.wires()).hasSize(4);
    assertClear(diagram);
  }

  @Test
  void portsAreLabelledAndTellWhatIsMissing() {
    StudyDocument document =
        open(
            "format: 1\nmodels: {load: {type: constant, range: 1}}\nassessments: {toe: {type: crack-growth, spectrum: {use: load}}}\n");
    assertThat(card(document, "toe").ports())
        .extracting(NodeCard.Port::text)
        .contains("Spectrum", "Growth law: missing", "Residual stress: none");
  }

  @Test
  void nodesShowTheVerdictAndWhatIsDoubtful() throws InterruptedException {
    StudyDocument document = open(CHECK);
    run(document);
    assertThat(card(document, "life").status().tone()).isEqualTo(Standing.Tone.BAD);
    assertThat(card(document, "life").status().text()).startsWith("✗ NOT acceptable");
    assertThat(card(document, "load").mark()).isEqualTo("Sample values");
    assertThat(card(document, "spare").mark()).isEqualTo("1 warning");
    assertThat(card(document, "toe").mark()).isEmpty();

    document
        .text()
        .replace(
            CHECK.replace("1e6", "1e5").replace("!sample ", "").replaceFirst(".*spare.*\n", ""),
            "");
    document.changed();
    assertThat(card(document, "life").status().tone()).isEqualTo(Standing.Tone.CAUTION);
    run(document);
    assertThat(card(document, "life").status().tone()).isEqualTo(Standing.Tone.GOOD);
    assertThat(card(document, "life").status().text()).startsWith("✓ Acceptable");
  }

  private StudyDocument open(String text) {
    StudyText study = StudyText.untitled("study.yaml", text, folder, new Recovery(folder));
    return new StudyDocument(study, new LoadedEngine(Studies.LIBRARY), display::add);
  }

  private void run(StudyDocument document) throws InterruptedException {
    document.run(List.of());
    while (document.progress().isPresent() || !document.isChecked()) {
      Objects.requireNonNull(display.poll(1, TimeUnit.MINUTES)).run();
    }
  }

  private static NodeCard card(StudyDocument document, String name) {
    return NodeCards.of(document, true).stream()
        .flatMap(List::stream)
        .filter(card -> card.path().size() == 2 && card.path().get(1).equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** One source in ten may stand anywhere, which makes circles. */
  private static NodeCard randomCard(Random random, int[] sizes, int column, int row) {
    List<NodeCard.Port> ports = new ArrayList<>();
    for (int count = random.nextInt(4); count > 0; count--) {
      List<List<String>> sources = new ArrayList<>();
      for (int more = random.nextInt(3); more > 0; more--) {
        int before = random.nextInt(10) == 0 ? sizes.length : column;
        if (before > 0) {
          int from = random.nextInt(before);
          sources.add(List.of("" + from, "" + random.nextInt(sizes[from])));
        }
      }
      ports.add(new NodeCard.Port("p" + words(random, 3), sources, false));
    }
    NodeCard.Status status = new NodeCard.Status(words(random, 8), Standing.Tone.NEUTRAL);
    return new NodeCard(
        List.of("" + column, "" + row),
        Object.class,
        "n" + words(random, 3),
        words(random, 4),
        words(random, 9),
        ports,
        words(random, 2),
        status,
        true,
        "");
  }

  private static String words(Random random, int most) {
    return random
        .ints(random.nextInt(most), 1, 45)
        .mapToObj("x"::repeat)
        .collect(Collectors.joining(" "));
  }

  private static void assertClear(Diagram diagram) {
    for (Diagram.Box box : diagram.boxes()) {
      assertTextFits(box);
      assertThat(box.right() <= diagram.width() && box.bottom() <= diagram.height()).isTrue();
      assertThat(
              diagram.boxes().stream()
                  .filter(
                      other -> overlaps(box, other.x(), other.y(), other.right(), other.bottom())))
          .containsExactly(box);
    }
    for (Diagram.Wire wire : diagram.wires()) {
      List<Diagram.Spot> corners = wire.corners();
      Diagram.Box from = diagram.box(wire.from()).orElseThrow();
      Diagram.Box to = diagram.box(wire.to()).orElseThrow();
      Diagram.Spot end = corners.get(corners.size() - 1);
      assertThat(corners.get(0)).isEqualTo(new Diagram.Spot(from.right(), from.outputY()));
      assertThat(end.x()).isEqualTo(to.x());
      int port = to.set().portLevels().indexOf(end.y() - to.y());
      assertThat(to.set().card().ports().get(port).sources()).contains(wire.from());
      for (int i = 1; i < corners.size(); i++) {
        Diagram.Spot a = corners.get(i - 1);
        Diagram.Spot b = corners.get(i);
        assertThat(a.x() == b.x() || a.y() == b.y()).isTrue();
        assertThat(
                b.x() >= 0 && b.x() <= diagram.width() && b.y() >= 0 && b.y() <= diagram.height())
            .isTrue();
        assertThat(
                diagram.boxes().stream()
                    .noneMatch(box -> overlaps(box, a.x(), a.y(), b.x(), b.y())))
            .as("%s", wire)
            .isTrue();
      }
    }
  }

  private static void assertTextFits(Diagram.Box box) {
    for (SetCard.Line line : box.set().lines()) {
      assertThat(line.x() + MEASURE.width(line.text(), line.face()))
          .isLessThanOrEqualTo(box.set().width() - SetCard.PADDING);
      assertThat(line.y() + MEASURE.height(line.face())).isLessThan(box.set().height());
    }
    NodeCard card = box.set().card();
    assertThat(shown(box, SetCard.Part.TITLE)).isEqualTo(bare(card.title()));
    assertThat(shown(box, SetCard.Part.TYPE)).isEqualTo(bare(card.type()));
    assertThat(shown(box, SetCard.Part.STATUS)).isEqualTo(bare(card.status().text()));
  }

  /** Whether the rectangle between two points reaches into a box, and does not only touch it. */
  private static boolean overlaps(Diagram.Box box, int x1, int y1, int x2, int y2) {
    return Math.max(x1, x2) > box.x()
        && Math.min(x1, x2) < box.right()
        && Math.max(y1, y2) >= box.y()
        && Math.min(y1, y2) <= box.bottom();
  }

  private static String shown(Diagram.Box box, SetCard.Part part) {
    return bare(
        box.set().lines().stream()
            .filter(line -> line.part() == part)
            .map(SetCard.Line::text)
            .collect(Collectors.joining()));
  }

  private static String bare(String text) {
    return text.replaceAll("[\\h\\v]", "");
  }
}
