package org.beachmark.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/**
 * A composite that never lays its children out in no room at all. A new composite has no size until
 * its parent gives it one, and it is usually filled and laid out before that. GTK cannot fit a
 * scroll bar or a table's heading into nothing, and says so on standard error.
 */
final class RoomyComposite extends Composite {
  private static final int PROVISIONAL_WIDTH = 640;
  private static final int PROVISIONAL_HEIGHT = 480;

  RoomyComposite(Composite parent) {
    super(parent, SWT.NONE);
  }

  /** An area, with a provisional size in place of a width or a height that it does not have yet. */
  static Rectangle roomy(Rectangle area) {
    return new Rectangle(
        area.x,
        area.y,
        area.width > 1 ? area.width : PROVISIONAL_WIDTH,
        area.height > 1 ? area.height : PROVISIONAL_HEIGHT);
  }

  @Override
  public Rectangle getClientArea() {
    return roomy(super.getClientArea());
  }
}
