package org.beachmark.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.beachmark.study.BoundStudy;
import org.beachmark.study.bind.DataFiles;
import org.beachmark.study.problem.Place;
import org.beachmark.study.variables.RandomVariable;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlEditor;
import org.beachmark.study.yaml.YamlText;
import org.beachmark.tests.Studies;
import org.beachmark.ui.model.Recovery;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.StudyText;
import org.beachmark.ui.model.edits.StudyEdits;
import org.beachmark.ui.model.nodes.LibraryItem;
import org.beachmark.ui.model.nodes.Pipeline;
import org.beachmark.ui.model.sheets.CorrelationSheet;
import org.beachmark.ui.model.sheets.VariableSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The workbench's editing logic, with no display. */
class EditingTest {
  private static final String TEXT =
      """
      format: 1 # first
      # about the variables 🌉
      variables:
        B: 25 # thickness
      assessments:
        toe:
          type: crack-growth
          spectrum: {type: rayleigh, processSd: 40} # traffic
          geometry: {type: edge-crack, section: B, depth: 1}
          law: {type: acme.law, secret: [1, {deep: 2}]}
          failure:
          - type: crack-size
            depth: 0.8 * B
      analyses:
        life: {type: deterministic, of: toe}
      """;
  private static final List<String> TOE = List.of("assessments", "toe");
  @TempDir Path folder;

  @Test
  void anEditChangesNothingElse() {
    StudyEdits edits = new StudyEdits(TEXT, Studies.LIBRARY);
    edits.set(path("assessments.toe.spectrum.processSd"), "41");
    edits.set(path("assessments.toe.sifFactor"), "2");
    assertThat(edits.text())
        .isEqualTo(TEXT.replace("40", "41").replace("0.8 * B\n", "0.8 * B\n    sifFactor: 2\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void randomEditsDoWhatTheySayAndKeepComments(String newline) {
    Random random = new Random(1);
    String[] texts = {
      "a, b", "x: y", "#no", "- 1", "null", "", " pad ", "q\"\\", "{", "é\n", "1e5", "-", "*", "[a]"
    };
    for (int round = 0; round < 150; round++) {
      YamlEditor editor = new YamlEditor(TEXT.replace("\n", newline));
      for (int step = 0; step < 8; step++) {
        Map<List<String>, String> before = leaves(editor.root());
        List<String> leaf = List.copyOf(before.keySet()).get(random.nextInt(before.size()));
        List<String> target =
            random.nextBoolean() || editor.root().at(YamlEditor.up(leaf)) instanceof Node.Sequence
                ? leaf
                : Place.append(YamlEditor.up(leaf), "k" + step);
        if (random.nextInt(3) == 0 && leaf.size() > 3 && !YamlEditor.last(leaf).matches("\\d")) {
          editor = editor.remove(leaf);
          before.remove(leaf);
        } else {
          before.put(target, texts[random.nextInt(texts.length)]);
          editor = editor.set(target, YamlText.scalar(before.get(target)));
        }
        assertThat(leaves(editor.root())).as(editor.text()).isEqualTo(before);
        assertThat(editor.text())
            .contains("# first", "# about the variables 🌉", "# thickness", "# traffic");
      }
    }
  }

  @Test
  void aPipelineIsBuiltFromTheLibraryAlone() {
    StudyEdits edits = new StudyEdits("format: 1", Studies.LIBRARY);
    Stream.of(
            "rayleigh",
            "crack-growth",
            "surface-crack",
            "bs7910/air-mean",
            "crack-size",
            "deterministic")
        .forEach(id -> edits.add(item(id), List.of()));
    edits.makeRandom(path("models.geometry.depth"), "0.15");
    Stream.of(
            "reliability",
            "inspection-plan",
            "inspection-interval",
            "partial-factors",
            "sn-prediction",
            "sensitivity")
        .forEach(id -> edits.add(item(id), List.of()));
    assertThat(read(edits).problems()).isEmpty();
    assertThat(Studies.run(read(edits), "deterministic").number("life")).isBetween(1e6, 1e7);
    assertThat(new Pipeline(edits.root(), Studies.LIBRARY).columns())
        .extracting(List::size)
        .containsExactly(4, 1, 7);
  }

  @Test
  void onlyWhatFitsConnectsAndNothingIsLostByIt() {
    StudyEdits edits = new StudyEdits(TEXT, Studies.LIBRARY);
    List<String> curve = edits.add(item("en1993-1-9"), TOE);
    assertThatThrownBy(() -> edits.connect(curve, TOE)).hasMessageContaining("does not fit");
    edits.connect(edits.add(item("constant"), List.of()), TOE);
    assertThat(edits.root().at(path("assessments.toe.spectrum")).toYaml())
        .isEqualTo("{use: spectrum}");
    assertThat(edits.text())
        .contains(
            "spectrum2: {type: rayleigh, processSd: 40}",
            "law: {type: acme.law, secret: [1, {deep: 2}]}");
    assertThat(
            new Pipeline(edits.root(), Studies.LIBRARY)
                .nodes()
                .get(path("assessments.toe.law"))
                .descriptor())
        .isEmpty();
  }

  @Test
  void renamingAndDeletingFollowReferences() {
    StudyEdits edits = new StudyEdits(TEXT, Studies.LIBRARY);
    edits.rename(path("variables.B"), "t");
    edits.rename(TOE, "weld");
    assertThat(edits.text()).isEqualTo(TEXT.replace("B", "t").replace("toe", "weld"));
    edits.replace(path("assessments.weld.law"), item("bs7910/air-mean"));
    edits.rename(path("assessments.weld.law"), "air");
    edits.duplicate(path("models.air"));
    assertThat(read(edits).problems()).isEmpty();
    edits.delete(path("models.air"));
    assertThat(Studies.errors(read(edits))).contains("'law' is missing").hasLineCount(1);
  }

  @Test
  void sheetsTakeAPasteFromASpreadsheet() {
    StudyEdits edits = new StudyEdits("format: 1\n", Studies.LIBRARY);
    VariableSheet sheet = new VariableSheet(Studies.LIBRARY);
    sheet.paste(
        edits,
        0,
        VariableSheet.Column.NAME,
        "Name\tDistribution\r\nR\tLognormal\t4,5\t\t0,9\t\tsd: -2\r\nS\tuniform\t\t\t\tmin: 1, max: 3\r\nk\tfixed\t7\r\na\tjcss/a0\r\n");
    sheet.set(edits, 3, VariableSheet.Column.SD, "0.05");
    new CorrelationSheet().paste(edits, 0, CorrelationSheet.Column.FIRST, "R\tS\t0,3");
    BoundStudy study = read(edits);
    assertThat(Studies.errors(study)).isEmpty();
    assertThat(study.variables().stream().mapToDouble(RandomVariable::characteristic).toArray())
        .containsExactly(new double[] {2.7, 2, 0.15}, within(1e-9));
    assertThat(study.variables().get(2).distribution().standardDeviation())
        .isCloseTo(0.05, within(1e-12));
    assertThat(study.correlations().get(0).rho()).isEqualTo(0.3);
  }

  @Test
  void historyDiskAndRecoveryLoseNothing() throws IOException {
    Recovery recovery = new Recovery(folder.resolve("recovery"));
    Path file = Studies.write(folder, "s.yaml", "a: 1");
    StudyText text = StudyText.open(file, recovery);
    text.replace("a: 12", "field");
    text.replace("a: 123", "");
    text.step(true);
    assertThat(text.text()).isEqualTo("a: 12");
    text.step(false);
    text.updateRecoveryCopy();
    assertThat(recovery.orphans()).isEmpty();
    Path copy = folder.resolve("recovery").toFile().listFiles()[0].toPath();
    Files.writeString(
        copy, Files.readString(copy).replace(ProcessHandle.current().pid() + " ", "999999999 "));
    assertThat(recovery.orphans().values())
        .extracting(Recovery.Copy::text)
        .containsExactly("a: 123");
    Files.writeString(file, "a: 9");
    assertThat(text.changedOnDisk()).hasValue("a: 9");
    text.save(file, Studies.LIBRARY);
    assertThat(text.isDirty()).isFalse();
    assertThat(file).hasContent("a: 123");
    assertThat(copy).doesNotExist();
  }

  @Test
  void anExampleSavedElsewhereStillFindsItsData() throws IOException {
    Path examples = Studies.ROOT.resolve("examples");
    StudyText.untitled(
            "x",
            Files.readString(examples.resolve("strain-record.yaml")),
            examples,
            new Recovery(folder))
        .save(folder.resolve("mine.yaml"), Studies.LIBRARY);
    assertThat(BoundStudy.read(folder.resolve("mine.yaml"), Studies.LIBRARY).problems()).isEmpty();
  }

  @Test
  void onlyResultsThatDependOnAnEditGoStale() throws Exception {
    BlockingQueue<Runnable> display = new LinkedBlockingQueue<>();
    Path examples = Studies.ROOT.resolve("examples");
    StudyDocument document =
        new StudyDocument(
            StudyText.untitled(
                "x",
                Files.readString(examples.resolve("found-flaw.yaml")),
                examples,
                new Recovery(folder)),
            Studies.ENGINE,
            display::add);
    document.run(List.of());
    while (document.progress().isPresent()) {
      display.poll(1, TimeUnit.MINUTES).run();
    }
    document.edit(edits -> edits.set(path("assessments.growing.stressFactor"), "1.1"));
    while (!document.validated().orElseThrow().study().text().equals(document.text().text())) {
      display.poll(1, TimeUnit.MINUTES).run();
    }
    assertThat(document.state(path("analyses.asFound"))).isEqualTo(StudyDocument.State.DONE);
    assertThat(document.state(path("analyses.remaining"))).isEqualTo(StudyDocument.State.STALE);
    document.text().discard();
  }

  private BoundStudy read(StudyEdits edits) {
    return BoundStudy.parse("s", edits.text(), folder, Studies.LIBRARY, new DataFiles());
  }

  private static Map<List<String>, String> leaves(Node root) {
    Map<List<String>, String> leaves = new LinkedHashMap<>();
    root.map(
        scalar -> {
          leaves.put(scalar.place().path(), scalar.text());
          return scalar;
        });
    return leaves;
  }

  private static List<String> path(String dotted) {
    return List.of(dotted.split("\\."));
  }

  private static LibraryItem item(String id) {
    return LibraryItem.all(Studies.LIBRARY).stream()
        .filter(item -> item.id().equals(id))
        .findFirst()
        .orElseThrow();
  }
}
