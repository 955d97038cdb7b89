package org.beachmark.analyses.detection;

import org.beachmark.api.Model;
import org.beachmark.api.Param;

/** Detection that rises exponentially from a least size. */
@Model(
    label = "Exponential detection",
    keywords = {"pod", "ndt", "nde", "inspection"},
    equation = "PoD = ceiling (1 - exp(-(a - least)/scale)) for a above the least size")
public record ExponentialDetection(
    @Param(
            label = "Mean size found",
            symbol = "λ",
            doc = "Mean size beyond the least that is found",
            unit = "mm",
            above = 0,
            example = "1.3")
        double scale,
    @Param(
            label = "Least size found",
            doc = "Size up to which nothing is found",
            unit = "mm",
            atLeast = 0,
            orElse = "0")
        double least,
    @Param(
            label = "Highest probability",
            doc = "Probability of finding a very large crack",
            atLeast = 0,
            atMost = 1,
            orElse = "1")
        double ceiling,
    @Param(
            label = "Size that counts",
            doc = "The size that counts",
            orElse = "depth",
            quantity = "detected size")
        DetectedSize size)
    implements SizeDetection {
  @Override
  public double at(double crackSize) {
    return -ceiling * Math.expm1(-Math.max(0, crackSize - least) / scale);
  }
}
