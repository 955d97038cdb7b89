package org.example.view;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.stream.Collectors;
import org.beachmark.engine.Study;
import org.beachmark.ui.api.StudySelection;
import org.eclipse.e4.core.di.annotations.Optional;
import org.eclipse.e4.ui.services.IServiceConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A view that tells the selected study's title, its selected node and its current results. */
public final class SummaryView {
  private final Label label;

  @Inject
  public SummaryView(Composite parent) {
    label = new Label(parent, SWT.WRAP);
  }

  @Inject
  public void follow(
      @Optional @Named(IServiceConstants.ACTIVE_SELECTION) StudySelection selection) {
    if (selection == null || label.isDisposed()) {
      return;
    }
    String results =
        selection.results().entrySet().stream()
            .map(result -> result.getKey() + ": " + result.getValue().headline())
            .collect(Collectors.joining("; "));
    label.setText(
        "Study: %s\nNode: %s\nResults: %s"
            .formatted(
                selection.study().map(Study::title).orElse("none"),
                String.join(".", selection.node()),
                results.isEmpty() ? "none" : results));
  }
}
