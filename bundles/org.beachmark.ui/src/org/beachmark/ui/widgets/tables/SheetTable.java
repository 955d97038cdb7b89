package org.beachmark.ui.widgets.tables;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beachmark.ui.widgets.Theme;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.DefaultNatTableStyleConfiguration;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.config.IEditableRule;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.edit.EditConfigAttributes;
import org.eclipse.nebula.widgets.nattable.edit.action.KeyEditAction;
import org.eclipse.nebula.widgets.nattable.edit.action.MouseEditAction;
import org.eclipse.nebula.widgets.nattable.edit.config.DefaultEditConfiguration;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultColumnHeaderDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.CompositeLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.painter.cell.TextPainter;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.event.CellSelectionEvent;
import org.eclipse.nebula.widgets.nattable.style.BorderStyle;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.ConfigAttribute;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.nebula.widgets.nattable.style.theme.ModernNatTableThemeConfiguration;
import org.eclipse.nebula.widgets.nattable.ui.binding.UiBindingRegistry;
import org.eclipse.nebula.widgets.nattable.ui.matcher.CellEditorMouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** A {@link Grid} in a NatTable, with copy, paste and deletion of rows. */
public final class SheetTable implements IDataProvider {
  private static final int ROW_HEIGHT = 24;
  private static final int HEADING_HEIGHT = 40;
  private static final int NARROWEST_COLUMN = 60;

  private final Grid grid;
  private final int columnCount;
  private final SelectionLayer selection;
  private final NatTable table;
  private int shownRows = -1;

  /** Whether the edit began with a character, which a list of choices would garble. */
  private boolean isTypedInto;

  /**
   * Builds the table. Call {@link #refresh} when cells change, and build it anew for other columns.
   */
  public SheetTable(Composite parent, Grid grid) {
    this.grid = grid;
    columnCount = grid.headings().size();
    DataLayer data = new DataLayer(this, 100, ROW_HEIGHT);
    data.setColumnPercentageSizing(true);
    data.setDefaultMinColumnWidth(NARROWEST_COLUMN);
    double total = IntStream.range(0, columnCount).map(grid::weight).sum();
    for (int i = 0; i < columnCount; i++) {
      data.setColumnWidthPercentageByPosition(i, 100 * grid.weight(i) / total);
    }
    data.setConfigLabelAccumulator(
        (labels, column, row) -> labelsOf(column, row).forEach(labels::addLabel));
    selection = new SelectionLayer(data);
    table = new NatTable(parent, withHeadings(selection), false);
    table.setData(grid);
    table.addConfiguration(new DefaultNatTableStyleConfiguration());
    table.configure();
    table.setTheme(theme());
    table.setBackground(Theme.PAPER);
    wrapHeadings(table.getConfigRegistry());
    CellCursor cursor = new CellCursor(table, selection);
    cursor.bind(table.getUiBindingRegistry());
    registerEditors(table.getConfigRegistry(), cursor);
    style(Grid.Mark.INHERITED, CellStyleAttributes.FOREGROUND_COLOR, Theme.QUIET);
    style(Grid.Mark.SAMPLE, CellStyleAttributes.BACKGROUND_COLOR, Theme.WARNING_GROUND);
    style(Grid.Mark.FAULTY, CellStyleAttributes.BACKGROUND_COLOR, Theme.ERROR_GROUND);
    bindKeysAndMouse(table.getUiBindingRegistry());
    selection.addLayerListener(
        event -> {
          if (event instanceof CellSelectionEvent) {
            tellSelection();
          }
        });
  }

  /**
   * Initialises the factories of Eclipse Collections, which NatTable uses, with the class loader of
   * their implementation. They are found by ServiceLoader, which under OSGi sees one bundle only.
   */
  public static void primeCollections() throws ClassNotFoundException {
    ClassLoader implementation = org.eclipse.collections.impl.factory.Sets.class.getClassLoader();
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(implementation);
    try {
      for (String factory : List.of("Sets", "Lists", "Maps")) {
        Class.forName("org.eclipse.collections.api.factory." + factory, true, implementation);
      }
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  /** The height at which it shows so many rows, and the empty one after them. */
  public static int heightFor(int rows) {
    return HEADING_HEIGHT + (rows + 1) * ROW_HEIGHT + 2;
  }

  /** Shows the grid's present cells. */
  public void refresh() {
    if (shownRows != getRowCount()) {
      shownRows = getRowCount();
      PositionCoordinate anchor = selection.getSelectionAnchor();
      int column = anchor.columnPosition;
      int row = anchor.rowPosition;
      table.refresh(false);
      // A refresh clears the selection, but the user may be typing down a column.
      if (row >= 0 && row < shownRows) {
        selection.selectCell(column, row, false, false);
      }
    }
    table.redraw();
  }

  /** Its widget. */
  public Control control() {
    return table;
  }

  @Override
  public int getColumnCount() {
    return columnCount;
  }

  @Override
  public int getRowCount() {
    return grid.rowCount() + 1;
  }

  @Override
  public Object getDataValue(int column, int row) {
    return isCell(column, row) ? grid.get(row, column) : "";
  }

  @Override
  public void setDataValue(int column, int row, @Nullable Object value) {
    String text = value == null ? "" : value.toString().strip();
    // Typing a sample value again confirms it.
    boolean confirms = isCell(column, row) && grid.mark(row, column) == Grid.Mark.SAMPLE;
    if (confirms || !text.equals(getDataValue(column, row))) {
      // The edit may change the number of rows, so it waits until the cell's editor has closed.
      table.getDisplay().asyncExec(() -> grid.set(row, column, text));
    }
  }

  private CompositeLayer withHeadings(SelectionLayer cells) {
    ViewportLayer body = new ViewportLayer(cells);
    String[] headings = grid.headings().toArray(String[]::new);
    DataLayer headingData =
        new DataLayer(new DefaultColumnHeaderDataProvider(headings), 100, HEADING_HEIGHT);
    CompositeLayer layers = new CompositeLayer(1, 2);
    layers.setChildLayer(
        GridRegion.COLUMN_HEADER, new ColumnHeaderLayer(headingData, body, cells), 0, 0);
    layers.setChildLayer(GridRegion.BODY, body, 0, 1);
    layers.addConfiguration(new DefaultEditConfiguration());
    return layers;
  }

  /** The theme makes its own painters when it is set, so this must come after it. */
  private static void wrapHeadings(IConfigRegistry registry) {
    for (DisplayMode mode : List.of(DisplayMode.NORMAL, DisplayMode.SELECT)) {
      registry.registerConfigAttribute(
          CellConfigAttributes.CELL_PAINTER,
          new TextPainter(true, true, 2),
          mode,
          GridRegion.COLUMN_HEADER);
    }
  }

  private void registerEditors(IConfigRegistry registry, CellCursor cursor) {
    registry.registerConfigAttribute(
        EditConfigAttributes.CELL_EDITABLE_RULE, IEditableRule.ALWAYS_EDITABLE);
    registry.registerConfigAttribute(EditConfigAttributes.CELL_EDITOR, cursor.textEditor());
    for (int i = 0; i < columnCount; i++) {
      if (!grid.choices(i).isEmpty()) {
        registry.registerConfigAttribute(
            EditConfigAttributes.CELL_EDITOR,
            cursor.choiceEditor(grid.choices(i)),
            DisplayMode.EDIT,
            columnLabel(i));
      }
    }
  }

  /** As in a spreadsheet, one click selects, and typing or a double click edits. */
  private void bindKeysAndMouse(UiBindingRegistry bindings) {
    table.addListener(SWT.MouseDown, event -> isTypedInto = false);
    bindings.registerDoubleClickBinding(
        new CellEditorMouseEventMatcher(GridRegion.BODY), new MouseEditAction());
    bindings.registerKeyBinding(
        event -> startsEditing(Objects.requireNonNull(event)), new KeyEditAction());
    bindings.registerFirstKeyBinding(
        new KeyEventMatcher(SWT.MOD1, 'v'), (source, event) -> paste());
    bindings.registerFirstKeyBinding(
        new KeyEventMatcher(SWT.NONE, SWT.DEL), (source, event) -> deleteSelection());
  }

  private boolean startsEditing(KeyEvent event) {
    boolean isPrintable = event.character >= ' ' && event.character != SWT.DEL;
    isTypedInto = isPrintable;
    return event.keyCode == SWT.F2 || isPrintable && (event.stateMask & SWT.MOD1) == 0;
  }

  private void tellSelection() {
    int row = selection.getSelectionAnchor().rowPosition;
    if (isCell(0, row)) {
      grid.select(row);
    }
  }

  private boolean isCell(int column, int row) {
    return row >= 0 && row < grid.rowCount() && column >= 0 && column < columnCount;
  }

  /** The labels by which NatTable finds a cell's editor and style. */
  private List<String> labelsOf(int column, int row) {
    return List.of(
        isTypedInto ? "typed" : columnLabel(column),
        (isCell(column, row) ? grid.mark(row, column) : Grid.Mark.NONE).name());
  }

  private static String columnLabel(int column) {
    return "column" + column;
  }

  /** The text on the clipboard, if there is any. */
  public static Optional<String> clipboardText() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    Object content = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    return content instanceof String text && !text.isBlank() ? Optional.of(text) : Optional.empty();
  }

  private void paste() {
    PositionCoordinate anchor = selection.getSelectionAnchor();
    int row = anchor.rowPosition < 0 ? grid.rowCount() : anchor.rowPosition;
    clipboardText().ifPresent(cells -> grid.paste(row, Math.max(0, anchor.columnPosition), cells));
  }

  /** Deleting in the first column removes the rows; elsewhere it empties the cells. */
  private void deleteSelection() {
    // The last row goes first, so that the others keep their numbers.
    List<Point> cells =
        Arrays.stream(selection.getSelectedCellPositions())
            .map(cell -> new Point(cell.columnPosition, cell.rowPosition))
            .filter(cell -> isCell(cell.x, cell.y))
            .sorted(Comparator.comparingInt(cell -> -cell.y))
            .toList();
    List<Integer> wholeRows =
        cells.stream().filter(cell -> cell.x == 0).map(cell -> cell.y).toList();
    if (wholeRows.isEmpty()) {
      grid.empty(cells);
    } else {
      grid.deleteRows(wholeRows);
    }
  }

  private void style(Grid.Mark mark, ConfigAttribute<Color> attribute, Color colour) {
    Style style = new Style();
    style.setAttributeValue(attribute, colour);
    table
        .getConfigRegistry()
        .registerConfigAttribute(
            CellConfigAttributes.CELL_STYLE, style, DisplayMode.NORMAL, mark.name());
  }

  private static ModernNatTableThemeConfiguration theme() {
    ModernNatTableThemeConfiguration theme = new ModernNatTableThemeConfiguration();
    theme.defaultFont = Theme.font(1, false);
    theme.defaultSelectionFont = theme.defaultFont;
    theme.cHeaderFont = Theme.font(0.9, true);
    theme.cHeaderSelectionFont = theme.cHeaderFont;
    theme.cHeaderBgColor = Theme.CANVAS;
    theme.cHeaderSelectionBgColor = Theme.CANVAS;
    theme.cHeaderSelectionFgColor = Theme.ACCENT;
    theme.defaultSelectionBgColor = Theme.ACCENT_GROUND;
    theme.defaultSelectionFgColor = Theme.INK;
    theme.selectionAnchorSelectionBgColor = theme.defaultSelectionBgColor;
    theme.selectionAnchorSelectionFgColor = Theme.INK;
    theme.gridLineColor = Theme.LINE;
    theme.defaultBgColor = Theme.PAPER;
    theme.defaultFgColor = Theme.INK;
    theme.cHeaderFgColor = Theme.INK;
    theme.cHeaderFullSelectionBgColor = Theme.ACCENT_GROUND;
    theme.cHeaderFullSelectionFgColor = Theme.INK;
    theme.selectionAnchorBgColor = Theme.PAPER;
    theme.selectionAnchorFgColor = Theme.INK;
    theme.selectionAnchorSelectionBorderStyle =
        new BorderStyle(1, Theme.ACCENT, BorderStyle.LineStyleEnum.SOLID);
    return theme;
  }
}
