package org.beachmark.ui.widgets;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.beachmark.report.sketch.Drawing;
import org.beachmark.report.sketch.Look;
import org.beachmark.study.library.ModelUse;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Shows a dimensioned sketch, scaled to its room. Its control's data is this view. */
public final class SketchView {
  private static final int MARGIN = 8;

  private final Canvas canvas;
  private final SketchImage image = new SketchImage();
  private Optional<Drawing> drawing = Optional.empty();
  private Look look = Look.of(SketchImage.PALETTE);
  private String failure = "";

  /** Builds an empty view. */
  public SketchView(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    canvas.setBackground(Theme.PAPER);
    canvas.setData(this);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Dispose, event -> image.dispose());
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = description()));
  }

  /** The control, to lay out. About 330 by 200 points suit it. */
  public Control control() {
    return canvas;
  }

  /**
   * Shows the sketch of the catalogue entry that a model came through, or else the model's own. One
   * that cannot be drawn is replaced by the reason.
   *
   * @param entryInputs the values of the entry's inputs, by name
   * @return false if there is nothing to draw
   */
  public boolean show(ModelUse use, Map<String, Double> entryInputs) {
    return show(() -> Drawing.of(use, entryInputs), Look.of(look.palette()).marking(look.marked()));
  }

  /** Shows a kind of thing, with symbols and no values. Returns false if there is none to draw. */
  public boolean showThumbnail(Supplier<Optional<Drawing>> source) {
    return show(source, Look.thumbnail(look.palette()));
  }

  /**
   * Highlights the dimension of a value, also in the sketches that follow.
   *
   * @param keyPathBelowTheModel such as [weld, length]; empty to highlight none
   */
  public void mark(List<String> keyPathBelowTheModel) {
    look = look.marking(keyPathBelowTheModel);
    canvas.redraw();
  }

  /** The keys that {@link #mark} was last given. */
  public List<String> marked() {
    return look.marked();
  }

  /** What it shows, in words. */
  public String description() {
    return drawing.map(Drawing::description).orElse(failure);
  }

  /** The height that its sketch takes up at a width. */
  public int heightFor(int width) {
    double ratio = drawing.map(shown -> shown.height(look) / shown.width()).orElse(0.5);
    return (int) Math.ceil(Math.min(1, ratio) * width);
  }

  private boolean show(Supplier<Optional<Drawing>> source, Look wanted) {
    look = wanted;
    try {
      drawing = source.get();
      failure = "";
    } catch (RuntimeException | LinkageError e) {
      drawing = Optional.empty();
      failure = "The sketch cannot be drawn: " + e.getMessage();
    }
    canvas.redraw();
    return drawing.isPresent() || !failure.isEmpty();
  }

  private void paint(GC gc) {
    Rectangle room = canvas.getClientArea();
    if (drawing.isPresent()) {
      image.paint(gc, room, drawing.get(), look);
    } else {
      TextLayout text = new TextLayout(gc.getDevice());
      text.setText(failure);
      text.setWidth(Math.max(1, room.width - 2 * MARGIN));
      gc.setForeground(Theme.WARNING);
      text.draw(gc, MARGIN, MARGIN);
      text.dispose();
    }
  }
}
