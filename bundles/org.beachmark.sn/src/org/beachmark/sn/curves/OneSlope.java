package org.beachmark.sn.curves;

import java.util.List;
import java.util.OptionalDouble;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.load.PowerSegment;

/** A single line. */
@Model(
    label = "One slope",
    doc = "A single line, with an optional fatigue limit and cut-off.",
    equation = "log10 N = logA - m log10 S",
    source = "JCSS Probabilistic Model Code, part 3, fatigue, eq. 2.1",
    keywords = {"Basquin", "Wöhler", "Woehler"})
public record OneSlope(
    @Param(
            label = "Intercept",
            quantity = "intercept at high stress",
            symbol = "log A",
            doc = "Intercept: log10 of the cycles at 1 MPa",
            above = 0,
            below = 250,
            example = "12.18")
        double logA,
    @Param(
            label = "Slope",
            quantity = "slope at high stress",
            symbol = "m",
            doc = "Slope",
            above = 0,
            atMost = 100,
            example = "3")
        double m,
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
    return new SnLines(1, Math.pow(10, logA), m, SnLines.NEVER, m);
  }
}
