package org.beachmark.ui.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Table;
import org.beachmark.report.CellText;
import org.beachmark.study.bind.InstalledReaders;
import org.beachmark.study.library.ModelUse;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.Problem;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlEditor;
import org.beachmark.study.yaml.YamlText;
import org.beachmark.ui.editor.OpenStudies;
import org.beachmark.ui.model.NodePaths;
import org.beachmark.ui.model.ResolvedNode;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.StudyEdits;
import org.beachmark.ui.model.ValidatedStudy;
import org.beachmark.ui.widgets.ChartView;
import org.beachmark.ui.widgets.TableView;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;

/** Shows how a file is read, with a plot, before it goes into the study. */
public final class DataPreview extends Dialog {

  /** The key by which a model takes one of a file's series. */
  private static final String COLUMN = "column";

  private final OpenStudies openStudies;
  private final StudyDocument document;
  private final Path file;
  private final List<String> field;
  private Optional<String> column = Optional.empty();

  /**
   * What the model notes or doubts about the file or refuses in it, and the file's first rows and
   * charts, with the series among which the model may choose.
   */
  private record Reading(
      List<String> notes,
      List<String> warnings,
      List<String> errors,
      Optional<Table> rows,
      List<Chart> charts,
      List<String> choices) {}

  private DataPreview(
      OpenStudies openStudies, StudyDocument document, Path file, List<String> field) {
    super(Display.getCurrent().getActiveShell());
    this.openStudies = openStudies;
    this.document = document;
    this.file = file;
    this.field = field;
  }

  /** Asks for a file, shows how it is read, and writes its name into a field if the user agrees. */
  public static void choose(OpenStudies openStudies, StudyDocument document, List<String> field) {
    Optional<Path> file = openStudies.dialogs().openFile("Data file");
    if (file.isPresent()) {
      DataPreview dialog = new DataPreview(openStudies, document, file.get(), field);
      if (dialog.open() == OK) {
        document.edit(dialog::useFile);
      }
    }
  }

  /** Shows how the file that a field names is read, and lets the user change that. */
  public static void review(OpenStudies openStudies, StudyDocument document, List<String> field) {
    List<Node> named =
        ResolvedNode.at(document.root(), document.library(), YamlEditor.up(field))
            .keys()
            .items(YamlEditor.last(field));
    if (named.size() == 1 && named.get(0) instanceof Node.Scalar name) {
      DataPreview dialog =
          new DataPreview(
              openStudies, document, document.text().folder().resolve(name.text()), field);
      if (dialog.open() == OK) {
        document.edit(dialog::useFile);
      }
    } else {
      choose(openStudies, document, field);
    }
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, OK, "Use This File", true);
    createButton(parent, CANCEL, "Cancel", false);
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText("How " + file.getFileName() + " is read");
    Composite body = Widgets.column(Objects.requireNonNull(parent), 10);
    GridDataFactory.fillDefaults().grab(true, true).hint(860, 500).applyTo(body);
    load(body);
    return body;
  }

  private void load(Composite body) {
    Widgets.clear(body);
    Widgets.label(body, "Reading…", Theme.QUIET);
    body.layout(true, true);
    String text = document.text().text();
    Widgets.inBackground("Reading", body, () -> read(text), reading -> show(body, reading));
  }

  /** The file takes the place of the lists of numbers that its model would otherwise need. */
  private void useFile(StudyEdits edits) {
    List<String> model = YamlEditor.up(field);
    List<Parameter> parameters = parameters(edits);
    boolean inPlaceOfLists =
        parameters.stream().anyMatch(one -> one.shape() == Parameter.Shape.FILE && one.optional());
    for (Parameter parameter : parameters) {
      if (inPlaceOfLists && parameter.list() && parameter.shape() == Parameter.Shape.NUMBER) {
        edits.set(Place.append(model, parameter.key()), "");
      }
    }
    column.ifPresent(name -> edits.set(Place.append(model, COLUMN), YamlText.scalar(name)));
    edits.set(field, YamlText.scalar(StudyEdits.nameOf(file, document.text().folder())));
  }

  private List<Parameter> parameters(StudyEdits edits) {
    return ResolvedNode.at(edits.root(), document.library(), YamlEditor.up(field)).parameters();
  }

  /** Tries the file in a copy of the study's text, off the display's thread. */
  private Reading read(String text) {
    List<String> errors = new ArrayList<>();
    List<Chart> charts = new ArrayList<>();
    List<String> choices = new ArrayList<>();
    Optional<ModelUse> use = Optional.empty();
    Optional<Table> rows = Optional.empty();
    try {
      StudyEdits edits = new StudyEdits(text, document.library());
      useFile(edits);
      ValidatedStudy trial = document.validate(edits.text());
      use = trial.study().modelAt(YamlEditor.up(field));
      for (Problem problem : trial.problems()) {
        if (problem.isError()
            && NodePaths.startsWith(problem.place().path(), YamlEditor.up(field))) {
          errors.add(problem.message());
        }
      }
      FileGlimpse glimpse =
          FileGlimpse.of(file, List.copyOf(InstalledReaders.of(document.library()).values()));
      rows = Optional.of(glimpse.rows());
      glimpse.chart().ifPresent(charts::add);
      if (parameters(edits).stream().anyMatch(one -> one.key().equals(COLUMN))) {
        choices.addAll(glimpse.series());
      }
      use.flatMap(model -> model.typical().preview()).ifPresent(charts::add);
    } catch (InvalidInput e) {
      errors.add(e.getMessage());
    }
    return new Reading(
        use.map(ModelUse::notes).orElse(List.of()),
        use.map(ModelUse::warnings).orElse(List.of()),
        use.isPresent() ? List.of() : errors.stream().distinct().toList(),
        rows,
        charts,
        choices);
  }

  private void offer(Composite body, List<String> choices) {
    Composite row = Widgets.row(body, 2, 0);
    new Label(row, SWT.NONE).setText("Column or channel:");
    Combo list = new Combo(row, SWT.READ_ONLY);
    list.setItems(choices.toArray(String[]::new));
    column.ifPresent(name -> list.select(choices.indexOf(name)));
    list.addListener(
        SWT.Selection,
        event -> {
          column = Optional.of(list.getText());
          // The list must outlive its own event.
          Widgets.later(
              body.getDisplay(),
              () -> {
                if (!body.isDisposed()) {
                  load(body);
                }
              });
        });
  }

  private void show(Composite body, Reading reading) {
    Widgets.clear(body);
    if (reading.choices.size() > 1) {
      offer(body, reading.choices);
    }
    reading.notes.forEach(note -> Widgets.label(body, CellText.sentence(note) + ".", Theme.INK));
    reading.warnings.forEach(
        warning -> Widgets.label(body, CellText.sentence(warning) + ".", Theme.WARNING));
    reading.errors.forEach(
        error -> Widgets.label(body, CellText.sentence(error) + ".", Theme.ERROR));
    SashForm sash = new SashForm(body, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(sash);
    reading.rows.ifPresent(rows -> new TableView(sash, rows, openStudies.dialogs()));
    for (Chart chart : reading.charts) {
      new ChartView(sash, openStudies::dialogs).show(Optional.of(chart));
    }
    body.layout(true, true);
  }
}
