package org.beachmark.solvers;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.beachmark.api.Accuracy;
import org.beachmark.api.CalculationFailure;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.assess.Execution;
import org.beachmark.api.reliability.Estimate;
import org.beachmark.api.reliability.Response;
import org.beachmark.api.reliability.Sampler;
import org.beachmark.api.reliability.Solution;
import org.beachmark.api.reliability.Solver;

/** Sampling about the design points. */
@Model(
    label = "Importance sampling",
    doc =
        "Samples about the design points that FORM's search finds, and weighs each sample. A few thousand samples serve at any probability.")
public record ImportanceSampling(
    @Param(doc = "Samples for each probability", atLeast = 100, atMost = 1e10, orElse = "10000")
        long samples,
    @Param(doc = "Seed of the random numbers", orElse = "1") long seed)
    implements Solver {
  /** Sums the weights of the samples beyond the limit state. */
  private static final class Weights implements Sampler.Tally<Weights> {
    private final Function<double[][], double[]> response;
    private final List<double[]> centres;
    private final DesignPoint nearest;
    private int turn;
    private double sum;
    private double squares;

    Weights(Function<double[][], double[]> response, List<DesignPoint> points) {
      this.response = response;
      centres = points.stream().map(DesignPoint::u).toList();
      nearest = points.get(0);
    }

    @Override
    public void add(double[] offset) {
      addAll(new double[][] {offset});
    }

    @Override
    public void addAll(double[][] offsets) {
      double[][] points = new double[offsets.length][];
      Arrays.setAll(
          points, i -> Vectors.plus(offsets[i], 1, centres.get((turn + i) % centres.size())));
      turn += points.length;
      double[] values = response.apply(points);
      for (int i = 0; i < points.length; i++) {
        weigh(points[i], values[i]);
      }
    }

    private void weigh(double[] u, double value) {
      if (value <= nearest.level() == nearest.beta() >= 0) {
        // In units of exp(-β²/2), so that the squares do not underflow.
        double density = 0;
        for (double[] centre : centres) {
          density +=
              Math.exp(
                      Vectors.dot(u, centre)
                          - Vectors.dot(centre, centre) / 2
                          - nearest.beta() * nearest.beta() / 2)
                  / centres.size();
        }
        sum += 1 / density;
        squares += 1 / (density * density);
      }
    }

    @Override
    public void merge(Weights next) {
      sum += next.sum;
      squares += next.squares;
    }
  }

  @Override
  public Solution solve(
      Response response,
      List<Double> levels,
      List<Double> betas,
      Execution execution,
      Notes notes) {
    return DesignPointMethod.solve(
        new DesignPointSearch(response),
        (points, part) -> about(points, response, part, notes),
        levels,
        betas,
        execution);
  }

  Estimate about(List<DesignPoint> points, Response response, Execution execution, Notes notes) {
    DesignPoint nearest = points.get(0);
    Weights weights =
        Chunks.sample(
            samples,
            seed,
            response.dimension(),
            () -> new Weights(response.batchEvaluator(Accuracy.SAMPLING), points),
            execution);
    if (weights.sum == 0) {
      throw new CalculationFailure(
          "no sample about the design point crossed the limit state; take more samples, or use subset");
    }
    double unit = Math.exp(-nearest.beta() * nearest.beta() / 2);
    double mean = weights.sum / samples;
    double error = Math.sqrt(Math.max(0, weights.squares / samples - mean * mean) / samples);
    if (error > 0.1 * mean) {
      notes.warn(
          "a few samples carry the estimate, whose coefficient of variation is above 10%; take more samples, or use subset");
    }
    double tail = Math.min(1, unit * mean);
    double probability = nearest.beta() >= 0 ? tail : 1 - tail;
    return nearest.marking(
        Estimate.ofProbability(nearest.level(), probability)
            .withInterval(
                probability - Estimate.Z_95 * unit * error,
                probability + Estimate.Z_95 * unit * error));
  }
}
