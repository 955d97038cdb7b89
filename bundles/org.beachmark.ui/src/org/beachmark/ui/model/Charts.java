package org.beachmark.ui.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Series;

/** Puts the charts of several results together. */
public final class Charts {
  /** A chart, with the analyses that have a line, points or bars in its legend. */
  private record Overlay(Chart chart, Set<String> analyses) {
    Overlay plus(Overlay other) {
      List<Series> series =
          Stream.concat(chart.series().stream(), other.chart.series().stream()).toList();
      Set<String> both = new HashSet<>(analyses);
      both.addAll(other.analyses);
      return new Overlay(new Chart(chart.title(), chart.x(), chart.y(), series), both);
    }

    boolean isComparison() {
      return analyses.size() > 1;
    }
  }

  private Charts() {}

  /**
   * The charts of results, which are given by the names of their analyses. Where there are several
   * results, charts with the same axes become one, and those that compare analyses come first.
   */
  public static List<Chart> overlay(Map<String, Result> results) {
    if (results.size() == 1) {
      return results.values().iterator().next().charts();
    }
    Map<Object, Overlay> overlays = new LinkedHashMap<>();
    for (Map.Entry<String, Result> result : results.entrySet()) {
      for (Chart chart : result.getValue().charts()) {
        Overlay labelled = labelled(chart, result.getKey());
        // Bars or cells would hide each other, so their chart gets a key that no other chart has.
        Object key =
            hasBars(chart) || hasCells(chart) ? labelled.chart : List.of(chart.x(), chart.y());
        overlays.merge(key, labelled, Overlay::plus);
      }
    }
    return overlays.values().stream()
        .sorted(Comparator.comparing(overlay -> !overlay.isComparison()))
        .map(Overlay::chart)
        .toList();
  }

  /** Whether a chart has a series of bars. */
  public static boolean hasBars(Chart chart) {
    return chart.series().stream().anyMatch(series -> series.style() == Series.Style.BARS);
  }

  /**
   * Puts the name of the analysis before those of the series, and takes bands out of the legend.
   */
  private static Overlay labelled(Chart chart, String analysis) {
    List<Series> renamed = new ArrayList<>();
    Set<String> inLegend = new HashSet<>();
    for (Series series : chart.series()) {
      if (series.name().isEmpty() || series.style() == Series.Style.AREA) {
        renamed.add(series.named(""));
      } else {
        renamed.add(series.named(analysis + ": " + series.name()));
        inLegend.add(analysis);
      }
    }
    String title = hasBars(chart) ? analysis + ": " + chart.title() : chart.title();
    return new Overlay(new Chart(title, chart.x(), chart.y(), renamed), inLegend);
  }

  private static boolean hasCells(Chart chart) {
    return chart.series().stream().anyMatch(series -> series.style() == Series.Style.CELLS);
  }
}
