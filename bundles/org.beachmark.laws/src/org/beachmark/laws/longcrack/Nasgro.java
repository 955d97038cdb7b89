package org.beachmark.laws.longcrack;

import java.util.Optional;
import org.beachmark.api.Inline;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.crack.Basis;
import org.beachmark.api.crack.GrowthLaw;
import org.beachmark.api.crack.ResistanceCurve;
import org.beachmark.api.crack.TipCycle;
import org.beachmark.laws.closure.Closure;
import org.beachmark.laws.closure.FormanMettu;
import org.beachmark.laws.shortcrack.ShortCrack;

/** The Forman-Mettu law for long cracks. */
@Model(
    label = "NASGRO law",
    doc =
        "The Forman-Mettu law, with Newman's closure function and a threshold that depends on the stress ratio. With 'kc' and 'q' the rate runs away towards fracture, and the life ends when the spectrum's highest peak brings Kmax to 99.9% of kc.",
    equation =
        "da/dN = c [ΔK (1 - f)/(1 - R)]^m (1 - ΔKth/ΔK)^p / (1 - Kmax/kc)^q; ΔKth = ΔK0 √(a/(a + a0)) [(1 - f)/((1 - A0)(1 - R))]^-(1 + cth R)",
    source =
        "Leonetti, Maljaars and Snijder, Eng. Fract. Mech. (2021), eq. 2, 17, 19 to 24 and 27; the fracture term from public transcriptions of the NASGRO equation",
    range =
        "Below R = -2 the crack is taken to open as at -2. The fracture term needs a spectrum with a largest range, and does not test plastic collapse",
    keywords = {"Forman", "closure", "mean stress", "da/dN", "crack growth"})
public record Nasgro(
    @Param(
            label = "Coefficient",
            symbol = "C",
            doc = "Coefficient without closure",
            above = 0,
            example = "2.5e-13")
        double c,
    @Param(
            label = "Exponent",
            symbol = "m",
            doc = "Exponent",
            above = 0,
            atMost = 30,
            example = "3")
        double m,
    @Param(
            label = "Threshold exponent",
            symbol = "p",
            doc = "Exponent of the approach to the threshold",
            atLeast = 0,
            orElse = "0.5")
        double p,
    @Inline Closure closure,
    @Param(
            label = "Intrinsic length",
            symbol = "a0",
            doc = "El Haddad's intrinsic length a0",
            unit = "mm",
            atLeast = 0,
            orElse = "0.0381")
        double intrinsicLength,
    @Inline FractureTerm fracture,
    @Param(
            label = "Units of the coefficient",
            doc = Basis.DOC,
            orElse = "mm-n",
            section = Param.Section.MAIN)
        Basis basis)
    implements GrowthLaw {
  @Override
  public double rate(TipCycle cycle) {
    return forOneTip().rate(cycle);
  }

  @Override
  public GrowthLaw forOneTip() {
    return fracture.on(
        new FormanMettu(
            basis.convert(c, m), m, p, closure, FormanMettu.fullClosure(intrinsicLength)));
  }

  @Override
  public double unstableMaxK() {
    return fracture.unstableMaxK();
  }

  @Override
  public Optional<GrowthLaw> withoutThreshold() {
    ResistanceCurve noThreshold = FormanMettu.noThreshold(FormanMettu.fullClosure(0));
    return Optional.of(fracture.on(new ShortCrack(c, m, p, closure, noThreshold, basis)));
  }

  @Override
  public void review(Notes notes) {
    Basis.checkPlausible(this, notes);
    fracture.review(notes);
  }
}
