package org.beachmark.ui.model;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.result.Result;
import org.beachmark.engine.Monitor;
import org.beachmark.engine.run.LoadedEngine;
import org.beachmark.report.CellText;
import org.beachmark.study.FileErrors;
import org.beachmark.study.library.Library;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.Problem;
import org.beachmark.study.problem.Problems;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlReader;
import org.beachmark.ui.model.batch.BatchEdits;
import org.beachmark.ui.model.batch.BatchTable;
import org.beachmark.ui.model.edits.MovedSettings;
import org.beachmark.ui.model.edits.StudyEdits;
import org.beachmark.ui.model.files.Draft;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.nodes.Pipeline;
import org.beachmark.ui.model.runs.Checks;
import org.beachmark.ui.model.runs.Estimates;
import org.beachmark.ui.model.runs.NodeStates;
import org.beachmark.ui.model.runs.Outcomes;
import org.beachmark.ui.model.runs.RankedDetails;
import org.beachmark.ui.model.runs.Runs;

/**
 * An open study: its text, what checking found, the selection and the results. All methods are for
 * the display's thread; checking and running are Jobs that report back to it.
 */
public final class StudyDocument {
  /** How long a result that follows the typing may take. */
  private static final Duration ESTIMATE_BUDGET = Duration.ofSeconds(4);

  private final StudyText text;
  private final LoadedEngine engine;
  private final Executor display;
  private final BackgroundWork work;
  private final Checks checks;
  private final Estimates estimates;
  private final Outcomes outcomes = new Outcomes();
  private final Notices notices = new Notices();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private Node root = Node.Mapping.empty(Place.of(""));
  private boolean wellFormed;
  private Pipeline pipeline;
  private Optional<NodeStates> states = Optional.empty();
  private List<String> selection = List.of();
  private Page page = Page.PIPELINE;
  private String runningAnalysis = "";
  private String rankedBy = "";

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

    /** The outcome of a run that gave none. */
    public static Outcome failed(String reason, Object fingerprint) {
      return new Outcome(Optional.empty(), reason, fingerprint);
    }
  }

  /** Work in the background, which returns a notice for the user or "". */
  public interface Task {
    /** Does the work on a study that has no errors. */
    String run(Runs runs, Monitor monitor) throws IOException;
  }

  /** Opens a text. The executor runs things on the display's thread. */
  public StudyDocument(StudyText text, LoadedEngine engine, Executor display) {
    this(text, engine, display, ESTIMATE_BUDGET);
  }

  /** The same with another limit on the time of an {@link #estimate}. */
  public StudyDocument(StudyText text, LoadedEngine engine, Executor display, Duration budget) {
    this.text = text;
    this.engine = engine;
    this.display = display;
    work = new BackgroundWork(display);
    checks = new Checks(text, engine, display, new AfterCheck());
    estimates = new Estimates(display, budget, this::notifyListeners);
    pipeline = new Pipeline(root, library());
    changed();
  }

  /**
   * Calls the listener after every change, until the returned action is run. The data files are
   * watched for as long as anyone listens.
   */
  public Runnable onChange(Runnable listener) {
    listeners.add(listener);
    checks.watchFiles(true);
    return () -> {
      listeners.remove(listener);
      checks.watchFiles(!listeners.isEmpty());
    };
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
    return checks.latest();
  }

  /** Whether the latest check is that of the text, the table and the data files as they stand. */
  public boolean isChecked() {
    return checks.current().isPresent();
  }

  /** The problems that the latest check found in the inputs. */
  public List<Problem> problems() {
    return validated().map(ValidatedStudy::problems).orElse(List.of());
  }

  /** The failures and warnings of those runs and of the batch that are not stale. */
  public List<Problem> problemsOfRuns() {
    return states().problemsOfRuns();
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

  /** What the user is to be told; empty if there is nothing. */
  public String notice() {
    return notices.text();
  }

  /** Shows a message until the next change. An empty one dismisses the notice, remarks included. */
  public void notice(String message) {
    if (message.isEmpty()) {
      notices.dismiss();
    }
    notices.message(message);
    notifyListeners();
  }

  /**
   * Tells what the last edit did to the study's values. It stays until it is dismissed or undone.
   */
  public void remark(List<String> sentences) {
    notices.remark(sentences, text.position());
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

  /** Changes the table of details as one step of undo, or shows why not. */
  public boolean editDetails(Function<BatchEdits, BatchTable> change) {
    BatchEdits edits = new BatchEdits(text.details(), root, library());
    return attemptEdit(
        () -> text.replace(text.draft().withDetails(change.apply(edits)), StudyText.NO_FIELD));
  }

  /** Gives a new study its first table of details, such as {@link BatchTable#of} makes. */
  public void startDetails(BatchTable table) {
    text.startDetails(table);
    changed();
  }

  /** Parses the text again after a change, schedules its check, and tells the listeners. */
  public void changed() {
    Node parsed = YamlReader.parse(text.name(), text.text(), new Problems());
    wellFormed = parsed instanceof Node.Mapping;
    if (parsed instanceof Node.Mapping mapping) {
      root = mapping;
      pipeline = new Pipeline(root, library());
    }
    notices.followHistory(text.position());
    notices.message(text.takeRemarkOfSaving().orElse(""));
    states = Optional.empty();
    estimates.cancel();
    checks.schedule();
    notifyListeners();
  }

  /** What the runs gave, by the name of the analysis or the batch. Some may be stale. */
  public Map<String, Outcome> outcomes() {
    return states().outcomes();
  }

  /** The names of those outcomes that come from batches. */
  public Set<String> batches() {
    return ranking().map(ranked -> Set.of(ranked.name())).orElse(Set.of());
  }

  /** What the table of details last came to. It may be stale. */
  public Optional<RankedDetails> ranking() {
    return outcomes.ranking(root.children("analyses").keySet());
  }

  /** The analysis that the details are ranked by: the chosen one, or else the first. */
  public Optional<String> rankedBy() {
    Set<String> analyses = root.children("analyses").keySet();
    return analyses.contains(rankedBy) ? Optional.of(rankedBy) : analyses.stream().findFirst();
  }

  /** Whether there are details, and they are ranked by this analysis. */
  public boolean ranksDetailsBy(String analysis) {
    return text.details().hasDetails() && rankedBy().equals(Optional.of(analysis));
  }

  /** Chooses the analysis that the details are ranked by. */
  public void rankBy(String analysis) {
    rankedBy = analysis;
    notifyListeners();
  }

  /** The state of a node. An analysis has an error if anything that feeds it has. */
  public State state(List<String> path) {
    boolean isRunning =
        NodePaths.isIn(path, "analyses") && runningAnalysis.equals(NodePaths.nodeName(path));
    return isRunning ? State.RUNNING : states().of(path);
  }

  /** A node's first error, or its outcome. */
  public String headline(List<String> path) {
    return states().headline(path);
  }

  /**
   * The result of an analysis for the study as it stands, with no need to run it. If it is not at
   * hand, it is calculated in the background for a few seconds at most, and the listeners are told
   * when to ask again.
   */
  public Optional<Result> estimate(String analysis) {
    return quickOutcome(analysis).flatMap(Outcome::result);
  }

  /** A sentence on why an analysis has no {@link #estimate}; empty if it has or may yet get one. */
  public String whyNoEstimate(String analysis) {
    return quickOutcome(analysis)
        .filter(one -> one.result().isEmpty())
        .map(Outcome::headline)
        .orElse("");
  }

  /**
   * Runs analyses. With none named it runs those that have no current result, and ranks the details
   * if their ranking is not current; if everything is, it runs everything.
   */
  public void run(List<String> names) {
    start("Running", names.isEmpty() ? Runs.due(results()) : Runs.of(names, false));
  }

  /** Runs analyses, or with none named all, and checks their answers by the second calculation. */
  public void verify(List<String> names) {
    start("Verifying", Runs.of(names, true));
  }

  /** Runs the analysis that the details are {@link #rankedBy} for each of them. */
  public void runDetails() {
    rankedBy().ifPresent(analysis -> start("Ranking", Runs.ofDetails(results(), analysis)));
  }

  /** What has been calculated so far, for work in the background to go on from. */
  public Runs.Earlier results() {
    return new Runs.Earlier(outcomes(), ranking(), rankedBy());
  }

  /** Takes back an earlier outcome of an analysis. Its fingerprint tells whether it is stale. */
  public void record(String analysis, Outcome outcome) {
    if (root.children("analyses").containsKey(analysis)) {
      outcomes.put(analysis, outcome);
      notifyListeners();
    }
  }

  /** Starts work on the present text as a Job, unless one is under way or the study has errors. */
  public void start(String title, Task task) {
    if (work.isBusy()) {
      return;
    }
    notices.message("");
    estimates.cancel();
    work.start(
        title,
        monitor -> Runs.perform(task, monitor, checks, outcomes, display, this::showRunning),
        this::finish);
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
    return checks.of(text.draft().withText(other));
  }

  private NodeStates states() {
    if (states.isEmpty()) {
      states =
          Optional.of(new NodeStates(text.draft(), root, pipeline, wellFormed, checks, outcomes));
    }
    return states.get();
  }

  private boolean apply(Object field, Function<StudyEdits, List<String>> change) {
    return attemptEdit(
        () -> {
          StudyEdits edits = new StudyEdits(text.text(), library());
          selection = change.apply(edits);
          BatchTable details =
              new BatchEdits(text.details(), root, library()).following(edits.root());
          List<String> columns =
              details.headings().stream()
                  .map(heading -> heading.replaceFirst(" *\\[.*", ""))
                  .toList();
          MovedSettings.remarks(root, edits.root(), library(), columns).forEach(edits::remark);
          // An edit that is remarked on is a step by itself, so that undo takes back just that.
          text.replace(
              new Draft(edits.text(), details, text.folder()),
              edits.remarks().isEmpty() ? field : StudyText.NO_FIELD);
          notices.remark(edits.remarks(), text.position());
        });
  }

  private boolean attemptEdit(Runnable edit) {
    try {
      edit.run();
      changed();
      return true;
    } catch (InvalidInput e) {
      notice(CellText.sentence(e.getMessage()) + ".");
      return false;
    }
  }

  private Optional<Outcome> quickOutcome(String analysis) {
    return estimates
        .outcome(analysis, states(), isChecked() && !work.isBusy())
        .map(outcomes::asVerified);
  }

  private void showRunning(String analysis) {
    runningAnalysis = analysis;
    notifyListeners();
  }

  private void finish(String message) {
    notices.message(message);
    showRunning("");
  }

  private void notifyListeners() {
    listeners.forEach(Runnable::run);
  }

  private final class AfterCheck implements Checks.Listener {
    @Override
    public void checked() {
      checks.current().ifPresentOrElse(outcomes::followRenamings, estimates::cancel);
      states = Optional.empty();
      notifyListeners();
    }

    @Override
    public void detailsFileChanged() {
      text.followDetailsFile()
          .ifPresent(
              message -> {
                changed();
                notice(message);
              });
    }

    @Override
    public void unprotected(IOException cause) {
      notice("Unsaved work cannot be protected against a crash: " + FileErrors.reason(cause) + ".");
    }
  }
}
