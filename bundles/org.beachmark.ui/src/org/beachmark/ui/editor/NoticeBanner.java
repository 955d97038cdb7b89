package org.beachmark.ui.editor;

import java.util.List;
import org.beachmark.ui.widgets.Icons;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/**
 * A band that tells what an edit or a run did, with the ways to answer it. It belongs under the
 * page, which then stays in its place when the band comes. It lingers a moment before it goes or
 * shrinks, so that a notice that comes and goes with each keystroke moves nothing either.
 */
public final class NoticeBanner {
  private static final int LINGER_MILLIS = 1200;

  private final Composite band;
  private final Label text;
  private final Composite answers;
  private final GridData room = GridDataFactory.fillDefaults().grab(true, false).create();
  private final Runnable settle = this::settle;
  private String message = "";
  private List<String> offered = List.of();
  private List<Answer> actions = List.of();

  /** A button of the band. */
  record Answer(String label, Runnable action) {}

  NoticeBanner(Composite parent) {
    band = Widgets.column(parent, 0);
    band.setData(this);
    band.setBackground(Theme.WARNING_GROUND);
    band.setLayoutData(room);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(10, 6).spacing(8, 0).applyTo(band);
    band.addListener(SWT.Paint, event -> drawEdge(event.gc));
    new Label(band, SWT.NONE).setImage(Icons.INFORMATION.image());
    text = Widgets.label(band, "", Theme.INK);
    GridDataFactory.createFrom((GridData) text.getLayoutData())
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, true)
        .applyTo(text);
    answers = new Composite(band, SWT.NONE);
    RowLayoutFactory.fillDefaults().wrap(false).spacing(6).applyTo(answers);
    Widgets.show(band, false);
    parent.addListener(SWT.Resize, event -> settle());
  }

  /** What it says; empty if it has nothing to say. */
  public String message() {
    return message;
  }

  /** Shows a message with its answers. With an empty one, the band goes after a moment. */
  void show(String news, List<Answer> choices) {
    List<String> labels = choices.stream().map(Answer::label).toList();
    actions = choices;
    if (news.equals(message) && labels.equals(offered)) {
      return;
    }
    message = news;
    text.setText(news.replace("&", "&&"));
    if (!labels.equals(offered)) {
      offered = labels;
      Widgets.clear(answers);
      for (int i = 0; i < labels.size(); i++) {
        int index = i;
        Widgets.button(answers, labels.get(i), () -> answer(actions.get(index)));
      }
    }
    resize(Math.max(room.heightHint, neededHeight()));
    band.getDisplay().timerExec(LINGER_MILLIS, settle);
  }

  /** The user's own answer takes effect at once. */
  private void answer(Answer chosen) {
    chosen.action.run();
    Widgets.later(band.getDisplay(), settle);
  }

  private void settle() {
    if (!band.isDisposed()) {
      resize(neededHeight());
    }
  }

  private int neededHeight() {
    if (message.isEmpty()) {
      return 0;
    }
    Rectangle editor = band.getParent().getClientArea();
    int whole = band.computeSize(editor.width, SWT.DEFAULT).y;
    text.setToolTipText(whole > editor.height / 2 ? text.getText() : null);
    return Math.min(whole, editor.height / 2);
  }

  private void resize(int height) {
    if (height != room.heightHint) {
      room.heightHint = height;
      Widgets.show(band, height > 0);
      band.getParent().layout();
    }
    band.layout(true, true);
  }

  private void drawEdge(GC gc) {
    gc.setBackground(Theme.WARNING);
    gc.fillRectangle(0, 0, band.getSize().x, 2);
  }
}
