package org.beachmark.api.math;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss-Legendre quadrature on the unit interval. */
public final class GaussRule {
  private static final Map<Integer, GaussRule> RULES = new ConcurrentHashMap<>();
  private final double[] nodes;
  private final double[] weights;

  private GaussRule(int points) {
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(points, 0, 1);
    nodes = IntStream.range(0, points).mapToDouble(rule::getPoint).toArray();
    weights = IntStream.range(0, points).mapToDouble(rule::getWeight).toArray();
  }

  /** The rule with so many points. */
  public static GaussRule of(int points) {
    return RULES.computeIfAbsent(points, GaussRule::new);
  }

  /** The number of points. */
  public int size() {
    return nodes.length;
  }

  /** A point between 0 and 1. */
  public double node(int index) {
    return nodes[index];
  }

  /** That point's weight; the weights sum to 1. */
  public double weight(int index) {
    return weights[index];
  }

  /** The integral, with the rule applied to each of a number of equal panels. */
  public double integrate(DoubleUnaryOperator f, double from, double to, int panels) {
    double width = (to - from) / panels;
    double sum = 0;
    for (int panel = 0; panel < panels; panel++) {
      for (int i = 0; i < nodes.length; i++) {
        sum += weights[i] * f.applyAsDouble(from + (panel + nodes[i]) * width);
      }
    }
    return sum * width;
  }
}
