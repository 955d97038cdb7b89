package org.beachmark.laws.shortcrack;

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

/** The Forman-Mettu law with closure that builds up as the crack grows. */
@Model(
    label = "Short-crack law",
    doc =
        "The NASGRO law in which closure and threshold build up along a cyclic R-curve, so that a short crack grows faster than a long one.",
    equation =
        "da/dN = c F ΔK^m (1 - ΔKth/ΔK)^p; F = 1 - (1 - [(1 - f)/(1 - R)]^m) × the share of closure built up",
    source = "Leonetti, Maljaars and Snijder, Eng. Fract. Mech. (2021), eq. 18 to 28",
    range = "Below R = -2 the crack is taken to open as at -2",
    keywords = {"small crack", "threshold", "da/dN", "crack growth"})
public record ShortCrack(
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
            label = "R-curve",
            doc = "How closure builds up",
            example = "{type: hardness, vickers: 146}")
        ResistanceCurve rCurve,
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
    return new FormanMettu(basis.convert(c, m), m, p, closure, rCurve);
  }

  @Override
  public Optional<GrowthLaw> withoutThreshold() {
    return Optional.of(new ShortCrack(c, m, p, closure, FormanMettu.noThreshold(rCurve), basis));
  }

  @Override
  public void review(Notes notes) {
    Basis.checkPlausible(this, notes);
  }
}
