package org.beachmark.laws.longcrack;

import java.util.List;
import java.util.Optional;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.crack.Basis;
import org.beachmark.api.crack.GrowthLaw;
import org.beachmark.api.load.PowerSegment;

/** The two-stage law of BS 7910. */
@Model(
    label = "Bilinear law",
    doc =
        "Two straight lines above a threshold. The law changes from the first to the second where they cross.",
    equation = "da/dN = a1 ΔK^m1 from the threshold to the crossing, and a2 ΔK^m2 above it",
    source = "JCSS Probabilistic Model Code, part 3, fatigue, eq. 3.1",
    keywords = {"BS 7910", "two-stage", "da/dN", "crack growth", "propagation"})
public record Bilinear(
    @Param(
            label = "Stage A coefficient",
            symbol = "A1",
            doc = "Coefficient of stage A, near the threshold",
            above = 0,
            example = "4.8e-18")
        double a1,
    @Param(
            label = "Stage A exponent",
            symbol = "m1",
            doc = "Exponent of stage A",
            above = 0,
            atMost = 30,
            example = "5.1")
        double m1,
    @Param(
            label = "Stage B coefficient",
            symbol = "A2",
            doc = "Coefficient of stage B",
            above = 0,
            example = "5.86e-13")
        double a2,
    @Param(
            label = "Stage B exponent",
            symbol = "m2",
            doc = "Exponent of stage B",
            above = 0,
            atMost = 30,
            example = "2.88")
        double m2,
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
  /** Checks that the lines cross. */
  public Bilinear {
    if (m1 == m2) {
      throw new InvalidInput("m2", "the two lines are parallel and never cross; use the Paris law");
    }
  }

  @Override
  public List<PowerSegment> segments() {
    double low = basis.convert(a1, m1);
    double high = basis.convert(a2, m2);
    double crossing = Math.pow(high / low, 1 / (m1 - m2));
    PowerSegment upper = new PowerSegment(Math.max(threshold, crossing), high, m2);
    return crossing > threshold
        ? List.of(new PowerSegment(threshold, low, m1), upper)
        : List.of(upper);
  }

  @Override
  public Optional<GrowthLaw> withoutThreshold() {
    return Optional.of(new Bilinear(a1, m1, a2, m2, 0, basis));
  }

  @Override
  public void review(Notes notes) {
    LineLaw.super.review(notes);
    if (m1 < m2) {
      notes.warn(
          "stage A of the bilinear law is flatter than stage B; check that the two are not exchanged");
    }
  }
}
