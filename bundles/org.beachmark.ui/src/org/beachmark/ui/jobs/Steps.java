package org.beachmark.ui.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.beachmark.study.library.Library;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.Problem;
import org.beachmark.study.yaml.Node;
import org.beachmark.ui.form.FormKeys;
import org.beachmark.ui.form.SharedValues;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.nodes.Pipeline;

/** The order in which the inputs of a study are asked for. */
public final class Steps {
  private Steps() {}

  /** Where a step stands. */
  public enum Status {
    DONE,
    SAMPLES,
    ERROR
  }

  /** The nodes that have something to ask, in the order of the file, and last the study's title. */
  public static List<List<String>> of(Pipeline pipeline, Library library) {
    List<List<String>> steps = new ArrayList<>();
    for (List<String> node :
        pipeline.nodes().keySet().stream().filter(NodePaths::isNamed).toList()) {
      pipeline.nodes().keySet().stream()
          .filter(inline -> NodePaths.isInline(inline) && NodePaths.startsWith(inline, node))
          .forEach(steps::add);
      if (NodePaths.isIn(node, "models") || asks(pipeline, library, node)) {
        steps.add(node);
      }
    }
    steps.add(List.of());
    return steps;
  }

  /**
   * Whether a step has an error, or sample values, counting those of the variables that it names.
   */
  public static Status statusOf(List<String> step, Pipeline pipeline, List<Problem> problems) {
    Node root = pipeline.root();
    List<List<String>> values =
        root.scalars().stream()
            .map(scalar -> scalar.place().path())
            .filter(
                path ->
                    step.isEmpty()
                        ? path.size() == 1
                        : pipeline.owner(path).equals(Optional.of(step)))
            .map(path -> SharedValues.variableAt(root, path).orElse(path))
            .toList();
    boolean hasError =
        problems.stream()
            .filter(Problem::isError)
            .map(problem -> problem.place().path())
            .anyMatch(
                path -> values.contains(path) || pipeline.owner(path).equals(Optional.of(step)));
    if (hasError) {
      return Status.ERROR;
    }
    return values.stream()
            .anyMatch(path -> root.at(path) instanceof Node.Scalar value && value.sample())
        ? Status.SAMPLES
        : Status.DONE;
  }

  /** An assessment or an analysis is a step if it is described, or states or lacks a value. */
  private static boolean asks(Pipeline pipeline, Library library, List<String> node) {
    Node own = Objects.requireNonNull(pipeline.root().at(node));
    return !own.text("description").isEmpty()
        || FormKeys.at(pipeline.root(), library, node).main().stream()
            .filter(
                key ->
                    pipeline.links().stream()
                        .noneMatch(
                            link ->
                                NodePaths.startsWith(link.slot(), Place.append(node, key.key()))))
            .anyMatch(key -> key.required() || own.get(key.key()) != null);
  }
}
