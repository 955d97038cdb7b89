package org.beachmark.ui.library;

import java.util.List;
import java.util.Optional;
import org.beachmark.study.library.Library;
import org.beachmark.ui.library.TileLayout.Tile;
import org.beachmark.ui.model.nodes.LibraryItem;
import org.beachmark.ui.widgets.Theme;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;

/**
 * A scrolling list of cards and rows, of which one is selected. Its control sends the events of
 * selection, and its control's data is this list.
 */
public final class TileList {
  private final Canvas canvas;
  private final ScrollBar bar;
  private final TilePainter painter;
  private final int lineHeight;
  private List<ItemGroup> groups = List.of();
  private TileLayout layout = new TileLayout(List.of(), List.of(), 0);
  private Optional<Tile> selected = Optional.empty();

  TileList(Composite parent, Library library) {
    painter = new TilePainter(library);
    canvas = new Canvas(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
    canvas.setBackground(Theme.PAPER);
    canvas.setData(this);
    bar = canvas.getVerticalBar();
    GC gc = new GC(canvas);
    lineHeight = gc.getFontMetrics().getHeight();
    gc.dispose();
    bar.addListener(SWT.Selection, event -> canvas.redraw());
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> show(groups, selection()));
    canvas.addListener(SWT.KeyDown, event -> move(event.keyCode));
    canvas.addListener(SWT.Traverse, event -> event.doit = leavesTheList(event.detail));
    canvas.addListener(SWT.MouseDown, this::click);
    canvas.addListener(SWT.MouseDoubleClick, this::doubleClick);
    canvas.addListener(SWT.Dispose, event -> painter.dispose());
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = selection().map(LibraryItem::label).orElse("No match")));
  }

  /** The items that it shows, in order. */
  public List<LibraryItem> items() {
    return layout.tiles().stream().map(Tile::item).toList();
  }

  /** The selected item, unless it shows none. */
  public Optional<LibraryItem> selection() {
    return selected.map(Tile::item);
  }

  boolean isCard(LibraryItem item) {
    return painter.sketchOf(item).isPresent();
  }

  Control control() {
    return canvas;
  }

  /** Shows other items, and selects the wanted one if it is among them, or else the first. */
  void show(List<ItemGroup> shown, Optional<LibraryItem> wanted) {
    groups = shown;
    int width = canvas.getClientArea().width;
    int page = Math.max(1, canvas.getClientArea().height);
    layout = TileLayout.of(groups, this::isCard, width, lineHeight);
    bar.setValues(0, 0, Math.max(page, layout.height()), page, 2 * lineHeight, page);
    select(wanted.flatMap(layout::tileOf).or(() -> layout.tiles().stream().findFirst()));
  }

  /** Moves the selection if the key is one that does. */
  void move(int keyCode) {
    int page = canvas.getClientArea().height;
    int all = layout.tiles().size();
    Optional<Tile> next =
        selected.map(
            from ->
                switch (keyCode) {
                  case SWT.ARROW_LEFT -> layout.along(from, -1);
                  case SWT.ARROW_RIGHT -> layout.along(from, 1);
                  case SWT.HOME -> layout.along(from, -all);
                  case SWT.END -> layout.along(from, all);
                  case SWT.ARROW_UP -> layout.below(from, -1);
                  case SWT.ARROW_DOWN -> layout.below(from, 1);
                  case SWT.PAGE_UP -> layout.below(from, -page);
                  case SWT.PAGE_DOWN -> layout.below(from, page);
                  default -> from;
                });
    if (!next.equals(selected)) {
      select(next);
    }
  }

  private static boolean leavesTheList(int traversal) {
    return traversal != SWT.TRAVERSE_ARROW_NEXT && traversal != SWT.TRAVERSE_ARROW_PREVIOUS;
  }

  private void click(Event event) {
    canvas.setFocus();
    tileAt(event).ifPresent(tile -> announce(Optional.of(tile)));
  }

  private void doubleClick(Event event) {
    if (tileAt(event).isPresent()) {
      canvas.notifyListeners(SWT.DefaultSelection, new Event());
    }
  }

  private Optional<Tile> tileAt(Event event) {
    int y = event.y + bar.getSelection();
    return layout.tiles().stream().filter(tile -> tile.contains(event.x, y)).findFirst();
  }

  /** Also scrolls to the tile, with room for a heading above it. A click must not scroll. */
  private void select(Optional<Tile> tile) {
    if (tile.isPresent()) {
      int top = tile.get().y() - lineHeight - 2 * TileLayout.GAP;
      int bottom = tile.get().y() + tile.get().height() + TileLayout.GAP;
      int least = bottom - canvas.getClientArea().height;
      bar.setSelection(Math.max(0, Math.min(top, Math.max(least, bar.getSelection()))));
    }
    announce(tile);
  }

  private void announce(Optional<Tile> tile) {
    selected = tile;
    canvas.redraw();
    canvas.notifyListeners(SWT.Selection, new Event());
  }

  private void paint(GC gc) {
    int top = bar.getSelection();
    int bottom = top + canvas.getClientArea().height;
    gc.setFont(Theme.font(1, true));
    gc.setForeground(Theme.INK);
    for (TileLayout.Heading heading : layout.headings()) {
      gc.drawString(heading.title(), TileLayout.GAP, heading.y() - top, true);
    }
    for (Tile tile : layout.tiles()) {
      if (tile.y() < bottom && tile.y() + tile.height() > top) {
        painter.paint(gc, tile, top, selected.filter(tile::equals).isPresent());
      }
    }
  }
}
