package org.beachmark.api.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beachmark.api.CalculationFailure;
import org.beachmark.api.Notes;

/** The outcome of an analysis. */
public final class Result {
  private final String headline;
  private final Map<Field, Object> values;
  private final List<Table> tables;
  private final List<Chart> charts;
  private final List<String> warnings;
  private final List<String> notes;

  private final Map<String, String> attachments;

  private Result(Builder from) {
    attachments = Collections.unmodifiableMap(new LinkedHashMap<>(from.attachments));
    headline = String.join("; ", from.headline);
    values = Collections.unmodifiableMap(new LinkedHashMap<>(from.values));
    tables = List.copyOf(from.tables);
    charts = List.copyOf(from.charts);
    warnings = List.copyOf(from.warnings);
    notes = List.copyOf(from.notes);
  }

  /** The conclusion in one line. */
  public String headline() {
    return headline;
  }

  /** Single numbers, texts and truth values, in order. An infinite number is null in JSON. */
  public Map<Field, Object> values() {
    return values;
  }

  /** The tables; the first is the main one. */
  public List<Table> tables() {
    return tables;
  }

  /** The charts; the first is the main one. */
  public List<Chart> charts() {
    return charts;
  }

  /** Doubts that a reader must weigh. */
  public List<String> warnings() {
    return warnings;
  }

  /** Facts about the calculation. */
  public List<String> notes() {
    return notes;
  }

  /** Texts by file name, which are written beside the report. */
  public Map<String, String> attachments() {
    return attachments;
  }

  /** Gathers a result. Equal warnings and notes are kept once. */
  public static final class Builder implements Notes {
    private final List<String> headline = new ArrayList<>();
    private final Map<Field, Object> values = new LinkedHashMap<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<Chart> charts = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();

    private final Map<String, String> attachments = new LinkedHashMap<>();

    /** Adds a text, such as a catalogue, to be written beside the report. */
    public Builder attach(String fileName, String text) {
      attachments.put(fileName, text);
      return this;
    }

    /** Adds a clause to the conclusion. */
    public Builder headline(String clause) {
      headline.add(clause);
      return this;
    }

    /**
     * Adds a number, a text or a truth value.
     *
     * @throws CalculationFailure if it is not a number
     */
    public Builder value(String key, String label, String unit, Object value) {
      if (value.equals(Double.NaN)) {
        throw new CalculationFailure("the result '" + key + "' is not a number");
      }
      values.keySet().removeIf(field -> field.key().equals(key));
      values.put(new Field(key, label, unit), value);
      return this;
    }

    /** Adds a table. */
    public Builder table(String key, String title, List<Field> columns, List<List<Object>> rows) {
      tables.add(new Table(key, title, columns, rows));
      return this;
    }

    /** Adds a chart. */
    public Builder chart(Chart chart) {
      charts.add(chart);
      return this;
    }

    @Override
    public void warn(String message) {
      warnings.add(message);
    }

    @Override
    public void note(String message) {
      notes.add(message);
    }

    /** The result so far. */
    public Result build() {
      return new Result(this);
    }
  }
}
