package org.beachmark.ui.handlers;

import org.beachmark.ui.editor.OpenStudies;
import org.beachmark.ui.model.StudyDocument;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;

/** The handler of a command that works on the study in front. */
abstract class StudyHandler {
  @CanExecute
  public final boolean canExecute(OpenStudies openStudies) {
    return openStudies.active().filter(this::appliesTo).isPresent();
  }

  @Execute
  public final void execute(OpenStudies openStudies) {
    openStudies.active().ifPresent(document -> perform(openStudies, document));
  }

  boolean appliesTo(StudyDocument document) {
    return true;
  }

  abstract void perform(OpenStudies openStudies, StudyDocument document);
}
