package org.beachmark.ui.model.runs;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import org.beachmark.engine.run.LoadedEngine;
import org.beachmark.study.library.Library;
import org.beachmark.ui.model.StudyText;
import org.beachmark.ui.model.ValidatedStudy;
import org.beachmark.ui.model.files.Draft;
import org.beachmark.ui.model.files.Readings;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/**
 * Checks a study in the background, after each change of its text, its table or its data files. All
 * methods but {@link #now} and {@link #of} are for the display's thread.
 */
public final class Checks {
  private static final long DELAY_MILLIS = 120;
  private static final long WATCH_MILLIS = 1000;

  private final StudyText text;
  private final LoadedEngine engine;
  private final Executor display;
  private final Listener listener;
  private final Readings readings = new Readings();
  private final Job checker = Job.createSystem("Checking", (ICoreRunnable) monitor -> now());
  private final Job watcher = Job.createSystem("Watching", (ICoreRunnable) monitor -> watch());
  private final AtomicLong begun = new AtomicLong();
  private long accepted;
  private volatile Optional<ValidatedStudy> latest = Optional.empty();
  private volatile boolean watching;
  private boolean filesChanged;

  /** Is told on the display's thread what the checks find. */
  public interface Listener {
    /** A check has ended, or a data file has changed and the next check is under way. */
    void checked();

    /** Another program has changed the file of the table of details. */
    void detailsFileChanged();

    /** No copy for recovery could be written. */
    void unprotected(IOException cause);
  }

  /** Checks nothing until it is asked to. */
  public Checks(StudyText text, LoadedEngine engine, Executor display, Listener listener) {
    this.text = text;
    this.engine = engine;
    this.display = display;
    this.listener = listener;
  }

  /** The latest check, which may lag a moment behind. */
  public Optional<ValidatedStudy> latest() {
    return latest;
  }

  /** The latest check, if nothing is known to have changed since. */
  public Optional<ValidatedStudy> current() {
    return latest.filter(checked -> !filesChanged && checked.draft().equals(text.draft()));
  }

  /** Whether a data file has changed since the latest check. */
  public boolean filesChanged() {
    return filesChanged;
  }

  /** Checks once the typing pauses. */
  public void schedule() {
    checker.schedule(DELAY_MILLIS);
  }

  /** Starts or stops looking at the data files every second. */
  public void watchFiles(boolean wanted) {
    watching = wanted;
    if (wanted) {
      watcher.schedule(WATCH_MILLIS);
    }
  }

  /** Checks the study as it stands, off the display's thread. */
  public ValidatedStudy now() {
    try {
      text.updateRecoveryCopy();
    } catch (IOException e) {
      display.execute(() -> listener.unprotected(e));
    }
    long number = begun.incrementAndGet();
    ValidatedStudy checked = of(text.draft());
    display.execute(() -> accept(checked, number));
    return checked;
  }

  /** Checks another draft as if it were this study's, off the display's thread. */
  public ValidatedStudy of(Draft draft) {
    return ValidatedStudy.of(text.name(), draft, engine, readings);
  }

  /** Looks whether the data files are still as a check found them, off the display's thread. */
  public void lookAtFiles(ValidatedStudy checked) {
    if (!checked.filesStillHold()) {
      display.execute(() -> outdate(checked));
    }
  }

  Library library() {
    return engine.library();
  }

  private void watch() {
    if (watching) {
      latest.ifPresent(this::lookAtFiles);
      if (text.detailsFile().filter(known -> !known.isCurrent()).isPresent()) {
        display.execute(listener::detailsFileChanged);
      }
      watcher.schedule(WATCH_MILLIS);
    }
  }

  private void outdate(ValidatedStudy checked) {
    if (!filesChanged && latest.filter(one -> one.files().equals(checked.files())).isPresent()) {
      filesChanged = true;
      // A check that is under way may have looked at the files before they changed.
      accepted = begun.get();
      schedule();
      listener.checked();
    }
  }

  /** The user may have typed on during a check, or a later check may have overtaken it. */
  private void accept(ValidatedStudy checked, long number) {
    if (number > accepted && checked.draft().equals(text.draft())) {
      accepted = number;
      latest = Optional.of(checked);
      filesChanged = false;
      listener.checked();
    }
  }
}
