package org.beachmark.laws.longcrack;

import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.crack.Basis;
import org.beachmark.api.crack.BlockLaw;
import org.beachmark.api.crack.GrowthLaw;
import org.beachmark.api.crack.ResistanceCurve;
import org.beachmark.api.crack.TipCycle;
import org.beachmark.api.load.CycleDistribution;
import org.beachmark.api.result.Figures;
import org.beachmark.laws.closure.FormanMettu;
import org.beachmark.laws.closure.LongCrack;
import org.beachmark.laws.closure.OpeningFunction;

/** The mean rate under a truncated Rayleigh spectrum, from its largest cycle. */
@Model(
    label = "Random block law",
    doc =
        "The mean rate under repeated random blocks of a truncated Rayleigh spectrum, from the largest cycle alone. The defaults are those fitted to Fisher's tests.",
    equation =
        "E[da/dN] = cBlock F ΔKmax^m (1 - ΔKth/ΔKmax)^p, with f = max(R, b0 + b1 R); cBlock = 0.459^m c",
    source =
        "Leonetti, Maljaars and Snijder, Eng. Fract. Mech. (2021), eq. 44 to 47 and 55, table 3",
    range = "The truncated Rayleigh spectrum from zero; fitted for R from 0.3 to 0.8",
    keywords = {"variable amplitude", "da/dN", "crack growth"})
public record RandomBlock(
    @Param(
            label = "Coefficient",
            symbol = "C",
            doc = "Coefficient under constant amplitude",
            above = 0,
            example = "2.5e-13",
            section = Param.Section.MAIN)
        OptionalDouble c,
    @Param(
            label = "Block coefficient",
            doc = "Coefficient fitted under the spectrum, in place of 'c'",
            above = 0,
            insteadOf = "c")
        OptionalDouble cBlock,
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
            orElse = "1.21")
        double p,
    @Param(
            label = "Long-crack threshold",
            symbol = "ΔK0",
            doc = "Threshold of a long crack at R = 0",
            unit = "N/mm^1.5",
            atLeast = 0,
            orElse = "278",
            quantity = "long-crack threshold")
        double longThreshold,
    @Param(
            label = "Opening level",
            symbol = "b0",
            doc = "Opening level at R = 0",
            atLeast = 0,
            below = 1,
            orElse = "0.366")
        double b0,
    @Param(
            label = "Its rise with R",
            symbol = "b1",
            doc = "Its rise with R",
            atLeast = 0,
            orElse = "0.568")
        double b1,
    @Param(
            label = "Threshold exponent",
            symbol = "γth",
            doc = "Exponent γth of the threshold",
            atLeast = 0,
            orElse = "2")
        double cth,
    @Param(label = "R-curve", doc = "How closure builds up; without it the crack is long")
        Optional<ResistanceCurve> rCurve,
    @Param(
            label = "Units of the coefficient",
            doc = Basis.DOC,
            orElse = "mm-n",
            section = Param.Section.MAIN)
        Basis basis)
    implements BlockLaw {
  /** The root mean square of the truncated Rayleigh spectrum over its largest range. */
  private static final double RMS_SHARE = 0.459;

  /** Checks that the coefficient is given once, and that the crack opens at all. */
  public RandomBlock {
    if (c.isPresent() == cBlock.isPresent()) {
      throw new InvalidInput("", "give either 'c' or 'cBlock'");
    }
    if (b0 + b1 > 1) {
      throw new InvalidInput(
          "b1", "with b0 + b1 above 1 the crack never opens at a high ratio; lower them");
    }
  }

  @Override
  public double rate(TipCycle cycle) {
    return forOneTip().rate(cycle);
  }

  @Override
  public GrowthLaw forOneTip() {
    double coefficient =
        cBlock.isPresent() ? cBlock.getAsDouble() : Math.pow(RMS_SHARE, m) * c.getAsDouble();
    return new FormanMettu(
        basis.convert(coefficient, m),
        m,
        p,
        longThreshold,
        LongCrack.of(new OpeningFunction(b0, b1, 0, 0, cth, 0.1), m),
        rCurve.orElse(FormanMettu.fullClosure(0)));
  }

  @Override
  public Optional<GrowthLaw> withoutThreshold() {
    ResistanceCurve open = FormanMettu.noThreshold(rCurve.orElse(FormanMettu.fullClosure(0)));
    return Optional.of(
        new RandomBlock(c, cBlock, m, p, longThreshold, b0, b1, cth, Optional.of(open), basis));
  }

  @Override
  public void checkSpectrum(CycleDistribution cycles, Notes notes) {
    double share = cycles.equivalentRange(2) / cycles.largest();
    if (Math.abs(share / RMS_SHARE - 1) > 0.03) {
      notes.warn(
          "the random block law holds where the root mean square range is 0.459 of the largest; in this spectrum it is "
              + Figures.of(share, 3));
    }
  }
}
