package org.beachmark.ui.model.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/**
 * The details of a structure, as {@code beachmark batch} reads them.
 *
 * @param headings each is {@link #NAME}, a setting with any unit in brackets, a remark that starts
 *     with #, or a text that has yet to be assigned
 * @param rows the cells of each detail, whose numbers have decimal points
 */
public record BatchTable(List<String> headings, List<List<String>> rows) {
  /** The heading of the first column, which names the details. */
  public static final String NAME = "name";

  /** The table of a study that has none. */
  public static final BatchTable EMPTY = of(List.of());

  /** Gives every row a cell for each heading. */
  public BatchTable {
    int width = headings.size();
    headings = List.copyOf(headings);
    rows = rows.stream().map(row -> padded(row, width)).toList();
  }

  /** A table with no rows, and a column for each setting, such as {@code B [mm]}. */
  public static BatchTable of(List<String> settings) {
    return new BatchTable(Stream.concat(Stream.of(NAME), settings.stream()).toList(), List.of());
  }

  /** The same with one more column. */
  public BatchTable withColumn(String heading) {
    return new BatchTable(Stream.concat(headings.stream(), Stream.of(heading)).toList(), rows);
  }

  /** The same with a column under another heading. */
  public BatchTable withHeading(int column, String heading) {
    return new BatchTable(replaced(headings, column, heading), rows);
  }

  /** The same without a column. */
  public BatchTable withoutColumn(int column) {
    List<Integer> gone = List.of(column);
    return new BatchTable(
        without(headings, gone), rows.stream().map(row -> without(row, gone)).toList());
  }

  /** The same without some rows. */
  public BatchTable withoutRows(Collection<Integer> gone) {
    return new BatchTable(headings, without(rows, gone));
  }

  /** The same with other cells in a column, from a row on. Rows are added as needed. */
  public BatchTable withCells(int row, int column, List<String> cells) {
    List<List<String>> changed = new ArrayList<>(rows);
    while (changed.size() < row + cells.size()) {
      changed.add(padded(List.of(), headings.size()));
    }
    for (int i = 0; i < cells.size(); i++) {
      changed.set(row + i, replaced(changed.get(row + i), column, cells.get(i)));
    }
    return new BatchTable(headings, changed);
  }

  /** The same with each cell of a column changed. */
  public BatchTable withColumnChanged(int column, UnaryOperator<String> change) {
    return withCells(0, column, cells(column).map(change).toList());
  }

  /** The same with a column moved into that of the names. */
  public BatchTable withNamesFrom(int column) {
    return withCells(0, 0, cells(column).toList()).withoutColumn(column);
  }

  /** The cells of a column. */
  public Stream<String> cells(int column) {
    return rows.stream().map(row -> row.get(column));
  }

  /** Whether a column has nothing in its cells. */
  public boolean isEmpty(int column) {
    return cells(column).allMatch(String::isEmpty);
  }

  /** Whether any row has something in it. */
  public boolean hasDetails() {
    return rows.stream().flatMap(List::stream).anyMatch(cell -> !cell.isEmpty());
  }

  /** The same with each cell changed, but for names and remarks. */
  public BatchTable withValues(UnaryOperator<String> change) {
    return new BatchTable(
        headings,
        rows.stream()
            .map(
                row ->
                    IntStream.range(0, row.size())
                        .mapToObj(i -> isLabel(i) ? row.get(i) : change.apply(row.get(i)))
                        .toList())
            .toList());
  }

  /** The different cells that are neither names nor remarks. */
  public Stream<String> values() {
    return IntStream.range(0, headings.size())
        .filter(column -> !isLabel(column))
        .boxed()
        .flatMap(this::cells)
        .distinct();
  }

  private boolean isLabel(int column) {
    return column == 0 || headings.get(column).startsWith("#");
  }

  /** The text of its file. The byte-order mark tells Excel that it is UTF-8. */
  public String csv() {
    StringBuilder text = new StringBuilder("\uFEFF");
    try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
      printer.printRecord(headings);
      printer.printRecords(rows);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static List<String> padded(List<String> row, int width) {
    return row.size() == width
        ? List.copyOf(row)
        : List.copyOf(
            IntStream.range(0, width).mapToObj(i -> i < row.size() ? row.get(i) : "").toList());
  }

  private static List<String> replaced(List<String> list, int index, String item) {
    List<String> changed = new ArrayList<>(list);
    changed.set(index, item);
    return changed;
  }

  private static <T> List<T> without(List<T> list, Collection<Integer> gone) {
    return IntStream.range(0, list.size())
        .filter(i -> !gone.contains(i))
        .mapToObj(list::get)
        .toList();
  }
}
