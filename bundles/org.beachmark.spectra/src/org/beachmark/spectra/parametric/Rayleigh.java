package org.beachmark.spectra.parametric;

import org.beachmark.api.Inline;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.load.CycleDistribution;
import org.beachmark.spectra.Duty;
import org.beachmark.spectra.DutySpectrum;
import org.beachmark.spectra.moments.WeibullRanges;

/** The ranges of a narrow-band Gaussian process. */
@Model(
    label = "Rayleigh",
    doc = "The ranges of a narrow-band Gaussian stress process.",
    equation = "P(range > s) = exp(-s² / (8 σ²))",
    source = "JCSS Probabilistic Model Code, part 3, fatigue, annex B1",
    keywords = {"load", "narrow band", "sea state", "variable amplitude"})
public record Rayleigh(
    @Param(
            label = "Standard deviation of stress",
            symbol = "σ",
            doc = "Standard deviation σ of the stress process; the commonest range is twice this",
            unit = "MPa",
            above = 0,
            example = "25",
            quantity = "process deviation")
        double processSd,
    @Inline Duty duty)
    implements DutySpectrum {
  @Override
  public CycleDistribution distribution() {
    return WeibullRanges.rayleigh(processSd);
  }
}
