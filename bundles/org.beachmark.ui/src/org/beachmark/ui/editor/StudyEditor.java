package org.beachmark.ui.editor;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.beachmark.study.problem.Problem;
import org.beachmark.study.problem.ProblemCode;
import org.beachmark.ui.batch.BatchPage;
import org.beachmark.ui.jobs.InputsPage;
import org.beachmark.ui.model.Page;
import org.beachmark.ui.model.Preferences;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.results.ComparePage;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.di.Persist;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** One open study: its pages, and a banner for its notices. */
public final class StudyEditor {
  private static final int DISK_CHECK_MILLIS = 1500;

  private final OpenStudies openStudies;
  private final StudyDocument document;
  private final MPart part;
  private final CTabFolder pages;
  private final NoticeBanner banner;
  private final Map<Page, CTabItem> tabs = new EnumMap<>(Page.class);
  private Optional<SourcePage> source = Optional.empty();
  private Optional<String> diskText = Optional.empty();
  private Notice notice;

  /** Builds the editor for the document that the part holds. */
  @Inject
  public StudyEditor(Composite parent, MPart part, OpenStudies openStudies) {
    this.openStudies = openStudies;
    this.part = part;
    document = (StudyDocument) part.getTransientData().get(Editors.DOCUMENT);
    notice = Notice.none(document.text().text());
    Composite body = Widgets.column(parent, 0);
    pages = Widgets.tabs(body);
    banner = new NoticeBanner(body);
    for (Page page : Page.values()) {
      CTabItem tab = Widgets.tab(pages, titleOf(page));
      tab.setData(page);
      tabs.put(page, tab);
    }
    pages.addListener(SWT.Selection, event -> document.show((Page) event.item.getData()));
    Widgets.follow(body, document, this::refresh);
    pages.getDisplay().timerExec(DISK_CHECK_MILLIS, this::checkDisk);
  }

  /** The name on a page's tab. */
  public static String titleOf(Page page) {
    return page.name().charAt(0) + page.name().substring(1).toLowerCase(Locale.ROOT);
  }

  /** Undoes or redoes a step. */
  public static void step(StudyDocument document, boolean back) {
    document.text().step(back);
    document.changed();
  }

  /** Gives the page in front the keyboard. */
  @Focus
  public void focus() {
    pages.getSelection().getControl().setFocus();
  }

  /** Saves the study, and returns whether that was done. */
  @Persist
  public boolean save() {
    return openStudies.save(document, false);
  }

  /** Stops any run and discards unsaved work, which the user has been asked about by now. */
  @PreDestroy
  public void close() throws IOException {
    document.stop();
    document.text().discard();
  }

  /** Brings a page to the front, and gives it the keyboard. */
  public void show(Page page) {
    document.show(page);
    focus();
  }

  /** Goes to the field at fault, or to its line where there is no field. */
  public void reveal(Problem problem) {
    if (document.page() != Page.SOURCE) {
      document.show(pageOf(problem));
    }
    source.ifPresent(page -> page.goTo(problem.place()));
    document.select(problem.place().path());
  }

  private Page pageOf(Problem problem) {
    List<String> path = problem.place().path();
    if (!document.isWellFormed()) {
      return Page.SOURCE;
    } else if (NodePaths.isIn(path, "variables") || NodePaths.isIn(path, "correlations")) {
      return Page.VARIABLES;
    } else if (problem.code() == ProblemCode.UNKNOWN_KEY) {
      return Page.SOURCE;
    } else if (document.pipeline().owner(path).isPresent()) {
      return document.page() == Page.INPUTS ? Page.INPUTS : Page.PIPELINE;
    }
    // A problem of the whole study has no line to go to.
    return path.isEmpty() && problem.place().line() <= 0 ? document.page() : Page.SOURCE;
  }

  /** A page is built when it is first shown, so that a study opens quickly. */
  private Control build(Page page, Composite parent) {
    return switch (page) {
      case INPUTS -> new InputsPage(parent, openStudies, document).control();
      case PIPELINE -> new PipelinePage(parent, openStudies, document).control();
      case VARIABLES -> new VariablesPage(parent, document).control();
      case BATCH -> new BatchPage(parent, openStudies, document).control();
      case COMPARE -> new ComparePage(parent, openStudies, document).control();
      case RESULTS -> new ResultsPage(parent, openStudies, document).control();
      case SOURCE -> {
        source = Optional.of(new SourcePage(parent, document));
        yield source.get().control();
      }
    };
  }

  private void refresh() {
    CTabItem tab = tabs.get(document.page());
    if (tab.getControl() == null) {
      // The holder is set first, since a page may change the document while it is being built.
      Composite holder = Widgets.column(pages, 0);
      holder.setLayout(new FillLayout());
      tab.setControl(holder);
      build((Page) tab.getData(), holder);
      holder.layout();
    }
    pages.setSelection(tab);
    part.setLabel(document.text().name());
    part.setTooltip(document.text().file().map(Path::toString).orElse("Not saved yet"));
    part.setDirty(document.text().isDirty());
    // An edit and what is said about it may arrive one after the other.
    Widgets.later(pages.getDisplay(), this::refreshBanner);
  }

  private void refreshBanner() {
    if (pages.isDisposed()) {
      return;
    }
    notice = notice.next(document.notice(), document.text().text());
    List<NoticeBanner.Answer> answers = new ArrayList<>();
    if (diskText.isPresent()) {
      answers.add(new NoticeBanner.Answer("Load It", () -> resolveDiskChange(true)));
      answers.add(new NoticeBanner.Answer("Keep Mine", () -> resolveDiskChange(false)));
      banner.show("Another program has changed this study's file.", answers);
      return;
    }
    if (notice.canUndo() && document.text().canStep(true)) {
      answers.add(new NoticeBanner.Answer("Undo", () -> step(document, true)));
    }
    if (!notice.message().isEmpty()) {
      answers.add(new NoticeBanner.Answer("Dismiss", () -> document.notice("")));
    }
    banner.show(notice.message(), answers);
  }

  /** Looks at the file, and schedules itself again. */
  private void checkDisk() {
    if (pages.isDisposed()) {
      return;
    }
    diskText = document.text().changedOnDisk();
    if (diskText.isPresent()
        && !document.text().isDirty()
        && openStudies.preferences().isOn(Preferences.Switch.RELOAD)) {
      resolveDiskChange(true);
      document.notice("Another program changed the file, and it was loaded again.");
    }
    refresh();
    pages.getDisplay().timerExec(DISK_CHECK_MILLIS, this::checkDisk);
  }

  private void resolveDiskChange(boolean load) {
    diskText.ifPresent(text -> document.text().acceptDiskText(text, load));
    diskText = Optional.empty();
    document.changed();
  }
}
