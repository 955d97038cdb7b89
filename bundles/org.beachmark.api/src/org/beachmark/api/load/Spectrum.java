package org.beachmark.api.load;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.api.Component;
import org.beachmark.api.Kind;
import org.beachmark.api.Reusable;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Series;

/** The stress cycles at a detail. Stresses are nominal, in MPa. */
@Kind(label = "spectrum", point = "spectra")
public interface Spectrum extends Component, Reusable<Spectrum> {
  /** How the ranges are distributed. Call it once for a life: it may do some work. */
  CycleDistribution distribution();

  /** Whether the stress level is known. If not, {@link #peak} assumes a mean of zero. */
  default boolean statesLevel() {
    return false;
  }

  /**
   * The highest stress in a cycle of the given range. If cycles of one range have different levels,
   * this is the highest of them, and {@link #cycles} has them all.
   */
  default double peak(double range) {
    return range / 2;
  }

  /**
   * The cycles with their ranges and levels. Override it unless the level follows from the range.
   * Its ranges must be those of {@link #distribution}, times the factor.
   *
   * @param rangeFactor on every range, such as a partial factor. The level stays as the spectrum
   *     states it: a ratio stays a ratio, and a mean or a permanent stress is not multiplied
   * @since 1.2
   */
  default StressCycles cycles(double rangeFactor) {
    return StressCycles.of(distribution(), rangeFactor, this::peak);
  }

  /**
   * How far the largest cycles can be trusted; of a mix, those of its worst part.
   *
   * @since 1.2
   */
  default Coverage coverage() {
    return Coverage.COMPLETE;
  }

  /**
   * The parts that have the given coverage, or this spectrum if it has that and is no mix. A load
   * that is mixed in makes no other part's largest cycles more trustworthy.
   *
   * @since 1.2
   */
  default List<LoadCase> parts(Coverage wanted) {
    return coverage() == wanted ? List.of(new LoadCase(this, 1)) : List.of();
  }

  /** The cycles in a year of 365.25 days, if known. */
  default OptionalDouble cyclesPerYear() {
    return OptionalDouble.empty();
  }

  @Override
  default Spectrum reusable() {
    return new PreparedSpectrum(this, distribution(), cycles(1), coverage(), cyclesPerYear());
  }

  @Override
  default Optional<Chart> preview() {
    CycleDistribution cycles = distribution();
    double top = Math.min(cycles.largest(), cycles.rangeExceededBy(1e-8));
    Series curve =
        Series.curve("Spectrum", Axis.linear("", ""), 0, top * (1 - 1e-9), cycles::exceedance);
    return Optional.of(
        new Chart(
            "Stress spectrum",
            Axis.log("Share of cycles that exceed", ""),
            Axis.linear("Stress range", "MPa"),
            List.of(curve.transposed())));
  }
}
