package org.beachmark.api.result;

import java.util.List;
import org.beachmark.api.CalculationFailure;

/** Rows of numbers, text or truth values. In JSON it is a list of objects. */
public final class Table {
  /** A cell with no value. */
  public static final Object BLANK = "";

  private final String key;
  private final String title;
  private final List<Field> columns;
  private final List<List<Object>> rows;

  /**
   * Makes a table.
   *
   * @throws CalculationFailure if a cell is not a number
   */
  public Table(String key, String title, List<Field> columns, List<List<Object>> rows) {
    this.key = key;
    this.title = title;
    this.columns = List.copyOf(columns);
    this.rows = rows.stream().map(row -> List.copyOf(row)).toList();
    for (List<Object> row : rows) {
      if (row.size() != columns.size()) {
        throw new IllegalArgumentException("table " + key + " has a row of the wrong length");
      }
      if (row.contains(Double.NaN)) {
        throw new CalculationFailure(
            "the table '" + title + "' holds a value that is not a number");
      }
    }
  }

  /** Its key in JSON, and the name of its CSV file. */
  public String key() {
    return key;
  }

  /** Its name for people. */
  public String title() {
    return title;
  }

  /** The columns. */
  public List<Field> columns() {
    return columns;
  }

  /** The rows, each with a cell for every column. */
  public List<List<Object>> rows() {
    return rows;
  }
}
