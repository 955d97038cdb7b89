package org.beachmark.ui.parts;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.beachmark.ui.editor.OpenStudies;
import org.beachmark.ui.form.NodeForm;
import org.beachmark.ui.model.Page;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/**
 * The form of the selected node, with its pictures and the results that follow the typing. Beside
 * the page of inputs, which has the form itself, it shows the pictures and results alone.
 */
public final class PropertiesView {
  private static final int PICTURE_HEIGHT = 310;

  private final OpenStudies openStudies;
  private final SashForm sash;
  private final NodeForm form;
  private final Composite lower;
  private final NodePictures pictures;
  private final LiveResults results;
  private List<String> selection = List.of();
  private boolean isQueued;

  /** Builds the view, which follows the study in front from then on. */
  @Inject
  public PropertiesView(Composite parent, OpenStudies openStudies) {
    this.openStudies = openStudies;
    Composite body = Widgets.column(parent, 0);
    sash = new SashForm(body, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(sash);
    form = new NodeForm(sash, openStudies, NodeForm.Style.FULL);
    lower = Widgets.column(sash, 2);
    pictures = new NodePictures(lower, openStudies::dialogs, this::arrange);
    results = new LiveResults(body);
    sash.setWeights(62, 38);
    openStudies.follow(sash, this::queueRefresh);
  }

  /** Takes the keyboard. */
  @Focus
  public void focus() {
    sash.setFocus();
  }

  /** The refresh is queued, so that a form is never disposed while it handles its own event. */
  private void queueRefresh() {
    if (!isQueued) {
      isQueued = true;
      sash.getDisplay().asyncExec(this::refresh);
    }
  }

  private void refresh() {
    isQueued = false;
    if (sash.isDisposed()) {
      return;
    }
    Optional<StudyDocument> front = openStudies.active().filter(StudyDocument::isWellFormed);
    if (front.isEmpty()) {
      form.showHint(
          openStudies.active().isPresent()
              ? "The text of the study cannot be read. Mend it on the Source page."
              : "Choose a job, or open a study. The values of what you select will be here.");
      pictures.clear();
      results.clear();
    } else {
      show(front.get());
    }
    arrange();
  }

  private void show(StudyDocument document) {
    List<String> node = selectedNode(document);
    if (isBesideInputs()) {
      form.showHint("");
    } else {
      form.show(document, node);
      if (!document.selection().equals(selection) && document.selection().size() > node.size()) {
        form.focus(document.selection());
      }
    }
    selection = document.selection();
    pictures.show(document, node);
    results.show(document, node, isBesideInputs() ? 3 : 1);
  }

  private void arrange() {
    Control alone =
        isBesideInputs() && !pictures.isEmpty()
            ? lower
            : pictures.isEmpty() ? form.control() : null;
    int alignment = isBesideInputs() ? SWT.BEGINNING : SWT.FILL;
    if (sash.getMaximizedControl() != alone
        || ((GridData) sash.getLayoutData()).verticalAlignment != alignment) {
      sash.setMaximizedControl(alone);
      GridDataFactory.fillDefaults()
          .grab(true, true)
          .align(SWT.FILL, alignment)
          .hint(100, PICTURE_HEIGHT)
          .applyTo(sash);
      sash.getParent().layout(true, true);
    }
  }

  private boolean isBesideInputs() {
    return openStudies.active().filter(document -> document.page() == Page.INPUTS).isPresent();
  }

  /** The variable or the node of the diagram that the selection lies in; empty if there is none. */
  private static List<String> selectedNode(StudyDocument document) {
    List<String> path = document.selection();
    if (NodePaths.isIn(path, "variables")
        && document.root().at(NodePaths.namedNode(path)) != null) {
      return NodePaths.namedNode(path);
    }
    return document.pipeline().owner(path).orElse(List.of());
  }
}
