package org.beachmark.api.load;

import java.util.List;
import java.util.OptionalDouble;

/** A spectrum that keeps its distribution and its cycles, and with them their tables. */
record PreparedSpectrum(
    Spectrum spectrum,
    CycleDistribution distribution,
    StressCycles unscaled,
    Coverage coverage,
    OptionalDouble cyclesPerYear)
    implements Spectrum {
  @Override
  public StressCycles cycles(double rangeFactor) {
    return rangeFactor == 1 ? unscaled : spectrum.cycles(rangeFactor);
  }

  @Override
  public List<LoadCase> parts(Coverage wanted) {
    return spectrum.parts(wanted).stream()
        .map(part -> part.spectrum() == spectrum ? new LoadCase(this, part.share()) : part)
        .toList();
  }

  @Override
  public boolean statesLevel() {
    return spectrum.statesLevel();
  }

  @Override
  public double peak(double range) {
    return spectrum.peak(range);
  }
}
