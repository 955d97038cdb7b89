package org.beachmark.ui.library;

import static org.beachmark.ui.library.TileLayout.GAP;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.beachmark.report.sketch.Drawing;
import org.beachmark.report.sketch.Look;
import org.beachmark.study.library.Library;
import org.beachmark.ui.library.TileLayout.Tile;
import org.beachmark.ui.model.nodes.LibraryItem;
import org.beachmark.ui.widgets.Icons;
import org.beachmark.ui.widgets.SketchImage;
import org.beachmark.ui.widgets.Theme;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** Paints an item as a card or a row, and keeps the sketches. */
final class TilePainter {
  private static final int CORNER = 8;
  private static final int ICON = 16;

  private final Library library;
  private final Map<LibraryItem, Optional<Drawing>> drawings = new IdentityHashMap<>();
  private final Map<Drawing, SketchImage> images = new HashMap<>();

  TilePainter(Library library) {
    this.library = library;
  }

  Optional<Drawing> sketchOf(LibraryItem item) {
    return drawings.computeIfAbsent(item, unused -> ItemSketches.ifSound(item, library));
  }

  void paint(GC gc, Tile tile, int scrolled, boolean isSelected) {
    Rectangle box = new Rectangle(tile.x(), tile.y() - scrolled, tile.width(), tile.height());
    gc.setAntialias(SWT.ON);
    if (isSelected) {
      gc.setBackground(Theme.ACCENT_GROUND);
      gc.fillRoundRectangle(box.x, box.y, box.width, box.height, CORNER, CORNER);
    }
    if (isSelected || tile.isCard()) {
      gc.setForeground(isSelected ? Theme.ACCENT : Theme.LINE);
      gc.drawRoundRectangle(box.x, box.y, box.width - 1, box.height - 1, CORNER, CORNER);
    }
    gc.setFont(Theme.font(1, false));
    if (tile.isCard()) {
      card(gc, tile.item(), box);
    } else {
      row(gc, tile.item(), box);
    }
  }

  void dispose() {
    images.values().forEach(SketchImage::dispose);
  }

  private void card(GC gc, LibraryItem item, Rectangle box) {
    int labelTop = box.y + box.height - gc.getFontMetrics().getHeight() - GAP;
    String label = shortened(gc, item.label(), box.width - 2 * GAP);
    write(gc, label, box.x + (box.width - gc.stringExtent(label).x) / 2, labelTop, Theme.INK);
    Rectangle room = new Rectangle(box.x + 4, box.y + 4, box.width - 8, labelTop - box.y - 8);
    Drawing drawing = sketchOf(item).orElseThrow();
    images
        .computeIfAbsent(drawing, unused -> new SketchImage())
        .paint(gc, room, drawing, Look.thumbnail(SketchImage.PALETTE));
  }

  private void row(GC gc, LibraryItem item, Rectangle box) {
    ItemText text = ItemText.of(item, library);
    int left = box.x + ICON + 2 * GAP;
    int right = box.x + box.width - GAP;
    int top = box.y + GAP / 2;
    gc.drawImage(
        Icons.ofKind(item.descriptor().kind()), box.x + GAP, box.y + (box.height - ICON) / 2);
    String label = shortened(gc, item.label(), right - left);
    write(gc, label, left, top, Theme.INK);
    int free = right - left - gc.stringExtent(label).x - 3 * GAP;
    int line = gc.getFontMetrics().getHeight();
    gc.setFont(Theme.font(0.9, false));
    String source = shortened(gc, text.source(), free);
    write(gc, source, right - gc.stringExtent(source).x, top + 1, Theme.QUIET);
    write(gc, shortened(gc, text.summary(), right - left), left, top + line, Theme.QUIET);
  }

  private static void write(GC gc, String text, int x, int y, Color colour) {
    gc.setForeground(colour);
    gc.drawString(text, x, y, true);
  }

  /** As many words as fit. The details of an item have the whole text. */
  static String shortened(GC gc, String text, int width) {
    String line = text.replaceAll("\\s+", " ");
    int whole = gc.stringExtent(line).x;
    if (whole <= width) {
      return line;
    }
    int end = (int) ((long) line.length() * Math.max(0, width) / Math.max(1, whole));
    while (end > 0 && gc.stringExtent(line.substring(0, end) + "…").x > width) {
      end--;
    }
    int space = line.lastIndexOf(' ', end);
    return end == 0 ? "" : line.substring(0, space > 0 ? space : end) + "…";
  }
}
