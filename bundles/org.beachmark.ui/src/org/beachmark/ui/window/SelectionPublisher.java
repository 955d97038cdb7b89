package org.beachmark.ui.window;

import java.util.Optional;
import org.beachmark.ui.model.StudyDocument;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.ESelectionService;

/**
 * Hands the study in front to the selection service. It does so for the window and not for the
 * editor's part, because the service passes on only what the active part sees, and a study also
 * changes while a view has the focus.
 */
public final class SelectionPublisher {
  private final ESelectionService selections;
  private final IEventBroker events;
  private SelectedStudy published = SelectedStudy.NONE;
  private Runnable unfollow = () -> {};

  /** Starts with no study selected. */
  public SelectionPublisher(IEclipseContext window) {
    selections = window.get(ESelectionService.class);
    events = window.get(IEventBroker.class);
    selections.setSelection(published);
  }

  /** Publishes a study, or that there is none, now and after each of its changes. */
  public void follow(Optional<StudyDocument> document) {
    unfollow.run();
    unfollow = document.map(front -> front.onChange(() -> publish(document))).orElse(() -> {});
    publish(document);
  }

  private void publish(Optional<StudyDocument> document) {
    SelectedStudy now = document.map(SelectedStudy::of).orElse(SelectedStudy.NONE);
    if (!now.equals(published)) {
      published = now;
      selections.setSelection(now);
    }
    // A menu asks its handlers when it opens, but a toolbar only when it is told to.
    events.send(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
  }
}
