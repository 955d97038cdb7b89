package org.beachmark.ui.widgets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beachmark.ui.model.Sheet;
import org.beachmark.ui.model.StudyDocument;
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
import org.eclipse.nebula.widgets.nattable.edit.editor.ComboBoxCellEditor;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultColumnHeaderDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.CompositeLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.event.CellSelectionEvent;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.ConfigAttribute;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.nebula.widgets.nattable.style.theme.ModernNatTableThemeConfiguration;
import org.eclipse.nebula.widgets.nattable.ui.matcher.CellEditorMouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A {@link Sheet} in a NatTable, with copy, paste and deletion of rows. */
public final class SheetTable implements IDataProvider {
  private static final String INHERITED = "inherited";
  private static final String FAULTY = "faulty";
  private final StudyDocument document;
  private final Sheet sheet;
  private final SelectionLayer selection;
  private final NatTable table;
  private Object shown = "";

  /** Builds it. The choices, by column, become lists to pick from. */
  public SheetTable(
      Composite parent,
      StudyDocument document,
      Sheet sheet,
      Map<Integer, List<String>> choices,
      int... widths) {
    this.document = document;
    this.sheet = sheet;
    DataLayer data = new DataLayer(this, 100, 24);
    data.setColumnPercentageSizing(true);
    IntStream.range(0, widths.length)
        .forEach(i -> data.setColumnWidthPercentageByPosition(i, widths[i]));
    data.setConfigLabelAccumulator(
        (labels, column, row) -> labelsOf(column, row).forEach(labels::addLabel));
    selection = new SelectionLayer(data);
    ViewportLayer body = new ViewportLayer(selection);
    CompositeLayer layers = new CompositeLayer(1, 2);
    layers.setChildLayer(
        GridRegion.COLUMN_HEADER,
        new ColumnHeaderLayer(
            new DataLayer(
                new DefaultColumnHeaderDataProvider(sheet.columns().toArray(String[]::new)),
                100,
                26),
            body,
            selection),
        0,
        0);
    layers.setChildLayer(GridRegion.BODY, body, 0, 1);
    layers.addConfiguration(new DefaultEditConfiguration());

    table = new NatTable(parent, layers, false);
    table.addConfiguration(new DefaultNatTableStyleConfiguration());
    table.configure();
    table.setTheme(theme());
    table.setBackground(Theme.PAPER);
    IConfigRegistry registry = table.getConfigRegistry();
    registry.registerConfigAttribute(
        EditConfigAttributes.CELL_EDITABLE_RULE, IEditableRule.ALWAYS_EDITABLE);
    choices.forEach(
        (column, values) -> {
          ComboBoxCellEditor editor = new ComboBoxCellEditor(values, 12);
          editor.setFreeEdit(true);
          registry.registerConfigAttribute(
              EditConfigAttributes.CELL_EDITOR, editor, DisplayMode.EDIT, "column" + column);
        });
    style(INHERITED, CellStyleAttributes.FOREGROUND_COLOR, new Color(0x7D, 0x85, 0x90));
    style(FAULTY, CellStyleAttributes.BACKGROUND_COLOR, Theme.ERROR_GROUND);
    // As in a spreadsheet, one click selects, and typing or a double click edits.
    table
        .getUiBindingRegistry()
        .registerDoubleClickBinding(
            new CellEditorMouseEventMatcher(GridRegion.BODY), new MouseEditAction());
    table
        .getUiBindingRegistry()
        .registerKeyBinding(
            event ->
                event.keyCode == SWT.F2
                    || event.character >= ' '
                        && event.character != SWT.DEL
                        && (event.stateMask & SWT.MOD1) == 0,
            new KeyEditAction());
    table
        .getUiBindingRegistry()
        .registerFirstKeyBinding(new KeyEventMatcher(SWT.MOD1, 'v'), (source, event) -> paste());
    table
        .getUiBindingRegistry()
        .registerFirstKeyBinding(
            new KeyEventMatcher(SWT.NONE, SWT.DEL), (source, event) -> deleteRows());
    selection.addLayerListener(
        event -> {
          int row = selection.getSelectionAnchor().rowPosition;
          if (event instanceof CellSelectionEvent && row >= 0 && row < rows().size()) {
            document.select(rows().get(row));
          }
        });
    Widgets.follow(table, document, this::refresh);
  }

  /**
   * NatTable's Eclipse Collections finds its factories by ServiceLoader, which sees one bundle
   * only.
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

  /** Its widget. */
  public Control control() {
    return table;
  }

  @Override
  public int getColumnCount() {
    return sheet.columns().size();
  }

  @Override
  public int getRowCount() {
    return rows().size() + 1;
  }

  @Override
  public Object getDataValue(int column, int row) {
    return row >= 0 && row < rows().size()
        ? sheet.get(document.root(), rows().get(row), column)
        : "";
  }

  @Override
  public void setDataValue(int column, int row, @Nullable Object value) {
    String text = value == null ? "" : value.toString().strip();
    if (!text.equals(getDataValue(column, row))) {
      // After the cell's editor has closed, because the edit may change the number of rows.
      table
          .getDisplay()
          .asyncExec(() -> document.edit("", edits -> sheet.set(edits, row, column, text)));
    }
  }

  private void refresh() {
    Object now = List.of(document.root(), document.problems());
    if (!now.equals(shown) && table.getActiveCellEditor() == null) {
      shown = now;
      table.refresh(false);
      if (selection.getSelectionAnchor().rowPosition >= getRowCount()) {
        selection.clear();
      }
    }
    table.redraw();
  }

  private List<List<String>> rows() {
    return sheet.rows(document.root());
  }

  private List<String> labelsOf(int column, int row) {
    List<String> labels = new ArrayList<>(List.of("column" + column));
    if (row >= 0 && row < rows().size()) {
      List<String> path = rows().get(row);
      if (sheet.isInherited(document.root(), path, column)) {
        labels.add(INHERITED);
      }
      if (document.problems().stream()
          .anyMatch(
              problem ->
                  problem.isError()
                      && Collections.indexOfSubList(problem.place().path(), path) == 0)) {
        labels.add(FAULTY);
      }
    }
    return labels;
  }

  private void paste() {
    Clipboard clipboard = new Clipboard(table.getDisplay());
    Object text = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    PositionCoordinate anchor = selection.getSelectionAnchor();
    if (text instanceof String cells) {
      document.edit(
          "",
          edits ->
              sheet.paste(
                  edits,
                  anchor.rowPosition < 0 ? rows().size() : anchor.rowPosition,
                  Math.max(0, anchor.columnPosition),
                  cells));
    }
  }

  /** Deleting in the first column removes the rows; elsewhere it empties the cells. */
  private void deleteRows() {
    List<List<String>> rows = rows();
    List<PositionCoordinate> cells =
        Arrays.stream(selection.getSelectedCellPositions())
            .filter(cell -> cell.rowPosition < rows.size())
            .sorted(Comparator.comparingInt(cell -> -cell.rowPosition))
            .toList();
    boolean whole = cells.stream().anyMatch(cell -> cell.columnPosition == 0);
    document.edit(
        "",
        edits ->
            cells.stream()
                .filter(cell -> !whole || cell.columnPosition == 0)
                .forEach(
                    cell -> {
                      if (whole) {
                        edits.set(rows.get(cell.rowPosition), "");
                      } else {
                        sheet.set(edits, cell.rowPosition, cell.columnPosition, "");
                      }
                    }));
  }

  private void style(String label, ConfigAttribute<Color> attribute, Color colour) {
    Style style = new Style();
    style.setAttributeValue(attribute, colour);
    table
        .getConfigRegistry()
        .registerConfigAttribute(CellConfigAttributes.CELL_STYLE, style, DisplayMode.NORMAL, label);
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
    theme.defaultSelectionBgColor = new Color(0xDD, 0xEE, 0xF8);
    theme.defaultSelectionFgColor = Theme.INK;
    theme.selectionAnchorSelectionBgColor = theme.defaultSelectionBgColor;
    theme.selectionAnchorSelectionFgColor = Theme.INK;
    theme.gridLineColor = new Color(0xD8, 0xDE, 0xE4);
    return theme;
  }
}
