package org.beachmark.laws.longcrack;

import java.util.Optional;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.crack.Basis;
import org.beachmark.api.crack.GrowthLaw;
import org.beachmark.api.crack.TipCycle;

/** Paris's law with the stress ratio. */
@Model(
    label = "Walker law",
    doc =
        "The Paris law in an equivalent range at R = 0. Below R = 0 only the tensile part of a cycle counts.",
    equation = "da/dN = c ΔKe^m for ΔKe > threshold, with ΔKe = Kmax (1 - R)^γ",
    keywords = {"mean stress", "stress ratio", "da/dN", "crack growth"})
public record Walker(
    @Param(
            label = "Coefficient",
            symbol = "C",
            doc = "Coefficient at R = 0",
            above = 0,
            example = "2e-13")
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
            label = "Walker exponent",
            symbol = "γ",
            doc = "γ: 1 if the ratio has no effect",
            atLeast = 0,
            atMost = 1,
            example = "0.6")
        double gamma,
    @Param(
            label = "Threshold",
            symbol = "ΔKth",
            doc = "Threshold at R = 0",
            unit = "N/mm^1.5",
            atLeast = 0,
            orElse = "0",
            section = Param.Section.MAIN)
        double threshold,
    @Param(
            label = "Units of the coefficient",
            doc = Basis.DOC,
            orElse = "mm-n",
            section = Param.Section.MAIN)
        Basis basis)
    implements GrowthLaw {
  @Override
  public double rate(TipCycle cycle) {
    double equivalent = cycle.maxK() * Math.pow(1 - Math.max(0, cycle.ratio()), gamma);
    return equivalent > threshold ? basis.convert(c, m) * Math.pow(equivalent, m) : 0;
  }

  @Override
  public Optional<GrowthLaw> withoutThreshold() {
    return Optional.of(new Walker(c, m, gamma, 0, basis));
  }

  @Override
  public void review(Notes notes) {
    Basis.checkPlausible(this, notes);
  }
}
