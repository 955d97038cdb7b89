package org.beachmark.ui.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.beachmark.study.yaml.Node;
import org.beachmark.ui.editor.OpenStudies;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;

/** What the fields of one form share: the study, the node that is shown, and the rows so far. */
final class Form {
  private final OpenStudies openStudies;
  private final StudyDocument document;
  private final List<String> path;
  private final NodeForm.Style style;
  private final List<FieldRow> rows = new ArrayList<>();

  Form(OpenStudies openStudies, StudyDocument document, List<String> path, NodeForm.Style style) {
    this.openStudies = openStudies;
    this.document = document;
    this.path = path;
    this.style = style;
  }

  OpenStudies openStudies() {
    return openStudies;
  }

  StudyDocument document() {
    return document;
  }

  List<String> path() {
    return path;
  }

  boolean isGuided() {
    return style == NodeForm.Style.GUIDED;
  }

  List<FieldRow> rows() {
    rows.removeIf(FieldRow::isDisposed);
    return rows;
  }

  /** Adds a row for the value at a path. Going into it selects that path in the study. */
  FieldRow row(Composite parent, List<String> at, String label, String help) {
    FieldRow row =
        new FieldRow(
            parent, at, label, document.pipeline().wording().message(at, help), isGuided());
    row.onFocus(
        () -> {
          if (!path.isEmpty() && !document.selection().equals(at)) {
            document.select(at);
          }
        });
    rows.add(row);
    return row;
  }

  /** The row that shows a path, or else that of the nearest key that the path leads through. */
  Optional<FieldRow> rowFor(List<String> place) {
    return rows().stream()
        .filter(row -> row.depthOf(place) >= 0)
        .max(Comparator.comparingInt(row -> row.depthOf(place)));
  }

  /** The text of the value at a path, as it is typed. */
  String textAt(List<String> at) {
    return textOf(document.root().at(at));
  }

  static String textOf(@Nullable Node node) {
    if (node == null || node.isEmpty()) {
      return "";
    } else if (node instanceof Node.Sequence list) {
      return list.items().stream().map(Form::textOf).collect(Collectors.joining(", "));
    }
    return node instanceof Node.Scalar scalar ? scalar.text() : node.asSample(false).toYaml();
  }

  /** Sets a value at each keystroke. An empty one removes the key. */
  void type(List<String> at, String yaml) {
    document.editField(at, edits -> edits.give(at, yaml));
  }

  /** A link in a smaller font, whose action may dispose of it. */
  static Link link(Composite parent, String text, Runnable action) {
    Link link = Widgets.link(parent, text, () -> parent.getDisplay().asyncExec(action));
    link.setFont(Theme.font(0.9, false));
    return link;
  }

  /** A column for what belongs to the row above it. */
  static Composite indented(Composite parent) {
    Composite inner = Widgets.row(parent, 1, 0);
    GridLayoutFactory.fillDefaults()
        .extendedMargins(FieldRow.INDENT, 0, 0, 0)
        .spacing(0, 2)
        .applyTo(inner);
    inner.setData(FieldRow.INDENTED, true);
    inner.addListener(
        SWT.Paint,
        event -> {
          event.gc.setBackground(Theme.LINE);
          event.gc.fillRectangle(1, 0, 2, inner.getSize().y);
        });
    return inner;
  }
}
