package org.beachmark.ui.handlers;

import java.util.List;
import org.beachmark.ui.editor.NodeActions;
import org.beachmark.ui.editor.OpenStudies;
import org.beachmark.ui.editor.StudyEditor;
import org.beachmark.ui.model.Page;
import org.beachmark.ui.model.StudyDocument;

/** The handlers of the Edit menu, one for each command. */
public final class EditHandlers {
  private EditHandlers() {}

  /** Takes the last step back. */
  public static final class Undo extends StudyHandler {
    @Override
    boolean appliesTo(StudyDocument document) {
      return document.text().canStep(true);
    }

    @Override
    void perform(OpenStudies openStudies, StudyDocument document) {
      StudyEditor.step(document, true);
    }
  }

  /** Makes the step again that was taken back. */
  public static final class Redo extends StudyHandler {
    @Override
    boolean appliesTo(StudyDocument document) {
      return document.text().canStep(false);
    }

    @Override
    void perform(OpenStudies openStudies, StudyDocument document) {
      StudyEditor.step(document, false);
    }
  }

  /** Asks for an item of the library, and adds it to the study. */
  public static final class AddNode extends StudyHandler {
    @Override
    boolean appliesTo(StudyDocument document) {
      return document.isWellFormed();
    }

    @Override
    void perform(OpenStudies openStudies, StudyDocument document) {
      document.show(Page.PIPELINE);
      new NodeActions(openStudies, document).chooseAndAdd(NodeActions.selectedIn(document));
    }
  }

  /** Asks for another model to put in the selected node's place. */
  public static final class ReplaceNode extends NodeHandler {
    @Override
    void perform(NodeActions actions, List<String> node) {
      actions.chooseAndReplace(node);
    }
  }

  /** Asks for another name for the selected node. */
  public static final class RenameNode extends NodeHandler {
    @Override
    void perform(NodeActions actions, List<String> node) {
      actions.rename(node);
    }
  }

  /** Copies the selected node. */
  public static final class DuplicateNode extends NodeHandler {
    @Override
    void perform(NodeActions actions, List<String> node) {
      actions.duplicate(node);
    }
  }

  /** Deletes the selected node. */
  public static final class DeleteNode extends NodeHandler {
    @Override
    void perform(NodeActions actions, List<String> node) {
      actions.delete(node);
    }
  }

  /** A command for the selected node. It applies only where the user can see which that is. */
  abstract static class NodeHandler extends StudyHandler {
    @Override
    final boolean appliesTo(StudyDocument document) {
      return document.page() == Page.PIPELINE
          && document.isWellFormed()
          && !NodeActions.selectedIn(document).isEmpty();
    }

    @Override
    final void perform(OpenStudies openStudies, StudyDocument document) {
      perform(new NodeActions(openStudies, document), NodeActions.selectedIn(document));
    }

    abstract void perform(NodeActions actions, List<String> node);
  }
}
