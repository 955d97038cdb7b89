package org.beachmark.ui.model.nodes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.beachmark.study.library.Descriptor;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.Problem;
import org.beachmark.study.problem.ProblemCode;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlEditor;

/** Finds the nodes that a study has, but leaves out of calculations that they belong in. */
public final class Wiring {
  private Wiring() {}

  /** A warning for each node that feeds nothing, and for each assessment that goes without one. */
  public static List<Problem> problems(Pipeline pipeline) {
    List<Problem> problems = new ArrayList<>();
    Wording wording = pipeline.wording();
    for (List<String> node : pipeline.nodes().keySet()) {
      if (NodePaths.isIn(node, "analyses") || pipeline.nodes().get(node).descriptor().isEmpty()) {
        continue;
      }
      if (!isUsed(pipeline, node)) {
        String user = NodePaths.isIn(node, "models") ? "an assessment" : "an analysis";
        problems.add(
            warning(
                pipeline.root(),
                node,
                "this feeds nothing, so no result takes it into account; connect it to "
                    + user
                    + ", or delete it"));
        continue;
      }
      for (List<String> assessment : missedBy(pipeline, node)) {
        Parameter slot = pipeline.slotFor(node, assessment).orElseThrow();
        String remedy =
            slot.list()
                ? "connect it if it applies there too"
                : "connect it, or choose “none” for “" + slot.label() + "”";
        problems.add(
            warning(
                pipeline.root(),
                Place.append(assessment, slot.key()),
                "“"
                    + wording.node(node)
                    + "” feeds another assessment, but is left out of “"
                    + wording.node(assessment)
                    + "”; "
                    + remedy));
      }
    }
    // Several models may fit one open key.
    Set<List<String>> flagged = new HashSet<>();
    return problems.stream().filter(problem -> flagged.add(problem.place().path())).toList();
  }

  /** The assessments that a model fits, and that have nothing in its place. */
  public static List<List<String>> missedBy(Pipeline pipeline, List<String> model) {
    if (NodePaths.isNamed(model) && !NodePaths.isIn(model, "models")) {
      return List.of();
    }
    return pipeline.nodes().keySet().stream()
        .filter(
            other ->
                NodePaths.isNamedIn(other, "assessments")
                    && !pipeline.upstream(other).contains(model))
        .filter(
            other ->
                pipeline
                    .slotFor(model, other)
                    .filter(slot -> isOpen(pipeline, model, other, slot))
                    .isPresent())
        .toList();
  }

  /**
   * An optional key is open until it is given, if only as 'none'. A list of criteria takes any
   * number, so it misses one only where another kind of assessment applies that to the same parts.
   */
  private static boolean isOpen(
      Pipeline pipeline, List<String> model, List<String> assessment, Parameter slot) {
    ResolvedNode user = pipeline.nodes().get(assessment);
    if (user.keys().get(slot.key()) == null) {
      // An author who has labelled a key and left it out of the main ones means it for rare cases.
      return !slot.required() && (slot.isMain() || slot.meta().label().isEmpty());
    }
    Optional<Descriptor> type = pipeline.nodes().get(model).descriptor();
    Set<List<String>> inputs = pipeline.upstream(assessment);
    boolean hasItsLike =
        inputs.stream().anyMatch(input -> pipeline.nodes().get(input).descriptor().equals(type));
    return slot.list()
        && !hasItsLike
        && pipeline.links().stream()
            .filter(link -> link.from().equals(model))
            .map(Pipeline.Link::to)
            .anyMatch(
                other ->
                    !pipeline.nodes().get(other).descriptor().equals(user.descriptor())
                        && !Collections.disjoint(pipeline.upstream(other), inputs));
  }

  /** A variable may use a named model too, and a sweep may put a node in place of another. */
  private static boolean isUsed(Pipeline pipeline, List<String> node) {
    if (pipeline.links().stream().anyMatch(link -> link.from().equals(node))) {
      return true;
    }
    String name = NodePaths.nodeName(node);
    Pattern mention = Pattern.compile("(^|=|use: *)" + Pattern.quote(name) + " *($|[,}])");
    return pipeline.root().scalars().stream()
        .anyMatch(
            scalar -> {
              List<String> path = scalar.place().path();
              String key = path.isEmpty() ? "" : YamlEditor.last(path);
              boolean mayUse =
                  NodePaths.isIn(path, "variables") && key.equals("use")
                      || NodePaths.isIn(path, "analyses") && path.size() > 4 && !key.equals("type");
              return mayUse && mention.matcher(scalar.text()).find();
            });
  }

  private static Problem warning(Node root, List<String> path, String message) {
    Place node = Objects.requireNonNull(root.at(NodePaths.namedNode(path))).place();
    return new Problem(
        ProblemCode.UNUSED,
        new Place(node.file(), node.line(), path, node.start(), node.start()),
        message,
        false);
  }
}
