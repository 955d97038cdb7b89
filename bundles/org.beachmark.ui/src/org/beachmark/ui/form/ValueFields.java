package org.beachmark.ui.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.api.Param;
import org.beachmark.study.library.Labels;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.problem.Place;
import org.beachmark.study.variables.RandomVariable;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlEditor;
import org.beachmark.study.yaml.YamlText;
import org.beachmark.ui.data.DataPreview;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.edits.Templates;
import org.beachmark.ui.model.nodes.DerivedValues;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.nodes.NumberText;
import org.beachmark.ui.model.nodes.ResolvedNode;
import org.beachmark.ui.model.nodes.Wording;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The fields of those keys that hold a number, a text, a file or a word from a list. */
final class ValueFields {
  private final Form form;
  private final StudyDocument document;

  ValueFields(Form form) {
    this.form = form;
    document = form.document();
  }

  /** Adds the field of a key. The merged node holds what its owner gets through {@code use}. */
  void parameter(Composite parent, List<String> owner, Parameter parameter, Node merged) {
    List<String> at = Place.append(owner, parameter.key());
    String fallback =
        document.root().at(at) == null && merged.get(parameter.key()) != null
            ? Form.textOf(merged.get(parameter.key()))
            : parameter.meta().orElse().replaceAll("[\\[\\]]", "");
    boolean isChosen =
        parameter.namesNode()
            || parameter.meta().role() == Param.Role.VARIABLE
            || !parameter.list() && !parameter.choices().isEmpty();
    if (!isChosen) {
      textField(parent, at, parameter, fallback);
    } else if (parameter.list()) {
      severalOf(parent, at, parameter);
    } else {
      oneOf(parent, at, parameter, fallback);
    }
  }

  void characteristic(Composite parent, List<String> at, @Nullable Node inherited) {
    String help =
        "A number; or “sd: 2” for two standard deviations above the mean; or “quantile: 0.95”";
    form.row(parent, at, "Characteristic value", help)
        .editing(List.of(at))
        .text(
            () -> form.textAt(at).replaceAll("[{}]", ""),
            inherited == null ? "the mean" : Form.textOf(inherited).replaceAll("[{}]", ""),
            typed ->
                form.type(
                    at, typed.matches("\\w+: [-+.\\w]+") ? "{" + typed + "}" : asScalar(typed)));
  }

  /** Adds the field of a variable that is a number or an expression. */
  void fixed(Composite parent, List<String> at) {
    form.row(parent, at, "Value", "A number, or an expression of other variables")
        .editing(List.of(at))
        .text(() -> form.textAt(at), "", text -> form.type(at, YamlText.scalar(text)));
  }

  /** Adds a field for a text of the study itself. */
  void paragraph(Composite parent, String key, String help, int lines) {
    List<String> at = List.of(key);
    form.row(parent, at, Labels.words(key), help)
        .paragraph(lines, () -> form.textAt(at), text -> form.type(at, asScalar(text)));
  }

  private void textField(Composite parent, List<String> at, Parameter parameter, String fallback) {
    // A guided form asks for a shared value where it is first used, and writes it into its
    // variable.
    Optional<List<String>> variable =
        form.isGuided() ? SharedValues.variableAt(document.root(), at) : Optional.empty();
    if (variable.isPresent() && !SharedValues.isFirstUse(document.root(), document.library(), at)) {
      return;
    }
    List<String> value = variable.orElse(at);
    boolean isFile = parameter.shape() == Parameter.Shape.FILE;
    String help =
        parameter.meta().doc()
            + (parameter.list() && !isFile ? ". Put a comma and a space between values" : "");
    FieldRow row = form.row(parent, at, parameter.label(), help).editing(List.of(value));
    Text text =
        row.text(
            () -> form.textAt(value),
            fallback.isEmpty() ? placeholder(parameter) : fallback,
            typed ->
                form.type(
                    value, variable.isPresent() ? YamlText.scalar(typed) : yaml(parameter, typed)));
    row.remark(
        () ->
            variable.isPresent()
                ? ""
                : document
                    .validated()
                    .map(now -> DerivedValues.ofField(now.study(), at))
                    .orElse(""));
    if (isFile) {
      row.button(
          "Choose…",
          "Choose a file, and see how it is read",
          () -> DataPreview.choose(form.openStudies(), document, at));
      if (!form.textAt(at).isEmpty()) {
        Form.link(
            row.below(),
            "See how it is read…",
            () -> DataPreview.review(form.openStudies(), document, at));
      }
    } else if (parameter.meta().role() == Param.Role.COLUMN) {
      row.button("Pick…", "Click the column in the file", () -> pickColumn(at));
    } else {
      row.unit(parameter.meta().unit());
      if (mayBeRandom(parameter)) {
        row.button(
            "±",
            "Make it a random variable, or go to its variable",
            () -> makeRandom(at, text.getText().isBlank() ? fallback : text.getText().strip()));
      }
    }
  }

  private static String placeholder(Parameter parameter) {
    if (parameter.required()) {
      return "";
    }
    return parameter.meta().section() == Param.Section.READING
            || parameter.meta().role() == Param.Role.COLUMN
        ? "automatic"
        : "not set";
  }

  /** A file's name may hold a comma, so only a semicolon or a comma and a space part files. */
  private static String yaml(Parameter parameter, String typed) {
    boolean isOneFile = parameter.shape() == Parameter.Shape.FILE && !typed.matches(".*(;|, ).*");
    return typed.isEmpty() || !parameter.list() || isOneFile
        ? asScalar(typed)
        : NumberText.listYaml(typed);
  }

  private void pickColumn(List<String> at) {
    List<String> model = YamlEditor.up(at);
    ResolvedNode.parametersAt(document.root(), document.library(), model).stream()
        .filter(key -> key.shape() == Parameter.Shape.FILE)
        .findFirst()
        .ifPresent(
            file ->
                DataPreview.review(form.openStudies(), document, Place.append(model, file.key())));
  }

  /** The numbers of a distribution and of an analysis must be fixed. */
  private boolean mayBeRandom(Parameter parameter) {
    return parameter.shape() == Parameter.Shape.NUMBER
        && !parameter.list()
        && !form.isGuided()
        && parameter.meta().section() != Param.Section.READING
        && !NodePaths.isIn(form.path(), "variables")
        && !NodePaths.isIn(form.path(), "analyses");
  }

  private void oneOf(Composite parent, List<String> at, Parameter parameter, String fallback) {
    String absent =
        fallback.isEmpty()
            ? parameter.required() ? "Choose" : placeholder(parameter)
            : inWords(parameter, fallback);
    Supplier<String> shown =
        () -> form.textAt(at).isEmpty() ? absent : inWords(parameter, form.textAt(at));
    form.row(parent, at, parameter.label(), parameter.meta().doc())
        .editing(List.of(at))
        .choice(
            shown,
            button -> {
              Map<String, Runnable> actions = new LinkedHashMap<>();
              if (parameter.optional() && fallback.isEmpty()) {
                actions.put(absent, () -> document.edit(edits -> edits.set(at, "")));
              }
              for (String word : choicesOf(parameter)) {
                actions.put(
                    inWords(parameter, word),
                    () -> document.edit(edits -> edits.give(at, YamlText.scalar(word))));
              }
              FieldRow.popUp(button, SWT.RADIO, actions, Set.of(shown.get()));
            });
  }

  /** A list of names, each of which is ticked or not. */
  private void severalOf(Composite parent, List<String> at, Parameter parameter) {
    Supplier<List<String>> chosen =
        () ->
            Optional.ofNullable(document.root().at(at)).stream()
                .flatMap(node -> Objects.requireNonNull(node).scalars().stream())
                .map(Node.Scalar::text)
                .toList();
    Supplier<List<String>> shown =
        () -> chosen.get().stream().map(name -> inWords(parameter, name)).toList();
    form.row(parent, at, parameter.label(), parameter.meta().doc())
        .editing(List.of(at))
        .choice(
            () ->
                chosen.get().isEmpty()
                    ? parameter.required() ? "Choose" : "not set"
                    : String.join(", ", shown.get()),
            button -> {
              Map<String, Runnable> actions = new LinkedHashMap<>();
              Stream.concat(choicesOf(parameter).stream(), chosen.get().stream())
                  .forEach(
                      name ->
                          actions.put(
                              inWords(parameter, name), () -> toggle(at, chosen.get(), name)));
              FieldRow.popUp(button, SWT.CHECK, actions, Set.copyOf(shown.get()));
            });
  }

  private void toggle(List<String> at, List<String> chosen, String name) {
    List<String> names = new ArrayList<>(chosen);
    if (!names.remove(name)) {
      names.add(name);
    }
    String yaml = names.stream().map(YamlText::scalar).collect(Collectors.joining(", ", "[", "]"));
    document.edit(edits -> edits.set(at, names.isEmpty() ? "" : yaml));
  }

  private static String inWords(Parameter parameter, String word) {
    return parameter.namesNode() ? Labels.words(word) : Wording.choice(word);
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
      case TEXT ->
          Stream.concat(
                  document.root().children("variables").keySet().stream(),
                  document.validated().stream()
                      .flatMap(now -> now.study().variables().stream())
                      .map(RandomVariable::name))
              .distinct()
              .toList();
      default -> parameter.choices();
    };
  }

  /** The named nodes of a section, without the one that this form shows. */
  private Stream<List<String>> otherNodes(String section) {
    return document.pipeline().nodes().keySet().stream()
        .filter(other -> NodePaths.isNamedIn(other, section) && !other.equals(form.path()));
  }

  /**
   * Makes a field's number or fixed variable random, or selects the random variable that it names.
   */
  private void makeRandom(List<String> at, String value) {
    List<String> variable = List.of("variables", value);
    Node named = document.root().at(variable);
    if (named instanceof Node.Scalar fixed) {
      document.editAndSelect(
          edits -> {
            edits.set(variable, Templates.randomVariable(fixed.text(), fixed.sample()));
            return variable;
          });
    } else if (named != null) {
      document.select(variable);
    } else {
      document.editAndSelect(edits -> edits.makeRandom(at, value));
    }
  }

  /** An empty field stays empty, which removes its key. */
  private static String asScalar(String typed) {
    return typed.isEmpty() ? "" : YamlText.scalar(typed);
  }
}
