package org.beachmark.spectra.parametric;

import org.beachmark.api.Inline;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.load.CycleDistribution;
import org.beachmark.spectra.Duty;
import org.beachmark.spectra.DutySpectrum;
import org.beachmark.spectra.moments.StretchedRanges;

/** One stress range. */
@Model(
    label = "Constant amplitude",
    doc = "Every cycle has the same range.",
    keywords = {"load", "stress range", "CA"})
public record Constant(
    @Param(
            label = "Stress range",
            symbol = "Δσ",
            doc = "Stress range",
            unit = "MPa",
            above = 0,
            example = "80")
        double range,
    @Inline Duty duty)
    implements DutySpectrum {
  private static final CycleDistribution UNIT =
      CycleDistribution.ofLevels(new double[] {1}, new double[] {1});

  @Override
  public CycleDistribution distribution() {
    return new StretchedRanges(UNIT, range, 0);
  }
}
