package org.beachmark.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.beachmark.api.result.Result;
import org.beachmark.cli.Beachmark;
import org.beachmark.cli.terminal.Terminal;
import org.beachmark.engine.run.LoadedEngine;
import org.beachmark.report.export.Json;
import org.beachmark.study.BoundStudy;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.ValidatedStudy;
import org.beachmark.ui.widgets.ChartView;
import org.beachmark.ui.widgets.Dialogs;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@Tag("equinox")
@ExtendWith(RunningWorkbench.class)
class WindowTest {
  private final List<String> questions = new CopyOnWriteArrayList<>();
  private final List<String> errors = new CopyOnWriteArrayList<>();
  private final Driver ui;
  @TempDir Path folder;

  WindowTest(Driver ui) {
    this.ui = ui;
  }

  @Test
  void buildsRunsSavesAndReopensAStudy() throws Exception {
    Path file = folder.resolve("mine.yaml");
    ui.openStudies.useDialogs(answers(file));
    ui.click(ui.find(Link.class, link -> link.getText().contains("Empty study")), 20, 8);
    ui.await("a new study", () -> ui.openStudies.active().isPresent());
    StudyDocument document = ui.openStudies.active().orElseThrow();

    for (String model : List.of("rayleigh", "en1993-1-9", "sn-damage", "reliability", "constant")) {
      add(document, model);
    }
    ui.drag(
        ui.diagram(),
        ui.placeOfNode(List.of("models", "spectrum2")),
        ui.placeOfNode(List.of("assessments", "snDamage")));
    ui.await(
        "the new connection", () -> document.text().text().contains("spectrum: {use: spectrum2}"));

    Text range =
        ui.find(
            Text.class,
            text -> List.of("models", "spectrum2", "range").equals(text.getData("path")));
    ui.click(range, 10, 10);
    ui.key("ctrl+a");
    ui.type("142");
    // Twice the category gives an eighth of 2e6 cycles.
    ui.find(Label.class, label -> label.getText().contains("life 2.5e5 cycles"));
    ui.click(
        ui.find(
            Button.class,
            button -> List.of("models", "spectrum2", "range").equals(button.getData("path"))),
        8,
        8);
    ui.await(
        "a random variable, and no error",
        () ->
            document
                .validated()
                .map(ValidatedStudy::study)
                .filter((BoundStudy now) -> !now.hasErrors() && now.variables().size() == 1)
                .isPresent());

    ui.key("F5");
    ui.find(
        Canvas.class,
        c ->
            c.getData() instanceof ChartView view
                && view.drawn()
                    .filter(chart -> chart.title().equals("Reliability index"))
                    .isPresent());
    Result result = ui.read(() -> document.outcomes().get("reliability").result().orElseThrow());
    String random = document.text().text();
    ui.key("ctrl+z");
    ui.await(
        "undo",
        () ->
            document.text().text().contains("range: 142")
                && !document.text().text().contains("lognormal"));
    ui.key("ctrl+y");
    ui.await("redo", () -> document.text().text().equals(random));

    ui.key("ctrl+w");
    ui.await("the study to be saved and closed", () -> ui.openStudies.active().isEmpty());
    assertThat(questions).containsExactly("Save the changes to empty.yaml?");
    ui.click(ui.find(Link.class, link -> link.getText().contains("mine.yaml")), 20, 8);
    ui.await(
        "the study to reopen",
        () ->
            ui.openStudies
                .active()
                .filter(again -> again.text().text().equals(random) && !again.text().isDirty())
                .isPresent());

    exportOverTheStudy(file, random);
    assertTheCommandLineAgrees(file, result);

    pasteVariable(ui.openStudies.active().orElseThrow());
    ui.key("ctrl+s");
    ui.await("the save", () -> !ui.openStudies.active().orElseThrow().text().isDirty());
    Files.writeString(file, random + "# from outside\n");
    ui.await(
        "the change on disk",
        () -> ui.openStudies.active().orElseThrow().text().text().endsWith("# from outside\n"));
  }

  private void exportOverTheStudy(Path file, String text) throws Exception {
    // The file dialog answers with the study's own file.
    ui.display.syncExec(() -> Widgets.export(ui.openStudies.dialogs(), "a.csv", () -> new byte[1]));
    assertThat(errors).singleElement().asString().contains("it is an open study");
    assertThat(Files.readString(file)).isEqualTo(text);
  }

  private static void assertTheCommandLineAgrees(Path file, Result result) {
    StringWriter out = new StringWriter();
    assertThat(
            Beachmark.execute(
                new Terminal(
                    new PrintWriter(out),
                    new PrintWriter(new StringWriter()),
                    false,
                    LoadedEngine::load),
                "run",
                file.toString(),
                "--json"))
        .isZero();
    assertThat(Json.at(JsonParser.parseString(out.toString()), "analyses.reliability"))
        .isEqualTo(Json.of(result));
  }

  private void add(StudyDocument document, String model) throws InterruptedException {
    ui.key("ctrl+l");
    ui.await(
        "the search field",
        () ->
            ui.display.getFocusControl() instanceof Text text
                && text.getMessage().equals("Search"));
    ui.type(model);
    ui.key("Return");
    ui.await(model, () -> document.text().text().contains("type: " + model));
  }

  private void pasteVariable(StudyDocument document) throws InterruptedException {
    ui.key("ctrl+2");
    ui.click(ui.find(NatTable.class, table -> table.getColumnCount() > 3), 20, 76);
    ui.display.syncExec(() -> Widgets.copy("load\tgumbel\t10\t0,2"));
    ui.key("ctrl+v");
    ui.await(
        "the pasted variable",
        () -> document.text().text().contains("load: {type: gumbel, mean: 10, cov: 0.2}"));
    ui.click(ui.find(NatTable.class, table -> table.getColumnCount() > 3), 20, 72);
    ui.key("Tab");
    ui.type("normal");
    ui.key("Return");
    ui.await(
        "the typed distribution",
        () -> document.text().text().contains("load: {type: normal, mean: 10, cov: 0.2}"));
  }

  private Dialogs answers(Path file) {
    return new Dialogs() {
      @Override
      public Optional<Path> saveFile(String title, String name, Optional<Path> start) {
        return Optional.of(file);
      }

      @Override
      public void error(String message) {
        errors.add(message);
      }

      @Override
      public int ask(String question, String... answers) {
        questions.add(question);
        return 0;
      }
    };
  }
}
