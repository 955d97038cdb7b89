package org.beachmark.ui.window;

import jakarta.inject.Inject;
import java.util.OptionalDouble;
import org.beachmark.ui.editor.OpenStudies;
import org.beachmark.ui.model.StudyDocument;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;

/** A bar beside the toolbar, which shows while the study in front is being calculated. */
public final class RunProgress {
  private static final int TICK_MILLIS = 150;

  private final OpenStudies openStudies;
  private final ProgressBar bar;
  private final Runnable tick = this::refresh;

  /** Builds the bar, which follows the study in front from then on. */
  @Inject
  public RunProgress(Composite parent, OpenStudies openStudies) {
    this.openStudies = openStudies;
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(16, 0).applyTo(body);
    bar = new ProgressBar(body, SWT.NONE);
    GridDataFactory.swtDefaults().grab(false, true).hint(200, SWT.DEFAULT).applyTo(bar);
    openStudies.follow(bar, tick);
  }

  private void refresh() {
    if (bar.isDisposed()) {
      return;
    }
    OptionalDouble share =
        openStudies.active().map(StudyDocument::progress).orElse(OptionalDouble.empty());
    bar.setVisible(share.isPresent());
    bar.setSelection((int) (100 * share.orElse(0)));
    if (share.isPresent()) {
      bar.getDisplay().timerExec(TICK_MILLIS, tick);
    }
  }
}
