package org.beachmark.ui.data;

import java.util.Objects;
import org.beachmark.ui.editor.OpenStudies;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** The window of a {@link DataPreview}, whose choice goes into the study if the user agrees. */
final class DataDialog extends Dialog {
  private final OpenStudies openStudies;
  private final StudyDocument document;
  private DataChoice choice;

  private DataDialog(OpenStudies openStudies, StudyDocument document, DataChoice first) {
    super(Display.getCurrent().getActiveShell());
    this.openStudies = openStudies;
    this.document = document;
    choice = first;
  }

  static void ask(OpenStudies openStudies, StudyDocument document, DataChoice first) {
    DataDialog dialog = new DataDialog(openStudies, document, first);
    if (dialog.open() == OK && document.edit(dialog.choice::applyTo)) {
      document.remark(dialog.choice.remarks());
    }
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, OK, choice.isNewFile() ? "Use This File" : "Read It This Way", true);
    createButton(parent, CANCEL, "Cancel", false);
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText("How " + choice.file().getFileName() + " is read");
    Composite area = Widgets.column(Objects.requireNonNull(parent), 0);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    new DataPreview(area, openStudies, document, choice, changed -> choice = changed);
    return area;
  }
}
