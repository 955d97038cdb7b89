package org.beachmark.data.record;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The outline of a record of any length, in bounded memory. The record is cut into equal stretches,
 * and the lowest and the highest value of each are kept in their order, so no peak is drawn lower
 * than it is.
 */
public final class Envelope {
  private static final int MOST_STRETCHES = 2048;

  private final Point[] lows = new Point[MOST_STRETCHES];
  private final Point[] highs = new Point[MOST_STRETCHES];
  private long stretchLength = 1;
  private long count;

  /**
   * A value of the record.
   *
   * @param index how many values come before it
   * @param value in the record's own unit
   */
  public record Point(long index, double value) {}

  /** Takes the next values from the start of an array. */
  public void add(double[] values, int length) {
    int from = 0;
    while (from < length) {
      if (count == stretchLength * MOST_STRETCHES) {
        joinNeighbours();
      }
      int to = (int) Math.min(length, from + stretchLength - count % stretchLength);
      addToStretch(values, from, to);
      from = to;
    }
  }

  /** The values that are kept, in the order of the record. A short record is kept whole. */
  public List<Point> points() {
    int stretches = (int) ((count + stretchLength - 1) / stretchLength);
    return IntStream.range(0, stretches)
        .boxed()
        .flatMap(i -> Stream.of(lows[i], highs[i]))
        .distinct()
        .sorted(Comparator.comparingLong(Point::index))
        .toList();
  }

  private void addToStretch(double[] values, int from, int to) {
    int lowAt = from;
    int highAt = from;
    double lowest = values[from];
    double highest = lowest;
    for (int i = from + 1; i < to; i++) {
      if (values[i] < lowest) {
        lowest = values[i];
        lowAt = i;
      } else if (values[i] > highest) {
        highest = values[i];
        highAt = i;
      }
    }
    int stretch = (int) (count / stretchLength);
    boolean isNew = count % stretchLength == 0;
    if (isNew || lowest < lows[stretch].value) {
      lows[stretch] = new Point(count + lowAt - from, lowest);
    }
    if (isNew || highest > highs[stretch].value) {
      highs[stretch] = new Point(count + highAt - from, highest);
    }
    count += to - from;
  }

  private void joinNeighbours() {
    for (int i = 0; i < MOST_STRETCHES / 2; i++) {
      lows[i] = lows[2 * i + 1].value < lows[2 * i].value ? lows[2 * i + 1] : lows[2 * i];
      highs[i] = highs[2 * i + 1].value > highs[2 * i].value ? highs[2 * i + 1] : highs[2 * i];
    }
    stretchLength *= 2;
  }
}
