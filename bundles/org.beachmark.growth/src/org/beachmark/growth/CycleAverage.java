package org.beachmark.growth;

import java.util.function.DoubleUnaryOperator;
import org.beachmark.api.Accuracy;
import org.beachmark.api.crack.BlockLaw;
import org.beachmark.api.crack.GrowthLaw;
import org.beachmark.api.crack.TipCycle;
import org.beachmark.api.load.CycleDistribution;
import org.beachmark.api.load.Spectrum;
import org.beachmark.api.result.Figures;

/** The mean rate of one tip over a spectrum, for a law that must be asked cycle by cycle. */
final class CycleAverage implements TipCycle, DoubleUnaryOperator {
  private final GrowthLaw declared;
  private final GrowthLaw law;
  private final Spectrum spectrum;
  private final CycleDistribution cycles;
  private final Accuracy accuracy;
  private final double precision;
  private final double top;
  private double perRange;
  private double residual;
  private double size;
  private double depth;
  private double range;

  /** A ΔK at which the tip last rested, just below the threshold; zero if there is none. */
  private double resting;

  CycleAverage(GrowthLaw law, Spectrum spectrum, CycleDistribution cycles, Accuracy accuracy) {
    declared = law;
    this.law = law.forOneTip();
    this.spectrum = spectrum;
    this.cycles = cycles;
    this.accuracy = accuracy;
    precision = accuracy == Accuracy.FINE ? 1e-8 : 2e-3;
    top = Double.isFinite(cycles.largest()) ? cycles.largest() : cycles.rangeExceededBy(1e-200);
  }

  /**
   * The mean growth of a cycle.
   *
   * @param intensity K for 1 MPa of the spectrum's stress
   * @param residualIntensity K under residual stress
   */
  double rate(double intensity, double residualIntensity, double tipSize, double crackDepth) {
    perRange = intensity;
    residual = residualIntensity;
    size = tipSize;
    depth = crackDepth;
    if (declared instanceof BlockLaw) {
      return applyAsDouble(top);
    }
    if (cycles.hasFewLevels()) {
      return cycles.mean(this, 0, accuracy);
    }
    double from = threshold();
    return from < top ? cycles.mean(this, from, accuracy) : 0;
  }

  /**
   * Quadrature must start at the threshold, where the rate may jump. It seldom moves far. If no
   * cycle is above it, this is the largest range.
   */
  private double threshold() {
    double least = 1e-3 / perRange;
    double low = Math.min(top, resting > 0 ? resting / perRange : least);
    double high = Math.min(top, low * (1 + precision));
    double widening = 1 + 8 * precision;
    if (applyAsDouble(high) > 0) {
      while (applyAsDouble(low) > 0) {
        if (low <= least * (1 + 1e-9)) {
          resting = 0;
          return 0;
        }
        high = low;
        low = Math.max(least, low / widening);
        widening *= widening * widening;
      }
    } else if (applyAsDouble(top) == 0) {
      return top;
    } else {
      do {
        low = high;
        high = Math.min(top, high * widening);
        widening *= widening * widening;
      } while (high < top && applyAsDouble(high) == 0);
    }
    while (high > low * (1 + 1.01 * precision)) {
      double middle = Math.sqrt(low * high);
      if (applyAsDouble(middle) > 0) {
        high = middle;
      } else {
        low = middle;
      }
    }
    resting = low * perRange;
    return (low + high) / 2;
  }

  /** The growth in a cycle of the given stress range. */
  @Override
  public double applyAsDouble(double stressRange) {
    range = stressRange;
    double rate = stressRange > 0 ? law.rate(this) : 0;
    if (!(rate >= 0 && rate < Double.POSITIVE_INFINITY)) {
      throw Faults.of(
          declared,
          "the rate "
              + rate
              + " at ΔK "
              + Figures.of(deltaK())
              + " N/mm^1.5, R "
              + Figures.of(ratio(), 3)
              + " and size "
              + Figures.of(size)
              + " mm");
    }
    return rate;
  }

  @Override
  public double deltaK() {
    return perRange * range;
  }

  @Override
  public double ratio() {
    double highest = perRange * spectrum.peak(range) + residual;
    return highest * (1 - CLOSED) > deltaK()
        ? Math.min(Math.nextDown(1.0), 1 - deltaK() / highest)
        : CLOSED;
  }

  @Override
  public double size() {
    return size;
  }

  @Override
  public double depth() {
    return depth;
  }
}
