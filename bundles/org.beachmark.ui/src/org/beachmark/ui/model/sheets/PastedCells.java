package org.beachmark.ui.model.sheets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.beachmark.api.InvalidInput;
import org.beachmark.ui.model.nodes.NumberText;

/** Reads a block of cells as a spreadsheet puts it on the clipboard. */
public final class PastedCells {
  private PastedCells() {}

  /**
   * The cells by row, with decimal points. Empty rows, and empty cells at a row's end, are left
   * out.
   *
   * @throws InvalidInput if a point may be a thousands separator
   */
  public static List<List<String>> of(String text) {
    String separator = text.contains("\t") || !text.contains(";") ? "\t" : ";";
    List<List<String>> rows =
        text.lines()
            .filter(line -> !line.replace(separator, "").isBlank())
            .map(
                line ->
                    Arrays.stream(line.split(separator))
                        .map(cell -> cell.replace('\u00a0', ' ').strip())
                        .toList())
            .toList();
    List<String> cells = rows.stream().flatMap(List::stream).toList();
    Optional<String> comma =
        cells.stream().filter(cell -> !NumberText.withDecimalPoint(cell).equals(cell)).findFirst();
    Optional<String> point =
        cells.stream().filter(cell -> cell.matches("-?[1-9]\\d{0,2}(\\.\\d{3})+")).findFirst();
    if (comma.isPresent() && point.isPresent()) {
      throw new InvalidInput(
          "",
          "nothing was pasted: beside "
              + comma.get()
              + ", the point of "
              + point.get()
              + " may separate thousands; format the cells with no thousands separator");
    }
    return rows.stream()
        .map(row -> row.stream().map(NumberText::withDecimalPoint).toList())
        .toList();
  }
}
