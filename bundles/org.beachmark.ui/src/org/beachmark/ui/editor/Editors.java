package org.beachmark.ui.editor;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.widgets.Icons;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.e4.ui.workbench.modeling.ISaveHandler;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Shell;

/**
 * The stack of studies and pages in the middle of the window, and the question before they close.
 */
public final class Editors implements ISaveHandler {
  /** The key under which an editor's part holds its document. */
  public static final String DOCUMENT = StudyDocument.class.getName();

  private final OpenStudies openStudies;
  private final MWindow window;
  private final EModelService models;
  private final WindowLayout layout;
  private final MPartStack stack;
  private final EPartService parts;

  /** Takes over the window's stack of editors, and its questions before closing. */
  public Editors(
      OpenStudies openStudies, MWindow window, EModelService models, WindowLayout layout) {
    this.openStudies = openStudies;
    this.window = window;
    this.models = models;
    this.layout = layout;
    stack = (MPartStack) models.find("editors", window);
    parts = window.getContext().get(EPartService.class);
    ((Shell) window.getWidget()).setImages(Icons.ofWindow());
    window.getContext().set(ISaveHandler.class, this);
    window.getContext().set(IWindowCloseHandler.class, closing -> mayExit());
    IEventBroker events = window.getContext().get(IEventBroker.class);
    events.subscribe(
        UIEvents.ElementContainer.TOPIC_SELECTEDELEMENT,
        event -> {
          if (event.getProperty(UIEvents.EventTags.ELEMENT) == stack) {
            openStudies.activate(documentOf(stack.getSelectedElement()));
          }
        });
  }

  List<StudyDocument> documents() {
    return stack.getChildren().stream().flatMap(part -> documentOf(part).stream()).toList();
  }

  /** The editor in front; empty if that is another page, or there is none. */
  public Optional<StudyEditor> front() {
    return stack.getSelectedElement() instanceof MPart part
            && part.getObject() instanceof StudyEditor editor
        ? Optional.of(editor)
        : Optional.empty();
  }

  void add(StudyDocument document) {
    MPart part = part(StudyEditor.class, document.text().name());
    part.setIconURI(Icons.STUDY.uri());
    part.getTransientData().put(DOCUMENT, document);
    stack.getChildren().add(part);
    parts.activate(part);
  }

  void reveal(StudyDocument document) {
    stack.getChildren().stream()
        .filter(part -> documentOf(part).equals(Optional.of(document)))
        .forEach(part -> parts.activate((MPart) part));
  }

  /** Brings the page of a class to the front, and opens it first if it is not open. */
  public void page(Class<?> type, String label) {
    MPart part =
        stack.getChildren().stream()
            .map(MPart.class::cast)
            .filter(other -> other.getContributionURI().endsWith(type.getName()))
            .findFirst()
            .orElseGet(() -> part(type, label));
    if (part.getParent() == null) {
      stack.getChildren().add(part);
    }
    parts.activate(part);
  }

  /** Closes the study or page in front, after asking about unsaved work. */
  public void closeFront() {
    if (stack.getSelectedElement() instanceof MPart part
        && part.isCloseable()
        && save(part, true)) {
      parts.hidePart(part, true);
    }
  }

  /** Gives the views their original sizes. */
  public void resetLayout() {
    layout.reset();
  }

  /** Closes the window, after asking about unsaved work. */
  public void exit() {
    ((Shell) window.getWidget()).close();
  }

  @Override
  public boolean save(@Nullable MPart part, boolean confirm) {
    return documentOf(part).map(openStudies::mayClose).orElse(true);
  }

  @Override
  @NonNullByDefault({})
  public boolean saveParts(Collection<MPart> dirty, boolean confirm) {
    return documents().stream().allMatch(openStudies::mayClose);
  }

  /** Eclipse never calls this, because {@link #save} asks the user itself. */
  @Override
  public Save promptToSave(@Nullable MPart part) {
    return Save.CANCEL;
  }

  @Override
  @NonNullByDefault({})
  public Save[] promptToSave(Collection<MPart> dirty) {
    return new Save[] {Save.CANCEL};
  }

  private boolean mayExit() {
    layout.remember();
    return saveParts(null, true);
  }

  private MPart part(Class<?> type, String label) {
    MPart part = models.createModelElement(MPart.class);
    part.setElementId(UUID.randomUUID().toString());
    part.setContributionURI("bundleclass://org.beachmark.ui/" + type.getName());
    part.setLabel(label);
    part.setCloseable(true);
    part.getTags().addAll(List.of(EPartService.REMOVE_ON_HIDE_TAG, IPresentationEngine.NO_MOVE));
    return part;
  }

  private static Optional<StudyDocument> documentOf(@Nullable MUIElement part) {
    return part != null && part.getTransientData().get(DOCUMENT) instanceof StudyDocument document
        ? Optional.of(document)
        : Optional.empty();
  }
}
