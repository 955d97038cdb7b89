package org.beachmark.study;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.api.result.Result;
import org.beachmark.study.problem.Place;
import org.beachmark.study.yaml.Node;

/**
 * An input that a template or a new node has brought along, and that nobody has confirmed. A list
 * counts as one input.
 */
public record SampleValue(Place place, String text) {
  /** The key of a result's number of sample values, which it has only if there are any. */
  public static final String COUNT = "sampleValues";

  private static final int MOST_NAMED = 12;

  /** Those in a tree, in its order. */
  public static List<SampleValue> in(Node node) {
    boolean isPlainList =
        node instanceof Node.Sequence list
            && list.items().stream().allMatch(Node.Scalar.class::isInstance);
    if (node instanceof Node.Scalar || isPlainList) {
      String text =
          node.scalars().stream().map(Node.Scalar::text).collect(Collectors.joining("; "));
      return node.hasSample() ? List.of(new SampleValue(node.place(), text)) : List.of();
    }
    Stream<Node> parts =
        node instanceof Node.Sequence list
            ? list.items().stream()
            : ((Node.Mapping) node).entries().values().stream().map(Node.Entry::value);
    return parts.flatMap(part -> in(part).stream()).toList();
  }

  /** Tells a result of the sample values that it rests on, if there are any. */
  public static void tell(List<SampleValue> samples, Result.Builder result) {
    if (samples.isEmpty()) {
      return;
    }
    String names =
        samples.stream().limit(MOST_NAMED).map(SampleValue::name).collect(Collectors.joining(", "));
    result.value(COUNT, "", "", (long) samples.size());
    result.warn(
        "this rests on "
            + (samples.size() == 1 ? "a sample value" : samples.size() + " sample values")
            + " that nobody has confirmed: "
            + names
            + (samples.size() > MOST_NAMED ? " and more" : ""));
  }

  private String name() {
    return String.join(".", place.path());
  }
}
