package org.beachmark.ui.batch;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.batch.BatchColumn;
import org.beachmark.ui.model.batch.BatchColumns;
import org.beachmark.ui.model.batch.BatchInput;
import org.beachmark.ui.model.batch.BatchTable;
import org.beachmark.ui.model.nodes.NumberText;
import org.beachmark.ui.widgets.tables.Grid;
import org.eclipse.swt.graphics.Point;

/** A study's table of details as cells to edit. An empty cell shows the value that it keeps. */
final class DetailsGrid implements Grid {
  private static final int MOST_SPELT_OUT = 4;
  private static final int PADDING = 16;
  private static final int WIDEST = 240;
  private static final int MEASURED_ROWS = 100;

  private final ToIntBiFunction<String, Boolean> textWidth;
  private final StudyDocument document;
  private final Supplier<BatchColumns> columns;
  private final Supplier<BatchTable> table;

  /**
   * Shows a document's table.
   *
   * @param table the one that the columns have been read from
   * @param textWidth the width of a text in pixels, as a heading or as a cell
   */
  DetailsGrid(
      StudyDocument document,
      Supplier<BatchColumns> columns,
      Supplier<BatchTable> table,
      ToIntBiFunction<String, Boolean> textWidth) {
    this.textWidth = textWidth;
    this.document = document;
    this.columns = columns;
    this.table = table;
  }

  @Override
  public List<String> headings() {
    return IntStream.range(0, columns.get().list().size()).mapToObj(this::heading).toList();
  }

  /** The pixels that a column needs for its heading and its cells. */
  @Override
  public int weight(int column) {
    int cells =
        IntStream.range(0, Math.min(MEASURED_ROWS, rowCount()))
            .mapToObj(row -> get(row, column))
            .distinct()
            .mapToInt(text -> textWidth.applyAsInt(text, false))
            .max()
            .orElse(0);
    int least = column == 0 || !choices(column).isEmpty() ? WIDEST / 2 : WIDEST / 5;
    int heading = textWidth.applyAsInt(heading(column), true);
    return PADDING + Math.max(heading, Math.min(WIDEST, Math.max(least, cells)));
  }

  @Override
  public int rowCount() {
    return table.get().rows().size();
  }

  @Override
  public String get(int row, int column) {
    BatchColumn meaning = column(column);
    return isInherited(row, column)
        ? meaning.kept(meaning.unit())
        : meaning.shown(cell(row, column));
  }

  @Override
  public Mark mark(int row, int column) {
    if (isInherited(row, column)) {
      return Mark.INHERITED;
    }
    return column(column).fault().isEmpty() && fits(cell(row, column), column(column))
        ? Mark.NONE
        : Mark.FAULTY;
  }

  @Override
  public List<String> choices(int column) {
    return column(column)
        .input()
        .map(input -> List.copyOf(input.choices().values()))
        .orElse(List.of());
  }

  @Override
  public void set(int row, int column, String value) {
    document.editDetails(edits -> edits.set(row, column, value));
  }

  @Override
  public void paste(int row, int column, String text) {
    document.editDetails(edits -> edits.paste(row, column, text));
  }

  @Override
  public void deleteRows(List<Integer> rows) {
    document.editDetails(edits -> edits.table().withoutRows(Set.copyOf(rows)));
  }

  @Override
  public void empty(List<Point> cells) {
    document.editDetails(
        edits -> {
          BatchTable emptied = edits.table();
          for (Point cell : cells) {
            emptied = emptied.withCells(cell.y, cell.x, List.of(""));
          }
          return emptied;
        });
  }

  /** A wide table is headed by symbols, whose names the preview below it has. */
  private String heading(int column) {
    return columns.get().list().size() > MOST_SPELT_OUT
        ? columns.get().shortTitle(column)
        : columns.get().title(column);
  }

  private BatchColumn column(int index) {
    return columns.get().list().get(index);
  }

  private String cell(int row, int column) {
    return table.get().rows().get(row).get(column);
  }

  private boolean isInherited(int row, int column) {
    return cell(row, column).isEmpty() && !String.join("", table.get().rows().get(row)).isEmpty();
  }

  /** Only what is wrong at a glance is marked. The run tells the rest, for each detail. */
  private boolean fits(String cell, BatchColumn column) {
    if (cell.isEmpty() || column.input().isEmpty()) {
      return true;
    }
    BatchInput input = column.input().get();
    if (!input.choices().isEmpty()) {
      return input.choices().containsKey(cell);
    }
    return !input.isNumber()
        || NumberText.isLiteral(cell)
        || cell.matches("[{\\[].*|.*[*/^(+].*")
        || document.root().children("variables").containsKey(cell);
  }
}
