package org.beachmark.ui.parts;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beachmark.study.problem.Problem;
import org.beachmark.ui.editor.OpenStudies;
import org.beachmark.ui.model.Page;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.runs.ProblemList;
import org.beachmark.ui.widgets.Icons;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;

/** The errors and doubts of the study in front and of its results; each leads to its field. */
public final class ProblemsView {
  private static final int PLACE_WIDTH = 200;
  private static final int MOST_ROWS = 250;

  private final MPart part;
  private final OpenStudies openStudies;
  private final Composite body;
  private List<ProblemList.Entry> entries = List.of();
  private Object shown = "";

  /** Builds the view, which follows the study in front from then on. */
  @Inject
  public ProblemsView(Composite parent, MPart part, OpenStudies openStudies) {
    this.part = part;
    this.openStudies = openStudies;
    body = Widgets.scrolled(parent, 0);
    body.getParent().setScrollbarsMode(SWT.NONE);
    body.setData(this);
    GridLayoutFactory.fillDefaults()
        .numColumns(3)
        .extendedMargins(8, 14, 6, 6)
        .spacing(8, 5)
        .applyTo(body);
    openStudies.follow(body, this::refresh);
  }

  /** Takes the keyboard. */
  @Focus
  public void focus() {
    body.setFocus();
  }

  /** The rows that it shows. */
  public List<ProblemList.Entry> entries() {
    return entries;
  }

  private void reveal(int row) {
    Problem problem = entries.get(row).problem();
    if (problem.place().file().equals(ProblemList.DETAILS)) {
      openStudies.active().ifPresent(document -> document.show(Page.BATCH));
    } else {
      openStudies.editors().front().ifPresent(editor -> editor.reveal(problem));
    }
  }

  /** With no study in front, the problems are those of the plugins and catalogues. */
  private void refresh() {
    Optional<StudyDocument> study = openStudies.active();
    entries =
        study
            .map(ProblemList::of)
            .orElseGet(() -> ProblemList.of(openStudies.library().problems()));
    String ifNone = entries.isEmpty() ? study.map(ProblemList::ofNone).orElse("No problems") : "";
    Object texts =
        List.of(
            ifNone,
            entries.stream()
                .map(entry -> List.of(entry.place(), entry.message(), entry.problem().isError()))
                .toList());
    if (!texts.equals(shown)) {
      shown = texts;
      part.setLabel(entries.isEmpty() ? "Problems" : "Problems (" + entries.size() + ")");
      Widgets.clear(body);
      IntStream.range(0, Math.min(MOST_ROWS, entries.size())).forEach(this::addRow);
      if (entries.isEmpty() || entries.size() > MOST_ROWS) {
        String text =
            entries.isEmpty() ? ifNone : "There are " + (entries.size() - MOST_ROWS) + " more.";
        ((GridData) Widgets.label(body, text, Theme.QUIET).getLayoutData()).horizontalSpan = 3;
      }
      Widgets.reflow(body);
    }
  }

  private void addRow(int row) {
    ProblemList.Entry entry = entries.get(row);
    boolean isError = entry.problem().isError();
    Label sign = new Label(body, SWT.NONE);
    sign.setImage((isError ? Icons.ERROR : Icons.WARNING).image());
    sign.setToolTipText(isError ? "Error" : "Warning");
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(sign);
    Link place = Widgets.link(body, entry.place(), () -> reveal(row));
    int width = Math.min(PLACE_WIDTH, place.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
    GridDataFactory.fillDefaults().hint(width, SWT.DEFAULT).applyTo(place);
    Label message = Widgets.label(body, entry.message(), Theme.INK);
    message.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1) {
            reveal(row);
          }
        });
    Menu menu = new Menu(message);
    Widgets.item(menu, "Copy", () -> Widgets.copy(entry.place() + ": " + entry.message()));
    message.setMenu(menu);
  }
}
