package org.beachmark.ui.model.nodes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.beachmark.study.library.Library;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.problem.Place;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlEditor;

/** A study as a diagram: its named nodes and the models written inside its assessments. */
public final class Pipeline {
  private final Node root;
  private final Library library;
  private final Map<List<String>, ResolvedNode> nodes = new LinkedHashMap<>();
  private final List<Link> links = new ArrayList<>();

  /**
   * One node feeding another.
   *
   * @param from the node that is used
   * @param to the node that uses it
   * @param slot the path of the value that makes the connection
   */
  public record Link(List<String> from, List<String> to, List<String> slot) {
    /** Whether the node is at either end. */
    public boolean touches(List<String> node) {
      return from.equals(node) || to.equals(node);
    }
  }

  /** Reads the diagram from a study's tree. */
  public Pipeline(Node root, Library library) {
    this.root = root;
    this.library = library;
    for (String section : List.of("models", "assessments", "analyses")) {
      for (String name : root.children(section).keySet()) {
        List<String> path = List.of(section, name);
        nodes.put(path, ResolvedNode.at(root, library, path));
      }
    }
    for (List<String> path : List.copyOf(nodes.keySet())) {
      findLinks(path, path, Objects.requireNonNull(root.at(path)));
    }
  }

  /** The nodes by their paths. */
  public Map<List<String>, ResolvedNode> nodes() {
    return nodes;
  }

  /** The connections. */
  public List<Link> links() {
    return links;
  }

  /** The node that a path lies in, if any. */
  public Optional<List<String>> owner(List<String> path) {
    return IntStream.iterate(path.size(), size -> size >= 2, size -> size - 1)
        .mapToObj(size -> path.subList(0, size))
        .filter(nodes::containsKey)
        .findFirst();
  }

  /** The node and all that feed it. */
  public Set<List<String>> upstream(List<String> path) {
    Set<List<String>> found = new LinkedHashSet<>(List.of(path));
    for (int size = 0; size < found.size(); ) {
      size = found.size();
      links.stream()
          .filter(link -> found.contains(link.to))
          .map(Link::from)
          .toList()
          .forEach(found::add);
    }
    return found;
  }

  /** The parameter of one node that another can be connected to, an empty one first. */
  public Optional<Parameter> slotFor(List<String> from, List<String> to) {
    if (!nodes.containsKey(from) || !nodes.containsKey(to) || upstream(from).contains(to)) {
      return Optional.empty();
    }
    ResolvedNode user = nodes.get(to);
    return user.parameters().stream()
        .filter(parameter -> accepts(parameter, from))
        .min(
            Comparator.comparing((Parameter slot) -> !user.lacks(slot))
                .thenComparing(slot -> user.keys().get(slot.key()) != null));
  }

  /** A node's main values on one line. */
  public String summary(List<String> path) {
    return wording().summary(path);
  }

  /** The tree that it was read from. */
  public Node root() {
    return root;
  }

  /** Puts its nodes and their values into words. */
  public Wording wording() {
    return new Wording(root, library);
  }

  /** The nodes in columns from left to right, each column in the order of what it feeds. */
  public List<List<List<String>>> columns() {
    return PipelineColumns.of(nodes.keySet(), links);
  }

  /** Whether the node at a path can be given for a parameter. */
  private boolean accepts(Parameter parameter, List<String> path) {
    if (NodePaths.isIn(path, "analyses")) {
      return parameter.shape() == Parameter.Shape.ANALYSIS;
    }
    Parameter.Shape shape =
        NodePaths.isNamedIn(path, "assessments") ? Parameter.Shape.SUBJECT : Parameter.Shape.MODEL;
    return parameter.shape() == shape && nodes.get(path).fits(parameter.type());
  }

  /** Adds the links and inline models in a value, which lies at a path within the owner's node. */
  private void findLinks(List<String> owner, List<String> path, Node value) {
    if (value instanceof Node.Sequence list) {
      for (int i = 0; i < list.items().size(); i++) {
        findLinks(owner, Place.append(path, "" + i), list.items().get(i));
      }
      return;
    }
    if (value instanceof Node.Scalar name) {
      Optional<Parameter> parameter = ResolvedNode.parameterAt(root, library, path);
      if (parameter.isPresent() && parameter.get().namesNode()) {
        boolean isSubject = parameter.get().shape() == Parameter.Shape.SUBJECT;
        link(List.of(isSubject ? "assessments" : "analyses", name.text()), owner, path);
      }
      return;
    }
    boolean usesNamedModel = link(List.of("models", value.text("use")), owner, path);
    boolean isModel = value.get("type") != null || value.get("use") != null;
    boolean isOwnNode = isModel && !usesNamedModel && isInputOfAssessment(owner, path);
    if (isOwnNode) {
      nodes.put(path, ResolvedNode.at(root, library, path));
      link(path, owner, path);
    }
    for (Map.Entry<String, Node.Entry> entry : ((Node.Mapping) value).entries().entrySet()) {
      findLinks(
          isOwnNode ? path : owner, Place.append(path, entry.getKey()), entry.getValue().value());
    }
  }

  /** Whether a path is that of a key of an assessment, or of an item in a list under such a key. */
  private boolean isInputOfAssessment(List<String> owner, List<String> path) {
    int depth = path.size() - owner.size();
    return NodePaths.isNamedIn(owner, "assessments")
        && (depth == 1 || depth == 2 && root.at(YamlEditor.up(path)) instanceof Node.Sequence);
  }

  /** Adds a link if the node that it comes from exists, and returns whether it did. */
  private boolean link(List<String> from, List<String> to, List<String> slot) {
    return nodes.containsKey(from) && links.add(new Link(from, to, slot));
  }
}
