package org.beachmark.laws.shortcrack;

import java.util.OptionalDouble;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.crack.ResistanceCurve;

/** McEvily's curve from the plain fatigue limit. */
@Model(
    label = "Chapetti R-curve",
    doc =
        "McEvily's curve, with the intrinsic threshold of a semicircular crack that reaches the barrier at the plain fatigue limit.",
    equation = "ΔKeff = 0.65 Δσ0 √(πd); k = ΔKeff / (4 d (ΔKlong - ΔKeff))",
    source = "Leonetti, Maljaars and Snijder, Eng. Fract. Mech. (2021), eq. 26 and table 1",
    keywords = {"short crack", "threshold"})
public record Chapetti(
    @Param(
            label = "Plain fatigue limit",
            symbol = "Δσ0",
            doc = "Fatigue limit Δσ0 of plain specimens, as a range",
            unit = "MPa",
            above = 0,
            example = "450")
        double fatigueLimit,
    @Param(
            label = "Depth of the barrier",
            symbol = "d",
            doc = "Depth d of the strongest microstructural barrier",
            unit = "mm",
            above = 0,
            example = "0.018")
        double barrier)
    implements ResistanceCurve {
  @Override
  public Shielding at(double size, double ratio, double longThreshold) {
    return new McEvily(
            0.65 * fatigueLimit * Math.sqrt(Math.PI * barrier), barrier, OptionalDouble.empty())
        .at(size, ratio, longThreshold);
  }
}
