package org.beachmark.api.crack;

import java.util.Optional;
import org.beachmark.api.Component;
import org.beachmark.api.Kind;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;

/** The probability that an inspection finds a crack. */
@Kind(label = "detection curve", point = "detectionCurves")
public interface DetectionCurve extends Component {
  /** The probability of detection, from 0 to 1. */
  double probability(Crack crack);

  /**
   * The same for a crack whose whole length in mm is known. The host calls this one.
   *
   * @since 1.2
   */
  default double probability(Crack crack, double length) {
    return probability(crack);
  }

  /**
   * Whether the crack's length decides, so that the geometry must state it.
   *
   * @since 1.2
   */
  default boolean goesByLength() {
    return false;
  }

  @Override
  default Optional<Chart> preview() {
    return Optional.of(
        Chart.of(
            "Detection of a crack with a/c 0.2",
            Axis.log("Crack depth", "mm"),
            Axis.linear("Probability of detection", ""),
            0.02,
            100,
            depth -> probability(new Crack(depth, 5 * depth))));
  }
}
