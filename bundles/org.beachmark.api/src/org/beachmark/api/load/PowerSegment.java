package org.beachmark.api.load;

import java.util.ArrayList;
import java.util.List;

/**
 * A straight line on logarithmic axes: coefficient x^exponent, for x above {@code from} and up to
 * the start of the next segment.
 *
 * @param from where it starts
 * @param coefficient its value at x = 1
 * @param exponent its slope
 */
public record PowerSegment(double from, double coefficient, double exponent) {
  /** The value at x of segments in rising order; zero up to the start of the first. */
  public static double valueAt(List<PowerSegment> segments, double x) {
    for (int i = segments.size() - 1; i >= 0; i--) {
      PowerSegment segment = segments.get(i);
      if (x > segment.from) {
        return segment.coefficient * Math.pow(x, segment.exponent);
      }
    }
    return 0;
  }

  /** The segments cut off at a threshold, up to which the value is zero. */
  public static List<PowerSegment> above(double threshold, List<PowerSegment> segments) {
    List<PowerSegment> kept = new ArrayList<>(segments.size());
    for (int i = 0; i < segments.size(); i++) {
      PowerSegment segment = segments.get(i);
      if (i + 1 == segments.size() || segments.get(i + 1).from > threshold) {
        kept.add(
            segment.from >= threshold
                ? segment
                : new PowerSegment(threshold, segment.coefficient, segment.exponent));
      }
    }
    return kept;
  }

  /**
   * The segments with the first continued down to a lower start.
   *
   * @since 1.2
   */
  public static List<PowerSegment> continuedTo(double start, List<PowerSegment> segments) {
    List<PowerSegment> continued = new ArrayList<>(segments);
    PowerSegment first = segments.get(0);
    continued.set(
        0, new PowerSegment(Math.min(start, first.from), first.coefficient, first.exponent));
    return continued;
  }
}
