package org.beachmark.api.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.beachmark.api.CalculationFailure;
import org.beachmark.api.Notes;

/** The outcome of an analysis. */
public final class Result {
  private static final String ACCEPTABLE = "acceptable";
  private static final String POINTS = "points";

  private final String headline;
  private final Map<Field, Object> values;
  private final List<Table> tables;
  private final List<Chart> charts;
  private final List<String> warnings;
  private final List<String> notes;

  private final Map<String, String> attachments;
  private final Optional<MainValue> mainValue;
  private final Optional<MainColumn> mainColumn;
  private final double cyclesPerYear;
  private final Summary summary;

  private record MainValue(Field field, boolean higherIsWorse) {}

  private record MainColumn(Table table, Field field, Optional<Field> along) {}

  private Result(Builder from) {
    mainValue = from.mainValue;
    mainColumn = from.mainColumn;
    cyclesPerYear = from.cyclesPerYear;
    summary =
        new Summary(List.copyOf(from.figures.values()), from.basis, List.copyOf(from.governing));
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

  /**
   * The value with a key, such as {@code final.depth}.
   *
   * @since 1.2
   */
  public Optional<Object> value(String key) {
    return field(key).map(values::get);
  }

  /**
   * The number with a key; empty if there is none, or it is blank. A run-out's life is infinite.
   *
   * @since 1.2
   */
  public OptionalDouble number(String key) {
    return Table.asNumber(value(key).orElse(Table.BLANK));
  }

  /**
   * The table with a key.
   *
   * @since 1.2
   */
  public Optional<Table> table(String key) {
    return tables.stream().filter(table -> table.key().equals(key)).findFirst();
  }

  /**
   * Whether the detail meets its target. This is the truth value {@code acceptable}, if the result
   * has one; but a result that a second calculation has refuted is never acceptable.
   *
   * @since 1.2
   */
  public Verdict verdict() {
    if (value(ACCEPTABLE).orElse(Table.BLANK) instanceof Boolean met) {
      boolean refuted = value("verification.agrees").equals(Optional.of(false));
      return met && !refuted ? Verdict.ACCEPTABLE : Verdict.NOT_ACCEPTABLE;
    }
    return Verdict.NONE;
  }

  /**
   * The number by which a batch ranks this result; empty if no single number stands for it.
   *
   * @since 1.2
   */
  public Optional<MainQuantity> main() {
    if (mainValue.isEmpty()) {
      return ConventionalKeys.main(this);
    }
    MainValue main = mainValue.get();
    return number(main.field.key()).stream()
        .mapToObj(value -> quantity(main.field, value, main.higherIsWorse))
        .findFirst();
  }

  /**
   * What a sweep gathers of this result: its main column, or else its main value.
   *
   * @since 1.2
   */
  public Optional<QuantitySeries> mainSeries() {
    if (mainColumn.isPresent()) {
      MainColumn main = mainColumn.get();
      return Optional.of(QuantitySeries.of(main.table, main.field, main.along));
    }
    return mainValue.isPresent()
        ? main().map(main -> QuantitySeries.of(main.field(), main.value()))
        : ConventionalKeys.mainSeries(this);
  }

  /**
   * The column with a key in the table {@code points}, whose first column names its rows; or else
   * the value with that key.
   *
   * @since 1.2
   */
  public Optional<QuantitySeries> series(String key) {
    Optional<Table> points = table(POINTS).filter(table -> table.column(key).isPresent());
    if (points.isEmpty()) {
      return field(key).map(field -> QuantitySeries.of(field, values.get(field)));
    }
    Table table = points.get();
    // A limit state with no life has one row, which starts with its Pf.
    Optional<Field> along =
        table.columns().stream()
            .findFirst()
            .filter(first -> !first.key().equals(key) && !first.key().equals("pf"));
    return Optional.of(QuantitySeries.of(table, table.column(key).orElseThrow(), along));
  }

  /**
   * Its key figures, and what governs them. If it declares no figure, its {@link #main} stands in.
   *
   * @since 1.2
   */
  public Summary summary() {
    return summary.orMainOf(this);
  }

  /**
   * The cycles in a year, if it states them.
   *
   * @since 1.2
   */
  public OptionalDouble cyclesPerYear() {
    return cyclesPerYear > 0 ? OptionalDouble.of(cyclesPerYear) : OptionalDouble.empty();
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

  MainQuantity quantity(Field field, double value, boolean higherIsWorse) {
    return new MainQuantity(
        field, value, higherIsWorse, field.unit().equals("cycles") ? cyclesPerYear : 0);
  }

  private Optional<Field> field(String key) {
    return values.keySet().stream().filter(field -> field.key().equals(key)).findFirst();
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
    private Optional<MainValue> mainValue = Optional.empty();
    private Optional<MainColumn> mainColumn = Optional.empty();
    private double cyclesPerYear;
    private final Map<String, KeyFigure> figures = new LinkedHashMap<>();
    private final Set<String> governing = new LinkedHashSet<>();
    private String basis = "";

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

    /**
     * States whether the detail meets its target, as the value {@code acceptable}. Leave it out
     * where there is no target.
     *
     * @param label its name for people, such as "Target met"; empty to show it to programs alone
     * @since 1.2
     */
    public Builder verdict(String label, boolean acceptable) {
      return value(ACCEPTABLE, label, "", acceptable);
    }

    /**
     * Declares a value as the main quantity, of which a lower one is worse.
     *
     * @param key that of a value which has been added
     * @param label its heading in a batch or a sweep
     * @since 1.2
     */
    public Builder main(String key, String label) {
      return main(key, label, false);
    }

    /**
     * The same for a quantity of which a higher one is worse, such as a utilisation.
     *
     * @since 1.2
     */
    public Builder mainHigherIsWorse(String key, String label) {
      return main(key, label, true);
    }

    /**
     * States the cycles in a year. A batch then ranks a main quantity whose unit is "cycles" by
     * years, since details differ in their rates.
     *
     * @since 1.2
     */
    public Builder cyclesPerYear(double rate) {
      cyclesPerYear = rate;
      return this;
    }

    /**
     * Declares the column that has the answer at each age or target, for a sweep to gather.
     *
     * @param table the key of a table which has been added
     * @param column the key of that column
     * @param along the key of the column that tells the rows apart; empty if there is one row
     * @since 1.2
     */
    public Builder mainColumn(String table, String column, String along) {
      Table found =
          tables.stream()
              .filter(one -> one.key().equals(table))
              .findFirst()
              .orElseThrow(() -> missing(table));
      mainColumn =
          Optional.of(
              new MainColumn(
                  found,
                  columnOf(found, column),
                  along.isEmpty() ? Optional.empty() : Optional.of(columnOf(found, along))));
      return this;
    }

    /**
     * Adds a table, as a {@link TableBuilder} makes one.
     *
     * @since 1.2
     */
    public Builder table(Table table) {
      tables.add(table);
      return this;
    }

    /** Adds a table. */
    public Builder table(String key, String title, List<Field> columns, List<List<Object>> rows) {
      tables.add(new Table(key, title, columns, rows));
      return this;
    }

    /**
     * Adds a figure to the {@link Result#summary}, in the place of one with the same label. Two or
     * three are enough.
     *
     * @since 1.2
     */
    public Builder keyFigure(KeyFigure figure) {
      figures.put(figure.label(), figure);
      return this;
    }

    /**
     * Says what decides the result, in a few words, such as "plastic collapse".
     *
     * @since 1.2
     */
    public Builder governedBy(String cause) {
      governing.add(cause);
      return this;
    }

    /**
     * Says which values the result holds for, such as "characteristic values".
     *
     * @since 1.2
     */
    public Builder basis(String words) {
      basis = words;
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

    private Builder main(String key, String label, boolean higherIsWorse) {
      Field field =
          values.keySet().stream()
              .filter(one -> one.key().equals(key))
              .findFirst()
              .orElseThrow(() -> missing(key));
      mainValue = Optional.of(new MainValue(new Field(key, label, field.unit()), higherIsWorse));
      return this;
    }

    private static Field columnOf(Table table, String key) {
      return table.column(key).orElseThrow(() -> missing(key));
    }

    private static IllegalArgumentException missing(String key) {
      return new IllegalArgumentException(
          "the result has no '" + key + "' to be its main quantity; add it first");
    }
  }
}
