package org.beachmark.ui.model;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.result.Result;
import org.beachmark.engine.Monitor;
import org.beachmark.engine.RunFailure;
import org.beachmark.engine.run.LoadedEngine;
import org.beachmark.report.CellText;
import org.beachmark.study.bind.DataFiles;
import org.beachmark.study.library.Library;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.Problem;
import org.beachmark.study.problem.Problems;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlReader;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/**
 * An open study: its text, what checking found, the selection and the results. All methods are for
 * the display's thread; checking and running are Jobs that report back to it.
 */
public final class StudyDocument {
  private static final long CHECK_DELAY_MILLIS = 120;

  private final StudyText text;
  private final LoadedEngine engine;
  private final Executor display;
  private final BackgroundWork work;
  private final DataFiles files = new DataFiles();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Map<String, Outcome> outcomes = new LinkedHashMap<>();
  private final Set<String> batches = new LinkedHashSet<>();
  private final Job checker = Job.createSystem("Checking", (ICoreRunnable) monitor -> check());
  private Node root = Node.Mapping.empty(Place.of(""));
  private boolean wellFormed;
  private Pipeline pipeline;
  private Optional<ValidatedStudy> validated = Optional.empty();
  private List<String> selection = List.of();
  private Page page = Page.PIPELINE;
  private String notice = "";

  private String runningAnalysis = "";

  /** The state of a node. */
  public enum State {
    ERROR,
    READY,
    STALE,
    RUNNING,
    DONE
  }

  /**
   * What a run gave.
   *
   * @param result the result, unless it failed
   * @param headline its conclusion, or why it failed
   * @param fingerprint what it was calculated from
   */
  public record Outcome(Optional<Result> result, String headline, Object fingerprint) {
    /** The outcome of a run that gave a result. */
    public static Outcome of(Result result, Object fingerprint) {
      return new Outcome(Optional.of(result), result.headline(), fingerprint);
    }
  }

  /** Work in the background, which returns a notice for the user or "". */
  public interface Task {
    /** Does the work on a study that has no errors. */
    String run(ValidatedStudy validated, Monitor monitor) throws IOException;
  }

  /** Opens a text. The executor runs things on the display's thread. */
  public StudyDocument(StudyText text, LoadedEngine engine, Executor display) {
    this.text = text;
    this.engine = engine;
    this.display = display;
    work = new BackgroundWork(display);
    pipeline = new Pipeline(root, library());
    changed();
  }

  /** Calls the listener after every change, until the returned action is run. */
  public Runnable onChange(Runnable listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  /** Its text, history and file. After changing them, call {@link #changed}. */
  public StudyText text() {
    return text;
  }

  /** The installed models. */
  public Library library() {
    return engine.library();
  }

  /** Its tree; the last good one while the text is not valid YAML. */
  public Node root() {
    return root;
  }

  /** Whether the text is valid YAML. */
  public boolean isWellFormed() {
    return wellFormed;
  }

  /** Its diagram. */
  public Pipeline pipeline() {
    return pipeline;
  }

  /** The latest check, which may lag a moment behind the text. */
  public Optional<ValidatedStudy> validated() {
    return validated;
  }

  /** The problems of the latest check. */
  public List<Problem> problems() {
    return validated.map(ValidatedStudy::problems).orElse(List.of());
  }

  /** The path of the selected node, variable or field; empty for the study itself. */
  public List<String> selection() {
    return selection;
  }

  /** Selects a path. */
  public void select(List<String> path) {
    selection = List.copyOf(path);
    notifyListeners();
  }

  /** The page of its editor that is in front. */
  public Page page() {
    return page;
  }

  /** Brings a page of its editor to the front. */
  public void show(Page other) {
    page = other;
    notifyListeners();
  }

  /** A message for the user; empty if there is none. */
  public String notice() {
    return notice;
  }

  /** Shows a message, or none. */
  public void notice(String message) {
    notice = message;
    notifyListeners();
  }

  /** Makes edits as one step of undo, or shows why not. Returns whether they were made. */
  public boolean edit(Consumer<StudyEdits> change) {
    return editField(StudyText.NO_FIELD, change);
  }

  /** Makes the edit for a keystroke in a field; keystrokes in one field make one step of undo. */
  public boolean editField(Object field, Consumer<StudyEdits> change) {
    return apply(
        field,
        edits -> {
          change.accept(edits);
          return selection;
        });
  }

  /** Makes edits as one step of undo, and selects the path that they return. */
  public boolean editAndSelect(Function<StudyEdits, List<String>> change) {
    return apply(StudyText.NO_FIELD, change);
  }

  /** Parses the text again after a change, schedules its check, and tells the listeners. */
  public void changed() {
    Node parsed = YamlReader.parse(text.name(), text.text(), new Problems());
    wellFormed = parsed instanceof Node.Mapping;
    if (parsed instanceof Node.Mapping mapping) {
      root = mapping;
      pipeline = new Pipeline(root, library());
    }
    checker.schedule(CHECK_DELAY_MILLIS);
    notifyListeners();
  }

  /** What the runs gave, by analysis. */
  public Map<String, Outcome> outcomes() {
    return Collections.unmodifiableMap(outcomes);
  }

  /** The names of those outcomes that come from batches, in the order of their first runs. */
  public Set<String> batches() {
    return Collections.unmodifiableSet(batches);
  }

  /** The state of a node. An analysis has an error if anything that feeds it has. */
  public State state(List<String> path) {
    if (!NodePaths.isIn(path, "analyses")) {
      return firstErrorIn(Set.of(path)).isPresent() ? State.ERROR : State.READY;
    }
    String name = NodePaths.nodeName(path);
    if (runningAnalysis.equals(name)) {
      return State.RUNNING;
    } else if (firstErrorIn(pipeline.upstream(path)).isPresent()) {
      return State.ERROR;
    } else if (!outcomes.containsKey(name)) {
      return State.READY;
    } else if (isStale(name)) {
      return State.STALE;
    }
    return outcomes.get(name).result.isPresent() ? State.DONE : State.ERROR;
  }

  /** A node's first error, or its outcome. */
  public String headline(List<String> path) {
    Optional<Problem> error = firstErrorIn(Set.of(path));
    if (error.isPresent()) {
      return error.get().message();
    }
    String name = NodePaths.nodeName(path);
    if (NodePaths.isNamedIn(path, "assessments")) {
      return validated.map(now -> now.headlinesAtMeans().getOrDefault(name, "")).orElse("");
    } else if (!NodePaths.isNamedIn(path, "analyses")) {
      return "";
    } else if (outcomes.containsKey(name)) {
      return outcomes.get(name).headline;
    }
    return state(path) == State.ERROR ? "an input has an error" : "";
  }

  /** Runs analyses; with none named, all that have no result or a stale one, or else all. */
  public void run(List<String> names) {
    Map<String, Outcome> before = Map.copyOf(outcomes);
    start(
        "Running",
        (now, monitor) -> runAll(names.isEmpty() ? due(now, before) : names, now, monitor));
  }

  /** Adds an outcome, from any thread. */
  public void record(String name, Outcome outcome) {
    display.execute(
        () -> {
          outcomes.put(name, outcome);
          notifyListeners();
        });
  }

  /** Adds the outcome of a batch, from any thread. */
  public void recordBatch(String name, Outcome outcome) {
    display.execute(
        () -> {
          batches.add(name);
          outcomes.put(name, outcome);
          notifyListeners();
        });
  }

  /** Starts work on the present text as a Job, unless one is under way or the study has errors. */
  public void start(String title, Task task) {
    if (work.isBusy()) {
      return;
    }
    notice = "";
    work.start(title, monitor -> attempt(task, monitor), this::finish);
    notifyListeners();
  }

  /** The share of the work that is done, while there is any. */
  public OptionalDouble progress() {
    return work.progress();
  }

  /** Stops the work that is under way. */
  public void stop() {
    if (work.stop()) {
      notifyListeners();
    }
  }

  /** Checks another text as if it were this study's, off the display's thread. */
  public ValidatedStudy validate(String other) {
    return ValidatedStudy.of(text.name(), other, text.folder(), engine, files);
  }

  private boolean apply(Object field, Function<StudyEdits, List<String>> change) {
    try {
      StudyEdits edits = new StudyEdits(text.text(), library());
      selection = change.apply(edits);
      text.replace(edits.text(), field);
      notice = "";
      changed();
      return true;
    } catch (InvalidInput e) {
      notice(CellText.sentence(e.getMessage()) + ".");
      return false;
    }
  }

  private Optional<Problem> firstErrorIn(Set<List<String>> nodes) {
    return problems().stream()
        .filter(Problem::isError)
        .filter(error -> pipeline.owner(error.place().path()).filter(nodes::contains).isPresent())
        .findFirst();
  }

  /**
   * Whether an outcome's inputs have changed. That of a batch depends on the study's whole text.
   */
  private boolean isStale(String name) {
    if (validated.isEmpty()) {
      return true;
    }
    ValidatedStudy now = validated.get();
    return !outcomes
        .get(name)
        .fingerprint
        .equals(now.fingerprints().getOrDefault(name, now.study().text()));
  }

  /** The analyses that have no result or a stale one; all of them if every result is current. */
  private static List<String> due(ValidatedStudy now, Map<String, Outcome> known) {
    List<String> all = now.study().analyses();
    List<String> due =
        all.stream().filter(name -> now.currentResult(name, known).isEmpty()).toList();
    return due.isEmpty() ? all : due;
  }

  /** Runs analyses in turn, off the display's thread, and returns the notice for the user. */
  private String runAll(List<String> names, ValidatedStudy now, Monitor monitor) {
    for (String name : names) {
      display.execute(() -> showRunning(name));
      try {
        Result result = now.run(name, monitor, names.indexOf(name), names.size());
        record(name, Outcome.of(result, now.fingerprints().get(name)));
      } catch (RunFailure e) {
        Object fingerprint = now.fingerprints().getOrDefault(name, "");
        record(name, new Outcome(Optional.empty(), e.getMessage(), fingerprint));
      }
    }
    return now.study().analyses().isEmpty()
        ? "The study has no analysis yet. Add one from the Library."
        : "";
  }

  private void showRunning(String analysis) {
    runningAnalysis = analysis;
    notifyListeners();
  }

  private void finish(String message) {
    runningAnalysis = "";
    notice(message);
  }

  private String attempt(Task task, Monitor monitor) {
    try {
      ValidatedStudy now = check();
      return now.study().hasErrors()
          ? "The study has errors, so it was not run. Problems lists them."
          : task.run(now, monitor);
    } catch (CancellationException e) {
      return "Stopped.";
    } catch (InvalidInput | RunFailure | IOException e) {
      return "Failed: " + e.getMessage();
    } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
      return "Failed: " + library().blame(e);
    }
  }

  private ValidatedStudy check() {
    try {
      text.updateRecoveryCopy();
    } catch (IOException e) {
      display.execute(() -> notice("Unsaved work cannot be protected against a crash: " + e));
    }
    ValidatedStudy now = validate(text.text());
    display.execute(() -> acceptIfCurrent(now));
    return now;
  }

  /** The user may have typed on during a check, which is then out of date. */
  private void acceptIfCurrent(ValidatedStudy checked) {
    if (checked.study().text().equals(text.text())) {
      validated = Optional.of(checked);
      notifyListeners();
    }
  }

  private void notifyListeners() {
    listeners.forEach(Runnable::run);
  }
}
