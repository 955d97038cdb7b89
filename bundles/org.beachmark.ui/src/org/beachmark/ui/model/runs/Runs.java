package org.beachmark.ui.model.runs;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.beachmark.api.InvalidInput;
import org.beachmark.engine.Monitor;
import org.beachmark.engine.RunFailure;
import org.beachmark.engine.RunOptions;
import org.beachmark.engine.run.Monitors;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.StudyDocument.Outcome;
import org.beachmark.ui.model.ValidatedStudy;

/** The calculations that the user starts on a checked study. They run off the display's thread. */
public final class Runs {
  private final ValidatedStudy now;
  private final Checks checks;
  private final Outcomes outcomes;
  private final Executor display;
  private final Consumer<String> showRunning;

  private Runs(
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

  /**
   * What had been calculated when a run was started.
   *
   * @param outcomes those of the analyses, by name
   * @param ranking that of the details
   * @param rankedBy the analysis that the details are to be ranked by
   */
  public record Earlier(
      Map<String, Outcome> outcomes, Optional<RankedDetails> ranking, Optional<String> rankedBy) {}

  /**
   * Checks the study as it stands, does a task unless it has errors, and returns the notice.
   *
   * @param showRunning is told, on the display's thread, the name of what is running, or ""
   */
  public static String perform(
      StudyDocument.Task task,
      Monitor monitor,
      Checks checks,
      Outcomes outcomes,
      Executor display,
      Consumer<String> showRunning) {
    try {
      ValidatedStudy now = checks.now();
      return now.study().hasErrors()
          ? "The study has errors, so it was not run. Problems lists them."
          : task.run(new Runs(now, checks, outcomes, display, showRunning), monitor);
    } catch (CancellationException e) {
      return "Stopped.";
    } catch (InvalidInput | RunFailure | IOException e) {
      return "Failed: " + e.getMessage();
    } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
      return "Failed: " + checks.library().blame(e);
    }
  }

  /** The task of running some analyses, or with none named all. */
  public static StudyDocument.Task of(List<String> names, boolean verified) {
    return (runs, monitor) -> {
      RunOptions options = RunOptions.DEFAULT.withMonitor(monitor).withVerification(verified);
      runs.analyses(names.isEmpty() ? runs.now.study().analyses() : names, options);
      return runs.notice();
    };
  }

  /** The task of ranking the details, after running their analysis unless its result is current. */
  public static StudyDocument.Task ofDetails(Earlier earlier, String analysis) {
    return (runs, monitor) -> {
      if (runs.dueAnalyses(earlier).contains(analysis)) {
        runs.analyses(
            List.of(analysis), RunOptions.DEFAULT.withMonitor(Monitors.mapped(monitor, done -> 0)));
      }
      runs.details(analysis, monitor);
      return "";
    };
  }

  /** The task of running all that has no current result, or everything if there is no such. */
  public static StudyDocument.Task due(Earlier earlier) {
    return (runs, monitor) -> {
      boolean allCurrent = runs.dueAnalyses(earlier).isEmpty() && !runs.rankingIsDue(earlier);
      runs.complete(
          allCurrent ? new Earlier(Map.of(), Optional.empty(), earlier.rankedBy) : earlier,
          monitor);
      return runs.notice();
    };
  }

  /** The study that is calculated. */
  public ValidatedStudy study() {
    return now;
  }

  /**
   * Runs all that is not current, and returns the outcomes by analysis. For the analysis that the
   * details are ranked by, that is the ranking, since the study's own values are no detail.
   */
  Map<String, Outcome> complete(Earlier earlier, Monitor monitor) {
    boolean ranks = rankingIsDue(earlier);
    double share = ranks ? 1.0 / (1 + now.draft().details().rows().size()) : 1;
    Map<String, Outcome> fresh =
        analyses(
            dueAnalyses(earlier),
            RunOptions.DEFAULT.withMonitor(Monitors.mapped(monitor, done -> share * done)));
    Map<String, Outcome> all = new LinkedHashMap<>();
    if (hasDetails(earlier)) {
      RankedDetails ranked =
          ranks
              ? details(
                  earlier.rankedBy.orElseThrow(),
                  Monitors.mapped(monitor, done -> share + (1 - share) * done))
              : earlier.ranking.orElseThrow();
      all.put(ranked.analysis(), ranked.outcome());
    }
    for (String name : now.study().analyses()) {
      all.putIfAbsent(name, (fresh.containsKey(name) ? fresh : earlier.outcomes).get(name));
    }
    return all;
  }

  private List<String> dueAnalyses(Earlier earlier) {
    return now.study().analyses().stream()
        .filter(name -> now.currentResult(name, earlier.outcomes).isEmpty())
        .toList();
  }

  private boolean hasDetails(Earlier earlier) {
    return now.draft().details().hasDetails() && earlier.rankedBy.isPresent();
  }

  private boolean rankingIsDue(Earlier earlier) {
    return hasDetails(earlier)
        && earlier
            .ranking
            .filter(ranked -> ranked.holdsFor(now) && ranked.outcome().result().isPresent())
            .filter(ranked -> earlier.rankedBy.equals(Optional.of(ranked.analysis())))
            .isEmpty();
  }

  private String notice() {
    return now.study().analyses().isEmpty()
        ? "The study has no analysis yet. Add one from the Library."
        : "";
  }

  /** Runs analyses in turn, and keeps what each gives. */
  private Map<String, Outcome> analyses(List<String> names, RunOptions options) {
    Map<String, Outcome> found = new LinkedHashMap<>();
    for (String name : names) {
      display.execute(() -> showRunning.accept(name));
      Outcome outcome = outcomes.asVerified(attempt(name, options, found.size(), names.size()));
      found.put(name, outcome);
      keep(() -> outcomes.put(name, outcome));
    }
    return found;
  }

  /** Runs an analysis for each row of the table of details, and keeps the ranking. */
  private RankedDetails details(String analysis, Monitor monitor) {
    display.execute(() -> showRunning.accept(RankedDetails.nameOf(analysis)));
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
