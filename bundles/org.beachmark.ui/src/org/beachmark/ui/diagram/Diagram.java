package org.beachmark.ui.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The places of the nodes and the wires between them.
 *
 * @param boxes the nodes, column by column and from top to bottom
 */
public record Diagram(List<Box> boxes, List<Wire> wires, int width, int height) {
  /** A diagram of nothing. */
  public static final Diagram EMPTY = new Diagram(List.of(), List.of(), 0, 0);

  /** How far a port stands out of its node. */
  static final int PORT_RADIUS = 4;

  /** A point of the diagram. */
  public record Spot(int x, int y) {}

  /** A node at its place, with the height at which its wires leave it. */
  public record Box(SetCard set, int x, int y, int outputY) {
    /** The node's path in the study. */
    public List<String> path() {
      return set.card().path();
    }

    /** Its right edge. */
    public int right() {
      return x + set.width();
    }

    /** Its lower edge. */
    public int bottom() {
      return y + set.height();
    }
  }

  /** A connection, whose pieces between the corners are level or upright. */
  public record Wire(List<String> from, List<String> to, List<Spot> corners) {}

  /** The box of a node. */
  public Optional<Box> box(List<String> path) {
    return boxes.stream().filter(box -> box.path().equals(path)).findFirst();
  }

  /** The node at a point, or whose port is there. */
  public Optional<Box> at(int x, int y) {
    int reach = 2 * PORT_RADIUS;
    return boxes.stream()
        .filter(
            box ->
                x >= box.x - reach && x <= box.right() + reach && y >= box.y && y <= box.bottom())
        .findFirst();
  }

  /** The nearest node in a direction, which is one step across or one step down. */
  public Optional<Box> beside(Box from, int dx, int dy) {
    return boxes.stream()
        .filter(
            to -> dx != 0 ? (to.x - from.x) * dx > 0 : to.x == from.x && (to.y - from.y) * dy > 0)
        .min(
            Comparator.comparingInt((Box to) -> Math.abs(to.x - from.x))
                .thenComparingInt(to -> Math.abs(to.y - from.y)));
  }
}
