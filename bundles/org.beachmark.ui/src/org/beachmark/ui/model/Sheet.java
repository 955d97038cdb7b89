package org.beachmark.ui.model;

import java.util.List;
import org.beachmark.study.yaml.Node;

/** A section of a study as rows and columns. The row after the last adds one. */
public interface Sheet {
  /** The headings. */
  List<String> columns();

  /** The path of each row. */
  List<List<String>> rows(Node root);

  /** A cell's text. */
  String get(Node root, List<String> row, int column);

  /** Whether a cell only shows what its row gets from a catalogue. */
  default boolean isInherited(Node root, List<String> row, int column) {
    return false;
  }

  /** Changes a cell. */
  void set(StudyEdits edits, int row, int column, String value);

  /** Sets a block of cells from a spreadsheet's clipboard text, leaving out a row of headings. */
  default void paste(StudyEdits edits, int row, int column, String text) {
    List<String> lines =
        text.lines()
            .filter(
                line ->
                    !line.isBlank()
                        && !line.split("\t")[0].strip().equalsIgnoreCase(columns().get(column)))
            .toList();
    for (int i = 0; i < lines.size(); i++) {
      String[] cells = lines.get(i).split("\t", -1);
      for (int k = 0; k < cells.length && column + k < columns().size(); k++) {
        // A decimal comma is converted only where it cannot be a thousands separator.
        String cell = cells[k].strip();
        boolean decimalComma =
            cell.matches("-?\\d+,\\d+([eE][-+]?\\d+)?") && !cell.matches("-?[1-9]\\d{0,2},\\d{3}");
        set(
            edits,
            Math.min(row + i, rows(edits.root()).size()),
            column + k,
            decimalComma ? cell.replace(',', '.') : cell);
      }
    }
  }
}
