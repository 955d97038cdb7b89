package org.beachmark.laws.shortcrack;

import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.crack.ResistanceCurve;

/** El Haddad's curve, shifted so that it starts at the intrinsic threshold. */
@Model(
    label = "Zerbst R-curve",
    doc =
        "El Haddad's curve in the growth beyond the barrier, shifted so that it starts at the intrinsic threshold.",
    equation =
        "ΔKth = ΔKlong √((Δa + a*) / (Δa + a* + a0)); a0 = (ΔKlong/Δσ0)² / π; a* = a0 q² / (1 - q²), q = ΔKeff/ΔKlong",
    source = "Leonetti, Maljaars and Snijder, Eng. Fract. Mech. (2021), eq. 3 to 5",
    keywords = {"short crack", "threshold"})
public record Zerbst(
    @Param(
            label = "Intrinsic threshold",
            symbol = "ΔKeff",
            doc = "Intrinsic threshold ΔKeff",
            unit = "N/mm^1.5",
            above = 0,
            example = "70")
        double intrinsicThreshold,
    @Param(
            label = "Plain fatigue limit",
            symbol = "Δσ0",
            doc = "Fatigue limit Δσ0 of plain specimens, as a range",
            unit = "MPa",
            above = 0,
            example = "450")
        double fatigueLimit,
    @Param(
            label = "Starting size",
            doc = "Size from which growth Δa is counted",
            unit = "mm",
            atLeast = 0,
            orElse = "0")
        double barrier)
    implements ResistanceCurve {
  @Override
  public Shielding at(double size, double ratio, double longThreshold) {
    if (longThreshold <= intrinsicThreshold) {
      return new Shielding(intrinsicThreshold, 1);
    }
    double intrinsicLength = Math.pow(longThreshold / fatigueLimit, 2) / Math.PI;
    double square = Math.pow(intrinsicThreshold / longThreshold, 2);
    double shifted = Math.max(0, size - barrier) + intrinsicLength * square / (1 - square);
    double threshold = longThreshold * Math.sqrt(shifted / (shifted + intrinsicLength));
    return new Shielding(
        threshold,
        Math.max(0, (threshold - intrinsicThreshold) / (longThreshold - intrinsicThreshold)));
  }
}
