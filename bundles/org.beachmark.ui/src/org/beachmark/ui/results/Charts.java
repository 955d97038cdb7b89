package org.beachmark.ui.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Series;

/** Puts the charts of several results together. */
public final class Charts {
  /** A chart, and the analysis or the variant that it is from. */
  private record Part(String owner, Chart chart) {}

  private Charts() {}

  /**
   * The charts of named results. Where there are several results, charts with the same axes become
   * one, and those that compare results come first.
   */
  public static List<Chart> overlay(Map<String, Result> results) {
    if (results.size() == 1) {
      return results.values().iterator().next().charts();
    }
    return withOwners(results);
  }

  /** The same, in which even a single result's charts say whose they are. */
  static List<Chart> withOwners(Map<String, Result> results) {
    Map<Object, List<Part>> alike = new LinkedHashMap<>();
    for (Map.Entry<String, Result> result : results.entrySet()) {
      for (Chart chart : result.getValue().charts()) {
        // Cells would hide each other, so their chart is like no other.
        Object key =
            has(Series.Style.CELLS, chart)
                ? chart
                : List.of(chart.x(), chart.y(), hasNamedBars(chart));
        alike.computeIfAbsent(key, any -> new ArrayList<>()).add(new Part(result.getKey(), chart));
      }
    }
    return alike.values().stream()
        .sorted(Comparator.comparing(parts -> parts.size() == 1))
        .map(Charts::merged)
        .toList();
  }

  private static Chart merged(List<Part> parts) {
    Chart first = parts.get(0).chart;
    if (parts.size() == 1) {
      return new Chart(
          parts.get(0).owner + ": " + first.title(), first.x(), first.y(), first.series());
    }
    List<String> rows =
        parts.stream()
            .flatMap(part -> part.chart.series().stream())
            .flatMap(series -> series.labels().stream())
            .distinct()
            .toList();
    List<Series> all = new ArrayList<>();
    for (Part part : parts) {
      for (Series series : part.chart.series()) {
        if (!isShared(series, parts)) {
          all.add(inRows(series, rows).named(nameOf(series, part)));
        } else if (part == parts.get(0)) {
          all.add(inRows(series, rows));
        }
      }
    }
    boolean oneTitle = parts.stream().allMatch(part -> part.chart.title().equals(first.title()));
    return new Chart(oneTitle ? first.title() : first.name(), first.x(), first.y(), all);
  }

  /** Bands stay out of the legend, and a chart's only series is named by its owner alone. */
  private static String nameOf(Series series, Part part) {
    if (series.name().isEmpty() || series.style() == Series.Style.AREA) {
      return "";
    }
    return part.chart.series().size() == 1 ? part.owner : part.owner + ": " + series.name();
  }

  /** What all parts have, such as a target or a code curve, is drawn once and has no owner. */
  private static boolean isShared(Series series, List<Part> parts) {
    return parts.stream()
        .allMatch(part -> part.chart.series().stream().anyMatch(other -> areEqual(series, other)));
  }

  private static boolean areEqual(Series a, Series b) {
    return a.name().equals(b.name())
        && a.style() == b.style()
        && a.size() == b.size()
        && a.labels().equals(b.labels())
        && IntStream.range(0, a.size())
            .allMatch(
                i -> Double.compare(a.x(i), b.x(i)) == 0 && Double.compare(a.y(i), b.y(i)) == 0);
  }

  /** Each result ranks its bars in its own order, so they are matched by their names. */
  private static Series inRows(Series series, List<String> rows) {
    if (series.labels().isEmpty()) {
      return series;
    }
    return Series.bars(
        series.name(),
        rows,
        rows.stream()
            .mapToInt(series.labels()::indexOf)
            .mapToDouble(i -> i < 0 ? Double.NaN : series.x(i))
            .toArray());
  }

  private static boolean hasNamedBars(Chart chart) {
    return chart.series().stream().anyMatch(series -> !series.labels().isEmpty());
  }

  private static boolean has(Series.Style style, Chart chart) {
    return chart.series().stream().anyMatch(series -> series.style() == style);
  }
}
