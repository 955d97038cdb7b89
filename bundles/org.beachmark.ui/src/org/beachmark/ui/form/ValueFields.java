package org.beachmark.ui.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.Problems;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlEditor;
import org.beachmark.study.yaml.YamlReader;
import org.beachmark.study.yaml.YamlText;
import org.beachmark.ui.data.DataPreview;
import org.beachmark.ui.editor.OpenStudies;
import org.beachmark.ui.model.NodePaths;
import org.beachmark.ui.model.ResolvedNode;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.Templates;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The rows of a form, and the fields of those keys that hold a plain value. */
final class ValueFields {
  static final String NONE = "(none)";

  private final OpenStudies openStudies;
  private final StudyDocument document;
  private final List<String> path;
  private final List<FieldRow> rows = new ArrayList<>();

  ValueFields(OpenStudies openStudies, StudyDocument document, List<String> path) {
    this.openStudies = openStudies;
    this.document = document;
    this.path = path;
  }

  List<FieldRow> rows() {
    return rows;
  }

  /** The row of a path, or else the row of the nearest key that the path leads through. */
  Optional<FieldRow> rowFor(List<String> place) {
    return rows.stream()
        .filter(row -> NodePaths.startsWith(place, row.path()))
        .max(Comparator.comparingInt(row -> row.path().size()));
  }

  /** Adds the field of a key. The merged node holds what its owner gets through {@code use}. */
  void parameter(Composite parent, List<String> owner, Parameter parameter, Node.Mapping merged) {
    List<String> at = Place.append(owner, parameter.key());
    String fallback =
        document.root().at(at) == null && merged.get(parameter.key()) != null
            ? textOf(merged.get(parameter.key()))
            : parameter.meta().orElse().replace("[]", "");
    boolean isTyped =
        switch (parameter.shape()) {
          case FILE, TEXT, NUMBER, WHOLE -> true;
          default -> parameter.list();
        };
    if (isTyped) {
      textField(parent, at, parameter, fallback);
    } else {
      choiceField(parent, at, parameter, fallback);
    }
  }

  void characteristic(Composite parent, List<String> at, @Nullable Node inherited) {
    String help = "A number, 'sd: 2' or 'quantile: 0.95'; without it the mean";
    FieldRow row = row(parent, at, "characteristic", help);
    row.text(
        () -> valueAt(at).replaceAll("[{}]", ""),
        textOf(inherited),
        typed -> set(at, typed.matches("\\w+: [-+.\\w]+") ? "{" + typed + "}" : asScalar(typed)));
  }

  /** Adds a text field for a value that no parameter of a model describes. */
  void plain(Composite parent, List<String> at, String placeholder, String help, String unit) {
    FieldRow row = row(parent, at, at.equals(path) ? "value" : YamlEditor.last(at), help);
    row.text(
        () -> valueAt(at),
        placeholder,
        text -> set(at, text.isEmpty() && !at.equals(path) ? "" : YamlText.scalar(text)));
    row.unit(unit);
  }

  FieldRow row(Composite parent, List<String> at, String name, String help) {
    rows.removeIf(row -> row.block().isDisposed());
    rows.add(new FieldRow(parent, at, name, help));
    return rows.get(rows.size() - 1);
  }

  private void textField(Composite parent, List<String> at, Parameter parameter, String fallback) {
    boolean isFile = parameter.shape() == Parameter.Shape.FILE;
    String help =
        parameter.meta().doc() + (parameter.list() && !isFile ? " (separate with commas)" : "");
    FieldRow row = row(parent, at, parameter.key(), help);
    Text text =
        row.text(
            () -> valueAt(at),
            fallback,
            typed -> set(at, parameter.list() ? asList(typed) : asScalar(typed)));
    row.unit(parameter.meta().unit());
    if (isFile) {
      row.button("…", "Choose a file", () -> DataPreview.choose(openStudies, document, at));
    } else if (mayBeRandom(parameter)) {
      row.button(
          "±",
          "Make it a random variable, or go to its variable",
          () -> makeRandom(at, text.getText().isBlank() ? fallback : text.getText().strip()));
    }
  }

  /** The numbers of a distribution and of an analysis must be fixed. */
  private boolean mayBeRandom(Parameter parameter) {
    return parameter.shape() == Parameter.Shape.NUMBER
        && !parameter.list()
        && !NodePaths.isIn(path, "variables")
        && !NodePaths.isIn(path, "analyses");
  }

  private void choiceField(
      Composite parent, List<String> at, Parameter parameter, String fallback) {
    List<String> choices = new ArrayList<>();
    if (parameter.optional()) {
      choices.add(NONE);
    }
    choices.addAll(choicesOf(parameter));
    String whenAbsent = parameter.optional() && fallback.isEmpty() ? NONE : fallback;
    FieldRow row = row(parent, at, parameter.key(), parameter.meta().doc());
    row.choice(
        choices,
        () -> valueAt(at).isEmpty() ? whenAbsent : valueAt(at),
        choice -> choose(at, choice));
  }

  private List<String> choicesOf(Parameter parameter) {
    Map<List<String>, ResolvedNode> nodes = document.pipeline().nodes();
    return switch (parameter.shape()) {
      case ANALYSIS -> otherNodes("analyses").map(NodePaths::nodeName).toList();
      case SUBJECT ->
          otherNodes("assessments")
              .filter(other -> nodes.get(other).fits(parameter.type()))
              .map(NodePaths::nodeName)
              .toList();
      default -> parameter.choices();
    };
  }

  /** The named nodes of a section, without the one that this form shows. */
  private Stream<List<String>> otherNodes(String section) {
    return document.pipeline().nodes().keySet().stream()
        .filter(other -> NodePaths.isNamedIn(other, section) && !other.equals(path));
  }

  private void choose(List<String> at, String choice) {
    document.edit(edits -> edits.set(at, choice.equals(NONE) ? "" : YamlText.scalar(choice)));
  }

  /**
   * Makes a field's number or fixed variable random, or selects the random variable that it names.
   */
  private void makeRandom(List<String> at, String value) {
    List<String> variable = List.of("variables", value);
    if (document.root().at(variable) instanceof Node.Scalar fixed) {
      giveDistribution(variable, fixed);
    } else if (document.root().at(variable) != null) {
      document.select(variable);
    } else {
      document.editAndSelect(edits -> edits.makeRandom(at, value));
    }
  }

  /** The variable's value may be an expression, so its sign is told from its text. */
  private void giveDistribution(List<String> variable, Node.Scalar value) {
    document.editAndSelect(
        edits -> {
          edits.set(variable, Templates.randomVariable(value.text(), value.sample()));
          return variable;
        });
  }

  private void set(List<String> at, String yaml) {
    document.editField(at, edits -> edits.set(at, yaml));
  }

  private String valueAt(List<String> at) {
    return textOf(document.root().at(at));
  }

  private static String textOf(@Nullable Node node) {
    if (node == null || node.isEmpty()) {
      return "";
    } else if (node instanceof Node.Sequence list) {
      return list.items().stream().map(Node::toYaml).collect(Collectors.joining(", "));
    }
    return node instanceof Node.Scalar scalar ? scalar.text() : node.toYaml();
  }

  /** An empty field stays empty, which removes its key. */
  private static String asScalar(String typed) {
    return typed.isEmpty() ? "" : YamlText.scalar(typed);
  }

  /** Half-typed brackets and quotes are kept as text, so that the study stays valid YAML. */
  private static String asList(String typed) {
    if (typed.isEmpty()) {
      return "";
    }
    Node parsed = YamlReader.parse("", "[" + typed.replaceAll("^\\[|]$", "") + "]", new Problems());
    return parsed == null ? YamlText.scalar(typed) : parsed.toYaml();
  }
}
