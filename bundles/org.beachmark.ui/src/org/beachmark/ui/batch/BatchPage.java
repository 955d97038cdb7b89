package org.beachmark.ui.batch;

import org.beachmark.ui.editor.Exports;
import org.beachmark.ui.editor.OpenStudies;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The details of a structure, each with its own values, and the way to rank them. */
public final class BatchPage {
  private final Composite body;

  /** Builds the page, which follows the document from then on. */
  public BatchPage(Composite parent, OpenStudies openStudies, StudyDocument document) {
    body = Widgets.column(parent, 10);
    Widgets.button(body, "Run a Table of Details…", () -> Exports.batch(openStudies, document));
  }

  /** Its widget. */
  public Control control() {
    return body;
  }
}
