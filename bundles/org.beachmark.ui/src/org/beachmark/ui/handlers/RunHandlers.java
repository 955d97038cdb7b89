package org.beachmark.ui.handlers;

import java.util.List;
import org.beachmark.ui.editor.NodeActions;
import org.beachmark.ui.editor.OpenStudies;
import org.beachmark.ui.model.Page;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.nodes.NodePaths;

/** The handlers that start and stop calculations, one for each command. */
public final class RunHandlers {
  private RunHandlers() {}

  /** Runs the analyses that have no current result, or else all. */
  public static final class Run extends Calculation {
    @Override
    void start(StudyDocument document) {
      document.run(List.of());
    }
  }

  /** Runs the selected analysis alone. */
  public static final class RunAnalysis extends Calculation {
    @Override
    boolean appliesTo(StudyDocument document) {
      return super.appliesTo(document)
          && NodePaths.isIn(NodeActions.selectedIn(document), "analyses");
    }

    @Override
    void start(StudyDocument document) {
      document.run(List.of(NodePaths.nodeName(document.selection())));
    }
  }

  /** Runs all analyses, and checks their answers by the second calculation. */
  public static final class Verify extends Calculation {
    @Override
    void start(StudyDocument document) {
      document.verify(List.of());
    }
  }

  /** Stops the work that is under way. */
  public static final class Stop extends StudyHandler {
    @Override
    boolean appliesTo(StudyDocument document) {
      return document.progress().isPresent();
    }

    @Override
    void perform(OpenStudies openStudies, StudyDocument document) {
      document.stop();
    }
  }

  /** A command that calculates, and turns to the results unless the study has errors. */
  abstract static class Calculation extends StudyHandler {
    @Override
    boolean appliesTo(StudyDocument document) {
      return document.progress().isEmpty();
    }

    @Override
    final void perform(OpenStudies openStudies, StudyDocument document) {
      start(document);
      if (!document.isChecked() || !document.validated().orElseThrow().study().hasErrors()) {
        openStudies.editors().front().ifPresent(editor -> editor.show(Page.RESULTS));
      }
    }

    abstract void start(StudyDocument document);
  }
}
