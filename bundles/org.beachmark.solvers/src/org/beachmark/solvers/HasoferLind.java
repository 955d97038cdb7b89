package org.beachmark.solvers;

import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Descends to the nearest point where a function is zero: HL-RF steps with a line search. */
final class HasoferLind {
  static final double FARTHEST = 37;
  private static final double DIFFERENCE = 2e-3;
  private static final double OFF_SURFACE = 2e-4;
  private static final double OFF_NORMAL = 4e-3;
  private static final double LONGEST_STEP = 4;
  private static final int MOST_STEPS = 80;

  private HasoferLind() {}

  /** The design point of g, which is positive where it is safe; empty if it is not reached. */
  static Optional<DesignPoint> descend(ToDoubleFunction<double[]> g, double[] start, double level) {
    double[] u = start;
    double value = g.applyAsDouble(u);
    for (int step = 0;
        step < MOST_STEPS && Double.isFinite(value) && Vectors.norm(u) < FARTHEST;
        step++) {
      double[] gradient = gradient(g, u, value);
      double slope = Vectors.norm(gradient);
      if (!(slope > 0 && Double.isFinite(slope))) {
        break;
      }
      double[] alpha = Vectors.unit(gradient);
      double along = -Vectors.dot(alpha, u);
      double beta = along + value / slope;
      double offNormal = Vectors.norm(Vectors.plus(u, along, alpha)) / Math.max(1, Math.abs(beta));
      boolean onSurface = Math.abs(value / slope) < OFF_SURFACE;
      if (onSurface && offNormal < OFF_NORMAL) {
        return Optional.of(new DesignPoint(level, beta, alpha, true));
      }
      double[] direction = Vectors.plus(Vectors.times(-beta, alpha), -1, u);
      double penalty =
          (2 * Math.max(Vectors.norm(u), Math.min(Math.abs(beta), FARTHEST)) + 1) / slope;
      double merit = Vectors.dot(u, u) / 2 + penalty * Math.abs(value);
      double length = Math.min(1, LONGEST_STEP / Vectors.norm(direction));
      boolean improved = false;
      for (int halving = 0; halving < 10 && !improved; halving++, length /= 2) {
        double[] trial = Vectors.plus(u, length, direction);
        double trialValue = g.applyAsDouble(trial);
        improved = Vectors.dot(trial, trial) / 2 + penalty * Math.abs(trialValue) < merit;
        if (improved) {
          u = trial;
          value = trialValue;
        }
      }
      if (!improved || step == MOST_STEPS - 1) {
        // No step gains. On the surface that is a corner, such as a bin crossing the threshold.
        double distance = Math.copySign(Vectors.norm(u), along);
        boolean corner =
            Math.abs(value / slope) < 10 * OFF_SURFACE && offNormal < 0.5 && distance != 0;
        return corner
            ? Optional.of(
                new DesignPoint(
                    level,
                    distance + value / slope,
                    Vectors.times(-1 / distance, u),
                    offNormal < 0.05))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** Forward differences, or backward ones where a step forward is a run-out. */
  static double[] gradient(ToDoubleFunction<double[]> g, double[] u, double value) {
    double[] gradient = new double[u.length];
    for (int i = 0; i < u.length; i++) {
      for (double step : new double[] {DIFFERENCE, -DIFFERENCE}) {
        double[] near = u.clone();
        near[i] += step;
        gradient[i] = (g.applyAsDouble(near) - value) / step;
        if (Double.isFinite(gradient[i])) {
          break;
        }
      }
    }
    return gradient;
  }
}
