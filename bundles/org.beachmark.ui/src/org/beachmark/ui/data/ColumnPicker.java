package org.beachmark.ui.data;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.study.library.Parameter;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** The first rows of a file, in which a click on a column gives it to the key that is ticked. */
public final class ColumnPicker {
  private static final int WIDEST_COLUMN = 900;

  private final Composite body;
  private final Table table;
  private final Map<Parameter, Button> keys = new LinkedHashMap<>();
  private final BiConsumer<Parameter, String> pick;
  private FileGlimpse glimpse = FileGlimpse.NONE;

  ColumnPicker(Composite parent, List<Parameter> columnKeys, BiConsumer<Parameter, String> pick) {
    this.pick = pick;
    body = Widgets.column(parent, 0);
    if (!columnKeys.isEmpty()) {
      addKeys(columnKeys);
    }
    table = new Table(body, SWT.BORDER | SWT.FULL_SELECTION);
    table.setData(this);
    table.setBackground(Theme.PAPER);
    table.setForeground(Theme.INK);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    table.addListener(SWT.MouseDown, this::pickAt);
    table.addListener(SWT.Selection, event -> table.deselectAll());
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(table);
  }

  /** Gives the column with an index to the key that is ticked, as a click on it does. */
  public void pick(int column) {
    keys.keySet().stream()
        .filter(key -> keys.get(key).getSelection() && column < glimpse.columns().size())
        .findFirst()
        .ifPresent(key -> pick.accept(key, glimpse.columns().get(column).choice()));
  }

  /** Shows a file's rows, and marks the columns that keys have been given. */
  void show(FileGlimpse other, DataChoice choice) {
    if (!other.columns().equals(glimpse.columns()) || !other.rows().equals(glimpse.rows())) {
      glimpse = other;
      fill();
    }
    for (int i = 0; i < glimpse.columns().size(); i++) {
      OptionalInt index = OptionalInt.of(i);
      Optional<Parameter> key =
          keys.keySet().stream()
              .filter(one -> glimpse.indexOf(choice.value(one)).equals(index))
              .findFirst();
      TableColumn column = table.getColumn(i);
      column.setText((key.isPresent() ? "✓ " : "") + glimpse.columns().get(i).title());
      column.setToolTipText(key.map(Parameter::label).orElse(""));
      for (TableItem item : table.getItems()) {
        item.setBackground(i, key.isPresent() ? Theme.ACCENT_GROUND : Theme.PAPER);
      }
    }
    table.redraw();
  }

  private void addKeys(List<Parameter> columnKeys) {
    Composite row = new Composite(body, SWT.NONE);
    RowLayoutFactory.fillDefaults()
        .center(true)
        .spacing(8)
        .extendedMargins(0, 0, 0, 4)
        .applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(row);
    Label prompt = new Label(row, SWT.NONE);
    prompt.setText("Click a column to make it the:");
    prompt.setForeground(Theme.QUIET);
    for (Parameter key : columnKeys) {
      Button button = new Button(row, SWT.RADIO);
      button.setText(key.label().replace("&", "&&"));
      button.setForeground(Theme.INK);
      button.setSelection(keys.isEmpty());
      keys.put(key, button);
    }
  }

  private void fill() {
    table.setRedraw(false);
    table.removeAll();
    Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
    List<String> titles =
        glimpse.columns().isEmpty()
            ? List.of(glimpse.rows().isEmpty() ? "" : "The file as it is written")
            : glimpse.columns().stream().map(FileGlimpse.Heading::title).toList();
    GC gc = new GC(table);
    for (int i = 0; i < titles.size(); i++) {
      int index = i;
      TableColumn column = new TableColumn(table, SWT.LEFT);
      column.setText(titles.get(i));
      Stream<String> cells =
          glimpse.rows().stream()
              .limit(30)
              .filter(row -> index < row.size())
              .map(row -> row.get(index));
      int widest =
          Stream.concat(Stream.of("✓  " + titles.get(i)), cells)
              .mapToInt(text -> gc.textExtent(text).x)
              .max()
              .orElse(0);
      column.setWidth(Math.min(WIDEST_COLUMN, widest + 28));
      column.addListener(SWT.Selection, event -> pick(index));
    }
    gc.dispose();
    // The last column takes the spare room, which would otherwise be marked with its neighbour.
    new TableColumn(table, SWT.NONE).setWidth(20);
    for (List<String> row : glimpse.rows()) {
      new TableItem(table, SWT.NONE)
          .setText(row.stream().limit(titles.size()).toArray(String[]::new));
    }
    table.setRedraw(true);
  }

  private void pickAt(Event event) {
    TableItem item = table.getItem(new Point(event.x, event.y));
    if (item != null && event.button == 1) {
      IntStream.range(0, glimpse.columns().size())
          .filter(column -> item.getBounds(column).contains(event.x, event.y))
          .findFirst()
          .ifPresent(this::pick);
    }
  }
}
