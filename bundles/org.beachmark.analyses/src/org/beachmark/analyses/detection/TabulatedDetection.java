package org.beachmark.analyses.detection;

import java.util.List;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.Reusable;
import org.beachmark.api.crack.DetectionCurve;
import org.beachmark.api.math.Polyline;

/** Detection from trials. */
@Model(
    label = "Table of detection",
    keywords = {"pod", "ndt", "nde", "inspection"},
    doc =
        "Straight lines between the points. Below the first size nothing is found, and beyond the last the probability stays.")
public record TabulatedDetection(
    @Param(
            label = "Size",
            doc = "Sizes, rising",
            unit = "mm",
            atLeast = 0,
            example = "[0.5, 2, 5]",
            table = "Detection")
        List<Double> sizes,
    @Param(
            label = "Probability of detection",
            doc = "The probability of detection at each",
            atLeast = 0,
            atMost = 1,
            example = "[0, 0.6, 0.95]",
            table = "Detection")
        List<Double> probabilities,
    @Param(
            label = "Size that counts",
            doc = "The size that counts",
            orElse = "depth",
            quantity = "detected size")
        DetectedSize size)
    implements SizeDetection, Reusable<DetectionCurve> {
  private record Prepared(Polyline line, DetectedSize size) implements SizeDetection {
    @Override
    public double at(double crackSize) {
      return crackSize < line.start() ? 0 : line.applyAsDouble(crackSize);
    }
  }

  @Override
  public DetectionCurve reusable() {
    return prepared();
  }

  @Override
  public double at(double crackSize) {
    return prepared().at(crackSize);
  }

  private Prepared prepared() {
    return new Prepared(
        new Polyline(
            "sizes",
            sizes.stream().mapToDouble(v -> v).toArray(),
            probabilities.stream().mapToDouble(v -> v).toArray()),
        size);
  }
}
