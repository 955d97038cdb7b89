package org.beachmark.ui.batch;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.result.Result;
import org.beachmark.data.table.TableFormat;
import org.beachmark.data.workbook.Workbook;
import org.beachmark.ui.editor.OpenStudies;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.batch.BatchColumn;
import org.beachmark.ui.model.batch.BatchColumns;
import org.beachmark.ui.model.batch.BatchFiles;
import org.beachmark.ui.model.batch.BatchInput;
import org.beachmark.ui.model.batch.BatchTable;
import org.beachmark.ui.widgets.SearchDialog;
import org.beachmark.ui.widgets.SearchDialog.Option;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.swt.widgets.Control;

/**
 * The changes to a table of details that need an answer from the user.
 *
 * @param openStudies has the dialogs
 * @param document the study
 * @param page the control that the dialogs belong to
 */
record BatchActions(OpenStudies openStudies, StudyDocument document, Control page) {
  void addColumns() {
    BatchColumns columns = columns();
    List<Option<Optional<BatchInput>>> unused =
        columns.inputs().stream()
            .filter(input -> columns.indexOf(input).isEmpty())
            .map(BatchActions::optionFor)
            .toList();
    for (Option<Optional<BatchInput>> option :
        SearchDialog.ask(page.getShell(), "In what do the details differ?", unused, true)) {
      document.editDetails(edits -> edits.add(option.input().orElseThrow()));
    }
  }

  void assign(int column) {
    BatchColumns columns = columns();
    String labels =
        document.text().details().isEmpty(0)
            ? "Nothing: it has the names of the details"
            : "Nothing: it has remarks";
    List<Option<Optional<BatchInput>>> options =
        new ArrayList<>(List.of(new Option<>(labels, "", Optional.<BatchInput>empty())));
    columns.inputs().forEach(input -> options.add(optionFor(input)));
    String title = "What does “" + columns.title(column) + "” set?";
    for (Option<Optional<BatchInput>> option :
        SearchDialog.ask(page.getShell(), title, options, false)) {
      document.editDetails(
          edits ->
              option
                  .input()
                  .map(input -> edits.assign(column, input))
                  .orElseGet(() -> edits.assignLabels(column)));
    }
  }

  void changeUnit(int column) {
    BatchColumn meaning = columns().list().get(column);
    openStudies
        .dialogs()
        .text(
            "Unit",
            "The unit that the numbers of “"
                + meaning.name(1)
                + "” are in. They are not converted.",
            meaning.unit())
        .ifPresent(unit -> document.editDetails(edits -> edits.setUnit(column, unit)));
  }

  void remove(int column) {
    String title = columns().title(column);
    boolean hadCells = !document.text().details().isEmpty(column);
    if (document.editDetails(edits -> edits.table().withoutColumn(column)) && hadCells) {
      document.remark(List.of("The column “" + title + "” was removed with its values."));
    }
  }

  void load() {
    Optional<Path> file =
        openStudies.dialogs().openFile("Table of details", "*.csv;*.tsv;*.txt;*.xlsx");
    if (file.isPresent()) {
      load(file.get(), TableFormat.AUTOMATIC);
    }
  }

  /** A table with no column yet gets one for each main input, so that the file has what to fill. */
  void saveTemplate() {
    BatchTable own = document.text().details();
    BatchTable table =
        own.headings().size() > 1
            ? own
            : BatchTable.of(
                columns().inputs().stream()
                    .filter(BatchInput::isMain)
                    .map(BatchInput::heading)
                    .toList());
    Widgets.export(
        openStudies.dialogs(), "details.csv", () -> table.csv().getBytes(StandardCharsets.UTF_8));
  }

  private void load(Path file, TableFormat format) {
    Result.Builder notes = new Result.Builder();
    try {
      BatchTable loaded = BatchFiles.read(file, format, notes);
      int before = document.text().details().rows().size();
      if (document.editDetails(edits -> edits.load(loaded))) {
        List<String> remarks = new ArrayList<>();
        if (before > 0) {
          remarks.add(file.getFileName() + " took the place of the " + before + " rows before.");
        }
        notes.build().warnings().forEach(warning -> remarks.add(shortened(warning, file) + "."));
        document.remark(remarks);
      }
    } catch (InvalidInput e) {
      mended(file, format, e).ifPresent(other -> load(file, other));
    }
  }

  /** Asks for the sheet or the decimal sign if the file does not tell, and else shows the fault. */
  private Optional<TableFormat> mended(Path file, TableFormat format, InvalidInput refusal) {
    String message = refusal.getMessage();
    String cause = shortened(message, file).replaceFirst("; [^;]*'(sheet|decimal)'.*", "") + ".";
    List<String> sheets = Workbook.sheetNames(file);
    Optional<String> sheet = format.sheet();
    Optional<TableFormat.Decimal> decimal = format.decimal();
    if (message.contains("'sheet'") && sheet.isEmpty() && !sheets.isEmpty()) {
      int answer =
          openStudies
              .dialogs()
              .ask(cause + " Which has the details?", sheets.toArray(String[]::new));
      sheet = answer < 0 ? sheet : Optional.of(sheets.get(answer));
    } else if (message.contains("'decimal'") && decimal.isEmpty()) {
      int answer =
          openStudies.dialogs().ask(cause + " Which is the decimal sign?", "Point", "Comma");
      decimal =
          answer < 0
              ? decimal
              : Optional.of(answer == 0 ? TableFormat.Decimal.POINT : TableFormat.Decimal.COMMA);
    } else {
      openStudies.dialogs().error(cause);
    }
    return Optional.of(
            new TableFormat(
                decimal,
                sheet,
                format.separator(),
                format.encoding(),
                format.dataLine(),
                format.sums()))
        .filter(other -> !other.equals(format));
  }

  private static String shortened(String message, Path file) {
    return message.replace(file.toString(), String.valueOf(file.getFileName()));
  }

  private static Option<Optional<BatchInput>> optionFor(BatchInput input) {
    return new Option<>(
        input.label(),
        new BatchColumn("", Optional.of(input), "", "").kept(""),
        Optional.of(input));
  }

  private BatchColumns columns() {
    return new BatchColumns(document.text().details(), document.root(), document.library());
  }
}
