package org.beachmark.ui.form;

import java.util.Objects;
import java.util.stream.Collectors;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.nodes.Wording;
import org.beachmark.ui.model.sheets.GroupSheet;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.beachmark.ui.widgets.tables.SheetGrid;
import org.beachmark.ui.widgets.tables.SheetTable;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** A list of groups in a table as wide as it needs. Each change goes into the study at once. */
final class TableDialog extends Dialog {
  private final StudyDocument document;
  private final GroupSheet sheet;
  private final String title;

  TableDialog(Shell parent, StudyDocument document, GroupSheet sheet, String title) {
    super(parent);
    this.document = document;
    this.sheet = sheet;
    this.title = title;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, OK, "Close", false);
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText(title);
    Composite body = Widgets.column(Objects.requireNonNull(parent), 10);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(Math.min(1180, 170 * sheet.columns().size() + 100), 380)
        .applyTo(body);
    Widgets.smallLabel(
        body,
        "Type into the last row, or paste from a spreadsheet with Ctrl+V. Delete in the first column removes a row.",
        Theme.QUIET);
    SheetTable table = new SheetGrid<>(document, sheet).table(body);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(table.control());
    Label problems = Widgets.label(body, "", Theme.ERROR);
    String noticeBefore = document.notice();
    Widgets.follow(
        body,
        document,
        () -> {
          problems.setText(
              (document.notice().equals(noticeBefore) || document.notice().isEmpty()
                      ? errors()
                      : document.notice())
                  .replace("&", "&&"));
          body.layout();
        });
    table
        .control()
        .addListener(
            SWT.KeyDown,
            event -> {
              if (event.keyCode == SWT.ESC) {
                body.getDisplay().asyncExec(this::close);
              }
            });
    // Giving the focus before the window is open would leave that behind the workbench.
    body.getDisplay().asyncExec(table.control()::setFocus);
    return body;
  }

  private String errors() {
    Wording wording = document.pipeline().wording();
    return document.problems().stream()
        .filter(
            problem ->
                problem.isError() && NodePaths.startsWith(problem.place().path(), sheet.list()))
        .limit(3)
        .map(
            problem ->
                wording.place(problem.place().path())
                    + ": "
                    + wording.message(problem.place().path(), problem.message()))
        .collect(Collectors.joining("\n"));
  }
}
