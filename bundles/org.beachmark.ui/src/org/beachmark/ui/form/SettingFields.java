package org.beachmark.ui.form;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlText;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.edits.References;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.nodes.NumberText;
import org.beachmark.ui.model.nodes.StudyInput;
import org.beachmark.ui.widgets.SearchDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** The fields by which an analysis names inputs of the study, which are picked from a list. */
final class SettingFields {
  private final Form form;
  private final StudyDocument document;
  private Object listedFor = "";
  private List<StudyInput> inputs = List.of();

  SettingFields(Form form) {
    this.form = form;
    document = form.document();
  }

  /** Adds the field of a key that names one input. */
  void setting(Composite parent, List<String> at, Parameter parameter) {
    FieldRow row =
        form.row(parent, at, parameter.label(), "The input of the study that gets these values")
            .editing(List.of(at));
    row.choice(
        () -> labelOf(form.textAt(at)),
        button ->
            pick(
                button.getShell(),
                input -> document.edit(edits -> edits.set(at, YamlText.scalar(input.setting())))));
    row.remark(() -> present(form.textAt(at)));
  }

  /** Adds a field for each item NAME=VALUE of a list, and a link to add one. */
  void assignments(Composite parent, List<String> at) {
    Node given = document.root().at(at);
    List<Node.Scalar> items = given == null ? List.of() : given.scalars();
    for (Node.Scalar item : items) {
      List<String> path = item.place().path();
      String name = item.text().replaceFirst("=.*", "").strip();
      FieldRow row =
          form.row(parent, path, labelOf(name), "Its value in this case").editing(List.of(path));
      row.text(
          () -> form.textAt(path).replaceFirst("[^=]*=?", "").strip(),
          "",
          typed -> form.type(path, YamlText.scalar(name + "=" + typed)));
      row.button(
          "✕",
          "Leave this input as the study has it",
          () -> document.edit(edits -> edits.set(path, "")));
      row.remark(() -> present(name));
    }
    Shell shell = parent.getShell();
    Form.link(
        parent,
        "Change an input…",
        () ->
            pick(
                shell,
                input ->
                    document.edit(
                        edits ->
                            edits.append(
                                at, YamlText.scalar(input.setting() + "=" + input.value())))));
  }

  private void pick(Shell shell, Consumer<StudyInput> use) {
    List<SearchDialog.Option<StudyInput>> options =
        inputs().stream()
            .filter(input -> !NodePaths.startsWith(input.path(), form.path()))
            .sorted(Comparator.comparing(input -> !input.isMain()))
            .map(input -> new SearchDialog.Option<>(input.label(), withUnit(input), input))
            .toList();
    SearchDialog.ask(shell, "Input of the study", options, false)
        .forEach(option -> use.accept(option.input()));
  }

  /** Each row asks at each refresh, so the list is made once for each state of the study. */
  private List<StudyInput> inputs() {
    if (listedFor != document.root()) {
      listedFor = document.root();
      inputs = StudyInput.all(document.root(), document.library());
    }
    return inputs;
  }

  private Optional<StudyInput> inputOf(String setting) {
    Optional<List<String>> path = References.pathOf(document.root(), setting);
    return inputs().stream().filter(input -> path.equals(Optional.of(input.path()))).findFirst();
  }

  private String labelOf(String setting) {
    return setting.isEmpty()
        ? "Choose"
        : inputOf(setting)
            .map(StudyInput::label)
            .or(
                () ->
                    References.pathOf(document.root(), setting)
                        .map(document.pipeline().wording()::place))
            .orElse(setting);
  }

  private String present(String setting) {
    return inputOf(setting)
        .filter(input -> !input.value().isEmpty())
        .map(input -> "The study has " + withUnit(input))
        .orElse("");
  }

  private static String withUnit(StudyInput input) {
    return (input.value() + (NumberText.isPlain(input.value()) ? " " + input.unit() : "")).strip();
  }
}
