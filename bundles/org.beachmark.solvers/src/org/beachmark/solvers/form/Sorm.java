package org.beachmark.solvers.form;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.beachmark.api.Accuracy;
import org.beachmark.api.CalculationFailure;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.assess.Execution;
import org.beachmark.api.math.Normal;
import org.beachmark.api.reliability.Estimate;
import org.beachmark.api.reliability.Response;
import org.beachmark.api.reliability.Solution;
import org.beachmark.api.reliability.Solver;
import org.beachmark.solvers.Vectors;
import org.beachmark.solvers.designpoint.DesignPoint;
import org.beachmark.solvers.designpoint.DesignPointMethod;
import org.beachmark.solvers.designpoint.DesignPointSearch;
import org.beachmark.solvers.designpoint.PlainCount;

/** The second-order reliability method. */
@Model(
    label = "SORM",
    doc =
        "Corrects FORM for the curvatures at the design point. Its interval is no confidence interval: it reaches as far to each side as Breitung's formula lies from the result.",
    equation = "Pf = Φ(-β) Π (1 + κ φ(β)/Φ(-β))^-½, after Hohenbichler and Rackwitz",
    keywords = {"second order", "curvature", "design point"})
public record Sorm() implements Solver {
  /**
   * The step of the second differences is wide, so that small corners of a life do not pass for
   * curvature.
   */
  private static final double STEP = 0.25;

  @Override
  public Solution solve(
      Response response,
      List<Double> levels,
      List<Double> betas,
      Execution execution,
      Notes notes) {
    DesignPointSearch search = new DesignPointSearch(response);
    ToDoubleFunction<double[]> f = response.evaluator(Accuracy.FINE);
    PlainCount plain = new PlainCount(response);
    DesignPointMethod.Estimator estimator =
        (points, part) -> {
          DesignPoint nearest = points.get(0);
          DesignPointMethod.warnOfPlainCount(nearest, plain, notes);
          DesignPointMethod.warnOfShape(points, search, notes);
          return corrected(nearest, curvatures(f, nearest));
        };
    return DesignPointMethod.solve(search, estimator, levels, betas, execution);
  }

  @Override
  public boolean isSampled() {
    return false;
  }

  private static Estimate corrected(DesignPoint point, double[] curvatures) {
    double distance = Math.abs(point.beta());
    double side = point.beta() < 0 ? -1 : 1;
    double firstOrder = Normal.cdf(-distance);
    // The weight φ(β)/Φ(-β) gives Hohenbichler and Rackwitz's formula, and the weight β Breitung's.
    DoubleUnaryOperator tail = weight -> firstOrder * curvatureFactor(curvatures, weight * side);
    double weight = Normal.density(distance) / firstOrder;
    if (!Arrays.stream(curvatures).allMatch(k -> 1 + weight * side * k > 0.1)
        || !(tail.applyAsDouble(weight) < 1)) {
      throw new CalculationFailure(
          "the limit state curves too sharply for SORM; use importance-sampling or subset");
    }
    double spread = Math.abs(tail.applyAsDouble(weight) - tail.applyAsDouble(distance));
    double probability = side > 0 ? tail.applyAsDouble(weight) : 1 - tail.applyAsDouble(weight);
    return point.attachedTo(
        Estimate.ofProbability(point.level(), probability)
            .withInterval(probability - spread, probability + spread));
  }

  /** The product of (1 + weight κ)^-½ over the curvatures κ. */
  private static double curvatureFactor(double[] curvatures, double weight) {
    return Arrays.stream(curvatures)
        .map(k -> 1 / Math.sqrt(1 + weight * k))
        .reduce(1, (a, b) -> a * b);
  }

  /** The principal curvatures of the limit state at a design point, by second differences. */
  private static double[] curvatures(ToDoubleFunction<double[]> f, DesignPoint point) {
    int count = point.alpha().length - 1;
    if (count == 0) {
      return new double[0];
    }
    // The first column of Q is along the normal, and the others span the tangent plane.
    RealMatrix basis = new QRDecomposition(new Array2DRowRealMatrix(point.alpha())).getQ();
    double[] u = point.u();
    double centre = f.applyAsDouble(u);
    double slope =
        (f.applyAsDouble(Vectors.plus(u, 0.01, point.alpha()))
                - f.applyAsDouble(Vectors.plus(u, -0.01, point.alpha())))
            / 0.02;
    ToDoubleFunction<double[]> curvatureAlong =
        along ->
            (f.applyAsDouble(Vectors.plus(u, STEP, along))
                    - 2 * centre
                    + f.applyAsDouble(Vectors.plus(u, -STEP, along)))
                / (STEP * STEP * slope);
    double[][] hessian = new double[count][count];
    for (int i = 0; i < count; i++) {
      hessian[i][i] = curvatureAlong.applyAsDouble(basis.getColumn(i + 1));
      for (int j = 0; j < i; j++) {
        hessian[i][j] =
            (curvatureAlong.applyAsDouble(
                        Vectors.plus(basis.getColumn(i + 1), 1, basis.getColumn(j + 1)))
                    - hessian[i][i]
                    - hessian[j][j])
                / 2;
        hessian[j][i] = hessian[i][j];
      }
    }
    if (!Double.isFinite(slope)
        || !Arrays.stream(hessian).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      throw new CalculationFailure(
          "a run-out lies beside the design point, so SORM finds no curvature; use importance-sampling or subset");
    }
    return new EigenDecomposition(new Array2DRowRealMatrix(hessian)).getRealEigenvalues();
  }
}
