package org.beachmark.ui.data;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.beachmark.api.result.Chart;
import org.beachmark.study.library.Parameter;
import org.beachmark.ui.editor.OpenStudies;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.widgets.ChartView;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;

/** Shows how a file is read, and lets the user change that, before it goes into the study. */
public final class DataPreview {
  private static final int TYPING_PAUSE_MILLIS = 350;
  private static final int KEYS_WIDTH = 350;
  private static final int MOST_MESSAGE_LINES = 9;

  private final OpenStudies openStudies;
  private final StudyDocument document;
  private final Composite body;
  private final Composite messages;
  private final ReadingFields fields;
  private final ColumnPicker picker;
  private final SashForm sash;
  private final CTabFolder charts;
  private final Consumer<DataChoice> whenChanged;
  private final Runnable read = this::read;
  private DataChoice choice;
  private FileGlimpse glimpse = FileGlimpse.NONE;
  private Optional<DataTrial> trial = Optional.empty();
  private boolean trying;
  private int chartInFront;

  DataPreview(
      Composite parent,
      OpenStudies openStudies,
      StudyDocument document,
      DataChoice first,
      Consumer<DataChoice> whenChanged) {
    this.openStudies = openStudies;
    this.document = document;
    this.whenChanged = whenChanged;
    choice = first;
    body = Widgets.row(parent, 2, 12);
    body.setData(this);
    GridDataFactory.fillDefaults().grab(true, true).hint(1120, 610).applyTo(body);
    fields = new ReadingFields(body, first.readingKeys(), document.library(), this::set);
    GridDataFactory.fillDefaults()
        .grab(false, true)
        .hint(KEYS_WIDTH, 100)
        .applyTo(fields.control());
    Composite right = Widgets.column(body, 0);
    GridLayoutFactory.fillDefaults().spacing(0, 8).applyTo(right);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(right);
    sash = new SashForm(right, SWT.VERTICAL);
    sash.setSashWidth(8);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(sash);
    picker = new ColumnPicker(sash, first.columnKeys(), this::set);
    charts = Widgets.tabs(sash);
    charts.addListener(SWT.Selection, event -> chartInFront = charts.getSelectionIndex());
    sash.setWeights(34, 66);
    messages = Widgets.scrolled(right, 0);
    messages.getParent().setScrollbarsMode(SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, 0).applyTo(messages.getParent());
    change(first);
  }

  /** Asks for a file, shows how it is read, and writes its name into a field if the user agrees. */
  public static void choose(OpenStudies openStudies, StudyDocument document, List<String> field) {
    openStudies
        .dialogs()
        .openFile("Data file")
        .ifPresent(
            file -> DataDialog.ask(openStudies, document, DataChoice.of(document, field, file)));
  }

  /** Shows how the file that a field names is read, and lets the user change that. */
  public static void review(OpenStudies openStudies, StudyDocument document, List<String> field) {
    DataChoice.named(document, field)
        .ifPresentOrElse(
            named -> DataDialog.ask(openStudies, document, named),
            () -> choose(openStudies, document, field));
  }

  /** What the model makes of the file as it is to be read, once that is known. */
  public Optional<DataTrial> trial() {
    return trial;
  }

  private void set(Parameter key, String value) {
    change(choice.with(key, value));
  }

  /** What was shown for other keys goes at once, since a large file takes long to read again. */
  private void change(DataChoice other) {
    choice = other;
    whenChanged.accept(other);
    trial = Optional.empty();
    showRows();
    showTrial();
    body.getDisplay().timerExec(TYPING_PAUSE_MILLIS, read);
  }

  private void read() {
    if (body.isDisposed()) {
      return;
    }
    DataChoice asked = choice;
    Widgets.inBackground(
        "Reading",
        body,
        () -> FileGlimpse.of(asked, document.library()),
        found -> {
          if (asked == choice) {
            glimpse = found;
            showRows();
            showCharts();
          }
        });
    startTrial();
  }

  /** One trial runs at a time, and the keys as they stand at its end are tried next. */
  private void startTrial() {
    if (trying) {
      return;
    }
    trying = true;
    DataChoice asked = choice;
    String text = document.text().text();
    Widgets.inBackground(
        "Reading",
        body,
        () -> DataTrial.of(asked, text, document),
        found -> {
          trying = false;
          if (asked == choice) {
            trial = Optional.of(found);
            showTrial();
          } else {
            startTrial();
          }
        });
  }

  private void showRows() {
    fields.show(choice, glimpse);
    picker.show(glimpse, choice);
  }

  private void showTrial() {
    Widgets.clear(messages);
    if (trial.isEmpty()) {
      Widgets.label(messages, "Reading the whole file…", Theme.QUIET);
    }
    trial.ifPresent(
        found -> found.errors().forEach(text -> Widgets.label(messages, text, Theme.ERROR)));
    trial.ifPresent(
        found -> found.warnings().forEach(text -> Widgets.label(messages, text, Theme.WARNING)));
    showWhatChanges();
    fitMessages();
    fields.show(trial);
    showCharts();
  }

  /** There is always room for two lines, so that little moves when a message comes or goes. */
  private void fitMessages() {
    int line = Widgets.lineHeight(messages);
    int needed = messages.computeSize(Math.max(400, sash.getSize().x), SWT.DEFAULT).y;
    ((GridData) messages.getParent().getLayoutData()).heightHint =
        Math.max(2 * line, Math.min(MOST_MESSAGE_LINES * line, needed));
    sash.getParent().layout();
    Widgets.reflow(messages);
  }

  private void showWhatChanges() {
    if (!choice.droppedKeys().isEmpty()) {
      // The link must outlive its own event.
      Widgets.link(
          messages,
          "Read it like the file before: " + choice.droppedKeys(),
          () -> body.getDisplay().asyncExec(() -> change(choice.asBefore())));
    }
    if (!choice.replacedValues().isEmpty()) {
      Widgets.label(
          messages, "The file takes the place of: " + choice.replacedValues() + ".", Theme.INK);
    }
    if (!choice.keptKeys().isEmpty()) {
      Widgets.label(
          messages,
          "Check that this holds for the new file too: " + choice.keptKeys() + ".",
          Theme.WARNING);
    }
  }

  private void showCharts() {
    List<Chart> shown =
        trial.stream()
            .flatMap(found -> Stream.concat(found.charts().stream(), glimpse.chart().stream()))
            .toList();
    int front = chartInFront;
    for (CTabItem tab : charts.getItems()) {
      tab.getControl().dispose();
      tab.dispose();
    }
    for (Chart chart : shown) {
      ChartView view = new ChartView(charts, openStudies::dialogs);
      view.show(Optional.of(chart));
      Widgets.tab(charts, chart.name(), view.control());
    }
    chartInFront = front;
    charts.setSelection(front < shown.size() ? front : 0);
    if (trial.isPresent()) {
      sash.setMaximizedControl(shown.isEmpty() ? sash.getChildren()[0] : null);
    }
  }
}
