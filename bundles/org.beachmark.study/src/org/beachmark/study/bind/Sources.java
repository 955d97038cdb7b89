package org.beachmark.study.bind;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.study.library.ModelUse;
import org.beachmark.study.yaml.Node;

/** Traces where in a study, or in its settings, the values of each analysis are written. */
final class Sources {
  private final Node root;
  private final Map<List<String>, List<String>> usedNames = new HashMap<>();
  private final Map<List<String>, Set<String>> origins = new HashMap<>();

  Sources(Node root) {
    this.root = root;
  }

  /**
   * Notes the named models that the model at a path has come through, and where its values are
   * from.
   */
  void remember(List<String> path, UseResolver.Resolved resolved) {
    usedNames.put(path, resolved.names());
    origins.put(
        path,
        resolved.node().scalars().stream()
            .flatMap(
                value ->
                    Stream.concat(Stream.<Node>of(value), value.scope().inputs().values().stream()))
            .map(value -> value.place().file())
            .collect(Collectors.toSet()));
  }

  /** The files and settings that its values come from, without overridden ones. */
  Set<String> originsOf(BoundValue analysis) {
    return analysis.models().stream()
        .flatMap(use -> origins.getOrDefault(use.path(), Set.of()).stream())
        .collect(Collectors.toSet());
  }

  /** The named nodes and the variables that it rests on, given the names of the fixed variables. */
  Set<List<String>> nodesOf(BoundValue analysis, Set<String> fixed) {
    Set<List<String>> nodes = new HashSet<>();
    for (ModelUse use : analysis.models()) {
      nodes.add(use.path().subList(0, 2));
      usedNames
          .getOrDefault(use.path(), List.of())
          .forEach(name -> nodes.add(List.of("models", name)));
    }
    // A computed variable leaves no trace where it is used, so it counts for every analysis.
    root.children("variables")
        .forEach(
            (name, node) -> {
              boolean isComputed = node instanceof Node.Scalar && !fixed.contains(name);
              if (isComputed || analysis.inputs().contains(name)) {
                nodes.add(List.of("variables", name));
              }
            });
    return nodes;
  }
}
