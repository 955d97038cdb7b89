package org.beachmark.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beachmark.api.InvalidInput;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.ProblemCode;
import org.beachmark.study.problem.Problems;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlEditor;
import org.beachmark.study.yaml.YamlReader;

/** Replaces values of a study from outside: by {@code --set}, a sweep or a batch. */
public final class Settings {
  private static final List<String> SECTIONS =
      List.of("variables", "correlations", "models", "assessments", "analyses");

  private Settings() {}

  /** The study with each variable or dotted path set to its YAML value. */
  static Node.Mapping apply(Node.Mapping root, Map<String, String> settings, Problems problems) {
    Node.Mapping changed = root;
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      String where = originOf(setting.getKey());
      Node value = YamlReader.parse(where, setting.getValue(), problems);
      try {
        List<String> path = path(root, setting.getKey());
        if (value != null) {
          changed = (Node.Mapping) replace(changed, path, placedAt(Place.of(where), value));
        }
      } catch (InvalidInput e) {
        problems.error(ProblemCode.UNKNOWN_NAME, Place.of(where), e.getMessage());
      }
    }
    return changed;
  }

  /**
   * The full path for a name.
   *
   * @throws InvalidInput if it starts with no variable or node of the study
   */
  public static List<String> path(Node root, String name) {
    List<String> keys = List.of(name.split("\\.", -1));
    boolean startsWithSection = keys.size() > 1 && SECTIONS.contains(keys.get(0));
    // A single name is a variable's; a dotted one may leave out its section.
    List<String> sections = keys.size() == 1 ? List.of("variables") : SECTIONS;
    for (String section : startsWithSection ? List.of(keys.get(0)) : sections) {
      List<String> path =
          startsWithSection ? keys : Stream.concat(Stream.of(section), keys.stream()).toList();
      if (root.at(path.subList(0, 2)) != null) {
        return path;
      }
    }
    String first = keys.get(startsWithSection ? 1 : 0);
    List<String> known =
        sections.stream()
            .flatMap(section -> root.children(section).keySet().stream())
            .distinct()
            .toList();
    throw new InvalidInput(
        "",
        "the study has no "
            + (keys.size() == 1 ? "variable " : "variable or node ")
            + Problems.quote(first)
            + "; "
            + Problems.suggestion(first, known));
  }

  /** The shortest name that stands for a path into a variable or a node of the study. */
  public static String nameOf(Node root, List<String> path) {
    String name = String.join(".", path.subList(1, path.size()));
    try {
      return path(root, name).equals(path) ? name : String.join(".", path);
    } catch (InvalidInput standsForNothing) {
      return String.join(".", path);
    }
  }

  /**
   * Whether a setting may bear on an analysis.
   *
   * @param nodes the named nodes and variables that the analysis rests on
   * @param origins the places that its values come from
   */
  static boolean isFelt(Node root, String name, Set<List<String>> nodes, Set<String> origins) {
    List<String> path = path(root, name);
    if (path.get(0).equals("correlations")) {
      return true;
    } else if (path.get(0).equals("variables")) {
      // Its use in a distribution or a correlation leaves no trace in the analysis.
      Pattern word =
          Pattern.compile(
              "(?<![\\p{L}\\p{N}_])" + Pattern.quote(path.get(1)) + "(?![\\p{L}\\p{N}_])");
      return nodes.contains(path.subList(0, 2))
          || Stream.of("variables", "correlations")
              .flatMap(section -> root.items(section).stream())
              .flatMap(node -> node.scalars().stream())
              .anyMatch(
                  value ->
                      !value.place().path().contains("use") && word.matcher(value.text()).find());
    }
    // The name after 'use' is resolved away, so there the node has to stand for the value.
    boolean isValue = root.at(path) instanceof Node.Scalar && !YamlEditor.last(path).equals("use");
    return isValue ? origins.contains(originOf(name)) : nodes.contains(path.subList(0, 2));
  }

  private static String originOf(String name) {
    return "setting " + name;
  }

  /** A value whose scalars all have that place, so that their problems point to the setting. */
  private static Node placedAt(Place place, Node value) {
    return value.map(
        scalar -> new Node.Scalar(scalar.text(), scalar.quoted(), place, scalar.scope()));
  }

  private static Node replace(Node node, List<String> path, Node value) {
    if (path.isEmpty()) {
      return value;
    }
    String key = path.get(0);
    Node child = node.get(key);
    if (node instanceof Node.Mapping mapping && (child != null || path.size() == 1)) {
      return mapping.with(
          key, child == null ? value : replace(child, path.subList(1, path.size()), value));
    }
    if (node instanceof Node.Sequence list && child != null) {
      List<Node> items = new ArrayList<>(list.items());
      items.set(Integer.parseInt(key), replace(child, path.subList(1, path.size()), value));
      return new Node.Sequence(items, list.flow(), list.place());
    }
    throw new InvalidInput(
        "",
        String.join(".", node.place().path())
            + " has no "
            + Problems.quote(key)
            + "; give the path as it stands in the file");
  }
}
