package org.beachmark.study.bind;

import java.util.List;
import java.util.Optional;
import org.beachmark.study.yaml.Node;

/** Finds a list such as [37,5, 60], in which YAML reads a decimal comma as the end of an item. */
final class CommaInList {
  private CommaInList() {}

  /** A warning if some commas have a space after them, and one between two digits has none. */
  static Optional<String> doubt(String key, List<Node> items) {
    Optional<String> touching = Optional.empty();
    boolean hasSpaces = false;
    for (int i = 1; i < items.size(); i++) {
      if (items.get(i - 1) instanceof Node.Scalar before
          && items.get(i) instanceof Node.Scalar after) {
        int gap = after.place().start() - before.place().end();
        String pair = before.text() + "," + after.text();
        hasSpaces |= gap > 1;
        if (gap == 1 && touching.isEmpty() && pair.matches("[-+]?\\d+,\\d[^.]*")) {
          touching = Optional.of(pair);
        }
      }
    }
    return hasSpaces
        ? touching.map(
            pair ->
                "in '"
                    + key
                    + "', "
                    + pair
                    + " is read as two numbers; write a decimal point and no thousands separator, or put a space after the comma")
        : Optional.empty();
  }
}
