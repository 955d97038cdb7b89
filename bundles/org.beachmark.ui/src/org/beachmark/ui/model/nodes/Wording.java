package org.beachmark.ui.model.nodes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.study.library.Catalogue;
import org.beachmark.study.library.Labels;
import org.beachmark.study.library.Library;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.library.Signature;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlEditor;
import org.eclipse.jdt.annotation.Nullable;

/** Puts the nodes, keys and messages of a study into an engineer's words. */
public final class Wording {
  private static final String STEP = " › ";
  private static final Pattern PLACE =
      Pattern.compile(
          "(?m)^(?:setting \\S+|[^\\n:]+:\\d+): (?=(?:variables|models|assessments|analyses)\\.)");
  private static final Pattern PATH =
      Pattern.compile(
          "\\b(?:variables|correlations|models|assessments|analyses)(?:\\.[\\p{L}\\p{N}_-]+)+");
  private static final Pattern KEY =
      Pattern.compile(
          "'(?<quoted>[a-z]\\w*)(?:: (?<value>[\\w.-]+))?'|(?<![\\w'./-])(?<bare>[a-z]{2,}(?:[A-Z][a-z]+)+)(?![\\w'/-]|\\.\\w)");
  private static final Pattern MODEL =
      Pattern.compile("\\{(?<by>type|use): (?<id>[\\w./-]+)[^{}]*}");

  /** Remedies that tell how to write a file, and what does the same in the window. */
  private static final List<Map.Entry<Pattern, String>> PHRASES =
      List.of(
          phrase(
              "'(\\w+)' is missing \\(.*\\); add it as a list, each a model of the kind (.*)",
              "'$1' is missing; choose or connect a $2"),
          phrase(
              "'(\\w+)' is missing \\(.*\\); add it as a model of the kind (.*)",
              "'$1' is missing; choose or connect a $2"),
          phrase(
              "'(\\w+)' is missing \\(.*\\); add it as (a list, each )?the name of",
              "'$1' is missing; choose"),
          phrase(
              "'(\\w+)' is missing \\(.*\\); add it as a list, each \\{.*",
              "'$1' is missing; add one or more"),
          phrase("'(\\w+)' is missing \\(.*\\); add it as", "'$1' is missing; give"),
          phrase(
              "\\S+ needs the number '(\\w+)' \\(.*\\); add it", "'$1' is missing; give a number"),
          phrase(
              "no rule of \\S+ covers \\{.*}; it covers",
              "this detail has no category for these values; it covers"),
          phrase(" by removing '!sample'", ""),
          phrase("declare it under 'variables'", "add it on the Variables page"),
          phrase("(name the numbers to move) under 'variables'", "$1 on the Variables page"),
          phrase("under 'correlations'", "on the Variables page"),
          phrase(" under 'models'", ""),
          phrase(", such as \\[?\\{(set|years): .*?}+]?(?=, or|$)", ""),
          phrase(
              "write a correlation as \\{.*}(, with)?.*",
              "give two different variables and their correlation"),
          phrase("\\{sd: k}", "“sd: k”"),
          phrase("\\{quantile: p}", "“quantile: p”"),
          phrase("the key has no value", "there is no value"),
          phrase(", or --[a-z-]+,", ""),
          phrase("monte-carlo or subset", "Monte Carlo or subset simulation"),
          phrase("see 'beachmark plugins'", "see Help > Plugins"));

  private final Node root;
  private final Library library;

  /** Speaks of the study with this tree. */
  public Wording(Node root, Library library) {
    this.root = root;
    this.library = library;
  }

  /** The name of a node or a variable; that of an inline model is the label of its key. */
  public String node(List<String> path) {
    if (NodePaths.isNamed(path)) {
      String name = NodePaths.nodeName(path);
      return NodePaths.isIn(path, "variables") ? name : Labels.words(name);
    }
    return path.size() < 2 ? place(path) : String.join(" ", steps(path));
  }

  /** Where a value stands, such as "Crack › Weld › Attachment length L". */
  public String place(List<String> path) {
    if (path.size() < 2) {
      return path.isEmpty() ? "Study" : Labels.words(path.get(0));
    } else if (NodePaths.isIn(path, "correlations")) {
      return "Correlation " + itemNumber(path.get(1));
    }
    if (NodePaths.isNamedIn(path, "variables") && root.at(path) instanceof Node.Scalar) {
      String name = NodePaths.nodeName(path);
      return StudyInput.meaningOf(name, root, library)
          .map(
              key ->
                  key.meta().symbol().equals(name) ? key.label() : key.label() + " (" + name + ")")
          .orElse(name);
    }
    List<String> steps = new ArrayList<>(List.of(node(NodePaths.namedNode(path))));
    steps.addAll(steps(path));
    return String.join(STEP, steps).replaceAll(STEP + "(?=\\d+( |$))", " ");
  }

  /** A value with its unit, or the name of the model that stands there. */
  public String value(Parameter parameter, Node value) {
    if (value instanceof Node.Scalar scalar) {
      return scalar(parameter, scalar.text());
    } else if (value instanceof Node.Sequence list) {
      if (parameter.shape() == Parameter.Shape.GROUP || list.items().size() > 8) {
        return list.items().size() + (list.items().size() == 1 ? " item" : " items");
      }
      String unit = " " + parameter.meta().unit();
      String items =
          list.items().stream()
              .map(item -> value(parameter, item))
              .collect(Collectors.joining(", "));
      return unit.isBlank() ? items : items.replace(unit + ", ", ", ");
    } else if (parameter.shape() != Parameter.Shape.MODEL) {
      return "1 item";
    }
    String use = value.text("use");
    return use.isEmpty() || use.contains("/")
        ? ResolvedNode.of(root, library, value, parameter.type()).label()
        : Labels.words(use);
  }

  /** A word that a key may be set to, for people. */
  public static String choice(String word) {
    return switch (word) {
      case "true" -> "yes";
      case "false" -> "no";
      default -> word;
    };
  }

  /** The values that a node states, the main ones first, under their symbols if they have any. */
  public String summary(List<String> path) {
    ResolvedNode node = ResolvedNode.at(root, library, path);
    // The models inside an assessment are nodes of their own.
    boolean showsModels = !NodePaths.isNamedIn(path, "assessments");
    List<String> parts = new ArrayList<>();
    for (Parameter parameter : inOrder(node.parameters())) {
      Node value = shownValue(node, parameter);
      if (value == null || value.isEmpty() || parameter.namesNode()) {
        continue;
      }
      if (parameter.shape() == Parameter.Shape.MODEL || parameter.shape() == Parameter.Shape.FILE) {
        if (showsModels) {
          parts.add(value(parameter, value));
        }
      } else {
        String symbol = parameter.meta().symbol();
        parts.add(
            (symbol.isEmpty() ? parameter.label() + ": " : symbol + " = ")
                + value(parameter, value));
      }
    }
    return String.join(", ", parts);
  }

  /** A fixed variable shows its value, and the names inside a catalogue's entry are left out. */
  private @Nullable Node shownValue(ResolvedNode node, Parameter parameter) {
    Node value = node.keys().get(parameter.key());
    if (!(value instanceof Node.Scalar written)
        || parameter.shape() != Parameter.Shape.NUMBER
        || NumberText.isLiteral(written.text())) {
      return value;
    } else if (!written.place().file().equals(root.place().file())) {
      return null;
    }
    return root.at(List.of("variables", written.text())) instanceof Node.Scalar fixed
            && NumberText.isLiteral(fixed.text())
        ? fixed
        : value;
  }

  /** Parameters in the order in which their author wants them shown. */
  public static List<Parameter> inOrder(List<Parameter> parameters) {
    return parameters.stream()
        .sorted(Comparator.comparingInt(parameter -> parameter.meta().order()))
        .toList();
  }

  /** A message about a place, with labels for its keys, paths and models. */
  public String message(List<String> path, String text) {
    String plain = PLACE.matcher(text).replaceAll("");
    for (Map.Entry<Pattern, String> phrase : PHRASES) {
      plain = phrase.getKey().matcher(plain).replaceAll(phrase.getValue());
    }
    plain =
        replace(
            MODEL,
            plain,
            found -> modelLabel(found.group("by"), found.group("id")).orElse(found.group()));
    plain = replace(KEY, plain, found -> keyInWords(path, found));
    return replace(PATH, plain, found -> place(List.of(found.group().split("\\."))));
  }

  private String keyInWords(List<String> path, Matcher found) {
    String key =
        Objects.requireNonNullElse(
            found.group("quoted"), Objects.requireNonNullElse(found.group("bare"), ""));
    String value = found.group("value") == null ? "" : " set to " + choice(found.group("value"));
    return parameterNear(path, key)
        .map(parameter -> "“" + parameter.label() + "”" + value)
        .orElse(found.group());
  }

  /**
   * The parameter that a key means: one of the models along the path, or else of another model of
   * the study, unless the word is the name of something in the study.
   */
  private Optional<Parameter> parameterNear(List<String> path, String key) {
    for (int size = path.size(); size >= 2; size--) {
      Optional<Parameter> own =
          root.at(path.subList(0, size)) instanceof Node.Mapping
              ? withKey(ResolvedNode.parametersAt(root, library, path.subList(0, size)), key)
              : Optional.empty();
      if (own.isPresent()) {
        return own;
      }
    }
    if (Stream.of("variables", "models", "assessments", "analyses")
        .anyMatch(section -> root.children(section).containsKey(key))) {
      return Optional.empty();
    }
    Set<String> types = root.scalars().stream().map(Node.Scalar::text).collect(Collectors.toSet());
    // A word in camel case is a key for certain, so any installed model may explain it.
    boolean isCamelCase = !key.equals(key.toLowerCase(Locale.ROOT));
    return library.models().stream()
        .filter(model -> isCamelCase || types.contains(model.id()))
        .sorted(Comparator.comparing(model -> !types.contains(model.id())))
        .flatMap(model -> withKey(model.parameters(), key).stream())
        .findFirst();
  }

  /** Looks into groups too, since a message on a list of inspections may name one of their keys. */
  private static Optional<Parameter> withKey(List<Parameter> parameters, String key) {
    Stream<Parameter> inGroups =
        parameters.stream()
            .filter(parameter -> parameter.shape() == Parameter.Shape.GROUP)
            .flatMap(group -> Signature.of(group.type()).parameters().stream());
    return Stream.concat(parameters.stream(), inGroups)
        .filter(parameter -> parameter.key().equals(key))
        .findFirst();
  }

  private Optional<String> modelLabel(String by, String id) {
    return by.equals("use")
        ? library.entries(id).stream().map(Catalogue.Entry::label).findFirst()
        : library.models().stream()
            .filter(model -> model.id().equals(id))
            .map(model -> model.meta().label())
            .findFirst();
  }

  /** The labels of the keys that lead from a named node to a value. */
  private List<String> steps(List<String> path) {
    List<String> steps = new ArrayList<>();
    for (int size = 3; size <= path.size(); size++) {
      List<String> at = path.subList(0, size);
      String key = YamlEditor.last(at);
      if (root.at(YamlEditor.up(at)) instanceof Node.Sequence) {
        steps.add(itemNumber(key));
      } else if (!key.equals("type") && !key.equals("use")) {
        steps.add(
            ResolvedNode.parameterAt(root, library, at)
                .map(Parameter::label)
                .orElse(Labels.words(key)));
      }
    }
    return steps;
  }

  private String scalar(Parameter parameter, String text) {
    if (parameter.namesNode()) {
      return Labels.words(text);
    } else if (!parameter.choices().isEmpty()) {
      return choice(text);
    }
    boolean lacksUnit = NumberText.isPlain(text) && !parameter.meta().unit().isEmpty();
    return lacksUnit ? text + " " + parameter.meta().unit() : text;
  }

  private static String itemNumber(String index) {
    return index.matches("\\d{1,8}") ? String.valueOf(Integer.parseInt(index) + 1) : index;
  }

  private static String replace(Pattern pattern, String text, Function<Matcher, String> change) {
    Matcher matcher = pattern.matcher(text);
    return matcher.replaceAll(found -> Matcher.quoteReplacement(change.apply(matcher)));
  }

  private static Map.Entry<Pattern, String> phrase(String pattern, String replacement) {
    return Map.entry(Pattern.compile(pattern), replacement);
  }
}
