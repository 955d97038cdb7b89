package org.beachmark.ui.handlers;

import org.beachmark.ui.editor.Exports;
import org.beachmark.ui.editor.OpenStudies;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.parts.WelcomePage;
import org.beachmark.ui.preferences.PreferencesDialog;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;

/** The handlers of the File menu, one for each command. */
public final class FileHandlers {
  private FileHandlers() {}

  /** Shows Welcome, where a study is started from a job or a template. */
  public static final class NewStudy {
    @Execute
    public void execute(OpenStudies openStudies) {
      openStudies.editors().page(WelcomePage.class, "Welcome");
    }
  }

  /** Asks for a study's file, and opens it. */
  public static final class Open {
    @Execute
    public void execute(OpenStudies openStudies) {
      openStudies.chooseAndOpen();
    }
  }

  /** Has the editor in front persist its study. */
  public static final class Save extends StudyHandler {
    @Override
    void perform(OpenStudies openStudies, StudyDocument document) {
      openStudies.editors().saveFront();
    }
  }

  /** Saves the study in another file. */
  public static final class SaveAs extends StudyHandler {
    @Override
    void perform(OpenStudies openStudies, StudyDocument document) {
      openStudies.save(document, true);
    }
  }

  /** Writes the calculation report. */
  public static final class Report extends StudyHandler {
    @Override
    boolean appliesTo(StudyDocument document) {
      return document.progress().isEmpty();
    }

    @Override
    void perform(OpenStudies openStudies, StudyDocument document) {
      Exports.report(openStudies, document);
    }
  }

  /** Opens the dialog of settings. */
  public static final class EditPreferences {
    @Execute
    public void execute(OpenStudies openStudies) {
      new PreferencesDialog(openStudies.editors().shell(), openStudies.preferences()).open();
    }
  }

  /** Closes the study or page in front. */
  public static final class Close {
    @CanExecute
    public boolean canExecute(OpenStudies openStudies) {
      return openStudies.isStarted() && openStudies.editors().canCloseFront();
    }

    @Execute
    public void execute(OpenStudies openStudies) {
      openStudies.editors().closeFront();
    }
  }

  /** Closes the window, which asks about unsaved work. */
  public static final class Exit {
    @Execute
    public void execute(OpenStudies openStudies) {
      openStudies.editors().shell().close();
    }
  }
}
