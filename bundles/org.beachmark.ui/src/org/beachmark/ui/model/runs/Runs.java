package org.beachmark.ui.model.runs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.beachmark.engine.Monitor;
import org.beachmark.engine.RunFailure;
import org.beachmark.engine.RunOptions;
import org.beachmark.ui.model.StudyDocument.Outcome;
import org.beachmark.ui.model.ValidatedStudy;

/** The calculations that the user starts on a checked study. They run off the display's thread. */
public final class Runs {
  private final ValidatedStudy now;
  private final Checks checks;
  private final Outcomes outcomes;
  private final Executor display;
  private final Consumer<String> showRunning;

  /** The last argument is told, on the display's thread, the name of what is running, or "". */
  public Runs(
      ValidatedStudy now,
      Checks checks,
      Outcomes outcomes,
      Executor display,
      Consumer<String> showRunning) {
    this.now = now;
    this.checks = checks;
    this.outcomes = outcomes;
    this.display = display;
    this.showRunning = showRunning;
  }

  /** The study that is calculated. */
  public ValidatedStudy study() {
    return now;
  }

  /** The analyses that have no current result among these outcomes. */
  public List<String> due(Map<String, Outcome> known) {
    return now.study().analyses().stream()
        .filter(name -> now.currentResult(name, known).isEmpty())
        .toList();
  }

  /** Runs analyses in turn, and keeps what each gives. */
  public Map<String, Outcome> analyses(List<String> names, RunOptions options) {
    Map<String, Outcome> found = new LinkedHashMap<>();
    for (String name : names) {
      display.execute(() -> showRunning.accept(name));
      Outcome outcome = attempt(name, options, found.size(), names.size());
      found.put(name, outcome);
      keep(() -> outcomes.put(name, outcome));
    }
    return found;
  }

  /** Runs an analysis for each row of the table of details, and keeps the ranking. */
  public RankedDetails details(String analysis, Monitor monitor) {
    RankedDetails ranked = RankedDetails.of(now, analysis, monitor);
    keep(() -> outcomes.put(ranked));
    return ranked;
  }

  private Outcome attempt(String name, RunOptions options, int index, int count) {
    Object fingerprint = now.fingerprints().getOrDefault(name, "");
    try {
      return Outcome.of(now.run(name, options, index, count), fingerprint);
    } catch (RunFailure e) {
      return Outcome.failed(e.getMessage(), fingerprint);
    }
  }

  /** A file may have changed during the run, whose outcome is then stale from the start. */
  private void keep(Runnable put) {
    checks.lookAtFiles(now);
    display.execute(
        () -> {
          put.run();
          showRunning.accept("");
        });
  }
}
