package org.beachmark.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.beachmark.api.result.Result;
import org.beachmark.tests.Studies;
import org.beachmark.ui.model.Recovery;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.StudyText;
import org.beachmark.ui.model.runs.ProblemList;

/** A document whose display is a queue, which the test works off when it chooses. */
final class OpenStudy {
  /** A record of 100 MPa cycles on one slope: the life is 1e12 / 100³ = 1e6 cycles. */
  static final String RECORD =
      """
      format: 1
      title: Gauge A
      models:
        gauge: {type: history, file: a.csv}
      assessments:
        weld: {type: sn-damage, spectrum: {use: gauge}, curve: {type: one-slope, logA: 12, m: 3}}
      analyses:
        life: {type: deterministic, of: weld}
      """;

  final StudyDocument document;
  private final BlockingQueue<Runnable> display = new LinkedBlockingQueue<>();

  OpenStudy(StudyText text, Duration budget) {
    document = new StudyDocument(text, Studies.ENGINE, display::add, budget);
    settle();
  }

  /** Writes a study into a folder as study.yaml, and opens it. */
  static OpenStudy of(Path folder, String text) throws IOException {
    return open(Files.writeString(folder.resolve("study.yaml"), text));
  }

  static OpenStudy open(Path file) {
    return new OpenStudy(
        StudyText.open(file, new Recovery(file.resolveSibling("recovery"))), Duration.ofMinutes(1));
  }

  /** Writes a record of cycles from zero to a stress. */
  static Path record(Path file, int stress) throws IOException {
    return Files.writeString(file, "stress [MPa]\n0\n" + (stress + "\n0\n").repeat(5));
  }

  static List<String> path(String dotted) {
    return List.of(dotted.split("\\."));
  }

  void await(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      try {
        Runnable next = display.poll(1, TimeUnit.MINUTES);
        assertThat(next).as("the next event").isNotNull();
        next.run();
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  /** Waits for the check, and for any run. */
  void settle() {
    await(() -> document.isChecked() && document.progress().isEmpty());
  }

  /** Waits until a change of a data file has been noticed and checked. */
  void awaitFileChange() {
    Runnable stop = document.onChange(() -> {});
    await(() -> !document.isChecked());
    stop.run();
  }

  void run() {
    document.run(List.of());
    settle();
  }

  void set(String dotted, String yaml) {
    assertThat(document.edit(edits -> edits.set(path(dotted), yaml)))
        .as(document.notice())
        .isTrue();
  }

  void step(boolean back) {
    document.text().step(back);
    document.changed();
  }

  void save(Path file) throws IOException {
    document.text().save(file, Studies.LIBRARY);
    document.changed();
  }

  void paste(String cells) {
    assertThat(document.editDetails(edits -> edits.paste(0, 0, cells)))
        .as(document.notice())
        .isTrue();
  }

  StudyDocument.State state(String analysis) {
    return document.state(List.of("analyses", analysis));
  }

  Result result(String analysis) {
    StudyDocument.Outcome outcome = document.outcomes().get(analysis);
    assertThat(outcome.result()).as(outcome.headline()).isPresent();
    return outcome.result().orElseThrow();
  }

  double life(String analysis) {
    return result(analysis).number("life").orElseThrow();
  }

  /** The rows of the Problems view. */
  List<String> problems() {
    return ProblemList.of(document).stream()
        .map(entry -> entry.place() + ": " + entry.message())
        .toList();
  }
}
