package org.beachmark.laws.shortcrack;

import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.crack.ResistanceCurve;

/** The threshold from an intrinsic crack length. */
@Model(
    label = "El Haddad R-curve",
    doc =
        "The threshold from an intrinsic crack length. Closure is taken to build up in step with it. It overestimates measured curves.",
    equation = "ΔKth = ΔKlong √(a / (a + a0))",
    source = "Leonetti, Maljaars and Snijder, Eng. Fract. Mech. (2021), eq. 2",
    keywords = {"Kitagawa", "short crack", "threshold"})
public record ElHaddad(
    @Param(
            label = "Intrinsic length",
            symbol = "a0",
            doc = "Intrinsic length a0",
            unit = "mm",
            above = 0,
            orElse = "0.0381")
        double intrinsicLength)
    implements ResistanceCurve {
  @Override
  public Shielding at(double size, double ratio, double longThreshold) {
    double share = Math.sqrt(size / (size + intrinsicLength));
    return new Shielding(longThreshold * share, share);
  }
}
