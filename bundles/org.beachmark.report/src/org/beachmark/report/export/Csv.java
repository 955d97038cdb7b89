package org.beachmark.report.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Series;
import org.beachmark.api.result.Table;
import org.beachmark.api.result.TableBuilder;

/** Tables for spreadsheets. */
public final class Csv {
  /** A point of a chart. For a bar, y is its label. */
  private record ChartPoint(String series, double x, Object y, double value) {}

  private Csv() {}

  /** A table with all its columns and digits. The byte-order mark tells Excel that it is UTF-8. */
  public static String of(Table table) {
    return "\uFEFF" + print(table, CSVFormat.RFC4180);
  }

  /** A table for the clipboard. */
  public static String tabbed(Table table) {
    return print(table, CSVFormat.TDF);
  }

  private static String print(Table table, CSVFormat format) {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter printer = new CSVPrinter(text, format)) {
      printer.printRecord(table.columns().stream().map(field -> cell(heading(field))));
      for (List<Object> row : table.rows()) {
        printer.printRecord(row.stream().map(Csv::cell));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** The points of a chart. */
  public static String of(Chart chart) {
    List<ChartPoint> points = new ArrayList<>();
    for (Series series : chart.series()) {
      for (int i = 0; i < series.size(); i++) {
        if (!Double.isNaN(series.x(i) + series.y(i))) {
          Object y = series.labels().isEmpty() ? series.y(i) : series.labels().get(i);
          points.add(new ChartPoint(series.name(), series.x(i), y, series.value(i)));
        }
      }
    }
    TableBuilder<ChartPoint> table =
        new TableBuilder<>(points)
            .column(new Field("series", "Series"), ChartPoint::series)
            .column(new Field("x", chart.x().heading()), ChartPoint::x)
            .column(new Field("y", chart.y().heading()), ChartPoint::y);
    if (chart.series().stream().anyMatch(series -> series.style() == Series.Style.CELLS)) {
      table.column(new Field("value", "Value"), ChartPoint::value);
    }
    return of(table.build("", chart.title()));
  }

  /** A column that has no label for people is headed by its key. */
  private static String heading(Field field) {
    return field.label().isEmpty()
        ? new Field(field.key(), field.key(), field.unit()).heading()
        : field.heading();
  }

  /** An apostrophe keeps a spreadsheet from running text as a formula. */
  private static String cell(Object value) {
    if (value instanceof Double number && number.isInfinite()) {
      return number > 0 ? "inf" : "-inf";
    }
    String text = value.toString();
    return value instanceof String
            && text.matches("(?s)\\s*[=+\\-@].*|[\\t\\r].*")
            && !text.matches("[-+]?[\\d.]+([eE][-+]?\\d+)?")
        ? "'" + text
        : text;
  }
}
