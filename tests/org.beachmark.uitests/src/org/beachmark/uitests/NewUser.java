package org.beachmark.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.beachmark.ui.model.Page;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.results.Finding;
import org.beachmark.ui.results.VerdictCard;
import org.beachmark.ui.widgets.Dialogs;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;

/**
 * Works the window as someone who knows no key and no YAML: by the words that are on the screen.
 */
final class NewUser {
  private final Driver ui;
  private final Path folder;
  private final List<String> errors = new CopyOnWriteArrayList<>();

  /** The file dialogs answer with {@code data.csv} and {@code report} in the folder. */
  NewUser(Driver ui, Path folder) {
    this.ui = ui;
    this.folder = folder;
    ui.openStudies.useDialogs(
        new Dialogs() {
          @Override
          public Optional<Path> openFile(String title, String... patterns) {
            return Optional.of(folder.resolve("data.csv"));
          }

          @Override
          public Optional<Path> folder(String title) {
            return Optional.of(folder.resolve("report"));
          }

          @Override
          public int ask(String question, String... answers) {
            return 0;
          }

          @Override
          public void error(String message) {
            errors.add(message);
          }
        });
  }

  StudyDocument document() {
    return ui.read(() -> ui.openStudies.active().orElseThrow());
  }

  /** Clicks a link that starts its line. */
  void follow(String text) throws InterruptedException {
    ui.click(ui.find(Link.class, link -> link.getText().startsWith("<a>" + text)), 12, 8);
  }

  /** Follows the one link in a sentence, by the keyboard. */
  void followWithin(String sentence) throws InterruptedException {
    ui.run(ui.find(Link.class, link -> link.getText().contains(sentence))::setFocus);
    ui.key("Return");
  }

  void press(String text) throws InterruptedException {
    ui.click(
        ui.find(Button.class, button -> button.getText().startsWith(text) && button.isEnabled()),
        12,
        10);
  }

  void type(String label, String value) throws InterruptedException {
    Text field = ui.find(Text.class, text -> label.equals(text.getData("label")));
    ui.click(field, 10, 10);
    ui.key("ctrl+a");
    ui.type(value);
    ui.await(label + " to be " + value, () -> field.getText().equals(value));
  }

  /** Chooses from the menu of a field. */
  void choose(String label, String entry) throws InterruptedException {
    Button button = open(label);
    ui.await("the menu", () -> button.getMenu() != null && button.getMenu().isVisible());
    int index =
        ui.read(
            () ->
                Arrays.stream(button.getMenu().getItems())
                    .map(MenuItem::getText)
                    .toList()
                    .indexOf(entry));
    assertThat(index).as(entry).isNotNegative();
    ui.key("Down ".repeat(index + 1) + "Return");
    awaitChoice(label, entry);
  }

  /** Chooses the best match from the gallery of a field. */
  void search(String label, String word, String entry) throws InterruptedException {
    open(label);
    ui.await(
        "the search",
        () ->
            ui.display.getFocusControl() instanceof Text text
                && text.getMessage().startsWith("Search by"));
    ui.type(word);
    ui.key("Return");
    awaitChoice(label, entry);
    returnToWindow();
  }

  /** With no window manager, nothing hands the keyboard back when a dialog closes. */
  void returnToWindow() throws InterruptedException {
    ui.run(() -> ui.openStudies.editors().shell().forceActive());
  }

  void sees(String text) throws InterruptedException {
    ui.await(
        "“" + text + "” on the screen", () -> onScreen().anyMatch(shown -> shown.contains(text)));
  }

  /** Confirms the step and goes on, until the step with a heading is in front. */
  void goOnTo(String heading) throws InterruptedException {
    for (int tries = 0;
        tries < 8 && !ui.read(() -> onScreen().anyMatch(heading::equals));
        tries++) {
      assertNoFileTalk();
      ui.click(
          ui.find(Button.class, button -> button.getText().matches("(Confirm and g|G)o on")),
          12,
          10);
    }
    sees(heading);
  }

  /** The finding on the wide card of the Results page. */
  Finding runs() throws InterruptedException {
    goOnTo("Study");
    press("Run");
    return finding();
  }

  Finding finding() throws InterruptedException {
    StudyDocument document = document();
    ui.await(
        "the results",
        () ->
            document.page() == Page.RESULTS
                && document.progress().isEmpty()
                && document.isChecked());
    Composite card =
        ui.find(
            Composite.class,
            one ->
                one.getData() instanceof VerdictCard shown
                    && shown.finding().isPresent()
                    && one.getSize().x > 450);
    assertNoFileTalk();
    return ui.read(() -> ((VerdictCard) card.getData()).finding().orElseThrow());
  }

  /** Exports the report, which must rest on no sample value, and returns it. */
  String report() throws InterruptedException, IOException {
    StudyDocument document = document();
    Path file = folder.resolve("report/report.html");
    ui.clickTool("Report");
    ui.await("the report", () -> Files.exists(file) && document.progress().isEmpty());
    assertThat(errors).isEmpty();
    assertThat(document.text().text()).doesNotContain("!sample");
    return Files.readString(file);
  }

  private Button open(String label) throws InterruptedException {
    Button button = ui.find(Button.class, one -> label.equals(one.getData("label")));
    ui.click(button, 12, 10);
    return button;
  }

  private void awaitChoice(String label, String entry) throws InterruptedException {
    ui.find(
        Button.class, one -> label.equals(one.getData("label")) && one.getText().startsWith(entry));
  }

  private void assertNoFileTalk() {
    assertThat(ui.read(() -> onScreen().toList()))
        .noneMatch(text -> text.matches("(?s).*([{}]|!sample|YAML|\\b[a-z]{2,}[A-Z][a-z]+).*"));
  }

  private Stream<String> onScreen() {
    return Stream.of(
            ui.all(Label.class).map(Label::getText),
            ui.all(Link.class).map(Link::getText),
            ui.all(Button.class).map(Button::getText))
        .flatMap(texts -> texts);
  }
}
