package com.example.laws;

import java.util.List;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.crack.GrowthLaw;
import org.beachmark.api.crack.TipCycle;
import org.beachmark.api.load.PiecewisePower;
import org.beachmark.api.load.PowerSegment;

/** A law of straight lines, which offers them so that the host can average it in closed form. */
@Model(
    label = "Plateau law",
    doc = "A Paris line that turns into a constant rate, as under corrosion, and then rises again.",
    equation = "da/dN = c ΔK^m up to 'from', constant up to 'to', and of slope m beyond",
    source = "Made up for this example")
public record PlateauLaw(
    @Param(doc = "Coefficient, for mm/cycle and N/mm^1.5", above = 0, example = "2e-12") double c,
    @Param(doc = "Exponent", above = 0, orElse = "3") double m,
    @Param(doc = "Start of the plateau", unit = "N/mm^1.5", above = 0, example = "600") double from,
    @Param(doc = "End of the plateau", unit = "N/mm^1.5", above = 0, example = "1200") double to)
    implements GrowthLaw, PiecewisePower {
  /** Checks what the bounds of single parameters cannot. */
  public PlateauLaw {
    if (to <= from) {
      throw new InvalidInput("to", "the plateau ends before it starts; give a value above 'from'");
    }
  }

  @Override
  public List<PowerSegment> segments() {
    double plateau = c * Math.pow(from, m);
    return List.of(
        new PowerSegment(0, c, m),
        new PowerSegment(from, plateau, 0),
        new PowerSegment(to, plateau / Math.pow(to, m), m));
  }

  @Override
  public double rate(TipCycle cycle) {
    return PowerSegment.valueAt(segments(), cycle.deltaK());
  }
}
