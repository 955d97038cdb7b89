package org.beachmark.ui.model;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Series;

/** Puts the charts of several results together. */
public final class Charts {
  private Charts() {}

  /** Charts with the same axes become one, whose series are named after their analyses. */
  public static List<Chart> overlay(Map<String, Result> results) {
    Map<Object, Chart> merged = new LinkedHashMap<>();
    results.forEach(
        (name, result) -> {
          for (Chart chart : result.charts()) {
            boolean bars =
                chart.series().stream().anyMatch(series -> series.style() == Series.Style.BARS);
            boolean alone = results.size() == 1;
            List<Series> named =
                chart.series().stream()
                    .map(
                        series ->
                            alone || series.name().isEmpty()
                                ? series
                                : series.named(
                                    series.style() == Series.Style.AREA
                                        ? ""
                                        : name + ": " + series.name()))
                    .toList();
            Chart own =
                new Chart(
                    bars && !alone ? name + ": " + chart.title() : chart.title(),
                    chart.x(),
                    chart.y(),
                    named);
            merged.merge(
                bars || alone ? own : List.of(chart.x(), chart.y()),
                own,
                (first, second) ->
                    new Chart(
                        first.title(),
                        first.x(),
                        first.y(),
                        Stream.concat(first.series().stream(), second.series().stream()).toList()));
          }
        });
    // What really is a comparison comes first.
    return merged.values().stream()
        .sorted(
            Comparator.comparing(
                chart ->
                    results.size() > 1
                        && chart.series().stream()
                                .map(series -> series.name().replaceAll(":.*", ""))
                                .filter(name -> !name.isEmpty())
                                .distinct()
                                .count()
                            < 2))
        .toList();
  }
}
