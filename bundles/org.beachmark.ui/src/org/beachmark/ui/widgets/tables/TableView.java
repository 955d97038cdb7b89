package org.beachmark.ui.widgets.tables;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.beachmark.api.result.Table;
import org.beachmark.report.CellText;
import org.beachmark.report.Standing;
import org.beachmark.report.export.Csv;
import org.beachmark.ui.widgets.Dialogs;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Tones;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Shows a result's table, of any length. */
public final class TableView {
  private static final int MEASURED_ROWS = 200;
  private final Table table;
  private final int[] shownColumns;
  private final org.eclipse.swt.widgets.Table widget;

  private final boolean reliable;

  /** Builds the view of a table whose verdicts, if it has any, can be relied on. */
  public TableView(Composite parent, Table table, Dialogs dialogs) {
    this(parent, table, dialogs, true);
  }

  /**
   * Builds the view. Its rows are filled in only when they scroll into sight.
   *
   * @param reliable false for a result that is stale or rests on sample values, so that no row is
   *     green
   */
  public TableView(Composite parent, Table table, Dialogs dialogs, boolean reliable) {
    this.reliable = reliable;
    this.table = table;
    shownColumns = CellText.shown(table);
    widget =
        new org.eclipse.swt.widgets.Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    widget.setData(this);
    widget.setBackground(Theme.PAPER);
    widget.setForeground(Theme.INK);
    widget.setHeaderVisible(true);
    widget.setLinesVisible(true);
    addColumns();
    widget.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    widget.setItemCount(table.rows().size());
    Menu menu = new Menu(widget);
    Widgets.item(menu, "Copy", this::copy);
    Widgets.item(menu, "Export CSV…", () -> export(dialogs));
    widget.setMenu(menu);
    widget.addListener(
        SWT.KeyDown,
        event -> {
          if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
            copy();
          }
        });
  }

  /** Its widget. */
  public Control control() {
    return widget;
  }

  private void addColumns() {
    GC gc = new GC(widget);
    // Headings and verdicts are bold.
    gc.setFont(Theme.font(1, true));
    for (int index : shownColumns) {
      TableColumn column =
          new TableColumn(widget, CellText.isNumeric(table, index) ? SWT.RIGHT : SWT.LEFT);
      column.setText(table.columns().get(index).heading());
      column.setWidth(Math.min(900, 20 + widestText(index, gc)));
    }
    gc.dispose();
    // The last column takes the spare room, which would pull its numbers away from the others.
    new TableColumn(widget, SWT.NONE).setWidth(12);
  }

  private int widestText(int column, GC gc) {
    String heading = table.columns().get(column).heading();
    Stream<String> cells = table.rows().stream().limit(MEASURED_ROWS).map(row -> text(row, column));
    return Stream.concat(Stream.of(heading), cells)
        .mapToInt(text -> gc.stringExtent(text).x)
        .max()
        .orElse(0);
  }

  private void fill(TableItem item, int index) {
    List<Object> row = table.rows().get(index);
    for (int k = 0; k < shownColumns.length; k++) {
      item.setText(k, text(row, shownColumns[k]));
      Optional<Standing.Tone> tone =
          standing(row, shownColumns[k])
              .map(Standing::tone)
              .filter(found -> found != Standing.Tone.NEUTRAL);
      if (tone.isPresent() && (reliable || tone.get() != Standing.Tone.GOOD)) {
        item.setForeground(k, Tones.ink(tone.get()));
        item.setBackground(k, Tones.ground(tone.get()));
        item.setFont(k, Theme.font(1, true));
      }
    }
  }

  private String text(List<Object> row, int column) {
    return standing(row, column)
        .map(standing -> standing.sign() + " " + standing.words())
        .orElseGet(() -> CellText.text(row.get(column)));
  }

  private Optional<Standing> standing(List<Object> row, int column) {
    return table.columns().get(column).key().equals("verdict")
        ? Standing.ofCell(row.get(column))
        : Optional.empty();
  }

  /** Copies the selected rows, or the whole table if fewer than two are selected. */
  private void copy() {
    List<List<Object>> selected =
        Arrays.stream(widget.getSelectionIndices()).mapToObj(table.rows()::get).toList();
    Widgets.copy(
        Csv.tabbed(selected.size() < 2 ? table : new Table("", "", table.columns(), selected)));
  }

  private void export(Dialogs dialogs) {
    Widgets.export(
        dialogs, table.key() + ".csv", () -> Csv.of(table).getBytes(StandardCharsets.UTF_8));
  }
}
