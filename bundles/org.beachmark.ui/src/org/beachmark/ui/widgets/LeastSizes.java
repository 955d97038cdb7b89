package org.beachmark.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.List;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.Widget;

/**
 * Keeps native widgets from being laid out smaller than their own borders and scroll bars, of which
 * GTK warns. It covers every widget of a display, so a plugin's too.
 */
public final class LeastSizes {
  private static final int LEAST_WIDTH = 48;

  private LeastSizes() {}

  /** Attends to each new widget. The event comes once, before the widget's first layout. */
  public static void keep(Display display) {
    display.addListener(SWT.Skin, event -> prepare(event.widget));
  }

  private static void prepare(Widget widget) {
    boolean hasRows = widget instanceof Table || widget instanceof Tree || widget instanceof List;
    if (hasRows) {
      sizeUnseen((Control) widget);
    }
    if ((hasRows || widget instanceof Text || widget instanceof Combo)
        && ((Control) widget).getLayoutData() instanceof GridData cell
        && cell.minimumWidth != SWT.DEFAULT) {
      cell.minimumWidth = Math.max(cell.minimumWidth, LEAST_WIDTH);
    }
  }

  /** SWT would first have GTK lay the rows out in one pixel, unless the widget is hidden. */
  private static void sizeUnseen(Control control) {
    if (control.getVisible() && control.getSize().x == 0) {
      boolean hadFocus = control.isFocusControl();
      control.setVisible(false);
      control.setBounds(RoomyComposite.roomy(control.getBounds()));
      control.setVisible(true);
      if (hadFocus) {
        control.setFocus();
      }
    }
  }
}
