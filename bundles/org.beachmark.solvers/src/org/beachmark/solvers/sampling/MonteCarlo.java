package org.beachmark.solvers.sampling;

import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.beachmark.api.Accuracy;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.assess.Execution;
import org.beachmark.api.math.Normal;
import org.beachmark.api.reliability.Estimate;
import org.beachmark.api.reliability.Response;
import org.beachmark.api.reliability.Sampler;
import org.beachmark.api.reliability.Solution;
import org.beachmark.api.result.Figures;
import org.beachmark.solvers.Chunks;

/** Plain sampling. */
@Model(
    label = "Monte Carlo",
    doc =
        "Plain sampling on all cores, with Wilson's 95% interval. It makes no assumption about the limit state, and is the solver for inspections. It needs about 100/Pf samples.",
    keywords = {"simulation", "sampling", "MCS", "probabilistic"})
public record MonteCarlo(
    @Param(
            label = "Samples",
            doc = "Number of samples",
            atLeast = 100,
            atMost = 1e12,
            orElse = "100000")
        long samples,
    @Param(label = "Seed", doc = "Seed of the random numbers", orElse = "1") long seed)
    implements Sampler {
  private static final int FEW_FAILURES = 30;
  private static final int REFINED_TOGETHER = 32;

  @Override
  public Solution solve(
      Response response,
      List<Double> levels,
      List<Double> betas,
      Execution execution,
      Notes notes) {
    double[] sorted = levels.stream().mapToDouble(level -> level).distinct().sorted().toArray();
    LowestSamples lowest = new LowestSamples(betas.stream().mapToDouble(this::expectedFailures));
    LifeCounts counts =
        sample(response.dimension(), () -> new LifeCounts(response, sorted, lowest), execution);
    refine(lowest.nearQuantiles(), response, counts, execution);
    DoubleStream.concat(
            levels.stream().mapToDouble(counts::failures),
            betas.stream().mapToDouble(this::expectedFailures))
        .min()
        .ifPresent(fewest -> warnIfFew(fewest, notes));
    return new Solution(
        levels.stream().map(level -> atLevel(level, counts)).toList(),
        betas.stream().map(beta -> atBeta(beta, counts)).toList(),
        OptionalDouble.of((double) counts.runOuts() / samples));
  }

  private double expectedFailures(double beta) {
    return samples * Normal.cdf(-beta);
  }

  private Estimate atLevel(double level, LifeCounts counts) {
    return Estimate.counted(level, (double) counts.failures(level) / samples, samples);
  }

  private Estimate atBeta(double beta, LifeCounts counts) {
    return Estimate.counted(counts.levelOf(expectedFailures(beta)), Normal.cdf(-beta), samples);
  }

  private void warnIfFew(double failures, Notes notes) {
    if (failures < FEW_FAILURES) {
      notes.warn(
          (failures == 0 ? "no sample" : "only " + Math.round(failures))
              + " of "
              + samples
              + " failed at the smallest probability, which is only known to be below "
              + Figures.of(Estimate.counted(0, failures / samples, samples).high(), 2)
              + "; take more samples, or importance sampling");
    }
  }

  /** Works out the samples near the quantiles to convergence, and corrects the counts for them. */
  private static void refine(
      List<LowestSamples.Sample> near, Response response, LifeCounts counts, Execution execution) {
    Iterator<LowestSamples.Sample> quick = near.iterator();
    Consumer<double[]> correct =
        values -> {
          for (double converged : values) {
            counts.replace(quick.next().value(), converged);
          }
        };
    Chunks.run(
        (near.size() + REFINED_TOGETHER - 1) / REFINED_TOGETHER,
        piece -> response.batchEvaluator(Accuracy.FINE).apply(pointsOf(near, piece)),
        correct,
        execution.part(999, 1000));
  }

  private static double[][] pointsOf(List<LowestSamples.Sample> samples, long piece) {
    return samples.stream()
        .skip(piece * REFINED_TOGETHER)
        .limit(REFINED_TOGETHER)
        .map(LowestSamples.Sample::u)
        .toArray(double[][]::new);
  }

  @Override
  public double reach() {
    return Normal.beta(10.0 / samples);
  }

  @Override
  public <T extends Tally<T>> T sample(int dimension, Supplier<T> tallies, Execution execution) {
    return Chunks.sample(samples, seed, dimension, tallies, execution);
  }
}
