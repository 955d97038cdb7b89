package org.beachmark.growth;

import org.beachmark.api.assess.Trial;
import org.beachmark.api.crack.BlockLaw;
import org.beachmark.api.crack.Crack;
import org.beachmark.api.crack.Geometry;
import org.beachmark.api.crack.GrowthLaw;
import org.beachmark.api.crack.Tips;
import org.beachmark.api.load.CycleDistribution;
import org.beachmark.api.load.PiecewisePower;
import org.beachmark.api.load.PowerMean;
import org.beachmark.api.load.Spectrum;
import org.eclipse.jdt.annotation.Nullable;

/** The mean growth of a cycle at both tips, from the crack and its K for 1 MPa. */
interface GrowthRates {
  /** A spectrum with no end relaxes residual stress by the peak that so many cycles bring. */
  double SHAKEDOWN_CYCLES = 1000;

  Tips at(Crack crack, Tips intensity);

  /** The law's straight lines, if its mean follows from them and the spectrum's moments. */
  static @Nullable PiecewisePower linesOf(GrowthLaw law) {
    return law instanceof PiecewisePower lines && !(law instanceof BlockLaw) ? lines : null;
  }

  static GrowthRates of(
      LoadedBody body, Geometry geometry, GrowthLaw law, Spectrum spectrum, Trial trial) {
    CycleDistribution cycles = spectrum.distribution();
    double factor = trial.rangeFactor();
    PiecewisePower lines = linesOf(law);
    if (lines != null) {
      PowerMean mean = new PowerMean(lines.segments(), cycles);
      return (crack, k) -> {
        check(geometry, k, crack);
        double deep = k.deep() > 0 ? mean.at(factor * k.deep()) : 0;
        double surface = k.surface() > 0 ? mean.at(factor * k.surface()) : 0;
        if (!(deep >= 0 && surface >= 0 && Double.isFinite(deep + surface))) {
          throw Faults.of(law, "the mean rates " + deep + " and " + surface + " for " + crack);
        }
        return new Tips(deep, surface);
      };
    }
    CycleAverage deep = new CycleAverage(law, spectrum, cycles, trial.accuracy());
    CycleAverage surface = new CycleAverage(law, spectrum, cycles, trial.accuracy());
    double peak =
        factor
            * spectrum.peak(
                Double.isFinite(cycles.largest())
                    ? cycles.largest()
                    : cycles.rangeExceededBy(1 / SHAKEDOWN_CYCLES));
    return (crack, intensity) -> {
      Tips k = check(geometry, intensity, crack).times(factor);
      Tips residual = check(geometry, body.secondaryIntensity(crack, peak), crack);
      return new Tips(
          k.deep() > 0 ? deep.rate(k.deep(), residual.deep(), crack.depth(), crack.depth()) : 0,
          k.surface() > 0
              ? surface.rate(k.surface(), residual.surface(), crack.halfLength(), crack.depth())
              : 0);
    };
  }

  private static Tips check(Geometry geometry, Tips intensity, Crack crack) {
    if (!Double.isFinite(intensity.deep() + intensity.surface())) {
      throw Faults.of(geometry, "the stress intensity " + intensity + " for " + crack);
    }
    return intensity;
  }
}
