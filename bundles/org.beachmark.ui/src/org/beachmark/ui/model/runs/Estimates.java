package org.beachmark.ui.model.runs;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.beachmark.api.InvalidInput;
import org.beachmark.engine.Monitor;
import org.beachmark.engine.RunFailure;
import org.beachmark.engine.RunOptions;
import org.beachmark.ui.model.StudyDocument.Outcome;
import org.beachmark.ui.model.ValidatedStudy;
import org.beachmark.ui.model.nodes.Wording;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/**
 * Results that follow the typing. Each is the analysis itself, run on one thread and given up when
 * its time is over, so it is either the real result or none. One is calculated at a time. The
 * methods are for the display's thread.
 */
public final class Estimates {
  /** Why there is no result when the time is over. */
  public static final String TOO_SLOW = "It takes too long to follow the typing. Press Run.";

  /**
   * A sweep may read a file again for each value, which cannot be stopped and holds up the check.
   */
  private static final long MOST_SWEPT_BYTES = 8 << 20;

  private final Executor display;
  private final Duration budget;
  private final Runnable whenFree;
  private final Map<String, Outcome> known = new HashMap<>();
  private Optional<AtomicBoolean> cancelled = Optional.empty();

  /** The action is called after each calculation, when those who wait are to ask again. */
  public Estimates(Executor display, Duration budget, Runnable whenFree) {
    this.display = display;
    this.budget = budget;
    this.whenFree = whenFree;
  }

  /**
   * The outcome of an analysis for the study as it stands, if a run or an estimate has given it.
   *
   * @param mayStart whether to start its calculation if it is not known, and none is under way
   */
  public Optional<Outcome> outcome(String analysis, NodeStates states, boolean mayStart) {
    Optional<ValidatedStudy> checked =
        states
            .checked(List.of("analyses", analysis))
            .filter(now -> now.fingerprints().containsKey(analysis));
    if (checked.isEmpty()) {
      return Optional.empty();
    } else if (states.holds(analysis) && states.outcomes().get(analysis).result().isPresent()) {
      return Optional.of(states.outcomes().get(analysis));
    } else if (checked.get().study().hasErrors()) {
      return Optional.of(Outcome.failed("There is no answer while the study has errors.", ""));
    }
    Object fingerprint = checked.get().fingerprints().get(analysis);
    Optional<Outcome> found =
        Optional.ofNullable(known.get(analysis))
            .filter(one -> one.fingerprint().equals(fingerprint));
    if (found.isEmpty() && mayStart && cancelled.isEmpty()) {
      start(checked.get(), analysis);
    }
    return found;
  }

  /** Stops the calculation that is under way. */
  public void cancel() {
    cancelled.ifPresent(stop -> stop.set(true));
  }

  private void start(ValidatedStudy now, String analysis) {
    AtomicBoolean stop = new AtomicBoolean();
    cancelled = Optional.of(stop);
    ICoreRunnable work =
        monitor -> {
          Optional<Outcome> outcome = calculate(now, analysis, stop);
          display.execute(() -> finish(analysis, outcome));
        };
    Job job = Job.createSystem("Estimating", work);
    job.setPriority(Job.DECORATE);
    job.schedule();
  }

  private void finish(String analysis, Optional<Outcome> outcome) {
    cancelled = Optional.empty();
    outcome.ifPresent(found -> known.put(analysis, found));
    whenFree.run();
  }

  private Optional<Outcome> calculate(ValidatedStudy now, String analysis, AtomicBoolean stop) {
    Object fingerprint = now.fingerprints().get(analysis);
    if (Fingerprints.runsOtherAnalyses(now.study(), analysis)
        && now.files().size() > MOST_SWEPT_BYTES) {
      return Optional.of(Outcome.failed(TOO_SLOW, fingerprint));
    }
    long start = System.nanoTime();
    Monitor timer =
        share -> {
          if (stop.get() || share < 1 && System.nanoTime() - start > budget.toNanos()) {
            throw new CancellationException();
          }
        };
    try {
      RunOptions options = RunOptions.DEFAULT.withThreads(1).withMonitor(timer);
      return Optional.of(Outcome.of(now.loaded().run(analysis, options), fingerprint));
    } catch (CancellationException e) {
      return stop.get() ? Optional.empty() : Optional.of(Outcome.failed(TOO_SLOW, fingerprint));
    } catch (RunFailure | InvalidInput e) {
      String reason =
          new Wording(now.study().root(), now.study().library())
              .message(
                  List.of("analyses", analysis),
                  RunProblems.withoutPlace(analysis, e.getMessage()));
      return Optional.of(Outcome.failed("There is no quick answer: " + reason + ".", fingerprint));
    } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
      String reason = now.study().library().blame(e);
      return Optional.of(Outcome.failed("There is no quick answer: " + reason + ".", fingerprint));
    }
  }
}
