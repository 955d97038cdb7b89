package org.beachmark.ui.library;

import org.beachmark.ui.widgets.Theme;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/**
 * A tree of two levels for a narrow view. The system's indent would take a third of the width, so
 * the second level is painted below its heading's icon.
 */
public final class NarrowTree {
  private static final int INDENT = 22;
  private static final int SPACE = 3;
  private static final String SHORTENED = "shortened";

  private NarrowTree() {}

  /** Builds an empty tree. A row that does not fit has its whole text as a tooltip. */
  public static Tree create(Composite parent) {
    Tree tree = new Tree(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.NO_SCROLL);
    tree.setFont(Theme.font(0.9, false));
    tree.addListener(
        SWT.EraseItem, event -> event.detail &= isLeaf(event) ? ~SWT.FOREGROUND : event.detail);
    tree.addListener(SWT.PaintItem, event -> paint(tree, event));
    tree.addListener(
        SWT.MouseMove,
        event -> {
          TreeItem row = tree.getItem(new Point(event.x, event.y));
          String text =
              row == null || row.getData(SHORTENED) == null ? "" : row.getText().replace("&", "&&");
          if (!text.equals(tree.getToolTipText())) {
            tree.setToolTipText(text);
          }
        });
    return tree;
  }

  private static boolean isLeaf(Event event) {
    return event.item instanceof TreeItem row && row.getParentItem() != null;
  }

  private static void paint(Tree tree, Event event) {
    if (!isLeaf(event)) {
      return;
    }
    TreeItem row = (TreeItem) event.item;
    int width = tree.getClientArea().width;
    event.gc.setClipping(0, event.y, width, event.height);
    int x = INDENT;
    Image icon = row.getImage();
    if (icon != null) {
      event.gc.drawImage(icon, x, event.y + (event.height - icon.getBounds().height) / 2);
      x += icon.getBounds().width + SPACE;
    }
    String text = TilePainter.shortened(event.gc, row.getText(), width - x);
    row.setData(SHORTENED, text.equals(row.getText()) ? null : text);
    int top = event.y + (event.height - event.gc.stringExtent(text).y) / 2;
    event.gc.drawString(text, x, top, true);
  }
}
