package org.beachmark.ui.handlers;

import org.beachmark.ui.editor.NodeActions;
import org.beachmark.ui.editor.OpenStudies;
import org.beachmark.ui.library.ItemChooser;
import org.beachmark.ui.model.Page;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.window.ModelIds;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.workbench.modeling.EPartService;

/** The handlers that bring a page or a view to the front, one for each command. */
public final class ViewHandlers {
  private ViewHandlers() {}

  /** Shows the study's main inputs. */
  public static final class ShowInputs extends PageHandler {
    public ShowInputs() {
      super(Page.INPUTS);
    }
  }

  /** Shows the study's diagram. */
  public static final class ShowPipeline extends PageHandler {
    public ShowPipeline() {
      super(Page.PIPELINE);
    }
  }

  /** Shows the study's variables. */
  public static final class ShowVariables extends PageHandler {
    public ShowVariables() {
      super(Page.VARIABLES);
    }
  }

  /** Shows the study's batch. */
  public static final class ShowBatch extends PageHandler {
    public ShowBatch() {
      super(Page.BATCH);
    }
  }

  /** Shows the study's results. */
  public static final class ShowResults extends PageHandler {
    public ShowResults() {
      super(Page.RESULTS);
    }
  }

  /** Shows the study's variants. */
  public static final class ShowCompare extends PageHandler {
    public ShowCompare() {
      super(Page.COMPARE);
    }
  }

  /** Shows the study's text. */
  public static final class ShowSource extends PageHandler {
    public ShowSource() {
      super(Page.SOURCE);
    }
  }

  /** Gives the Library the keyboard. */
  public static final class ShowLibrary {
    @Execute
    public void execute(EPartService parts) {
      focus(parts, ModelIds.LIBRARY);
    }
  }

  /** Gives Properties the keyboard. */
  public static final class ShowProperties {
    @Execute
    public void execute(EPartService parts) {
      focus(parts, ModelIds.PROPERTIES);
    }
  }

  /** Gives Problems the keyboard. */
  public static final class ShowProblems {
    @Execute
    public void execute(EPartService parts) {
      focus(parts, ModelIds.PROBLEMS);
    }
  }

  /** Shows the gallery, and puts the chosen detail into the study in front, or into a new one. */
  public static final class ShowGallery {
    @Execute
    public void execute(OpenStudies openStudies) {
      ItemChooser.chooseFromGallery(openStudies.editors().shell())
          .ifPresent(item -> new NodeActions(openStudies, openStudies.activeOrNew()).take(item));
    }
  }

  /** Gives the views their original sizes. */
  public static final class ResetLayout {
    @Execute
    public void execute(OpenStudies openStudies) {
      openStudies.editors().resetLayout();
    }
  }

  /** A command that shows a page of the editor in front. */
  abstract static class PageHandler extends StudyHandler {
    private final Page page;

    PageHandler(Page page) {
      this.page = page;
    }

    @Override
    final void perform(OpenStudies openStudies, StudyDocument document) {
      openStudies.editors().front().ifPresent(editor -> editor.show(page));
    }
  }

  private static void focus(EPartService parts, String id) {
    // A part that is active already would not be given the focus again.
    parts.activate(null);
    parts.activate(parts.findPart(id));
  }
}
