package org.beachmark.ui.library;

import org.beachmark.study.library.Library;
import org.beachmark.ui.model.nodes.LibraryItem;
import org.beachmark.ui.widgets.SketchView;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** A scrolling column that tells what an item is. */
public final class ItemDetails {
  private static final int SKETCH_WIDTH = 190;

  private final Composite body;
  private final Library library;
  private final boolean showsSketch;

  /** Builds an empty column, which leaves sketches out where cards already show them. */
  public ItemDetails(Composite parent, Library library, boolean showsSketch) {
    this.library = library;
    this.showsSketch = showsSketch;
    body = Widgets.scrolled(parent, 6);
  }

  /** The control, to lay out. */
  public Control control() {
    return body.getParent();
  }

  /** Describes an item. */
  public void show(LibraryItem item) {
    Widgets.clear(body);
    Widgets.label(body, item.label(), Theme.INK).setFont(Theme.font(1, true));
    Widgets.smallLabel(body, ItemGroup.titleOf(item, library), Theme.QUIET);
    if (showsSketch) {
      addSketch(item);
    }
    ItemText text = ItemText.of(item, library);
    if (!text.summary().isBlank() && !text.summary().equals(item.label())) {
      Widgets.smallLabel(body, text.summary(), Theme.INK);
    }
    for (ItemText.Part part : text.parts()) {
      Label heading = Widgets.label(body, part.heading(), Theme.QUIET);
      heading.setFont(Theme.font(0.9, true));
      ((GridData) heading.getLayoutData()).verticalIndent = 4;
      Widgets.smallLabel(body, String.join("\n", part.lines()), Theme.INK);
    }
    Widgets.reflow(body);
    ((ScrolledComposite) control()).setOrigin(0, 0);
  }

  /** Shows a hint in place of an item. */
  public void showHint(String hint) {
    Widgets.clear(body);
    Widgets.label(body, hint, Theme.QUIET);
    Widgets.reflow(body);
  }

  private void addSketch(LibraryItem item) {
    SketchView sketch = new SketchView(body);
    if (sketch.showThumbnail(() -> ItemSketches.of(item, library))) {
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(60, sketch.heightFor(SKETCH_WIDTH))
          .applyTo(sketch.control());
    } else {
      sketch.control().dispose();
    }
  }
}
