package org.beachmark.spectra.parametric;

import java.util.OptionalDouble;
import org.beachmark.api.Inline;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.load.CycleDistribution;
import org.beachmark.spectra.Duty;
import org.beachmark.spectra.DutySpectrum;
import org.beachmark.spectra.moments.WeibullRanges;

/** Weibull ranges, the usual long-term spectrum of waves, wind and traffic. */
@Model(
    label = "Weibull",
    doc =
        "The usual long-term spectrum of waves, wind and traffic. Give the scale, or the range that is exceeded once in so many cycles.",
    equation =
        "P(range > s) = exp(-(s/scale)^shape); scale = largestRange / (ln inCycles)^(1/shape)",
    source = "JCSS Probabilistic Model Code, part 3, fatigue, annex B1",
    keywords = {"load", "long term", "waves", "offshore", "variable amplitude"})
public record Weibull(
    @Param(
            label = "Weibull shape",
            symbol = "h",
            doc = "Shape",
            atLeast = 0.2,
            atMost = 20,
            example = "0.8")
        double shape,
    @Param(
            label = "Scale",
            symbol = "q",
            doc = "Scale of the ranges",
            unit = "MPa",
            above = 0,
            example = "12",
            insteadOf = {"largestRange", "inCycles"})
        OptionalDouble scale,
    @Param(
            label = "Largest range",
            symbol = "Δσ0",
            doc = "The range that is exceeded once in 'inCycles', in place of the scale",
            unit = "MPa",
            above = 0,
            section = Param.Section.MAIN,
            order = -1)
        OptionalDouble largestRange,
    @Param(
            label = "Once in so many cycles",
            symbol = "n0",
            doc = "The cycles in which 'largestRange' is exceeded once",
            above = 1,
            section = Param.Section.MAIN,
            order = -1)
        OptionalDouble inCycles,
    @Param(
            label = "Truncated at",
            doc = "A range that is never exceeded; without it the spectrum has no end",
            unit = "MPa",
            above = 0)
        OptionalDouble truncateAt,
    @Inline Duty duty)
    implements DutySpectrum {
  /** Checks that the scale is given once. */
  public Weibull {
    if (scale.isPresent() == largestRange.isPresent()
        || largestRange.isPresent() != inCycles.isPresent()) {
      throw new InvalidInput("", "give either 'scale', or 'largestRange' and 'inCycles'");
    }
  }

  @Override
  public CycleDistribution distribution() {
    double size =
        scale.isPresent()
            ? scale.getAsDouble()
            : largestRange.getAsDouble() / Math.pow(Math.log(inCycles.getAsDouble()), 1 / shape);
    return new WeibullRanges(size, shape, truncateAt.orElse(Double.POSITIVE_INFINITY));
  }
}
