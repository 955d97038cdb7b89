package org.beachmark.ui.editor;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.widgets.Icons;
import org.beachmark.ui.window.ModelIds;
import org.beachmark.ui.window.SelectedStudy;
import org.beachmark.ui.window.SelectionPublisher;
import org.beachmark.ui.window.WindowLayout;
import org.eclipse.e4.core.contexts.ContextInjectionFactory;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.di.Persist;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.services.EContextService;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.e4.ui.workbench.modeling.ESelectionService;
import org.eclipse.e4.ui.workbench.modeling.ISaveHandler;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/**
 * The stack of studies and pages in the middle of the window, and the question before they close.
 */
public final class Editors implements ISaveHandler {
  /** The key under which an editor's part holds its document. */
  public static final String DOCUMENT = StudyDocument.class.getName();

  /** In a smaller window, the menus and the views' scroll bars would not fit. */
  private static final int LEAST_WIDTH = 800;

  private static final int LEAST_HEIGHT = 560;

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
    stack = (MPartStack) models.find(ModelIds.EDITORS, window);
    parts = window.getContext().get(EPartService.class);
    Image[] icons = Icons.ofWindow();
    shell().setImages(icons);
    Window.setDefaultImages(icons);
    shell().setMinimumSize(LEAST_WIDTH, LEAST_HEIGHT);
    window.getContext().set(ISaveHandler.class, this);
    window.getContext().set(IWindowCloseHandler.class, closing -> mayExit());
    SelectionPublisher publisher = new SelectionPublisher(window.getContext());
    IEventBroker events = window.getContext().get(IEventBroker.class);
    events.subscribe(
        UIEvents.ElementContainer.TOPIC_SELECTEDELEMENT,
        event -> {
          if (event.getProperty(UIEvents.EventTags.ELEMENT) == stack) {
            publisher.follow(documentOf(stack.getSelectedElement()));
          }
        });
    window
        .getContext()
        .get(ESelectionService.class)
        .addSelectionListener(
            (part, selection) -> {
              if (selection instanceof SelectedStudy selected) {
                openStudies.activate(selected.document());
              }
            });
  }

  /** The window. */
  public Shell shell() {
    return (Shell) window.getWidget();
  }

  /** Lets the keys of a context of the application model work while a control has the focus. */
  void bindKeys(Control control, String context) {
    EContextService contexts = window.getContext().get(EContextService.class);
    control.addListener(SWT.FocusIn, event -> contexts.activateContext(context));
    control.addListener(SWT.FocusOut, event -> contexts.deactivateContext(context));
    control.addListener(
        SWT.Dispose,
        event -> {
          if (control.isFocusControl()) {
            contexts.deactivateContext(context);
          }
        });
  }

  /** The open studies, in the order of their tabs. */
  public List<StudyDocument> documents() {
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

  /** Brings an open study to the front. */
  public void reveal(StudyDocument document) {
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

  /** Saves the study in front, even an unchanged one, which may have no file yet. */
  public void saveFront() {
    if (stack.getSelectedElement() instanceof MPart part) {
      save(part, false);
    }
  }

  /** Whether what is in front can be closed, which Welcome cannot. */
  public boolean canCloseFront() {
    return stack.getSelectedElement() instanceof MPart part && part.isCloseable();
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

  @Override
  public boolean save(@Nullable MPart part, boolean confirm) {
    Optional<StudyDocument> document = documentOf(part);
    if (confirm && document.isPresent()) {
      return openStudies.mayClose(document.get());
    } else if (part == null || part.getObject() == null) {
      return true;
    }
    // The method of a plugin's view may return nothing, and then it has not failed.
    return !Boolean.FALSE.equals(
        ContextInjectionFactory.invoke(part.getObject(), Persist.class, part.getContext(), true));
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
    if (!saveParts(null, true)) {
      return false;
    }
    openStudies
        .preferences()
        .leftOpen(documents().stream().flatMap(open -> open.text().file().stream()).toList());
    return true;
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
