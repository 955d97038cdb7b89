package org.beachmark.ui.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.ui.text.Measure;
import org.beachmark.ui.text.Widths;

/**
 * Places cards in columns, and runs their wires through the gaps. A wire that skips a column gets a
 * lane in it, which takes its room in the column as a node does, so no wire passes behind a node.
 */
public final class DiagramLayout {
  private static final int MARGIN = 12;
  private static final int ROW_GAP = 10;
  private static final int LANE_HEIGHT = 6;
  private static final int NARROWEST = 140;
  private static final int USUAL_WIDTH = 230;
  private static final int WIDEST = 340;
  private static final int FEWEST_VALUE_LINES = 2;
  private static final int MOST_VALUE_LINES = 8;

  private final List<List<NodeCard>> columns;
  private final Measure measure;
  private final Map<List<String>, Integer> columnOf = new HashMap<>();

  /** For each source, the last column that it feeds. */
  private final Map<List<String>, Integer> reach = new LinkedHashMap<>();

  /** The gap on the right of each column. */
  private final List<Channel> channels = new ArrayList<>();

  private final Map<List<String>, Diagram.Box> boxes = new HashMap<>();
  private final int[] lefts;
  private final int[] widths;

  private DiagramLayout(List<List<NodeCard>> columns, Measure measure, int viewWidth) {
    this.columns = columns;
    this.measure = measure;
    for (int i = 0; i < columns.size(); i++) {
      channels.add(new Channel());
      for (NodeCard card : columns.get(i)) {
        columnOf.put(card.path(), i);
        for (NodeCard.Port port : card.ports()) {
          for (List<String> source : port.sources()) {
            reach.merge(source, i, Math::max);
          }
        }
      }
    }
    int last = columns.size() - 1;
    int gaps = IntStream.range(0, last).map(this::gapAfter).sum();
    widths =
        Widths.share(
            widths(card -> SetCard.leastWidth(card, measure)),
            widths(card -> Math.max(USUAL_WIDTH, SetCard.wholeWidth(card, measure))),
            viewWidth - 2 * MARGIN - gaps);
    int spare = Math.max(0, viewWidth - 2 * MARGIN - gaps - Arrays.stream(widths).sum());
    int widening = Math.min(30, spare / (last + 2));
    lefts = new int[columns.size()];
    lefts[0] = MARGIN + (spare - last * widening) / 2;
    for (int i = 1; i <= last; i++) {
      lefts[i] = lefts[i - 1] + widths[i - 1] + gapAfter(i - 1) + widening;
    }
  }

  /** Lays columns of cards out for a view. Where they cannot fit it, the diagram is larger. */
  public static Diagram of(List<List<NodeCard>> columns, Measure measure, int width, int height) {
    return columns.isEmpty()
        ? Diagram.EMPTY
        : new DiagramLayout(columns, measure, width).arrange(height - 2 * MARGIN);
  }

  private int[] widths(ToIntFunction<NodeCard> width) {
    return columns.stream()
        .mapToInt(column -> column.stream().mapToInt(width).max().orElse(0))
        .map(most -> Math.max(NARROWEST, Math.min(WIDEST, most)))
        .toArray();
  }

  private int gapAfter(int column) {
    return Channel.width(
        (int)
            reach.keySet().stream()
                .filter(source -> columnOf.get(source) <= column && reach.get(source) > column)
                .count());
  }

  /** The sources whose wires pass through a column. */
  private List<List<String>> lanes(int column) {
    return reach.keySet().stream()
        .filter(source -> columnOf.get(source) < column && reach.get(source) > column)
        .toList();
  }

  /**
   * Goes from right to left, so that each column can follow the order of the ports that it feeds.
   */
  private Diagram arrange(int room) {
    // Values are cut only if that spares the user from scrolling.
    boolean canFit =
        IntStream.range(0, columns.size())
            .allMatch(i -> height(i, set(i, FEWEST_VALUE_LINES)) <= room);
    int limit = canFit ? room : Integer.MAX_VALUE;
    List<List<SetCard>> set =
        IntStream.range(0, columns.size()).mapToObj(i -> fullest(i, limit)).toList();
    int tallest = IntStream.range(0, set.size()).map(i -> height(i, set.get(i))).max().orElse(0);
    for (int i = set.size() - 1; i >= 0; i--) {
      // A short column stands in the middle of what can be seen without scrolling.
      stack(
          i, set.get(i), MARGIN + Math.max(0, Math.min(tallest, room) - height(i, set.get(i))) / 2);
    }
    List<Diagram.Box> ordered =
        boxes.values().stream()
            .sorted(Comparator.comparingInt(Diagram.Box::x).thenComparingInt(Diagram.Box::y))
            .toList();
    int last = columns.size() - 1;
    return new Diagram(
        ordered,
        ordered.stream().flatMap(box -> wiresInto(box).stream()).toList(),
        lefts[last] + widths[last] + MARGIN,
        tallest + 2 * MARGIN);
  }

  /** A column's cards with as many lines of values as there is room for. */
  private List<SetCard> fullest(int column, int room) {
    for (int lines = MOST_VALUE_LINES; lines > FEWEST_VALUE_LINES; lines--) {
      List<SetCard> set = set(column, lines == MOST_VALUE_LINES ? Integer.MAX_VALUE : lines);
      if (height(column, set) <= room) {
        return set;
      }
    }
    return set(column, FEWEST_VALUE_LINES);
  }

  private List<SetCard> set(int column, int valueLines) {
    return columns.get(column).stream()
        .map(card -> SetCard.of(card, widths[column], valueLines, measure))
        .toList();
  }

  private int height(int column, List<SetCard> cards) {
    return cards.stream().mapToInt(card -> card.height() + ROW_GAP).sum()
        + lanes(column).size() * (LANE_HEIGHT + ROW_GAP)
        - ROW_GAP;
  }

  private void stack(int column, List<SetCard> cards, int top) {
    Channel right = channels.get(column);
    Map<List<String>, SetCard> nodes = new LinkedHashMap<>();
    cards.forEach(card -> nodes.put(card.card().path(), card));
    List<List<String>> order =
        Stream.concat(nodes.keySet().stream(), lanes(column).stream())
            .sorted(Comparator.comparingDouble(right::meanExit))
            .toList();
    int y = top;
    for (List<String> path : order) {
      if (nodes.containsKey(path)) {
        place(column, nodes.get(path), y);
        y += nodes.get(path).height() + ROW_GAP;
      } else {
        channels.get(column - 1).addExit(path, right.enter(path, y - 2, y + LANE_HEIGHT + 2));
        y += LANE_HEIGHT + ROW_GAP;
      }
    }
  }

  private void place(int column, SetCard card, int y) {
    List<String> path = card.card().path();
    int output = channels.get(column).enter(path, y + 10, y + card.height() - 10);
    boxes.put(path, new Diagram.Box(card, lefts[column], y, output));
    for (int port = 0; port < card.portLevels().size(); port++) {
      for (List<String> source : card.card().ports().get(port).sources()) {
        if (columnOf.get(source) < column) {
          channels.get(column - 1).addExit(source, y + card.portLevels().get(port));
        }
      }
    }
  }

  private List<Diagram.Wire> wiresInto(Diagram.Box box) {
    List<Diagram.Wire> wires = new ArrayList<>();
    for (int port = 0; port < box.set().portLevels().size(); port++) {
      Diagram.Spot end = new Diagram.Spot(box.x(), box.y() + box.set().portLevels().get(port));
      for (List<String> source : box.set().card().ports().get(port).sources()) {
        wires.add(
            new Diagram.Wire(source, box.path(), route(source, columnOf.get(box.path()), end)));
      }
    }
    return wires;
  }

  private List<Diagram.Spot> route(List<String> source, int target, Diagram.Spot end) {
    Diagram.Box from = boxes.get(source);
    List<Diagram.Spot> corners =
        new ArrayList<>(List.of(new Diagram.Spot(from.right(), from.outputY())));
    if (columnOf.get(source) >= target) {
      // Nodes that use each other in a circle need a wire back, which goes over the top.
      int reachOut = MARGIN - 3;
      corners.add(new Diagram.Spot(from.right() + reachOut, from.outputY()));
      corners.add(new Diagram.Spot(from.right() + reachOut, MARGIN / 3));
      corners.add(new Diagram.Spot(end.x() - reachOut, MARGIN / 3));
      corners.add(new Diagram.Spot(end.x() - reachOut, end.y()));
    }
    for (int column = columnOf.get(source); column < target; column++) {
      Channel channel = channels.get(column);
      int left = lefts[column] + widths[column];
      int x = left + (lefts[column + 1] - left - gapAfter(column)) / 2 + channel.track(source);
      corners.add(new Diagram.Spot(x, channel.entry(source)));
      corners.add(
          new Diagram.Spot(
              x, column + 1 == target ? end.y() : channels.get(column + 1).entry(source)));
    }
    corners.add(end);
    return corners;
  }
}
