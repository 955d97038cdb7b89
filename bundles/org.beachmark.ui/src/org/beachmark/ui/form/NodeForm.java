package org.beachmark.ui.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.beachmark.report.CellText;
import org.beachmark.study.library.ModelUse;
import org.beachmark.study.problem.Problem;
import org.beachmark.study.problem.ProblemCode;
import org.beachmark.study.yaml.Node;
import org.beachmark.ui.editor.OpenStudies;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.nodes.Wording;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;

/**
 * The form of a node, a variable or the study itself, made from descriptors. It fills a column that
 * scrolls, and is built anew when another node is shown or its fields change.
 */
public final class NodeForm {
  private final OpenStudies openStudies;
  private final Style style;
  private final Composite body;
  private final Set<Object> expanded = new HashSet<>();
  private Optional<Built> built = Optional.empty();
  private Object builtFor = "";

  /** The two ways of showing a node. */
  public enum Style {
    /** All of it, in a narrow view. */
    FULL,
    /** A step of a job: wider, and without connections, variables and types of analysis. */
    GUIDED
  }

  private record Built(Form form, ModelFields models, Label errors, Link samples, Label notes) {}

  /** An empty form. */
  public NodeForm(Composite parent, OpenStudies openStudies, Style style) {
    this.openStudies = openStudies;
    this.style = style;
    body = Widgets.scrolled(parent, style == Style.GUIDED ? 12 : 8);
    ((GridLayout) body.getLayout()).verticalSpacing = style == Style.GUIDED ? 4 : 2;
  }

  /** Its widget. */
  public Control control() {
    return body.getParent();
  }

  /** Shows a text in place of a form. */
  public void showHint(String hint) {
    if (!hint.equals(builtFor)) {
      builtFor = hint;
      built = Optional.empty();
      Widgets.clear(body);
      Widgets.label(body, hint, Theme.QUIET);
      Widgets.reflow(body);
    }
  }

  /**
   * Shows a node with its present values, and each problem at the nearest field. Do not call it
   * from an event of one of its fields, which it may dispose of.
   */
  public void show(StudyDocument document, List<String> path) {
    Object inputs = List.of(document, path, FormStructure.of(document, path));
    if (!inputs.equals(builtFor)) {
      builtFor = inputs;
      rebuild(document, path);
    }
    refresh();
  }

  /** Puts the keyboard in the field of a path below the node, or else in the first field. */
  public void focus(List<String> field) {
    if (built.isPresent()) {
      built.get().models.reveal(field);
      built.get().form.rowFor(field).ifPresentOrElse(FieldRow::focus, body::setFocus);
    }
  }

  /** Whether it has a sample value, in sight or not. */
  public boolean hasSamples() {
    return !sampleRows().isEmpty();
  }

  /** Confirms the sample values that the user can see, and scrolls to the others. */
  public void confirmSamplesInSight() {
    ScrolledComposite scroller = (ScrolledComposite) control();
    List<FieldRow> seen = sampleRows().stream().filter(row -> row.isInSight(scroller)).toList();
    if (!seen.isEmpty()) {
      built
          .orElseThrow()
          .form
          .document()
          .edit(edits -> seen.forEach(row -> row.values().forEach(edits::confirm)));
    }
    sampleRows().stream().findFirst().ifPresent(row -> row.scrollIntoSight(scroller));
  }

  /** What the field at a path means; empty if the form has none there. */
  public String helpFor(List<String> field) {
    return built.flatMap(now -> now.form.rowFor(field)).map(FieldRow::help).orElse("");
  }

  private List<FieldRow> sampleRows() {
    return built.stream()
        .flatMap(now -> now.form.rows().stream().filter(row -> isSample(row, now.form.document())))
        .toList();
  }

  static boolean hasFocus(Composite parent) {
    for (Control focused = parent.getDisplay().getFocusControl();
        focused != null;
        focused = focused.getParent()) {
      if (focused == parent) {
        return true;
      }
    }
    return false;
  }

  private void rebuild(StudyDocument document, List<String> path) {
    boolean isSameNode =
        built
            .filter(old -> old.form.document() == document && old.form.path().equals(path))
            .isPresent();
    boolean hadFocus = isSameNode && hasFocus(body);
    List<String> field = document.selection();
    if (!isSameNode) {
      expanded.clear();
      ((ScrolledComposite) control()).setOrigin(0, 0);
    }
    built = Optional.empty();
    Widgets.clear(body);
    Form form = new Form(openStudies, document, path, style);
    ModelFields models = new ModelFields(form, expanded, this::refresh);
    addHeading(document, path);
    Link samples = Form.link(body, "", this::confirmSamplesInSight);
    samples.setText(
        style == Style.GUIDED
            ? "* marks a sample value. Replace it with your own, or confirm it below."
            : "* Sample values: replace, or <a>confirm those in sight</a>.");
    samples.setForeground(Theme.WARNING);
    if (path.isEmpty()) {
      new ValueFields(form).paragraph(body, "title", "Heads the report", 2);
      new ValueFields(form)
          .paragraph(body, "description", "Stands under the title in the report", 6);
    } else if (document.root().at(path) instanceof Node.Mapping) {
      models.node(body);
    } else {
      new ValueFields(form).fixed(body, path);
    }
    built =
        Optional.of(
            new Built(
                form,
                models,
                Widgets.label(body, "", Theme.ERROR),
                samples,
                Widgets.smallLabel(body, "", Theme.INK)));
    if (hadFocus) {
      refresh();
      focus(field);
      // The user may be in the middle of typing.
      if (body.getDisplay().getFocusControl() instanceof Text text) {
        text.setSelection(text.getCharCount());
      }
    }
  }

  private void addHeading(StudyDocument document, List<String> path) {
    String title = path.isEmpty() ? "Study" : document.pipeline().wording().node(path);
    Widgets.label(body, title, Theme.INK)
        .setFont(Theme.font(style == Style.GUIDED ? 1.4 : 1.2, true));
    String about =
        path.isEmpty() ? "" : Objects.requireNonNull(document.root().at(path)).text("description");
    if (path.isEmpty() && style == Style.FULL) {
      about =
          "Select a node to edit it. Drag from one node to another to connect them, and right-click for more.";
    } else if (path.isEmpty()) {
      about = "What shall the report be headed with?";
    }
    if (!about.isEmpty() && (style == Style.GUIDED || path.isEmpty())) {
      Widgets.label(body, about, Theme.QUIET);
    }
  }

  private void refresh() {
    if (built.isEmpty()) {
      return;
    }
    Form form = built.get().form;
    StudyDocument document = form.document();
    built.get().models.revealGiven();
    Wording wording = document.pipeline().wording();
    Map<FieldRow, List<Problem>> problems = new HashMap<>();
    List<String> elsewhere = new ArrayList<>();
    for (Problem problem : document.problems()) {
      List<String> place = problem.place().path();
      Optional<FieldRow> row = form.rowFor(place);
      // The problem of a model that is a node of its own is shown with that node.
      boolean isOwn =
          document.pipeline().owner(place).filter(owner -> !owner.equals(form.path())).isEmpty();
      if (problem.code() != ProblemCode.SAMPLE_VALUE
          && isOwn
          && (row.isPresent()
              || !form.path().isEmpty() && NodePaths.startsWith(place, form.path()))) {
        String message = wording.message(place, problem.message());
        row.ifPresentOrElse(
            found ->
                problems
                    .computeIfAbsent(found, key -> new ArrayList<>())
                    .add(new Problem(problem.code(), problem.place(), message, problem.isError())),
            () -> elsewhere.add(CellText.sentence(message)));
      }
    }
    form.rows()
        .forEach(
            row -> row.refresh(isSample(row, document), problems.getOrDefault(row, List.of())));
    // The line keeps its room once it has been shown, so that no field moves under the pointer.
    Link samples = built.get().samples;
    boolean hasSamples = hasSamples();
    if (samples.getData() == null || hasSamples) {
      Widgets.show(samples, hasSamples);
      samples.setData(hasSamples);
    }
    samples.setVisible(hasSamples);
    showLines(built.get().errors, elsewhere);
    showLines(
        built.get().notes,
        document
            .validated()
            .flatMap(now -> now.study().modelAt(form.path()))
            .map(ModelUse::notes)
            .orElse(List.of())
            .stream()
            .map(note -> CellText.sentence(wording.message(form.path(), note)) + ".")
            .toList());
    Widgets.reflow(body);
  }

  private static boolean isSample(FieldRow row, StudyDocument document) {
    for (List<String> path : row.values()) {
      Node value = document.root().at(path);
      if (value != null && value.hasSample()) {
        return true;
      }
    }
    return false;
  }

  private static void showLines(Label label, List<String> lines) {
    String text = String.join("\n", lines).replace("&", "&&");
    if (!text.equals(label.getText())) {
      label.setText(text);
    }
    Widgets.show(label, !text.isEmpty());
  }
}
