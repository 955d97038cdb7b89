package org.beachmark.ui.model.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Notes;
import org.beachmark.data.table.Column;
import org.beachmark.data.table.Row;
import org.beachmark.data.table.TableFile;
import org.beachmark.data.table.TableFormat;
import org.beachmark.engine.batch.DetailTable;
import org.beachmark.ui.model.nodes.NumberText;

/** Reads a table of details from CSV or xlsx. */
public final class BatchFiles {
  private static final long MOST_BYTES = 64 << 20;

  private BatchFiles() {}

  /**
   * The table in a file, with its doubts told to the listener.
   *
   * @throws InvalidInput if it cannot be read
   */
  public static BatchTable read(Path file, TableFormat format, Notes notes) {
    if (file.toFile().length() > MOST_BYTES) {
      throw new InvalidInput(
          "", file + " has more than 64 MB, which is too much for a table of details; split it");
    }
    return asWrittenHere(file).orElseGet(() -> readAnyTable(file, format, notes));
  }

  /** A file of our own is read back cell by cell, even if it has no rows or a detail "Total". */
  private static Optional<BatchTable> asWrittenHere(Path file) {
    try {
      String text =
          Files.isRegularFile(file)
              ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
              : "";
      if (!text.startsWith("\uFEFF" + BatchTable.NAME)) {
        return Optional.empty();
      }
      try (CSVParser parser = CSVParser.parse(text.substring(1), CSVFormat.RFC4180)) {
        List<List<String>> lines = parser.stream().map(CSVRecord::toList).toList();
        return Optional.of(new BatchTable(lines.get(0), lines.subList(1, lines.size())))
            .filter(table -> table.headings().get(0).equals(BatchTable.NAME))
            .filter(table -> table.csv().equals(text))
            .filter(table -> table.values().noneMatch(cell -> cell.matches("[-+]?[\\d.]+,\\d.*")));
      }
    } catch (IOException | UncheckedIOException otherForm) {
      return Optional.empty();
    }
  }

  private static BatchTable readAnyTable(Path file, TableFormat format, Notes notes) {
    TableFile table = TableFile.openHeaded(file, format);
    List<Column> columns = new ArrayList<>(table.columns());
    columns.removeIf(
        column -> column.heading().isEmpty() && column.content() == Column.Content.EMPTY);
    Optional<Column> names =
        columns.stream()
            .filter(column -> column.heading().equalsIgnoreCase(BatchTable.NAME))
            .findFirst();
    names.ifPresent(columns::remove);
    if (format.decimal().isEmpty() && !table.hasDecimalComma() && valuesHaveCommas(table)) {
      Optional<TableFormat.Decimal> comma = Optional.of(TableFormat.Decimal.COMMA);
      return readAnyTable(
          file,
          new TableFormat(
              comma,
              format.sheet(),
              format.separator(),
              format.encoding(),
              format.dataLine(),
              format.sums()),
          notes);
    }
    List<List<String>> rows = table.rows(row -> cells(row, names, columns));
    table.warnOfUnitsInRemarks(columns);
    table.account(table.columns(), List.of()).tell(notes);
    List<String> headings = columns.stream().map(Column::heading).toList();
    return new BatchTable(BatchTable.of(headings).headings(), rows);
  }

  /** Names such as 1.10 pass for numbers with a decimal point, while all values may have commas. */
  private static boolean valuesHaveCommas(TableFile table) {
    List<String> cells =
        table.columns().stream()
            .filter(column -> !isLabel(column))
            .flatMap(column -> table.sampleTexts(column).stream())
            .toList();
    return cells.stream().anyMatch(cell -> !NumberText.withDecimalPoint(cell).equals(cell))
        && cells.stream().noneMatch(cell -> cell.matches("[-+]?\\d*\\.\\d.*"));
  }

  private static boolean isLabel(Column column) {
    return DetailTable.isLabel(column.heading());
  }

  private static List<String> cells(Row row, Optional<Column> names, List<Column> columns) {
    row.checkWidth();
    List<String> cells = new ArrayList<>(List.of(names.map(row::text).orElse("")));
    columns.forEach(column -> cells.add(isLabel(column) ? row.text(column) : row.value(column)));
    return cells;
  }
}
