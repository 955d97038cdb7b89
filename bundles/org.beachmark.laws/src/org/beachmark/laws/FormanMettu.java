package org.beachmark.laws;

import java.util.function.DoubleUnaryOperator;
import org.beachmark.api.crack.GrowthLaw;
import org.beachmark.api.crack.ResistanceCurve;
import org.beachmark.api.crack.TipCycle;
import org.beachmark.api.math.Power;

/**
 * c F ΔK^m (1 - ΔKth/ΔK)^p for one tip. F and ΔKth depend on size and ratio only, which often stay
 * the same from one cycle to the next, so the last pair is remembered.
 */
final class FormanMettu implements GrowthLaw {
  private final double coefficient;
  private final DoubleUnaryOperator toM;
  private final DoubleUnaryOperator toP;
  private final Opening opening;
  private final ResistanceCurve curve;
  private double size = Double.NaN;
  private double ratio = Double.NaN;
  private double longThreshold;
  private double longVelocity;
  private double threshold;
  private double velocity;

  FormanMettu(double coefficient, double m, double p, Opening opening, ResistanceCurve curve) {
    this.coefficient = coefficient;
    this.opening = opening;
    this.curve = curve;
    toM = Power.of(m);
    toP = Power.of(p);
  }

  /** A crack whose closure is complete at any size, with El Haddad's threshold. */
  static ResistanceCurve longCrack(double intrinsicLength) {
    return (size, ratio, longThreshold) ->
        new ResistanceCurve.Shielding(
            longThreshold * Math.sqrt(size / (size + intrinsicLength)), 1);
  }

  @Override
  public double rate(TipCycle cycle) {
    double now = cycle.ratio();
    boolean otherRatio = !(Math.abs(now - ratio) < 1e-12);
    if (otherRatio) {
      ratio = now;
      longThreshold = opening.threshold(ratio);
      longVelocity = toM.applyAsDouble(opening.openShare(ratio));
    }
    if (otherRatio || cycle.size() != size) {
      size = cycle.size();
      ResistanceCurve.Shielding shielding = curve.at(size, ratio, longThreshold);
      threshold = shielding.threshold();
      velocity = 1 - (1 - longVelocity) * shielding.closure();
    }
    double deltaK = cycle.deltaK();
    return deltaK > threshold
        ? coefficient
            * velocity
            * toM.applyAsDouble(deltaK)
            * toP.applyAsDouble(1 - threshold / deltaK)
        : 0;
  }
}
