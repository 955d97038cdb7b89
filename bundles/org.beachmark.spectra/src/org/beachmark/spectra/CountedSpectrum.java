package org.beachmark.spectra;

import java.util.OptionalDouble;
import org.beachmark.api.load.CycleDistribution;
import org.beachmark.api.load.Spectrum;

/** Counted cycles, scaled to MPa and put on top of a permanent stress. */
record CountedSpectrum(
    CountedCycles cycles,
    double scale,
    OptionalDouble permanentStress,
    OptionalDouble cyclesPerYear)
    implements Spectrum {
  @Override
  public CycleDistribution distribution() {
    return scale == 1 ? cycles.ranges() : new StretchedRanges(cycles.ranges(), scale, 0);
  }

  @Override
  public boolean statesLevel() {
    return true;
  }

  @Override
  public double peak(double range) {
    return permanentStress.orElse(0) + scale * cycles.peak(range / scale);
  }

  /** A spectrum that is a recipe for counted cycles. */
  interface Source extends Spectrum {
    CountedSpectrum counted();

    @Override
    default CycleDistribution distribution() {
      return counted().distribution();
    }

    @Override
    default boolean statesLevel() {
      return true;
    }

    @Override
    default double peak(double range) {
      return counted().peak(range);
    }

    @Override
    default OptionalDouble cyclesPerYear() {
      return counted().cyclesPerYear();
    }

    @Override
    default Spectrum reusable() {
      return counted().reusable();
    }
  }
}
