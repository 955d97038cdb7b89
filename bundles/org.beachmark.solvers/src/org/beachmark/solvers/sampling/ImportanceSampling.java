package org.beachmark.solvers.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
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
import org.beachmark.solvers.Chunks;
import org.beachmark.solvers.designpoint.DesignPoint;
import org.beachmark.solvers.designpoint.DesignPointMethod;
import org.beachmark.solvers.designpoint.DesignPointSearch;
import org.beachmark.solvers.designpoint.PlainCount;
import org.beachmark.solvers.designpoint.SystemSearch;

/** Sampling about the design points. */
@Model(
    label = "Importance sampling",
    doc =
        "Samples about the design points that FORM's search finds, in a system those of every member, and weighs each sample. A few thousand samples serve at any probability.",
    keywords = {"simulation", "rare event", "variance reduction"})
public record ImportanceSampling(
    @Param(
            label = "Samples",
            doc = "Samples for each probability",
            atLeast = 100,
            atMost = 1e10,
            orElse = "10000")
        long samples,
    @Param(label = "Seed", doc = "Seed of the random numbers", orElse = "1") long seed)
    implements Solver {
  /**
   * Sums the weights of the samples beyond the limit state: the failures, or the survivors if the
   * origin fails.
   */
  private static final class Weights implements Sampler.Tally<Weights> {
    private final Function<double[][], double[]> response;
    private final Mixture mixture;
    private final DesignPoint nearest;
    private double sum;
    private double squares;

    Weights(Function<double[][], double[]> response, Mixture mixture, DesignPoint nearest) {
      this.response = response;
      this.mixture = mixture;
      this.nearest = nearest;
    }

    @Override
    public void add(double[] offset) {
      addAll(new double[][] {offset});
    }

    @Override
    public void addAll(double[][] offsets) {
      double[][] points = Arrays.stream(offsets).map(mixture::sample).toArray(double[][]::new);
      double[] values = response.apply(points);
      for (int i = 0; i < points.length; i++) {
        weigh(points[i], values[i]);
      }
    }

    private void weigh(double[] u, double value) {
      if (value <= nearest.level() == nearest.beta() >= 0) {
        double weight = mixture.weight(u);
        sum += weight;
        squares += weight * weight;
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
    PlainCount plain = new PlainCount(response);
    DesignPointMethod.Estimator estimator =
        (points, part) -> estimate(points, response, plain, part, notes);
    if (response.members().isEmpty() || !betas.isEmpty()) {
      DesignPointSearch search = new DesignPointSearch(response);
      Solution solution = DesignPointMethod.solve(search, estimator, levels, betas, execution);
      warnIfIncomplete(search.isIncomplete(), notes);
      return solution;
    }
    SystemSearch search = new SystemSearch(response);
    List<Estimate> found = new ArrayList<>();
    for (double level : levels) {
      found.add(estimator.of(search.atLevel(level), execution.part(found.size(), levels.size())));
    }
    warnIfIncomplete(search.isIncomplete(), notes);
    return new Solution(found, List.of(), OptionalDouble.empty());
  }

  /** Warns if the search for design points has left modes of failure that the samples will miss. */
  public static void warnIfIncomplete(boolean incomplete, Notes notes) {
    if (incomplete) {
      notes.warn(
          "there are more ways to fail than the search can follow, so sampling about the design points does not cover them all and Pf may be too low; use subset or monte-carlo, or a 'series-system'");
    }
  }

  /**
   * Estimates the probability at one level from samples about its design points, the nearest first.
   */
  public Estimate about(
      List<DesignPoint> points, Response response, Execution execution, Notes notes) {
    DesignPoint nearest = points.get(0);
    Mixture mixture = new Mixture(points);
    Weights weights =
        Chunks.sample(
            samples,
            seed,
            mixture.normals(),
            () -> new Weights(response.batchEvaluator(Accuracy.SAMPLING), mixture, nearest),
            execution);
    if (weights.sum == 0) {
      throw new CalculationFailure(
          "no sample about the design point crossed the limit state; take more samples, or use subset");
    }
    double unit = mixture.unit();
    double mean = weights.sum / samples;
    double error = Math.sqrt(Math.max(0, weights.squares / samples - mean * mean) / samples);
    if (error > 0.1 * mean) {
      notes.warn(
          "a few samples carry the estimate, whose coefficient of variation is above 10%; take more samples, or use subset");
    }
    double tail = Math.min(1, unit * mean);
    double probability = nearest.beta() >= 0 ? tail : 1 - tail;
    return nearest.attachedTo(
        Estimate.ofProbability(nearest.level(), probability)
            .withInterval(
                probability - Estimate.Z_95 * unit * error,
                probability + Estimate.Z_95 * unit * error));
  }

  /**
   * Samples about the design points, or falls back on subset simulation if plain samples contradict
   * them.
   */
  private Estimate estimate(
      List<DesignPoint> points,
      Response response,
      PlainCount plain,
      Execution execution,
      Notes notes) {
    DesignPoint nearest = points.get(0);
    // In a system the nearest point is only one member's, so its β rightly gives too small a Pf.
    // There the plain samples are compared with the sampled estimate instead.
    boolean ofMember = !response.members().isEmpty() && nearest.beta() >= 0;
    Optional<String> doubt =
        ofMember ? Optional.empty() : plain.against(nearest.level(), nearest.beta());
    if (doubt.isEmpty()) {
      Estimate found = about(points, response, execution, notes);
      doubt = ofMember ? plain.against(nearest.level(), found.beta()) : doubt;
      if (doubt.isEmpty()) {
        return found;
      }
    }
    notes.warn(doubt.get() + "; subset simulation was used in place of importance sampling");
    return new Subset((int) Math.max(1e4, Math.min(1e6, samples)), seed)
        .solve(response, List.of(nearest.level()), List.of(), execution, notes)
        .atLevels()
        .get(0);
  }
}
