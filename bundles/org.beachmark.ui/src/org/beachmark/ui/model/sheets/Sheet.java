package org.beachmark.ui.model.sheets;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.api.InvalidInput;
import org.beachmark.study.yaml.Node;
import org.beachmark.ui.model.edits.StudyEdits;
import org.beachmark.ui.model.nodes.NumberText;

/**
 * A section of a study as rows and columns. Writing into the row after the last adds a row.
 *
 * @param <C> its columns
 */
public interface Sheet<C extends SheetColumn> {
  /** The columns from left to right. */
  List<C> columns();

  /** The path of each row. */
  List<List<String>> rows(Node root);

  /** A cell's text. */
  String get(Node root, List<String> row, C column);

  /** The values that a column offers in a list; none if its cells are only typed into. */
  default List<String> choices(C column) {
    return List.of();
  }

  /** Whether a cell only shows what its row gets from a catalogue. */
  default boolean isInherited(Node root, List<String> row, C column) {
    return false;
  }

  /** Changes a cell, whose row is counted from zero. */
  void set(StudyEdits edits, int row, C column, String value);

  /** The path of the value in a cell, which the study may lack. */
  List<String> pathOf(Node root, List<String> row, C column);

  /** Whether a row is one node, so that a fault anywhere in it concerns all its cells. */
  default boolean isOneNodeARow() {
    return true;
  }

  /** Removes rows, which are given from the last to the first. */
  default void deleteRows(StudyEdits edits, List<Integer> indices) {
    List<List<String>> rows = rows(edits.root());
    indices.forEach(index -> edits.set(rows.get(index), ""));
  }

  /** Sets a block of cells, given the place of its top left cell. */
  default void setAll(StudyEdits edits, int row, C column, List<List<String>> block) {
    for (int i = 0; i < block.size(); i++) {
      int target = Math.min(row + i, rows(edits.root()).size());
      for (int k = 0; k < block.get(i).size(); k++) {
        set(edits, target, columns().get(columns().indexOf(column) + k), block.get(i).get(k));
      }
    }
  }

  /**
   * Sets a block of cells from a spreadsheet's clipboard text. A first row of headings is left out
   * if it names these columns, and any other text where numbers belong is refused.
   */
  default void paste(StudyEdits edits, int row, C column, String text) {
    List<C> targets = columns().subList(columns().indexOf(column), columns().size());
    List<List<String>> block = PastedCells.of(text);
    int width = block.stream().mapToInt(List::size).max().orElse(0);
    if (width > targets.size()) {
      throw new InvalidInput(
          "",
          "nothing was pasted: there are "
              + width
              + " columns, and from “"
              + column.heading()
              + "” on the table has "
              + targets.size()
              + "; copy only those");
    }
    if (block.isEmpty()) {
      return;
    }
    List<String> first = block.get(0);
    boolean isHeaded =
        IntStream.range(0, first.size()).allMatch(k -> targets.get(k).isHeadedBy(first.get(k)));
    if (!isHeaded && block.size() > 1 && isWords(first) && !isWords(block.get(1))) {
      String ours =
          targets.stream()
              .limit(width)
              .map(SheetColumn::heading)
              .collect(Collectors.joining(" | "));
      throw new InvalidInput(
          "",
          "nothing was pasted: the headings “"
              + String.join(" | ", first)
              + "” are not “"
              + ours
              + "”; check the order and the units, and paste the rows without the headings");
    }
    setAll(edits, row, column, isHeaded ? block.subList(1, block.size()) : block);
  }

  /** Whether a pasted row may be one of headings. */
  default boolean isWords(List<String> cells) {
    return cells.stream().noneMatch(NumberText::isLiteral);
  }
}
