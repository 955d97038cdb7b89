package org.beachmark.api.reliability;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.beachmark.api.Accuracy;

/**
 * What a solver works on: a function of independent standard normals that fails when it is at or
 * below a level. For a life it is the logarithm of the cycles; a run-out is positive infinity.
 */
public interface Response {
  /** The number of standard normals. */
  int dimension();

  /** The function, for use by one thread. It never returns NaN, and does not keep its argument. */
  ToDoubleFunction<double[]> evaluator(Accuracy accuracy);

  /** The same function for up to some hundreds of points at once, which may be quicker. */
  default Function<double[][], double[]> batchEvaluator(Accuracy accuracy) {
    ToDoubleFunction<double[]> single = evaluator(accuracy);
    return points -> Arrays.stream(points).mapToDouble(single).toArray();
  }
}
