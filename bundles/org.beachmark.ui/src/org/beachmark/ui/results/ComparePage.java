package org.beachmark.ui.results;

import org.beachmark.ui.editor.OpenStudies;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Variants of a study side by side. */
public final class ComparePage {
  private final Composite body;

  /** Builds the page, which follows the document from then on. */
  public ComparePage(Composite parent, OpenStudies openStudies, StudyDocument document) {
    body = Widgets.column(parent, 8);
    body.setData(this);
    Widgets.follow(
        body,
        document,
        () -> {
          Widgets.clear(body);
          document
              .outcomes()
              .keySet()
              .forEach(name -> new VerdictCard(body).show(Finding.of(document, name)));
        });
  }

  /** Its widget. */
  public Control control() {
    return body;
  }
}
