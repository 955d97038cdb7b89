package org.beachmark.sn.curves;

import java.util.List;
import java.util.OptionalDouble;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.load.PowerSegment;

/** Two lines that meet at a fixed number of cycles. */
@Model(
    label = "Two slopes",
    doc =
        "Two lines that meet at a fixed number of cycles, so that the lower follows from the upper.",
    equation = "log10 N = logA - m1 log10 S up to kneeCycles; slope m2 beyond",
    source = "Hashemi, Maljaars, Leonetti and Snijder, Procedia Struct. Integr. 5 (2017), eq. 2",
    keywords = {"bilinear", "knee", "Wöhler", "Woehler", "Haibach"})
public record TwoSlope(
    @Param(
            label = "Intercept",
            quantity = "intercept at high stress",
            symbol = "log A",
            doc = "Intercept of the high-stress line: log10 of the cycles at 1 MPa",
            above = 0,
            below = 250,
            example = "12.18")
        double logA,
    @Param(
            label = "First slope",
            quantity = "slope at high stress",
            symbol = "m1",
            doc = "Slope at high stress",
            above = 0,
            atMost = 100,
            example = "3")
        double m1,
    @Param(
            label = "Second slope",
            symbol = "m2",
            doc = "Slope at low stress",
            above = 0,
            atMost = 100,
            example = "5")
        double m2,
    @Param(label = "Cycles at the knee", doc = "Cycles at the knee", above = 1, example = "1e7")
        double kneeCycles,
    @Param(
            label = "Cycles at the fatigue limit",
            doc = "Cycles at the constant-amplitude limit",
            above = 1,
            section = Param.Section.MAIN)
        OptionalDouble limitCycles,
    @Param(
            label = "Cycles at the cut-off",
            doc = "Cycles at the cut-off, below which a range does no damage",
            above = 1,
            section = Param.Section.MAIN)
        OptionalDouble cutoffCycles)
    implements LineCurve {
  @Override
  public List<PowerSegment> segments() {
    return lines().segments(cutoffCycles.orElse(SnLines.NEVER));
  }

  @Override
  public double fatigueLimit() {
    return lines().rangeAt(limitCycles.orElse(SnLines.NEVER));
  }

  private SnLines lines() {
    return new SnLines(1, Math.pow(10, logA), m1, kneeCycles, m2);
  }
}
