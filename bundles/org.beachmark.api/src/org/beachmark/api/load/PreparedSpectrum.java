package org.beachmark.api.load;

import java.util.OptionalDouble;

/** A spectrum that keeps its distribution, and with it the tables of its moments. */
record PreparedSpectrum(
    Spectrum spectrum, CycleDistribution distribution, OptionalDouble cyclesPerYear)
    implements Spectrum {
  @Override
  public boolean statesLevel() {
    return spectrum.statesLevel();
  }

  @Override
  public double peak(double range) {
    return spectrum.peak(range);
  }
}
