package org.beachmark.api.crack;

import java.util.Optional;
import org.beachmark.api.Component;
import org.beachmark.api.Kind;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;

/** A cyclic R-curve: how crack closure, and with it the threshold, builds up as a crack grows. */
@Kind(label = "R-curve", point = "resistanceCurves")
public interface ResistanceCurve extends Component {
  /**
   * The state of a short crack.
   *
   * @param threshold in N/mm^1.5
   * @param closure the share of a long crack's closure that has built up, from 0 to 1
   */
  record Shielding(double threshold, double closure) {}

  /**
   * The shielding of a tip.
   *
   * @param size the crack's size in mm
   * @param ratio the stress ratio
   * @param longThreshold the threshold of a long crack at that ratio, in N/mm^1.5
   */
  Shielding at(double size, double ratio, double longThreshold);

  @Override
  default Optional<Chart> preview() {
    return Optional.of(
        Chart.of(
            "R-curve at R 0, long threshold 278",
            Axis.log("Crack size", "mm"),
            Axis.linear("Threshold", "N/mm^1.5"),
            0.005,
            10,
            size -> at(size, 0, 278).threshold()));
  }
}
