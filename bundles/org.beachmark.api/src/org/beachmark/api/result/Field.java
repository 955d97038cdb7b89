package org.beachmark.api.result;

/**
 * Names a value or a table's column.
 *
 * @param key its key in JSON; a dot nests it, as in {@code final.depth}
 * @param label its name for people
 * @param unit its unit; may be empty
 */
public record Field(String key, String label, String unit) {
  /** A field without a unit. */
  public Field(String key, String label) {
    this(key, label, "");
  }

  /** A field for programs alone: it is in JSON and CSV, and left out of what people read. */
  public static Field unlabelled(String key) {
    return new Field(key, "", "");
  }

  /** The label with its unit. */
  public String heading() {
    return unit.isEmpty() ? label : label + " [" + unit + "]";
  }
}
