package org.beachmark.spectra.psd;

import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.beachmark.api.Inline;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.load.CycleDistribution;
import org.beachmark.spectra.Duty;
import org.beachmark.spectra.DutySpectrum;
import org.beachmark.spectra.moments.MixedRanges;
import org.beachmark.spectra.moments.WeibullRanges;

/** The ranges of a broad-band Gaussian process. */
@Model(
    label = "Zhao-Baker",
    doc =
        "The rainflow ranges of a broad-band Gaussian process, as a mix of a Weibull and a Rayleigh distribution. A cycle is a peak of the process.",
    equation = "P(Z > z) = w exp(-(8 - 7α) z^b) + (1 - w) exp(-z²/2), with Z = range / (2σ)",
    source = "JCSS Probabilistic Model Code, part 3, fatigue, annex B2",
    range = "α from 0.13 to 1",
    keywords = {"load", "wide band", "frequency domain", "vibration"})
public record ZhaoBaker(
    @Param(
            label = "Standard deviation of stress",
            symbol = "σ",
            doc = "Standard deviation σ of the stress process",
            unit = "MPa",
            above = 0,
            example = "25",
            quantity = "process deviation")
        double processSd,
    @Param(
            label = "Irregularity",
            symbol = "α",
            doc = "Irregularity α: upward zero crossings over peaks",
            atLeast = ZhaoBaker.LEAST_IRREGULARITY,
            atMost = 1,
            example = "0.7")
        double irregularity,
    @Inline Duty duty)
    implements DutySpectrum {
  /** Below this the weight of the Weibull part exceeds one. */
  static final double LEAST_IRREGULARITY = 0.13;

  @Override
  public CycleDistribution distribution() {
    return ranges(processSd, irregularity);
  }

  static CycleDistribution ranges(double processSd, double irregularity) {
    double shape = 1.1 + 9 * Math.max(0, irregularity - 0.9);
    double scale = Math.pow(8 - 7 * irregularity, -1 / shape);
    double weight =
        (1 - irregularity) / (1 - Math.sqrt(2 / Math.PI) * Gamma.gamma(1 + 1 / shape) * scale);
    return MixedRanges.of(
        List.of(
            new WeibullRanges(2 * processSd * scale, shape, Double.POSITIVE_INFINITY),
            WeibullRanges.rayleigh(processSd)),
        weight,
        1 - weight);
  }
}
