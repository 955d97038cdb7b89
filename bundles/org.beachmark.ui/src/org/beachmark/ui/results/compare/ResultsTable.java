package org.beachmark.ui.results.compare;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.QuantitySeries;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Table;
import org.beachmark.api.result.TableBuilder;

/** The values of several results in one table, with a column for each. */
public final class ResultsTable {
  /** A curve over a whole life has ages of its own in each result, so its rows would not match. */
  private static final int MOST_POINTS = 12;

  private ResultsTable() {}

  /** The table of results, which are given by their headings. */
  public static Table of(Map<String, Result> results) {
    Map<String, Map<String, Object>> columns = new LinkedHashMap<>();
    results.forEach((name, result) -> columns.put(name, valuesOf(result)));
    TableBuilder<String> table =
        new TableBuilder<>(
            columns.values().stream()
                .flatMap(values -> values.keySet().stream())
                .distinct()
                .toList());
    table.column(new Field("result", "Result"), heading -> heading);
    columns.forEach(
        (name, values) ->
            table.column(
                new Field("of " + name, name),
                heading -> values.getOrDefault(heading, Table.BLANK)));
    return table.build("comparison", "Results");
  }

  private static Map<String, Object> valuesOf(Result result) {
    Map<String, Object> values = new LinkedHashMap<>();
    result
        .mainSeries()
        .filter(series -> series.points().size() <= MOST_POINTS)
        .ifPresent(series -> addPoints(series, result, values));
    result
        .values()
        .forEach(
            (field, value) -> {
              if (!field.label().isEmpty()) {
                values.put(field.heading(), value);
              }
            });
    return values;
  }

  private static void addPoints(QuantitySeries series, Result result, Map<String, Object> values) {
    Map<String, String> years = new HashMap<>();
    for (QuantitySeries.Point age :
        result.series("years").map(QuantitySeries::points).orElse(List.of())) {
      if (age.at().startsWith("Cycles")) {
        age.value().ifPresent(value -> years.put(age.at(), Figures.of(value) + " years"));
      }
    }
    for (QuantitySeries.Point point : series.points()) {
      String at = years.getOrDefault(point.at(), point.at());
      point
          .value()
          .ifPresent(
              value ->
                  values.put(series.field().heading() + (at.isEmpty() ? "" : ", " + at), value));
    }
  }
}
