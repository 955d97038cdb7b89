package org.beachmark.ui.results.compare;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.beachmark.api.Component;
import org.beachmark.study.library.Library;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.problem.Place;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlEditor;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.nodes.ResolvedNode;
import org.beachmark.ui.model.nodes.StudyInput;
import org.beachmark.ui.model.nodes.Wording;

/**
 * An input that is not the same in all variants: a number, a word, a model or a data file.
 *
 * @param label where it stands, for people
 * @param values one for each variant
 */
public record Difference(String label, List<String> values) {
  private static final String ABSENT = "—";
  private static final List<String> SECTIONS =
      List.of("variables", "correlations", "models", "assessments", "analyses");

  /** All differences, in the order of the studies. */
  public static List<Difference> among(List<Variant> variants, Library library) {
    Set<List<String>> paths = new LinkedHashSet<>();
    for (Variant variant : variants) {
      for (String section : SECTIONS) {
        Node node = variant.root().get(section);
        if (node != null) {
          addPaths(List.of(section), node, paths);
        }
      }
    }
    return paths.stream()
        .filter(path -> path.size() > 1)
        .flatMap(path -> at(path, variants, library).stream())
        .toList();
  }

  private static void addPaths(List<String> path, Node node, Set<List<String>> paths) {
    paths.add(path);
    if (node instanceof Node.Mapping mapping) {
      mapping
          .without(path.size() > 1 ? List.of("type", "use") : List.of())
          .entries()
          .forEach((key, entry) -> addPaths(Place.append(path, key), entry.value(), paths));
    } else if (node instanceof Node.Sequence list && !isPlain(list)) {
      for (int i = 0; i < list.items().size(); i++) {
        addPaths(Place.append(path, "" + i), list.items().get(i), paths);
      }
    }
  }

  private static Optional<Difference> at(
      List<String> path, List<Variant> variants, Library library) {
    List<Variant> having =
        variants.stream()
            .filter(variant -> path.size() == 2 || variant.root().at(YamlEditor.up(path)) != null)
            .toList();
    // The keys of a model that some variants lack would only repeat that they lack it. Those of a
    // lone variable or correlation are all that there is to say of it.
    boolean isLoneVariable =
        having.size() == 1
            && (NodePaths.isIn(path, "correlations") || NodePaths.isIn(path, "variables"));
    if (having.size() < variants.size() && !isLoneVariable && at(path, having, library).isEmpty()) {
      return Optional.empty();
    }
    List<String> values =
        variants.stream().map(variant -> value(path, variant.root(), library)).toList();
    if (Set.copyOf(values).size() == 1) {
      List<String> marks = marks(path, variants);
      if (marks.stream().filter(mark -> !mark.isEmpty()).distinct().count() < 2) {
        return Optional.empty();
      }
      String alike = values.get(0);
      values = marks.stream().map(mark -> mark.isEmpty() ? alike : alike + ", " + mark).toList();
    }
    Node root =
        variants.stream()
            .map(Variant::root)
            .filter(one -> one.at(path) != null)
            .findFirst()
            .orElseThrow();
    return Optional.of(new Difference(label(path, root, library), values));
  }

  private static String label(List<String> path, Node root, Library library) {
    return NodePaths.isNamedIn(path, "variables")
        ? StudyInput.meaningOf(NodePaths.nodeName(path), root, library)
            .map(key -> key.label() + " (" + NodePaths.nodeName(path) + ")")
            .orElse("Variable " + NodePaths.nodeName(path))
        : new Wording(root, library).place(path);
  }

  /** A key that is not written has the value of the model that it uses, or its default. */
  private static String value(List<String> path, Node root, Library library) {
    Optional<Parameter> parameter =
        root.at(YamlEditor.up(path)) == null
            ? Optional.empty()
            : ResolvedNode.parameterAt(root, library, path);
    Node node = root.at(path);
    if (node == null && root.at(YamlEditor.up(path)) instanceof Node.Mapping && path.size() > 2) {
      node = ResolvedNode.at(root, library, YamlEditor.up(path)).keys().get(YamlEditor.last(path));
      String orElse = parameter.map(key -> key.meta().orElse()).orElse("");
      if (node == null && !orElse.isEmpty()) {
        node = Objects.requireNonNull(new YamlEditor("x: " + orElse).root().get("x"));
      }
    }
    if (node == null || node.isEmpty()) {
      return ABSENT;
    }
    if (node instanceof Node.Mapping mapping) {
      return model(path, mapping, root, library);
    }
    String text =
        parameter.isPresent()
            ? new Wording(root, library).value(parameter.get(), node)
            : plain(node);
    return (text.isEmpty() ? ABSENT : text)
        + (!(node instanceof Node.Sequence) && node.hasSample() ? " (sample)" : "");
  }

  private static String model(List<String> path, Node.Mapping node, Node root, Library library) {
    String use = node.text("use");
    if (root.children("models").containsKey(use)) {
      return new Wording(root, library).node(List.of("models", use));
    } else if (use.isEmpty() && node.text("type").isEmpty()) {
      return "given";
    }
    return (root.at(path) == null
            ? ResolvedNode.of(root, library, node, Component.class)
            : ResolvedNode.at(root, library, path))
        .label();
  }

  private static String plain(Node node) {
    return node instanceof Node.Sequence list && !isPlain(list)
        ? list.items().size() + " items"
        : node.scalars().stream().map(Node.Scalar::text).collect(Collectors.joining(", "));
  }

  /**
   * Tells apart what reads the same: long lists, models of one name, and a file that has changed.
   */
  private static List<String> marks(List<String> path, List<Variant> variants) {
    // A variant that lacks the value has an empty model in its place, which has no mark.
    List<Node> nodes = variants.stream().map(variant -> nodeAt(path, variant)).toList();
    if (nodes.stream().allMatch(Node.Mapping.class::isInstance)) {
      return nodes.stream().map(model -> model.text("type") + model.text("use")).toList();
    }
    boolean areLists =
        nodes.stream().allMatch(node -> node instanceof Node.Sequence list && isPlain(list));
    List<String> items =
        areLists ? firstDifferingItem(nodes.stream().map(Node::scalars).toList()) : List.of();
    if (!items.isEmpty()) {
      return items;
    }
    List<String> states = variants.stream().map(variant -> stateOfFile(path, variant)).toList();
    List<String> versions = states.stream().filter(state -> !state.isEmpty()).distinct().toList();
    return states.stream()
        .map(state -> state.isEmpty() ? "" : "version " + (versions.indexOf(state) + 1))
        .toList();
  }

  private static Node nodeAt(List<String> path, Variant variant) {
    Node node = variant.root().at(path);
    return node == null ? Node.Mapping.empty(variant.root().place()) : node;
  }

  private static List<String> firstDifferingItem(List<List<Node.Scalar>> lists) {
    for (int i = 0; i < lists.stream().mapToInt(List::size).min().orElse(0); i++) {
      int item = i;
      List<String> marks =
          lists.stream()
              .map(list -> "number " + (item + 1) + " is " + list.get(item).text())
              .toList();
      if (Set.copyOf(marks).size() > 1) {
        return marks;
      }
    }
    return List.of();
  }

  /** Empty if the value names no data file. */
  private static String stateOfFile(List<String> path, Variant variant) {
    Node node = nodeAt(path, variant);
    if (node instanceof Node.Mapping || node instanceof Node.Sequence list && !isPlain(list)) {
      return "";
    }
    String names = node.toYaml();
    return variant
        .files()
        .map(files -> files.pinned(names))
        .filter(state -> !state.equals(names))
        .orElse("");
  }

  private static boolean isPlain(Node.Sequence list) {
    return list.items().stream().allMatch(Node.Scalar.class::isInstance);
  }
}
