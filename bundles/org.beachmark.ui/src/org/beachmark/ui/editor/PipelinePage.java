package org.beachmark.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.beachmark.ui.model.LibraryItem;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.beachmark.ui.window.ModelIds;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;

/** The diagram of a study, edited by mouse and by keyboard. */
public final class PipelinePage {

  private final StudyDocument document;
  private final ScrolledComposite scroller;
  private final Canvas canvas;
  private final NodeActions actions;
  private Diagram diagram;
  private Object layoutInputs = "";
  private List<String> dragged = List.of();
  private Optional<Point> pointer = Optional.empty();

  /** Builds the page, which follows the document from then on. */
  public PipelinePage(Composite parent, OpenStudies openStudies, StudyDocument document) {

    this.document = document;
    actions = new NodeActions(openStudies, document);
    scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
    canvas = new Canvas(scroller, SWT.DOUBLE_BUFFERED);
    canvas.setBackground(Theme.CANVAS);
    canvas.setData(this);
    scroller.setContent(canvas);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    diagram = new Diagram(document, scroller.getClientArea(), 16);
    scroller.addListener(SWT.Resize, event -> refresh());
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.KeyDown, this::key);
    // Only Tab leaves the canvas; the arrows, Enter and Escape work on the diagram.
    canvas.addListener(SWT.Traverse, event -> event.doit = isTab(event));
    Menu menu = new Menu(canvas);
    menu.addListener(SWT.Show, event -> actions.fill(menu, selected()));
    canvas.setMenu(menu);
    openStudies.editors().bindKeys(canvas, ModelIds.IN_DIAGRAM);
    acceptDrops();
    Widgets.follow(canvas, document, this::refresh);
  }

  /** Its widget. */
  public Control control() {
    return scroller;
  }

  /** Where a node is drawn. */
  public Rectangle boundsOf(List<String> path) {
    return diagram.boxes().get(path);
  }

  /** Lets items be dragged onto the canvas from the Library. */
  private void acceptDrops() {
    DropTarget target = new DropTarget(canvas, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(LocalSelectionTransfer.getTransfer());
    target.addDropListener(
        new DropTargetAdapter() {
          @Override
          public void dragOver(@Nullable DropTargetEvent event) {
            Objects.requireNonNull(event).detail = DND.DROP_COPY;
          }

          @Override
          public void drop(@Nullable DropTargetEvent event) {
            if (event != null) {
              dropItem(event);
            }
          }
        });
  }

  private void dropItem(DropTargetEvent event) {
    if (event.data instanceof IStructuredSelection chosen
        && chosen.getFirstElement() instanceof LibraryItem item) {
      Point at = canvas.toControl(event.x, event.y);
      actions.drop(item, diagram.at(at.x, at.y).orElse(List.of()));
    }
  }

  private static boolean isTab(Event traversal) {
    return traversal.detail == SWT.TRAVERSE_TAB_NEXT
        || traversal.detail == SWT.TRAVERSE_TAB_PREVIOUS;
  }

  private List<String> selected() {
    return document.pipeline().owner(document.selection()).orElse(List.of());
  }

  private void refresh() {
    Object now = List.of(document.pipeline(), scroller.getClientArea());
    if (!now.equals(layoutInputs)) {
      layoutInputs = now;
      GC gc = new GC(canvas);
      int line = gc.getFontMetrics().getHeight();
      gc.dispose();
      diagram = new Diagram(document, scroller.getClientArea(), line);
      scroller.setMinSize(diagram.size());
    }
    canvas.redraw();
  }

  private void paint(GC gc) {
    boolean dragging = pointer.isPresent() && diagram.boxes().containsKey(dragged);
    diagram.paint(
        gc, selected(), path -> !dragging || path.equals(dragged) || acceptsDragged(path));
    if (dragging) {
      diagram.drawLink(gc, dragged, pointer.get(), true);
    }

    gc.setFont(Theme.font(1, false));
    gc.setForeground(document.isWellFormed() ? Theme.QUIET : Theme.ERROR);
    gc.drawText(hint(), 16, diagram.boxes().isEmpty() ? 20 : 0, true);
  }

  private boolean acceptsDragged(List<String> path) {
    return document.pipeline().slotFor(dragged, path).isPresent();
  }

  private String hint() {
    if (!document.isWellFormed()) {
      return "The text is not valid YAML; this is its last good state.";
    }
    return diagram.boxes().isEmpty()
        ? "Double-click items in the Library, or right-click here, to add them.\nA spectrum and a curve or a crack feed an assessment, which feeds an analysis."
        : "";
  }

  private void press(Event event) {
    canvas.setFocus();
    canvas.setToolTipText(null);
    List<String> path = diagram.at(event.x, event.y).orElse(List.of());
    dragged = event.button == 1 ? path : List.of();
    document.select(path);
  }

  private void move(Event event) {
    if (!dragged.isEmpty()) {
      pointer =
          diagram.at(event.x, event.y).equals(Optional.of(dragged))
              ? Optional.empty()
              : Optional.of(new Point(event.x, event.y));
      canvas.redraw();
    }
    String tip =
        dragged.isEmpty() ? diagram.at(event.x, event.y).map(this::toolTip).orElse("") : "";
    if (!tip.equals(Objects.requireNonNullElse(canvas.getToolTipText(), ""))) {
      canvas.setToolTipText(tip.isEmpty() ? null : tip);
    }
  }

  private String toolTip(List<String> path) {
    String text = document.pipeline().summary(path) + "\n" + document.headline(path);
    return text.strip().replace("&", "&&");
  }

  private void release(Event event) {
    List<String> from = dragged;
    dragged = List.of();
    pointer = Optional.empty();
    diagram
        .at(event.x, event.y)
        .filter(to -> !from.isEmpty() && !to.equals(from))
        .ifPresent(to -> actions.connect(from, to));
    canvas.redraw();
  }

  private void key(Event event) {
    List<String> node = selected();
    int dx = step(event, SWT.ARROW_LEFT, SWT.ARROW_RIGHT);
    int dy = step(event, SWT.ARROW_UP, SWT.ARROW_DOWN);
    if (dx != 0 || dy != 0) {
      Optional<List<String>> next =
          node.isEmpty()
              ? diagram.boxes().keySet().stream().findFirst()
              : diagram.beside(node, dx, dy);
      next.ifPresent(this::selectAndReveal);
    } else if (event.keyCode == SWT.INSERT || event.keyCode == SWT.CR) {
      Rectangle box = node.isEmpty() ? new Rectangle(40, 40, 0, 0) : boundsOf(node);
      canvas.getMenu().setLocation(canvas.toDisplay(box.x + box.width / 2, box.y + box.height / 2));
      canvas.getMenu().setVisible(true);
    } else if (event.keyCode == SWT.ESC) {
      document.select(List.of());
    }
  }

  /** One for the key that goes forward, minus one for the key that goes back, or else zero. */
  private static int step(Event event, int backKey, int forwardKey) {
    if (event.keyCode == forwardKey) {
      return 1;
    }
    return event.keyCode == backKey ? -1 : 0;
  }

  private void selectAndReveal(List<String> node) {
    document.select(node);
    Rectangle box = boundsOf(node);
    Point origin = scroller.getOrigin();
    Rectangle view = scroller.getClientArea();
    scroller.setOrigin(
        Math.min(box.x - 8, Math.max(origin.x, box.x + box.width + 8 - view.width)),
        Math.min(box.y - 8, Math.max(origin.y, box.y + box.height + 8 - view.height)));
  }
}
