package com.example.laws;

import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.crack.GrowthLaw;
import org.beachmark.api.crack.TipCycle;

/** A law that feels the stress ratio, so the host asks it cycle by cycle. */
@Model(
    label = "Linear closure",
    doc = "The Paris law in the part of the range for which the crack is open.",
    equation = "da/dN = c (U ΔK)^m above the threshold, with U = open + slope R, from 0 to 1",
    source = "Made up for this example")
public record ClosureLaw(
    @Param(doc = "Coefficient, for mm/cycle and N/mm^1.5", above = 0, example = "1e-12") double c,
    @Param(doc = "Exponent", above = 0, orElse = "3") double m,
    @Param(doc = "The open share at R = 0", above = 0, atMost = 1, orElse = "0.5") double open,
    @Param(doc = "Its rise with R", atLeast = 0, orElse = "0.4") double slope,
    @Param(doc = "Threshold of the open range", unit = "N/mm^1.5", atLeast = 0, orElse = "0")
        double threshold)
    implements GrowthLaw {
  @Override
  public double rate(TipCycle cycle) {
    double openRange = Math.min(1, open + slope * cycle.ratio()) * cycle.deltaK();
    return openRange > threshold ? c * Math.pow(openRange, m) : 0;
  }

  @Override
  public void review(Notes notes) {
    if (c > 1e-9) {
      notes.warn("'c' is far above that of steel; check that it is for mm/cycle and N/mm^1.5");
    }
  }
}
