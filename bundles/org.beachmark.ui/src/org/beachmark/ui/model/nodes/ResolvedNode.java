package org.beachmark.ui.model.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.beachmark.api.Component;
import org.beachmark.api.assess.Analysis;
import org.beachmark.api.assess.Assessment;
import org.beachmark.api.reliability.Distribution;
import org.beachmark.study.library.Catalogue;
import org.beachmark.study.library.Descriptor;
import org.beachmark.study.library.Library;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.library.Signature;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlEditor;

/**
 * What a node means, as far as can be told even if the study has errors.
 *
 * @param descriptor its model, unless that is unknown
 * @param keys its own keys over those that it gets through {@code use}
 * @param entry the first catalogue entry that it uses
 */
public record ResolvedNode(
    Optional<Descriptor> descriptor, Node.Mapping keys, Optional<Catalogue.Entry> entry) {
  private static final int LONGEST_CHAIN = 40;

  /** Resolves a node where the given interface is wanted; with Component, the kind is guessed. */
  public static ResolvedNode of(Node root, Library library, Node node, Class<?> wanted) {
    Node.Mapping keys =
        node instanceof Node.Mapping mapping ? mapping : Node.Mapping.empty(node.place());
    List<Catalogue.Entry> entries = new ArrayList<>();
    for (int i = 0; i < LONGEST_CHAIN && !keys.text("use").isEmpty(); i++) {
      String name = keys.text("use");
      List<Catalogue.Entry> found =
          library.entries(
              entries.isEmpty() || name.contains("/")
                  ? name
                  : entries.get(entries.size() - 1).catalogue() + "/" + name);
      entries.addAll(found);
      Node base = found.isEmpty() ? root.at(List.of("models", name)) : found.get(0).model();
      if (!(base instanceof Node.Mapping mapping)) {
        break;
      }
      keys = mapping.overriddenBy(keys.without(List.of("use")));
    }
    if (keys.get("type") == null && !entries.isEmpty()) {
      // An entry may leave the type to its rules; then the first rule tells.
      Optional<Node> ruled =
          entries.get(0).rules().stream()
              .map(rule -> rule.get("type"))
              .filter(Objects::nonNull)
              .findFirst();
      keys = ruled.isPresent() ? keys.with("type", ruled.get()) : keys;
    }
    String type = keys.text("type");
    return new ResolvedNode(
        wanted == Component.class
            ? library.guess(keys)
            : library.models(wanted).stream().filter(model -> model.id().equals(type)).findFirst(),
        keys,
        entries.stream().findFirst());
  }

  /** Resolves the node at a path, whose kind follows from where it stands. */
  public static ResolvedNode at(Node root, Library library, List<String> path) {
    return at(root, library, path, parameterAt(root, library, path));
  }

  private static ResolvedNode at(
      Node root, Library library, List<String> path, Optional<Parameter> slot) {
    Node node = root.at(path);
    Class<?> wanted = slot.isPresent() ? slot.get().type() : kindWantedAt(path);
    return of(root, library, node == null ? Node.Mapping.empty(root.place()) : node, wanted);
  }

  /** The parameter that the value at a path is given for, also as an item of a list. */
  public static Optional<Parameter> parameterAt(Node root, Library library, List<String> path) {
    if (!NodePaths.isInline(path)) {
      return Optional.empty();
    }
    List<String> owner = YamlEditor.up(path);
    if (root.at(owner) instanceof Node.Sequence) {
      return parameterAt(root, library, owner);
    }
    return parametersAt(root, library, owner).stream()
        .filter(parameter -> parameter.key().equals(YamlEditor.last(path)))
        .findFirst();
  }

  /** The inputs of its entry, and the keys of its model that these do not hide. */
  public List<Parameter> parameters() {
    List<Parameter> inputs = entry.map(Catalogue.Entry::parameters).orElse(List.of());
    Stream<Parameter> own =
        descriptor.map(Descriptor::parameters).orElse(List.of()).stream()
            .filter(
                parameter ->
                    inputs.stream().noneMatch(input -> input.key().equals(parameter.key())));
    return Stream.concat(inputs.stream(), own).toList();
  }

  /** The name of its catalogue entry, or else of its model. */
  public String label() {
    return entry
        .map(Catalogue.Entry::labelWithOrigin)
        .or(() -> descriptor.map(model -> model.meta().label()))
        .orElse("Unknown: " + keys.text("type") + keys.text("use"));
  }

  /** Whether a rule of its catalogue entry may set a key. */
  public boolean isRuled(String key) {
    return entry.stream()
        .flatMap(used -> used.rules().stream())
        .anyMatch(rule -> rule.get(key) != null);
  }

  /** The parameters of the model or the group at a path. */
  public static List<Parameter> parametersAt(Node root, Library library, List<String> path) {
    Optional<Parameter> outer = parameterAt(root, library, path);
    if (outer.isPresent() && outer.get().shape() == Parameter.Shape.GROUP) {
      return Signature.of(outer.get().type()).parameters();
    }
    return at(root, library, path, outer).parameters();
  }

  /** Whether the model can stand where the interface is wanted. */
  public boolean fits(Class<?> wanted) {
    return descriptor.filter(model -> wanted.isAssignableFrom(model.type())).isPresent();
  }

  /** Whether a parameter is required and the node does not give it. */
  public boolean lacks(Parameter parameter) {
    return parameter.required() && keys.get(parameter.key()) == null;
  }

  /** The kind that the section of a named node calls for; any model will do under 'models'. */
  public static Class<?> kindWantedAt(List<String> path) {
    return switch (NodePaths.isNamed(path) ? NodePaths.section(path) : "") {
      case "variables" -> Distribution.class;
      case "assessments" -> Assessment.class;
      case "analyses" -> Analysis.class;
      default -> Component.class;
    };
  }
}
