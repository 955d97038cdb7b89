package org.beachmark.ui.model.nodes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Arranges the nodes of a pipeline in columns, so that its links run from left to right. */
final class PipelineColumns {
  private static final int MODEL_COLUMN = 0;
  private static final int ASSESSMENT_COLUMN = 1;
  private static final int ANALYSIS_COLUMN = 2;

  private PipelineColumns() {}

  /** The paths of the nodes, by column from left to right and within it in the study's order. */
  static List<List<List<String>>> of(Set<List<String>> nodes, List<Pipeline.Link> links) {
    Map<List<String>, Integer> columnOf = assignColumns(nodes, links);
    return List.copyOf(
        nodes.stream()
            .collect(Collectors.groupingBy(columnOf::get, TreeMap::new, Collectors.toList()))
            .values());
  }

  /** Models move to the left of their users, and all other nodes to the right of their inputs. */
  private static Map<List<String>, Integer> assignColumns(
      Set<List<String>> nodes, List<Pipeline.Link> links) {
    Map<List<String>, Integer> columnOf = new HashMap<>();
    nodes.forEach(path -> columnOf.put(path, startingColumn(path)));
    // Nodes that use each other in a circle would push each other on for ever.
    for (int round = 0; round < nodes.size(); round++) {
      for (Pipeline.Link link : links) {
        int from = columnOf.get(link.from());
        int to = columnOf.get(link.to());
        if (from < to) {
          continue;
        }
        if (NodePaths.sectionWhenNamed(link.from()).equals("models")) {
          columnOf.put(link.from(), to - 1);
        } else {
          columnOf.put(link.to(), from + 1);
        }
      }
    }
    return columnOf;
  }

  private static int startingColumn(List<String> path) {
    if (NodePaths.isIn(path, "analyses")) {
      return ANALYSIS_COLUMN;
    }
    return NodePaths.isNamedIn(path, "assessments") ? ASSESSMENT_COLUMN : MODEL_COLUMN;
  }
}
