package org.beachmark.spectra.parametric;

import org.beachmark.api.Inline;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.load.CycleDistribution;
import org.beachmark.spectra.Duty;
import org.beachmark.spectra.DutySpectrum;
import org.beachmark.spectra.moments.StretchedRanges;
import org.beachmark.spectra.moments.WeibullRanges;

/** The spectrum of random block tests. */
@Model(
    label = "Truncated Rayleigh",
    doc =
        "The spectrum of random block tests: a Rayleigh curve from the smallest range, cut off two dispersions above its mode.",
    equation =
        "range = smallest + x (largest - smallest) / 3, with density 1.011 x exp(-x²/2) for 0 < x < 3",
    source = "Leonetti, Maljaars and Snijder, Eng. Fract. Mech. (2021), section 3.3.1",
    keywords = {"load", "clipped", "variable amplitude"})
public record TruncatedRayleigh(
    @Param(
            label = "Largest range",
            doc = "The largest range",
            unit = "MPa",
            above = 0,
            example = "200")
        double largest,
    @Param(
            label = "Smallest range",
            doc = "The smallest range",
            unit = "MPa",
            atLeast = 0,
            orElse = "0")
        double smallest,
    @Inline Duty duty)
    implements DutySpectrum {
  /** Checks the order of the ranges. */
  public TruncatedRayleigh {
    if (smallest >= largest) {
      throw new InvalidInput("smallest", "the smallest range is not below the largest; lower it");
    }
  }

  @Override
  public CycleDistribution distribution() {
    double width = largest - smallest;
    CycleDistribution fromZero = new WeibullRanges(Math.sqrt(2) * width / 3, 2, width);
    return smallest == 0 ? fromZero : new StretchedRanges(fromZero, 1, smallest);
  }
}
