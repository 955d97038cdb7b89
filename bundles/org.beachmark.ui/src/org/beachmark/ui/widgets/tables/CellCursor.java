package org.beachmark.ui.widgets.tables;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.edit.editor.ComboBoxCellEditor;
import org.eclipse.nebula.widgets.nattable.edit.editor.TextCellEditor;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer.MoveDirectionEnum;
import org.eclipse.nebula.widgets.nattable.ui.binding.UiBindingRegistry;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;

/**
 * Moves from cell to cell as a spreadsheet does. Tab goes right, and on to the next row at the end.
 * Enter goes down, into the column where the run of tabs began.
 */
final class CellCursor {
  private final NatTable table;
  private final SelectionLayer selection;
  private int firstColumn;
  private Point reachedByTab = new Point(-1, -1);

  CellCursor(NatTable table, SelectionLayer selection) {
    this.table = table;
    this.selection = selection;
  }

  /** Takes over those keys while no cell is being edited. */
  void bind(UiBindingRegistry bindings) {
    bindings.registerFirstKeyBinding(
        new KeyEventMatcher(SWT.NONE, SWT.TAB), (source, event) -> move(MoveDirectionEnum.RIGHT));
    for (int key : new int[] {SWT.CR, SWT.KEYPAD_CR}) {
      bindings.registerFirstKeyBinding(
          new KeyEventMatcher(SWT.NONE, key), (source, event) -> move(MoveDirectionEnum.DOWN));
    }
  }

  TextCellEditor textEditor() {
    return new TextCellEditor(true, true) {
      @Override
      public boolean commit(
          @Nullable MoveDirectionEnum direction, boolean closes, boolean skipsValidation) {
        return super.commit(MoveDirectionEnum.NONE, closes, skipsValidation)
            && moveAfterEdit(direction);
      }
    };
  }

  ComboBoxCellEditor choiceEditor(List<String> choices) {
    ComboBoxCellEditor editor =
        new ComboBoxCellEditor(choices, 12) {
          @Override
          public boolean commit(
              @Nullable MoveDirectionEnum direction, boolean closes, boolean skipsValidation) {
            return super.commit(MoveDirectionEnum.NONE, closes, skipsValidation)
                && moveAfterEdit(direction);
          }
        };
    editor.setFreeEdit(true);
    return editor;
  }

  /** The edit is queued, and may add the row that the move leads into. */
  private boolean moveAfterEdit(@Nullable MoveDirectionEnum direction) {
    if (direction != null && direction != MoveDirectionEnum.NONE) {
      table.getDisplay().asyncExec(() -> move(direction));
    }
    return true;
  }

  private void move(MoveDirectionEnum direction) {
    PositionCoordinate anchor = selection.getSelectionAnchor();
    if (table.isDisposed() || anchor.rowPosition < 0) {
      return;
    }
    Point from = new Point(anchor.columnPosition, anchor.rowPosition);
    if (!from.equals(reachedByTab)) {
      firstColumn = from.x;
    }
    Point to =
        switch (direction) {
          case RIGHT ->
              from.x + 1 < selection.getColumnCount()
                  ? new Point(from.x + 1, from.y)
                  : new Point(0, from.y + 1);
          case DOWN -> new Point(firstColumn, from.y + 1);
          case LEFT -> new Point(Math.max(0, from.x - 1), from.y);
          case UP, NONE -> new Point(from.x, Math.max(0, from.y - 1));
        };
    reachedByTab = direction == MoveDirectionEnum.RIGHT && to.y == from.y ? to : new Point(-1, -1);
    selection.selectCell(to.x, Math.min(to.y, selection.getRowCount() - 1), false, false);
  }
}
