package org.beachmark.verify;

import org.beachmark.api.assess.Trial;
import org.beachmark.api.load.Coverage;
import org.beachmark.api.load.SnCurve;
import org.beachmark.api.verify.Formulation;

/** Miner's sum, cycle by cycle. */
final class PlainMiner {
  private PlainMiner() {}

  static double life(Formulation.Miner miner, Trial trial) {
    CycleList cycles = new CycleList(miner.spectrum(), trial.rangeFactor());
    SnCurve curve = miner.curve();
    double factor = miner.stressFactor();
    double largest = factor * cycles.largestRange();
    boolean mayRunOut = miner.spectrum().coverage() != Coverage.DAMAGE_EQUIVALENT;
    if (mayRunOut && largest <= curve.fatigueLimit()) {
      return Double.POSITIVE_INFINITY;
    }
    double damage = cycles.mean((range, peak) -> 1 / curve.endurance(factor * range));
    if (damage == 0 && !mayRunOut) {
      // The largest range counts even below the cut-off.
      double share = cycles.mean((range, peak) -> factor * range > largest * (1 - 1e-9) ? 1 : 0);
      damage = share / enduranceOnLastSlope(curve, largest);
    }
    return miner.criticalDamage() / damage;
  }

  private static double enduranceOnLastSlope(SnCurve curve, double range) {
    double cutOff = Bisection.first(s -> Double.isFinite(curve.endurance(s)), range, 1e4);
    double slope =
        Math.log(curve.endurance(cutOff) / curve.endurance(1.001 * cutOff)) / Math.log(1.001);
    return curve.endurance(cutOff) * Math.pow(cutOff / range, slope);
  }
}
