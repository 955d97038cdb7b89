package org.beachmark.ui.library;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.beachmark.ui.model.nodes.LibraryItem;

/**
 * Where the headings, cards and rows of a chooser stand.
 *
 * @param headings one for each group
 * @param tiles in the order of the items
 * @param height that of all together
 */
public record TileLayout(List<Heading> headings, List<Tile> tiles, int height) {
  /** The space around a card. */
  public static final int GAP = 8;

  private static final int NARROWEST_CARD = 200;
  private static final int SKETCH_HEIGHT = 118;

  /** A group's title. */
  public record Heading(String title, int y) {}

  /** The place of an item, which is a card with a sketch or else a row across the whole width. */
  public record Tile(LibraryItem item, boolean isCard, int x, int y, int width, int height) {
    /** Whether a point lies on it. */
    public boolean contains(int atX, int atY) {
      return atX >= x && atX < x + width && atY >= y && atY < y + height;
    }
  }

  /** Lays out groups in a width, for lines of text of a height. */
  public static TileLayout of(
      List<ItemGroup> groups, Predicate<LibraryItem> hasSketch, int width, int line) {
    int columns = Math.max(1, (width - GAP) / (NARROWEST_CARD + GAP));
    int cardWidth = Math.max(1, (width - GAP) / columns - GAP);
    int cardHeight = SKETCH_HEIGHT + line + 2 * GAP;
    List<Heading> headings = new ArrayList<>();
    List<Tile> tiles = new ArrayList<>();
    int bottom = 0;
    for (ItemGroup group : groups) {
      headings.add(new Heading(group.title(), bottom + GAP));
      bottom += line + 2 * GAP;
      int column = 0;
      for (LibraryItem item : group.items()) {
        if (hasSketch.test(item)) {
          bottom += column == 0 ? cardHeight + GAP : 0;
          int x = GAP + column * (cardWidth + GAP);
          tiles.add(new Tile(item, true, x, bottom - cardHeight - GAP, cardWidth, cardHeight));
          column = (column + 1) % columns;
        } else {
          tiles.add(new Tile(item, false, GAP, bottom, width - 2 * GAP, 2 * line + GAP));
          bottom += 2 * line + GAP;
          column = 0;
        }
      }
    }
    return new TileLayout(List.copyOf(headings), List.copyOf(tiles), bottom + GAP);
  }

  /** The tile of an item. */
  public Optional<Tile> tileOf(LibraryItem item) {
    return tiles.stream()
        .filter(
            tile ->
                tile.item.id().equals(item.id())
                    && tile.item.descriptor().type() == item.descriptor().type())
        .findFirst();
  }

  /** The tile so many places on in reading order, or the one at that end. */
  public Tile along(Tile from, int places) {
    return tiles.get(Math.max(0, Math.min(tiles.size() - 1, tiles.indexOf(from) + places)));
  }

  /** The tile of another line that is nearest to the point so far below this one, or above it. */
  public Tile below(Tile from, int distance) {
    return tiles.stream()
        .filter(tile -> Integer.signum(tile.y - from.y) == Integer.signum(distance))
        .min(
            Comparator.<Tile>comparingInt(tile -> Math.abs(tile.y - from.y - distance))
                .thenComparingInt(tile -> Math.abs(tile.x - from.x)))
        .orElse(from);
  }
}
