package org.beachmark.engine.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.beachmark.api.InvalidInput;
import org.beachmark.data.table.Column;
import org.beachmark.data.table.Findings;
import org.beachmark.data.table.Row;
import org.beachmark.data.table.TableFile;
import org.beachmark.data.table.TableFormat;
import org.beachmark.study.BoundStudy;
import org.beachmark.study.yaml.YamlText;

/**
 * A table of details as read. Its headings are variables or dotted paths of a study, and an empty
 * cell keeps the study's value.
 *
 * @param rows the details
 * @param findings how the file was read
 */
public record DetailTable(List<Detail> rows, Findings findings) {
  private static final String LABELS =
      "(?i)(name|id|detail|label|description|comment|note|remark)s?|#.*";

  /**
   * One row.
   *
   * @param settings the values that it replaces in the study
   * @param fault why it cannot be calculated; empty if it can
   */
  public record Detail(long line, String name, Map<String, String> settings, String fault) {}

  /**
   * A table that is at hand, whose numbers have decimal points. Its first column has the names, and
   * its lines are counted from its first row. Empty rows are passed over.
   *
   * @throws InvalidInput if a heading fits nothing or stands twice, or there is no detail
   */
  public static DetailTable of(List<String> headings, List<List<String>> cells, BoundStudy study) {
    Map<Column, String> keys = new LinkedHashMap<>();
    for (int i = 1; i < headings.size(); i++) {
      Column column = Column.at(i, headings.get(i));
      if (!isLabel(column.heading())
          || study.root().children("variables").containsKey(column.name())) {
        addKey(column, study, keys);
      }
    }
    List<Detail> rows = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      List<String> row = cells.get(i);
      if (!row.stream().allMatch(String::isEmpty)) {
        rows.add(
            new Detail(i + 1, row.get(0), settings(keys, column -> row.get(column.index())), ""));
      }
    }
    if (rows.isEmpty()) {
      throw new InvalidInput("", "the table has no details; type or paste a row for each");
    }
    Findings findings = new Findings("the table of details");
    review(rows, "row", study, findings);
    return new DetailTable(rows, findings);
  }

  /** The file in which the workbench keeps the table of details of a study. */
  public static Path beside(Path study) {
    String stem = String.valueOf(study.getFileName()).replaceFirst("(?i)\\.ya?ml$", "");
    return study.resolveSibling(stem + ".details.csv");
  }

  /**
   * Whether a heading is that of names or remarks, unless the study has a variable of that name.
   */
  public static boolean isLabel(String heading) {
    return heading.matches(LABELS);
  }

  /** A cell as a YAML value. It has the unit of its heading, unless it states one itself. */
  public static String yaml(String cell, String unit) {
    if (cell.matches("[{\\[].*")) {
      return cell;
    }
    boolean statesUnit = cell.matches("[-+]?[\\d.]+([eE][-+]?\\d+)? +[\\p{L}°].*");
    return YamlText.scalar(unit.isEmpty() || statesUnit ? cell : cell + " " + unit);
  }

  static DetailTable read(Path file, TableFormat format, BoundStudy study) {
    if (!Files.isRegularFile(file)) {
      throw new InvalidInput(
          "file",
          file
              + " is a pipe or a folder, and a batch reads its table again to resume; name a file");
    }
    TableFile table = TableFile.openHeaded(file, format);
    Map<Column, String> keys = new LinkedHashMap<>();
    List<Column> labels = new ArrayList<>();
    for (Column column : table.columns()) {
      if (column.heading().isEmpty() && column.content() == Column.Content.EMPTY) {
        continue;
      }
      try {
        addKey(column, study, keys);
      } catch (InvalidInput e) {
        if (!isLabel(column.heading())) {
          throw table.fault(
              column
                  + ": "
                  + e.getMessage()
                  + " (a column of labels is headed name, id or comment, or starts with #)");
        }
        labels.add(column);
      }
    }
    List<Detail> rows =
        table.rows(row -> detail(row, labels.isEmpty() ? "" : row.text(labels.get(0)), keys));
    Findings findings = table.account(table.columns(), List.of());
    // A file that is not Unicode does not say which code page it has.
    if (table.isEncodingGuessed()
        && rows.stream().anyMatch(row -> !row.name.matches("\\p{ASCII}*"))) {
      findings.note("if letters in the names are wrong, save it as UTF-8, or set 'encoding'");
    }
    review(rows, "line", study, findings);
    table.warnOfUnitsInRemarks(keys.keySet());
    return new DetailTable(rows, findings);
  }

  private static void addKey(Column column, BoundStudy study, Map<Column, String> keys) {
    List<String> path = study.pathOf(column.name());
    if (keys.values().stream().map(study::pathOf).anyMatch(path::equals)) {
      throw new InvalidInput("", "it stands twice; keep one");
    }
    keys.put(column, column.name());
  }

  private static void review(
      List<Detail> rows, String counted, BoundStudy study, Findings findings) {
    rows.stream()
        .flatMap(row -> EntryChange.in(row.settings, study).stream())
        .flatMap(EntryChange::doubts)
        .forEach(findings::warn);
    rows.stream()
        .filter(row -> row.settings.isEmpty())
        .findFirst()
        .ifPresent(
            row ->
                findings.warn(
                    counted
                        + " "
                        + row.line
                        + " ('"
                        + row.name
                        + "') sets no value, and is calculated as the study stands; remove it if it is no detail"));
  }

  private static Map<String, String> settings(
      Map<Column, String> keys, Function<Column, String> cells) {
    Map<String, String> settings = new LinkedHashMap<>();
    keys.forEach(
        (column, key) -> {
          String cell = cells.apply(column);
          if (!cell.isEmpty()) {
            settings.put(key, yaml(cell, column.bracket()));
          }
        });
    return settings;
  }

  private static Detail detail(Row row, String name, Map<Column, String> keys) {
    Map<String, String> settings = settings(keys, row::value);
    try {
      row.checkWidth();
    } catch (InvalidInput e) {
      return new Detail(row.line(), name, settings, e.getMessage());
    }
    return new Detail(row.line(), name, settings, "");
  }
}
