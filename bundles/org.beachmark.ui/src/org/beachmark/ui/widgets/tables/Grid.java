package org.beachmark.ui.widgets.tables;

import java.util.List;
import org.eclipse.swt.graphics.Point;

/** The cells that a {@link SheetTable} edits. Writing into the row after the last adds a row. */
public interface Grid {
  /** How a cell is marked. */
  enum Mark {
    NONE,
    INHERITED,
    SAMPLE,
    FAULTY
  }

  /** The headings, from left to right. */
  List<String> headings();

  /** A column's share of the width, in proportion to those of the others. */
  default int weight(int column) {
    return 1;
  }

  /** The number of rows, without the empty one at the end. */
  int rowCount();

  /** A cell's text. */
  String get(int row, int column);

  /** Changes a cell. */
  void set(int row, int column, String value);

  /** Sets a block of cells from the clipboard's text, given the place of its top left cell. */
  void paste(int row, int column, String text);

  /** Removes rows, which are given from the last to the first. */
  void deleteRows(List<Integer> rows);

  /** Empties cells, whose x is the column and y the row, given from the last row to the first. */
  default void empty(List<Point> cells) {
    cells.forEach(cell -> set(cell.y, cell.x, ""));
  }

  /** The values that a column offers in a list; none if its cells are only typed into. */
  default List<String> choices(int column) {
    return List.of();
  }

  /** How a cell is marked. */
  default Mark mark(int row, int column) {
    return Mark.NONE;
  }

  /** Is told of the row that the user has gone to. */
  default void select(int row) {}
}
