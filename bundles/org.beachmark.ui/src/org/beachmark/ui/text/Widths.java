package org.beachmark.ui.text;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Shares a width out among columns. */
public final class Widths {
  private Widths() {}

  /**
   * Gives each column its least width, and then widens the narrowest until the room is used or each
   * has what it wants. The sum exceeds the room only if the least widths do.
   */
  public static int[] share(int[] least, int[] wanted, int room) {
    int level = Arrays.stream(wanted).max().orElse(0);
    while (level > 0 && Arrays.stream(upTo(level, least, wanted)).sum() > room) {
      level = Math.min(level - 1, room);
    }
    return upTo(level, least, wanted);
  }

  private static int[] upTo(int level, int[] least, int[] wanted) {
    return IntStream.range(0, least.length)
        .map(i -> Math.max(least[i], Math.min(level, wanted[i])))
        .toArray();
  }
}
