package org.beachmark.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.beachmark.ui.diagram.Diagram;
import org.beachmark.ui.diagram.DiagramLayout;
import org.beachmark.ui.diagram.DiagramPainter;
import org.beachmark.ui.diagram.NodeCard;
import org.beachmark.ui.diagram.NodeCards;
import org.beachmark.ui.model.Preferences;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.nodes.LibraryItem;
import org.beachmark.ui.text.Face;
import org.beachmark.ui.text.Wrapping;
import org.beachmark.ui.widgets.Fonts;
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
  /** A loss of height up to this, as when the banner comes, leaves the nodes where they are. */
  private static final int HEIGHT_TOLERANCE = 140;

  private static final int CHECK_PATIENCE_MILLIS = 400;

  private final Runnable lateRefresh = this::refresh;
  private final StudyDocument document;
  private final Preferences preferences;
  private final ScrolledComposite scroller;
  private final Canvas canvas;
  private final Fonts fonts;
  private final NodeActions actions;
  private Diagram diagram = Diagram.EMPTY;
  private List<List<NodeCard>> cards = List.of();
  private Point room = new Point(0, 0);
  private boolean isOutdated = true;
  private List<String> dragged = List.of();
  private Optional<Point> pointer = Optional.empty();

  /** The node that an item from the Library is held over. */
  private List<String> dropTarget = List.of();

  /** Builds the page, which follows the document from then on. */
  public PipelinePage(Composite parent, OpenStudies openStudies, StudyDocument document) {
    this.document = document;
    preferences = openStudies.preferences();
    actions = new NodeActions(openStudies, document);
    scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
    canvas = new Canvas(scroller, SWT.DOUBLE_BUFFERED);
    canvas.setBackground(Theme.CANVAS);
    canvas.setData(this);
    scroller.setContent(canvas);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    fonts = new Fonts(canvas);
    scroller.getVerticalBar().setIncrement(3 * fonts.height(Face.SMALL));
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
    Runnable unfollow = preferences.onChange(this::refresh);
    canvas.addListener(SWT.Dispose, event -> unfollow.run());
    Widgets.follow(canvas, document, this::studyChanged);
  }

  /** Its widget. */
  public Control control() {
    return scroller;
  }

  /** Where a node is drawn. */
  public Rectangle boundsOf(List<String> path) {
    arrange();
    Diagram.Box box = diagram.box(path).orElseThrow();
    return new Rectangle(box.x(), box.y(), box.set().width(), box.set().height());
  }

  /** What is drawn. */
  public Diagram diagram() {
    arrange();
    return diagram;
  }

  /** Lets items be dragged onto the canvas from the Library. */
  private void acceptDrops() {
    DropTarget target = new DropTarget(canvas, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(LocalSelectionTransfer.getTransfer());
    target.addDropListener(
        new DropTargetAdapter() {
          @Override
          public void dragOver(@Nullable DropTargetEvent event) {
            if (event != null) {
              event.detail = DND.DROP_COPY;
              Point at = canvas.toControl(event.x, event.y);
              holdOver(nodeAt(at.x, at.y));
            }
          }

          @Override
          public void dragLeave(@Nullable DropTargetEvent event) {
            holdOver(List.of());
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
      actions.drop(item, nodeAt(at.x, at.y));
    }
  }

  private static boolean isTab(Event traversal) {
    return traversal.detail == SWT.TRAVERSE_TAB_NEXT
        || traversal.detail == SWT.TRAVERSE_TAB_PREVIOUS;
  }

  private List<String> selected() {
    return NodeActions.selectedIn(document);
  }

  private void holdOver(List<String> node) {
    if (!node.equals(dropTarget)) {
      dropTarget = node;
      canvas.redraw();
    }
  }

  private List<String> nodeAt(int x, int y) {
    return diagram().at(x, y).map(Diagram.Box::path).orElse(List.of());
  }

  /**
   * Between a keystroke and its check, a node has no outcome. The check is waited for a moment, so
   * that the nodes do not shrink and grow as the user types.
   */
  private void studyChanged() {
    Set<List<String>> drawn =
        diagram.boxes().stream().map(Diagram.Box::path).collect(Collectors.toSet());
    if (document.isChecked() || !drawn.equals(document.pipeline().nodes().keySet())) {
      refresh();
    } else {
      canvas.redraw();
      canvas.getDisplay().timerExec(CHECK_PATIENCE_MILLIS, lateRefresh);
    }
  }

  /** The work waits for the next painting, so a page that is not in front costs nothing. */
  private void refresh() {
    isOutdated = true;
    if (!canvas.isDisposed()) {
      canvas.redraw();
    }
  }

  private void arrange() {
    if (!isOutdated) {
      return;
    }
    isOutdated = false;
    Rectangle view = scroller.getClientArea();
    List<List<NodeCard>> now =
        NodeCards.of(document, preferences.isOn(Preferences.Switch.NODE_VALUES));
    boolean resized =
        view.width != room.x || view.height > room.y || view.height < room.y - HEIGHT_TOLERANCE;
    if (resized || !now.equals(cards)) {
      cards = now;
      room = resized ? new Point(view.width, view.height) : room;
      diagram = DiagramLayout.of(cards, fonts, room.x, room.y);
      // A widget must not change its size while it is being painted.
      Widgets.later(canvas.getDisplay(), this::fitScrollBars);
    }
  }

  private void fitScrollBars() {
    if (!scroller.isDisposed()) {
      scroller.setMinSize(diagram.width(), diagram.height());
    }
  }

  private void paint(GC gc) {
    DiagramPainter painter = new DiagramPainter(gc, diagram());
    Optional<Diagram.Box> source = pointer.flatMap(at -> diagram.box(dragged));
    painter.paint(
        dropTarget.isEmpty() ? selected() : dropTarget,
        path ->
            document.isWellFormed()
                && (source.isEmpty() || path.equals(dragged) || acceptsDragged(path)));
    source.ifPresent(box -> painter.drawLooseWire(box, pointer.get().x, pointer.get().y));

    gc.setFont(Fonts.of(Face.PLAIN));
    gc.setForeground(document.isWellFormed() ? Theme.QUIET : Theme.ERROR);
    gc.setBackground(Theme.CANVAS);
    List<String> lines = new Wrapping(fonts).lines(hint(), Face.PLAIN, Math.max(100, room.x - 32));
    gc.drawText(String.join("\n", lines), 16, 16);
  }

  private boolean acceptsDragged(List<String> path) {
    return document.pipeline().slotFor(dragged, path).isPresent();
  }

  private String hint() {
    if (!document.isWellFormed()) {
      return "The text on the Source page cannot be read. This is the study as it last could be.";
    }
    return diagram.boxes().isEmpty()
        ? "Double-click items in the Library, or right-click here, to add them. A spectrum and a curve or a crack feed an assessment, which feeds an analysis."
        : "";
  }

  private void press(Event event) {
    canvas.setFocus();
    canvas.setToolTipText(null);
    List<String> path = nodeAt(event.x, event.y);
    dragged = event.button == 1 ? path : List.of();
    document.select(path);
  }

  private void move(Event event) {
    if (!dragged.isEmpty()) {
      boolean hasLeft = !nodeAt(event.x, event.y).equals(dragged);
      pointer = hasLeft ? Optional.of(new Point(event.x, event.y)) : Optional.empty();
      canvas.redraw();
    }
    String tip =
        diagram()
            .at(event.x, event.y)
            .filter(box -> dragged.isEmpty())
            .map(box -> box.set().card().details().replace("&", "&&"))
            .orElse("");
    if (!tip.equals(Objects.requireNonNullElse(canvas.getToolTipText(), ""))) {
      canvas.setToolTipText(tip.isEmpty() ? null : tip);
    }
  }

  private void release(Event event) {
    List<String> from = dragged;
    List<String> to = nodeAt(event.x, event.y);
    // A click may move the nodes, and must not then count as a drag to the one that comes under it.
    boolean wasDragged = pointer.isPresent();
    dragged = List.of();
    pointer = Optional.empty();
    if (wasDragged && !to.isEmpty() && !to.equals(from)) {
      actions.connect(from, to);
    }
    canvas.redraw();
  }

  private void key(Event event) {
    List<String> node = selected();
    int dx = step(event, SWT.ARROW_LEFT, SWT.ARROW_RIGHT);
    int dy = step(event, SWT.ARROW_UP, SWT.ARROW_DOWN);
    if (dx != 0 || dy != 0) {
      Optional<Diagram.Box> from = diagram().box(node);
      Optional<Diagram.Box> next =
          from.isEmpty()
              ? diagram.boxes().stream().findFirst()
              : diagram.beside(from.get(), dx, dy);
      next.map(Diagram.Box::path).ifPresent(this::selectAndReveal);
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
