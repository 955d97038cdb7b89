package org.beachmark.analyses.detection;

import org.beachmark.api.Model;
import org.beachmark.api.Param;

/** The detection curve of DNV-RP-C210. */
@Model(
    label = "Log-logistic detection",
    keywords = {
      "pod",
      "ndt",
      "nde",
      "inspection",
      "eddy current",
      "ultrasonic",
      "magnetic particle"
    },
    equation = "PoD = 1 - 1/(1 + (a/x0)^b)",
    source = "DNV-RP-C210, from two public transcriptions")
public record LogLogisticDetection(
    @Param(
            label = "Size found half the time",
            symbol = "x₀",
            doc = "The size that is found half the time",
            unit = "mm",
            above = 0,
            example = "0.45")
        double x0,
    @Param(label = "Steepness", symbol = "b", doc = "Steepness", above = 0, example = "0.9")
        double b,
    @Param(
            label = "Size that counts",
            doc = "The size that counts",
            orElse = "depth",
            quantity = "detected size")
        DetectedSize size)
    implements SizeDetection {
  @Override
  public double at(double crackSize) {
    return 1 / (1 + Math.pow(x0 / crackSize, b));
  }
}
