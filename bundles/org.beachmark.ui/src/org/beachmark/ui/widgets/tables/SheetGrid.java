package org.beachmark.ui.widgets.tables;

import java.util.List;
import org.beachmark.study.yaml.Node;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.sheets.Sheet;
import org.beachmark.ui.model.sheets.SheetColumn;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;

/**
 * A {@link Sheet} of an open study. Each change is one step of undo.
 *
 * @param <C> the sheet's columns
 */
public record SheetGrid<C extends SheetColumn>(StudyDocument document, Sheet<C> sheet)
    implements Grid {
  /** A table that follows the document. */
  public SheetTable table(Composite parent) {
    SheetTable table = new SheetTable(parent, this);
    Widgets.follow(table.control(), document, table::refresh);
    return table;
  }

  @Override
  public List<String> headings() {
    return sheet.columns().stream().map(SheetColumn::heading).toList();
  }

  @Override
  public int weight(int column) {
    return column(column).widthPercent();
  }

  @Override
  public int rowCount() {
    return rows().size();
  }

  @Override
  public String get(int row, int column) {
    return sheet.get(document.root(), rows().get(row), column(column));
  }

  @Override
  public void set(int row, int column, String value) {
    document.edit(edits -> sheet.set(edits, row, column(column), value));
  }

  @Override
  public void paste(int row, int column, String text) {
    document.edit(edits -> sheet.paste(edits, row, column(column), text));
  }

  @Override
  public void deleteRows(List<Integer> rows) {
    document.edit(edits -> sheet.deleteRows(edits, rows));
  }

  @Override
  public void empty(List<Point> cells) {
    document.edit(edits -> cells.forEach(cell -> sheet.set(edits, cell.y, column(cell.x), "")));
  }

  @Override
  public List<String> choices(int column) {
    return sheet.choices(column(column));
  }

  @Override
  public Mark mark(int row, int column) {
    List<String> path = rows().get(row);
    List<String> cell = sheet.pathOf(document.root(), path, column(column));
    boolean isFaulty =
        document.problems().stream()
            .anyMatch(
                problem ->
                    problem.isError()
                        && NodePaths.startsWith(
                            problem.place().path(), sheet.isOneNodeARow() ? path : cell));
    Node value = document.root().at(cell);
    if (value != null && value.hasSample()) {
      return Mark.SAMPLE;
    } else if (isFaulty) {
      return Mark.FAULTY;
    }
    return sheet.isInherited(document.root(), path, column(column)) ? Mark.INHERITED : Mark.NONE;
  }

  @Override
  public void select(int row) {
    if (NodePaths.isNamed(rows().get(row))) {
      document.select(rows().get(row));
    }
  }

  private C column(int index) {
    return sheet.columns().get(index);
  }

  private List<List<String>> rows() {
    return sheet.rows(document.root());
  }
}
