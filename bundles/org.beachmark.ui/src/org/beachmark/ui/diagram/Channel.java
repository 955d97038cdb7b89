package org.beachmark.ui.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The gap between two columns. The wires of each source share one upright track in it, and fan out
 * from there.
 */
final class Channel {
  /** Wires of different sources that ran closer than this would look joined. */
  private static final int CLEARANCE = 5;

  private static final int LEAD_IN = 12;
  private static final int LEAD_OUT = 16;

  private final Map<List<String>, List<Integer>> exits = new LinkedHashMap<>();
  private final Map<List<String>, Integer> entries = new HashMap<>();
  private final List<List<String>> tracks = new ArrayList<>();

  /** The width of a gap with so many sources. */
  static int width(int sources) {
    return LEAD_IN + LEAD_OUT + Math.max(1, sources - 1) * pitch(sources);
  }

  /** Notes a height at which a source's wire leaves for the next column. */
  void addExit(List<String> source, int y) {
    exits.computeIfAbsent(source, first -> new ArrayList<>()).add(y);
  }

  /** The mean height of a source's exits. One that has none belongs below all others. */
  double meanExit(List<String> source) {
    return exits.getOrDefault(source, List.of()).stream()
        .mapToInt(y -> y)
        .average()
        .orElse(Double.MAX_VALUE);
  }

  /**
   * Chooses the height, within limits, at which a source's wire comes in: straight across from an
   * exit if it can, or else near the middle, but not in line with another source's exit.
   */
  int enter(List<String> source, int top, int bottom) {
    int middle = (top + bottom) / 2;
    List<Integer> own = exits.getOrDefault(source, List.of());
    int entry =
        IntStream.rangeClosed(top, bottom)
            .boxed()
            .min(
                Comparator.comparing((Integer y) -> !own.contains(y))
                    .thenComparing(y -> isInLineWithAnExit(y))
                    .thenComparing(y -> Math.abs(y - middle)))
            .orElse(middle);
    entries.put(source, entry);
    if (!own.isEmpty()) {
      int best =
          IntStream.rangeClosed(0, tracks.size())
              .boxed()
              .min(Comparator.comparing(index -> crossingsAt(index, source)))
              .orElse(0);
      tracks.add(best, source);
    }
    return entry;
  }

  /** The height at which a source's wire comes in. */
  int entry(List<String> source) {
    return entries.get(source);
  }

  /** The distance of a source's track from the left of the gap. */
  int track(List<String> source) {
    return LEAD_IN + tracks.indexOf(source) * pitch(tracks.size());
  }

  private static int pitch(int sources) {
    return sources > 8 ? 4 : 6;
  }

  private boolean isInLineWithAnExit(int y) {
    return exits.values().stream()
        .flatMap(List::stream)
        .anyMatch(exit -> Math.abs(exit - y) < CLEARANCE);
  }

  private int crossingsAt(int index, List<String> source) {
    return IntStream.range(0, tracks.size())
        .map(i -> i < index ? crossings(tracks.get(i), source) : crossings(source, tracks.get(i)))
        .sum();
  }

  /**
   * The exits of the left track cross the right one, and the entry of the right crosses the left.
   */
  private int crossings(List<String> left, List<String> right) {
    int ofExits = (int) exits.get(left).stream().filter(y -> spans(right, y)).count();
    return ofExits + (spans(left, entries.get(right)) ? 1 : 0);
  }

  private boolean spans(List<String> source, int y) {
    int entry = entries.get(source);
    return y >= Math.min(entry, Collections.min(exits.get(source)))
        && y <= Math.max(entry, Collections.max(exits.get(source)));
  }
}
