package org.beachmark.ui.model.edits;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Param;
import org.beachmark.study.Settings;
import org.beachmark.study.library.Descriptor;
import org.beachmark.study.library.Library;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.problem.Problems;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlEditor;
import org.beachmark.study.yaml.YamlReader;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.nodes.NumberText;
import org.beachmark.ui.model.nodes.ResolvedNode;

/** Rewrites all that names a node or a variable, when that gets another name or place. */
public final class References {
  private final Node root;
  private final Library library;
  private final List<String> from;
  private final List<String> to;
  private final Node rootAfter;

  /**
   * Takes the tree as it is, and as it will be, in which a setting's short name may mean another.
   */
  References(Node root, Library library, List<String> from, List<String> to, Node rootAfter) {
    this.root = root;
    this.library = library;
    this.from = from;
    this.to = to;
    this.rootAfter = rootAfter;
  }

  /** The text that a value of the study must have afterwards. */
  String rewritten(Node.Scalar scalar) {
    List<String> path = scalar.place().path();
    Param.Role role =
        ResolvedNode.parameterAt(root, library, path)
            .map(key -> key.meta().role())
            .orElse(Param.Role.PLAIN);
    String text = scalar.text();
    if (role == Param.Role.SETTING) {
      return setting(text);
    } else if (role == Param.Role.ASSIGNMENT && text.contains("=")) {
      String name = text.substring(0, text.indexOf('='));
      String value = text.substring(text.indexOf('=') + 1);
      String renamed = setting(name.strip());
      return (renamed.equals(name.strip()) ? name : renamed) + "=" + valueFor(name.strip(), value);
    }
    Optional<String> swept = settingThatTakes(root, library, path);
    return swept.isPresent() ? valueFor(swept.get(), text) : value(path, text);
  }

  /** For an item of a list of texts, the setting beside that list, whose values it holds. */
  static Optional<String> settingThatTakes(Node root, Library library, List<String> path) {
    if (ResolvedNode.parameterAt(root, library, path)
        .filter(key -> key.list() && key.shape() == Parameter.Shape.TEXT)
        .isEmpty()) {
      return Optional.empty();
    }
    List<String> list =
        root.at(YamlEditor.up(path)) instanceof Node.Sequence ? YamlEditor.up(path) : path;
    List<String> owner = YamlEditor.up(list);
    return ResolvedNode.parametersAt(root, library, owner).stream()
        .filter(key -> key.meta().role() == Param.Role.SETTING)
        .map(key -> Objects.requireNonNull(root.at(owner)).text(key.key()))
        .findFirst();
  }

  /** The path that a setting's name stands for, if the study has its variable or node. */
  public static Optional<List<String>> pathOf(Node root, String setting) {
    try {
      return Optional.of(Settings.path(root, setting));
    } catch (InvalidInput unknown) {
      return Optional.empty();
    }
  }

  private String setting(String name) {
    Optional<List<String>> before = pathOf(root, name);
    if (before.isEmpty()) {
      return name;
    }
    List<String> path = before.get();
    // A setting of a whole inline model still replaces it where it is used.
    boolean moves =
        NodePaths.startsWith(path, from) && (NodePaths.isNamed(from) || !path.equals(from));
    List<String> after =
        moves ? Stream.concat(to.stream(), path.stream().skip(from.size())).toList() : path;
    if (pathOf(rootAfter, name).equals(Optional.of(after))) {
      return name;
    }
    return name.equals(String.join(".", path))
        ? String.join(".", after)
        : Settings.nameOf(rootAfter, after);
  }

  /** The value of a setting, which is YAML in a text. */
  private String valueFor(String setting, String yaml) {
    Optional<List<String>> path = pathOf(root, setting);
    Node parsed = YamlReader.parse("", yaml, new Problems());
    if (path.isEmpty() || parsed == null) {
      return yaml;
    }
    Node changed =
        parsed.map(
            scalar -> {
              List<String> at =
                  Stream.concat(path.get().stream(), scalar.place().path().stream()).toList();
              return new Node.Scalar(
                  value(at, scalar.text()), scalar.quoted(), scalar.place(), scalar.scope());
            });
    return changed.toYaml().equals(parsed.toYaml()) ? yaml : changed.toYaml();
  }

  private String value(List<String> path, String text) {
    if (NodePaths.isInline(from) || path.size() < 2) {
      return text;
    }
    String oldName = NodePaths.nodeName(from);
    String newName = NodePaths.nodeName(to);
    Optional<Parameter> parameter = ResolvedNode.parameterAt(root, library, path);
    Optional<Parameter.Shape> shape = parameter.map(Parameter::shape);
    boolean refers =
        switch (NodePaths.section(from)) {
          case "models" -> YamlEditor.last(path).equals("use");
          case "assessments" -> shape.equals(Optional.of(Parameter.Shape.SUBJECT));
          case "analyses" -> shape.equals(Optional.of(Parameter.Shape.ANALYSIS));
          // A value with no parameter is a computed variable or a correlation.
          default ->
              !(path.size() > 2 && Descriptor.HOST_KEYS.contains(YamlEditor.last(path)))
                  && parameter.map(References::takesVariables).orElse(true);
        };
    if (!refers || !NodePaths.isIn(from, "variables")) {
      return refers && text.equals(oldName) ? newName : text;
    }
    // The name must be a whole word, and neither a function nor the unit of a number, as in '30 m'.
    String word = "(?<![\\p{L}\\p{N}_.])" + Pattern.quote(oldName) + "(?![\\p{L}\\p{N}_(])";
    return NumberText.isLiteral(text) ? text : text.replaceAll(word, newName);
  }

  /** A plugin that declares no labels knows no roles either, so its lists of text may name some. */
  private static boolean takesVariables(Parameter parameter) {
    return switch (parameter.shape()) {
      case NUMBER, WHOLE -> true;
      case TEXT ->
          parameter.meta().role() == Param.Role.VARIABLE
              || parameter.list() && parameter.meta().label().isEmpty();
      default -> false;
    };
  }
}
