package org.beachmark.ui.model.runs;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.beachmark.study.problem.Problem;
import org.beachmark.study.yaml.Node;
import org.beachmark.ui.model.StudyDocument.Outcome;
import org.beachmark.ui.model.StudyDocument.State;
import org.beachmark.ui.model.ValidatedStudy;
import org.beachmark.ui.model.files.Draft;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.nodes.Pipeline;

/**
 * The state of each node of a study, at one moment. Between a change and its check, whatever the
 * change may have touched counts as stale.
 */
public final class NodeStates {
  private final Node root;
  private final Pipeline pipeline;
  private final boolean wellFormed;
  private final Checks checks;
  private final Outcomes outcomes;
  private final Draft draft;
  private final Map<List<String>, Boolean> touched = new HashMap<>();
  private Optional<Pipeline> checkedPipeline = Optional.empty();

  /** The tree and its diagram are the last good ones, if the draft is not well formed. */
  public NodeStates(
      Draft draft,
      Node root,
      Pipeline pipeline,
      boolean wellFormed,
      Checks checks,
      Outcomes outcomes) {
    this.draft = draft;
    this.root = root;
    this.pipeline = pipeline;
    this.wellFormed = wellFormed;
    this.checks = checks;
    this.outcomes = outcomes;
  }

  /** The outcomes of the study's analyses and its batch, by name. */
  public Map<String, Outcome> outcomes() {
    return outcomes.of(root.children("analyses").keySet());
  }

  /** The state of a node that is not running. An analysis has an error if what feeds it has. */
  public State of(List<String> path) {
    if (!NodePaths.isIn(path, "analyses")) {
      return firstErrorIn(Set.of(path)).isPresent() ? State.ERROR : State.READY;
    }
    String name = NodePaths.nodeName(path);
    if (firstErrorIn(pipeline.upstream(path)).isPresent()) {
      return State.ERROR;
    } else if (!outcomes().containsKey(name)) {
      return State.READY;
    } else if (!holds(name)) {
      return State.STALE;
    }
    return outcomes().get(name).result().isPresent() ? State.DONE : State.ERROR;
  }

  /** A node's first error, or its outcome. */
  public String headline(List<String> path) {
    Optional<Problem> error = firstErrorIn(Set.of(path));
    if (error.isPresent()) {
      return error.get().message();
    }
    String name = NodePaths.nodeName(path);
    if (NodePaths.isNamedIn(path, "assessments")) {
      return checked(path).map(now -> now.headlinesAtMeans().getOrDefault(name, "")).orElse("");
    } else if (!NodePaths.isNamedIn(path, "analyses")) {
      return "";
    } else if (outcomes().containsKey(name)) {
      return outcomes().get(name).headline();
    }
    return of(path) == State.ERROR ? "an input has an error" : "";
  }

  /** The latest check, unless something that the node rests on has changed since. */
  public Optional<ValidatedStudy> checked(List<String> node) {
    if (checks.current().isPresent()) {
      return checks.current();
    }
    return checks
        .latest()
        .filter(last -> wellFormed && !checks.filesChanged())
        .filter(last -> !touched.computeIfAbsent(node, path -> isTouched(path, last)));
  }

  /** Whether the outcome with a name is that of the study as it stands. */
  public boolean holds(String name) {
    boolean isBatch = !root.children("analyses").containsKey(name);
    return outcomes().containsKey(name)
        && checked(List.of("analyses", name))
            .filter(last -> !isBatch || last.draft().details().equals(draft.details()))
            .filter(last -> outcomes.holds(name, last))
            .isPresent();
  }

  /** The failures and warnings of the outcomes that hold. One that several share is listed once. */
  public List<Problem> problemsOfRuns() {
    Set<String> told = new HashSet<>();
    return outcomes().keySet().stream()
        .filter(this::holds)
        .flatMap(name -> outcomes.problems(name, checks.latest().orElseThrow()).stream())
        .filter(problem -> problem.isError() || told.add(problem.message()))
        .toList();
  }

  private boolean isTouched(List<String> node, ValidatedStudy last) {
    Node before = last.study().root();
    if (checkedPipeline.isEmpty()) {
      checkedPipeline = Optional.of(new Pipeline(before, last.study().library()));
    }
    return !Fingerprints.ofText(before, checkedPipeline.get(), node)
        .equals(Fingerprints.ofText(root, pipeline, node));
  }

  private Optional<Problem> firstErrorIn(Set<List<String>> nodes) {
    return checks.latest().stream()
        .flatMap(last -> last.problems().stream())
        .filter(Problem::isError)
        .filter(error -> pipeline.owner(error.place().path()).filter(nodes::contains).isPresent())
        .findFirst();
  }
}
