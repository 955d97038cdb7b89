package org.beachmark.laws.longcrack;

import java.util.List;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.crack.Basis;
import org.beachmark.api.load.PowerSegment;

/** The simplified law of BS 7910. */
@Model(
    label = "Paris law",
    doc = "One straight line above a threshold: the simplified law of BS 7910.",
    equation = "da/dN = a ΔK^m for ΔK > threshold",
    source = "Paris and Erdogan's law, as in Hashemi et al. (2017), eq. 5",
    keywords = {"da/dN", "crack growth", "propagation", "LEFM"})
public record Paris(
    @Param(
            label = "Coefficient",
            symbol = "A",
            doc = "Coefficient",
            above = 0,
            example = "5.21e-13")
        double a,
    @Param(
            label = "Exponent",
            symbol = "m",
            doc = "Exponent",
            above = 0,
            atMost = 30,
            example = "3")
        double m,
    @Param(
            label = "Threshold",
            symbol = "ΔKth",
            doc = "Range up to which the tip rests",
            unit = "N/mm^1.5",
            atLeast = 0,
            orElse = "0",
            example = "63",
            section = Param.Section.MAIN)
        double threshold,
    @Param(
            label = "Units of the coefficient",
            doc = Basis.DOC,
            orElse = "mm-n",
            section = Param.Section.MAIN)
        Basis basis)
    implements LineLaw {
  @Override
  public List<PowerSegment> segments() {
    return List.of(new PowerSegment(threshold, basis.convert(a, m), m));
  }
}
