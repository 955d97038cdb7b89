package org.beachmark.laws.shortcrack;

import java.util.OptionalDouble;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.crack.ResistanceCurve;

/** An R-curve whose threshold builds up exponentially from a given intrinsic value. */
@Model(
    label = "McEvily R-curve",
    doc =
        "The threshold rises exponentially from its intrinsic value at the first microstructural barrier.",
    equation =
        "ΔKth = ΔKeff + (ΔKlong - ΔKeff)(1 - exp(-k (a - d))); without k, k = ΔKeff / (4 d (ΔKlong - ΔKeff))",
    source = "Leonetti, Maljaars and Snijder, Eng. Fract. Mech. (2021), eq. 25 and 26",
    keywords = {"short crack", "threshold"})
public record McEvily(
    @Param(
            label = "Intrinsic threshold",
            symbol = "ΔKeff",
            doc = "Intrinsic threshold ΔKeff",
            unit = "N/mm^1.5",
            above = 0,
            example = "63")
        double intrinsicThreshold,
    @Param(
            label = "Depth of the barrier",
            symbol = "d",
            doc = "Depth d of the strongest microstructural barrier",
            unit = "mm",
            above = 0,
            example = "0.05")
        double barrier,
    @Param(
            label = "Rate of build-up",
            symbol = "k",
            doc = "Rate k of the build-up; without it Chapetti's estimate",
            unit = "mm^-1",
            above = 0)
        OptionalDouble k)
    implements ResistanceCurve {
  @Override
  public Shielding at(double size, double ratio, double longThreshold) {
    // The threshold of a long crack is never below the intrinsic one.
    double extrinsic = Math.max(0, longThreshold - intrinsicThreshold);
    double rate = k.orElse(intrinsicThreshold / (4 * barrier * extrinsic));
    double decay = size <= barrier ? 0 : rate * (size - barrier);
    // Beyond a decay of 37 the exponential is lost in rounding, and need not be worked out.
    double closure = decay > 37 ? 1 : 1 - Math.exp(-decay);
    return new Shielding(intrinsicThreshold + extrinsic * closure, closure);
  }
}
