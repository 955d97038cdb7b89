package org.beachmark.ui.model.edits;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.beachmark.api.InvalidInput;
import org.beachmark.study.expression.ExpressionParser;
import org.beachmark.study.library.Descriptor;
import org.beachmark.study.library.Library;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.Problems;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlEditor;
import org.beachmark.study.yaml.YamlText;
import org.beachmark.ui.model.nodes.LibraryItem;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.nodes.NumberText;
import org.beachmark.ui.model.nodes.Pipeline;
import org.beachmark.ui.model.nodes.ResolvedNode;
import org.beachmark.ui.model.nodes.Wording;

/**
 * The edits of the pipeline and the forms. Each works on the text, and tells what to select next.
 */
public final class StudyEdits {
  private final Library library;
  private final List<String> remarks = new ArrayList<>();
  private YamlEditor editor;

  /**
   * Starts from a text.
   *
   * @throws InvalidInput if it is not valid YAML; so may each edit, saying why it cannot be made
   */
  public StudyEdits(String text, Library library) {
    this.library = library;
    editor = new YamlEditor(text);
  }

  /** The text after the edits so far. */
  public String text() {
    return editor.text();
  }

  /** Its tree. */
  public Node root() {
    return editor.root();
  }

  /** What the edits have done besides what was asked, in sentences for the user. */
  public List<String> remarks() {
    return List.copyOf(remarks);
  }

  /** Adds a sentence to the {@link #remarks}. */
  public void remark(String sentence) {
    remarks.add(sentence);
  }

  /** Confirms the sample values at and below a path. */
  public void confirm(List<String> path) {
    Node node = root().at(path);
    for (Node.Scalar scalar : node == null ? List.<Node.Scalar>of() : node.scalars()) {
      if (scalar.sample()) {
        set(scalar.place().path(), scalar.asSample(false).toYaml());
      }
    }
  }

  /** Sets a value that the user gives. It takes the place of sample values for its alternatives. */
  public void give(List<String> path, String yaml) {
    if (root().at(path) instanceof Node.Scalar old
        && root().at(List.of("variables", old.text())) != null
        && NodePaths.isInline(path)
        && !yaml.contains(old.text())
        && ResolvedNode.parameterAt(root(), library, path)
            .filter(key -> key.shape() == Parameter.Shape.NUMBER)
            .isPresent()) {
      remark(
          "“"
              + wording().place(path)
              + "” no longer follows the variable "
              + old.text()
              + ", which stays as it is for all else that uses it.");
    }
    set(path, yaml);
    Optional<Parameter> given = ResolvedNode.parameterAt(root(), library, path);
    if (given.isEmpty() || yaml.isEmpty()) {
      return;
    }
    for (Parameter other : ResolvedNode.parametersAt(root(), library, YamlEditor.up(path))) {
      List<String> at = Place.append(YamlEditor.up(path), other.key());
      Node value = root().at(at);
      if (other.isAlternativeTo(given.get()) && value != null && value.hasSample()) {
        set(at, "");
      }
    }
  }

  /** Sets a value that is given as YAML; an empty one removes the key. */
  public void set(List<String> path, String yaml) {
    editor = yaml.isEmpty() ? editor.remove(path) : editor.set(path, yaml);
  }

  /** Adds an item to a list. */
  public void append(List<String> path, String yaml) {
    editor = editor.append(path, yaml);
  }

  /** Adds a node, and connects it where there is an obvious place, first of all the selection. */
  public List<String> add(LibraryItem item, List<String> selected) {
    return new NodePlacement(this, library).add(item, selected);
  }

  /**
   * Feeds one node into another. A model that is written inside an assessment gets a name first.
   */
  public List<String> connect(List<String> from, List<String> to) {
    Parameter slot = pipeline().slotFor(from, to).orElseThrow(() -> doesNotFit(from, to));
    List<String> source = NodePaths.isNamed(from) ? from : nameInlineModel(from);
    List<String> target = Place.append(to, slot.key());
    String reference =
        slot.shape() == Parameter.Shape.MODEL
            ? useOf(source)
            : YamlText.scalar(NodePaths.nodeName(source));
    Node present = root().at(target);
    if (slot.list() && present != null && !present.isEmpty()) {
      append(target, reference);
      return source;
    }
    if (present instanceof Node.Mapping && present.get("type") != null) {
      // What stood there stays in the study, unconnected.
      set(unusedPath("models", slot.key()), present.toYaml());
    }
    if (present != null && !present.isEmpty() && !present.toYaml().equals(reference)) {
      remark(
          quoted(source)
              + " feeds "
              + quoted(to)
              + " in place of “"
              + wording().value(slot, present)
              + "”.");
      remarkOverrides(target);
    }
    set(target, reference);
    return source;
  }

  /** Takes a connection away, and keeps both nodes. */
  public void disconnect(Pipeline.Link link) {
    if (NodePaths.isInline(link.from())) {
      nameInlineModel(link.from());
    }
    removeLink(link);
  }

  /**
   * Puts another model in a node's place. Values with the same meaning carry over, as do its
   * connections; other keys stay empty, and the {@link #remarks} tell what was dropped. Where there
   * is no model yet, the new one gets sample values.
   */
  public void replace(List<String> path, LibraryItem item) {
    if (!(root().at(path) instanceof Node.Mapping)) {
      give(path, item.yaml());
      return;
    }
    ModelChange change =
        new ModelChange(root(), library, ResolvedNode.at(root(), library, path), item);
    remarks.addAll(change.remarks());
    if (NodePaths.isNamedIn(path, "variables")) {
      CatalogueCorrelations.release(this, library, path, item.entry().isEmpty());
    }
    for (Pipeline.Link link : pipeline().links()) {
      if (link.from().equals(path) && NodePaths.isNamedIn(path, "models")) {
        carryOverrides(link.slot(), change);
      } else if (link.to().equals(path)
          && NodePaths.isInline(link.from())
          && !change.keeps(NodePaths.inlineKey(link.from()))) {
        // A model that the new assessment has no use for stays in the study, unconnected.
        set(
            unusedPath("models", NodePaths.inlineKey(link.from())),
            Objects.requireNonNull(root().at(link.from())).toYaml());
      }
    }
    set(path, change.yaml());
  }

  /** Puts a named model in the place of whatever stands at a path. */
  public void use(List<String> path, List<String> model) {
    Node present = root().at(path);
    if (present != null && present.get("type") != null) {
      remark(
          "Dropped: "
              + ResolvedNode.at(root(), library, path).label()
              + " with "
              + wording().summary(path)
              + ".");
    }
    remarkOverrides(path);
    give(path, useOf(model));
  }

  /** Where a changed model is used with some values overridden, those must follow the change. */
  private void carryOverrides(List<String> slot, ModelChange change) {
    Node.Mapping overrides = overridesAt(slot);
    Map<String, String> moved = new LinkedHashMap<>();
    for (String key : overrides.entries().keySet()) {
      List<String> at = Place.append(slot, key);
      String yaml = overrides.entries().get(key).value().toYaml();
      change.keyFor(key).ifPresentOrElse(other -> moved.put(other, yaml), () -> remarkDropped(at));
      set(at, "");
    }
    moved.forEach((key, yaml) -> set(Place.append(slot, key), yaml));
  }

  private Node.Mapping overridesAt(List<String> slot) {
    return root().at(slot) instanceof Node.Mapping use && use.get("use") != null
        ? use.without(Descriptor.HOST_KEYS)
        : Node.Mapping.empty(root().place());
  }

  private void remarkOverrides(List<String> slot) {
    overridesAt(slot).entries().keySet().forEach(key -> remarkDropped(Place.append(slot, key)));
  }

  private void remarkDropped(List<String> path) {
    Node value = Objects.requireNonNull(root().at(path));
    String text =
        ResolvedNode.parameterAt(root(), library, path)
            .map(key -> wording().value(key, value))
            .orElse(value.toYaml());
    remark("Dropped: " + wording().place(path) + " = " + text + ".");
  }

  /** Copies a node under a new name. */
  public List<String> duplicate(List<String> path) {
    String name = NodePaths.isNamed(path) ? NodePaths.nodeName(path) : NodePaths.inlineKey(path);
    List<String> copy = unusedPath(NodePaths.sectionWhenNamed(path), name);
    set(copy, Objects.requireNonNull(root().at(path)).toYaml());
    return copy;
  }

  /** Renames a node or a variable, and every reference to it. */
  public List<String> rename(List<String> path, String name) {
    String section = NodePaths.sectionWhenNamed(path);
    boolean variable = section.equals("variables");
    if (variable
        ? !ExpressionParser.isName(name)
        : !name.matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_ -]*")) {
      throw new InvalidInput(
          "",
          Problems.quote(name)
              + " cannot be a name; use letters, digits and '_', starting with a letter");
    }
    if (root().at(List.of(section, name)) != null) {
      throw new InvalidInput("", Problems.quote(name) + " is taken; choose another name");
    }
    if (NodePaths.isInline(path)) {
      return moveToNamed(path, List.of(section, name));
    }
    List<String> renamed = List.of(section, name);
    References references =
        new References(root(), library, path, renamed, editor.rename(path, name).root());
    editor = editor.replaceAll(references::rewritten).rename(path, name);
    return renamed;
  }

  /** Deletes a node with its connections. */
  public void delete(List<String> path) {
    if (NodePaths.isNamed(path)) {
      // Removing an item moves those after it in its list, so the links are read anew each time.
      for (Optional<Pipeline.Link> link = firstLinkFrom(path);
          link.isPresent();
          link = firstLinkFrom(path)) {
        removeLink(link.get());
      }
    }
    set(path, "");
  }

  /** Makes the number at a path a random variable whose mean is its present value. */
  public List<String> makeRandom(List<String> path, String value) {
    if (!NumberText.isLiteral(value.strip())) {
      throw new InvalidInput(
          "", "give the field a plain number first; it becomes the variable's mean");
    }

    List<String> variable = unusedPath("variables", YamlEditor.last(path));
    set(
        variable,
        Templates.randomVariable(
            value.strip(), root().at(path) instanceof Node.Scalar own && own.sample()));
    set(path, NodePaths.nodeName(variable));
    return variable;
  }

  /**
   * How a study in a folder names a file: relatively if it is near, so that both can move together.
   */
  public static String nameOf(Path file, Path folder) {
    Path target = file.toAbsolutePath().normalize();
    Path above = Objects.requireNonNullElse(folder.getParent(), folder);
    boolean isNear =
        target.startsWith(folder) || above.getNameCount() > 1 && target.startsWith(above);
    return (isNear ? folder.relativize(target) : target).toString().replace('\\', '/');
  }

  /** The YAML that refers to a node under 'models'. */
  public static String useOf(List<String> model) {
    return "{use: " + YamlText.scalar(NodePaths.nodeName(model)) + "}";
  }

  private InvalidInput doesNotFit(List<String> from, List<String> to) {
    return new InvalidInput("", quoted(from) + " does not fit into " + quoted(to));
  }

  private Optional<Pipeline.Link> firstLinkFrom(List<String> path) {
    return pipeline().links().stream().filter(link -> link.from().equals(path)).findFirst();
  }

  private void removeLink(Pipeline.Link link) {
    if (!link.slot().equals(link.to())) {
      remarkOverrides(link.slot());
    }
    set(link.slot().equals(link.to()) ? Place.append(link.slot(), "use") : link.slot(), "");
  }

  /** Moves an inline model to 'models', under the name of the key that it stood under. */
  private List<String> nameInlineModel(List<String> path) {
    return moveToNamed(path, unusedPath("models", NodePaths.inlineKey(path)));
  }

  private List<String> moveToNamed(List<String> path, List<String> named) {
    Node after = editor.set(named, "{}").root();
    editor = editor.replaceAll(new References(root(), library, path, named, after)::rewritten);
    set(named, Objects.requireNonNull(root().at(path)).toYaml());
    set(path, useOf(named));
    return named;
  }

  /** A path for a new node: the wished name in camel case, with a number if it is taken. */
  List<String> unusedPath(String section, String wish) {
    String camel =
        Pattern.compile("[^\\p{L}\\p{N}]+(.?)")
            .matcher(wish)
            .replaceAll(match -> Matcher.quoteReplacement(match.group(1).toUpperCase(Locale.ROOT)));
    String base = ExpressionParser.isName(camel) ? camel : "x" + camel;
    return IntStream.iterate(1, i -> i + 1)
        .mapToObj(i -> List.of(section, i == 1 ? base : base + i))
        .filter(path -> root().at(path) == null)
        .findFirst()
        .orElseThrow();
  }

  String quoted(List<String> node) {
    return "“" + wording().node(node) + "”";
  }

  private Wording wording() {
    return new Wording(root(), library);
  }

  Pipeline pipeline() {
    return new Pipeline(root(), library);
  }
}
