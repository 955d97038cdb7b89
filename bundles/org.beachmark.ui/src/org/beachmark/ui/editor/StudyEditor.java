package org.beachmark.ui.editor;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beachmark.study.problem.Problem;
import org.beachmark.study.problem.ProblemCode;
import org.beachmark.ui.model.NodePaths;
import org.beachmark.ui.model.Page;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;

/** One open study: a bar to run it, and its four pages. */
public final class StudyEditor {
  private static final int TICK_MILLIS = 150;
  private static final int TICKS_BETWEEN_DISK_CHECKS = 10;

  /** The target of the link that loads a file which another program has changed. */
  private static final String LOAD = "load";

  private final OpenStudies openStudies;
  private final StudyDocument document;
  private final MPart part;
  private final Button run;
  private final ProgressBar bar;
  private final Link notice;
  private final CTabFolder pages;
  private final Map<Page, CTabItem> tabs = new EnumMap<>(Page.class);
  private final SourcePage source;
  private Optional<String> diskText = Optional.empty();
  private int ticks;

  /** Builds the editor for the document that the part holds. */
  @Inject
  public StudyEditor(Composite parent, MPart part, OpenStudies openStudies) {
    this.openStudies = openStudies;
    this.part = part;
    document = (StudyDocument) part.getTransientData().get(Editors.DOCUMENT);
    Composite body = Widgets.column(parent, 0);
    Composite top = Widgets.row(body, 4, 5);
    run =
        Widgets.button(top, "Run", () -> command(document.progress().isPresent() ? "stop" : "run"));
    GridDataFactory.swtDefaults().hint(80, SWT.DEFAULT).applyTo(run);
    Widgets.button(top, "Report…", () -> command("export"))
        .setToolTipText("Write the calculation report");
    bar = new ProgressBar(top, SWT.NONE);
    GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(bar);
    notice = new Link(top, SWT.WRAP);
    notice.setForeground(Theme.WARNING);
    notice.addListener(SWT.Selection, event -> resolveDiskChange(event.text.equals(LOAD)));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(100, SWT.DEFAULT)
        .applyTo(notice);
    pages = Widgets.tabs(body);
    addPage(Page.PIPELINE, "Pipeline", new PipelinePage(pages, openStudies, document).control());
    addPage(Page.VARIABLES, "Variables", new VariablesPage(pages, document).control());
    source = new SourcePage(pages, document);
    addPage(Page.SOURCE, "Source", source.control());
    addPage(Page.RESULTS, "Results", new ResultsPage(pages, openStudies, document).control());
    if (!document.isWellFormed()) {
      document.show(Page.SOURCE);
    }
    pages.addListener(SWT.Selection, event -> document.show((Page) event.item.getData()));
    Widgets.follow(body, document, this::refresh);
    tick();
  }

  /** Gives the page in front the keyboard. */
  @Focus
  public void focus() {
    pages.getSelection().getControl().setFocus();
  }

  /** Stops any run and discards unsaved work, which the user has been asked about by now. */
  @PreDestroy
  public void close() throws IOException {
    document.stop();
    document.text().discard();
  }

  /** Carries out a command of the menus that concerns this study. */
  public void command(String action) {
    switch (action) {
      case "save", "saveAs" -> openStudies.save(document, action.equals("saveAs"));
      case "undo", "redo" -> {
        document.text().step(action.equals("undo"));
        document.changed();
      }
      case "run" -> {
        document.run(List.of());
        showResultsIf(document.problems().stream().noneMatch(Problem::isError));
      }
      case "stop" -> document.stop();
      case "export" -> Exports.report(openStudies, document);
      case "batch" -> showResultsIf(Exports.batch(openStudies, document));
      case "showPipeline" -> show(Page.PIPELINE);
      case "showVariables" -> show(Page.VARIABLES);
      case "showSource" -> show(Page.SOURCE);
      case "showResults" -> show(Page.RESULTS);
      default -> throw new IllegalArgumentException("unknown command " + action);
    }
  }

  /** Goes to the field at fault, or to its line where there is no field. */
  public void reveal(Problem problem) {
    if (pages.getSelection() != tabs.get(Page.SOURCE)) {
      select(pageOf(problem));
    }
    source.goTo(problem.place());
    document.select(problem.place().path());
  }

  private Page pageOf(Problem problem) {
    List<String> path = problem.place().path();
    if (!document.isWellFormed()) {
      return Page.SOURCE;
    } else if (NodePaths.isIn(path, "variables") || NodePaths.isIn(path, "correlations")) {
      return Page.VARIABLES;
    }
    boolean hasField =
        document.pipeline().owner(path).isPresent() && problem.code() != ProblemCode.UNKNOWN_KEY;
    return hasField ? Page.PIPELINE : Page.SOURCE;
  }

  private void addPage(Page page, String title, Control control) {
    CTabItem tab = Widgets.tab(pages, title, control);
    tab.setData(page);
    tabs.put(page, tab);
  }

  private void select(Page page) {
    document.show(page);
  }

  private void show(Page page) {
    select(page);
    focus();
  }

  private void showResultsIf(boolean started) {
    if (started) {
      select(Page.RESULTS);
    }
    focus();
  }

  private void refresh() {
    pages.setSelection(tabs.getOrDefault(document.page(), tabs.get(Page.PIPELINE)));
    part.setLabel(document.text().name());
    part.setTooltip(document.text().file().map(Path::toString).orElse("Not saved yet"));
    part.setDirty(document.text().isDirty());
    boolean busy = document.progress().isPresent();
    run.setText(busy ? "Stop" : "Run");
    run.setToolTipText(busy ? "Stop the run" : "Run the analyses (F5)");
    String text =
        diskText.isPresent()
            ? "Another program has changed the file. <a href=\""
                + LOAD
                + "\">Load it</a> or <a>keep this text</a>."
            : document.notice().replace("&", "&&").replace('<', '‹');
    if (!text.equals(notice.getText()) || bar.getVisible() != busy) {
      notice.setText(text);
      Widgets.show(bar, busy);
      pages.getParent().layout(true, true);
    }
  }

  /** Moves the progress bar, looks at the file now and then, and schedules itself again. */
  private void tick() {
    if (bar.isDisposed()) {
      return;
    }
    bar.setSelection((int) (100 * document.progress().orElse(0)));
    if (++ticks % TICKS_BETWEEN_DISK_CHECKS == 0) {
      diskText = document.text().changedOnDisk();
      if (diskText.isPresent() && !document.text().isDirty()) {
        resolveDiskChange(true);
        document.notice(
            "Another program changed the file, and it was loaded again. Undo brings back the text before.");
      }
      refresh();
    }
    bar.getDisplay().timerExec(TICK_MILLIS, this::tick);
  }

  private void resolveDiskChange(boolean load) {
    diskText.ifPresent(text -> document.text().acceptDiskText(text, load));
    diskText = Optional.empty();
    document.changed();
  }
}
