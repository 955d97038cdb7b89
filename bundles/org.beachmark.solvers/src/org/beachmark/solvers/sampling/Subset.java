package org.beachmark.solvers.sampling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.beachmark.api.Accuracy;
import org.beachmark.api.CalculationFailure;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.assess.Execution;
import org.beachmark.api.math.Normal;
import org.beachmark.api.reliability.Estimate;
import org.beachmark.api.reliability.Response;
import org.beachmark.api.reliability.Solution;
import org.beachmark.api.reliability.Solver;
import org.beachmark.api.result.Figures;
import org.beachmark.solvers.Chunks;
import org.beachmark.solvers.Vectors;

/** Subset simulation. */
@Model(
    label = "Subset simulation",
    doc =
        "Reaches a small probability through stages, each a tenth as likely as the last, by Markov chains. It needs no design point. Its interval allows for chains that share an ancestor.",
    range = "Probabilities down to 1e-20",
    keywords = {"sampling", "rare event", "Markov chain", "MCMC"})
public record Subset(
    @Param(
            label = "Samples in a stage",
            doc = "Samples in each stage",
            atLeast = 500,
            atMost = 1e6,
            orElse = "10000")
        int samples,
    @Param(label = "Seed", doc = "Seed of the random numbers", orElse = "1") long seed)
    implements Solver {
  private static final int MOST_STAGES = 20;
  private static final int PIECES = 32;
  private static final double SEED_SHARE = 0.1;
  private static final double BEST_ACCEPTANCE = 0.44;

  /** A point with its response, and the sample of the first stage that it descends from. */
  private record Sample(double[] u, double value, int ancestor) {}

  /** A Markov chain, with the random numbers of each of its steps. */
  private record Chain(List<Sample> visited, double[][] noise) {
    boolean hasStepsLeft() {
      return visited.size() <= noise.length;
    }

    Sample current() {
      return visited.get(visited.size() - 1);
    }

    double[] propose(double spread) {
      return Vectors.plus(
          Vectors.times(Math.sqrt(1 - spread * spread), current().u),
          spread,
          noise[visited.size() - 1]);
    }
  }

  /** Samples of the region that has the given probability, by rising response. */
  private record Stage(List<Sample> samples, double probability) {
    int countUpTo(double level) {
      return (int) samples.stream().takeWhile(sample -> sample.value <= level).count();
    }
  }

  @Override
  public Solution solve(
      Response response,
      List<Double> levels,
      List<Double> betas,
      Execution execution,
      Notes notes) {
    Stage stage = firstStage(response, execution.part(0, 4));
    double runOuts = 1 - (double) stage.countUpTo(Double.MAX_VALUE) / samples;
    Map<Double, Estimate> atLevels = new HashMap<>();
    Map<Double, Estimate> atBetas = new HashMap<>();
    double spread = 0.6;
    for (int number = 1; ; number++) {
      double threshold = stage.samples.get((int) (SEED_SHARE * samples) - 1).value;
      // If the threshold lies on a plateau of the response, such as that of run-outs, only the
      // samples below the plateau become seeds; otherwise the next stage would be no smaller.
      int seeds =
          stage.countUpTo(threshold) > samples / 2 || threshold == Double.POSITIVE_INFINITY
              ? stage.countUpTo(Math.nextDown(threshold))
              : stage.countUpTo(threshold);
      boolean last = seeds == 0 || number == MOST_STAGES || threshold == Double.NEGATIVE_INFINITY;
      for (double level : levels) {
        if (!atLevels.containsKey(level) && (last || stage.countUpTo(level) >= seeds)) {
          atLevels.put(level, estimate(stage, level, stage.countUpTo(level), notes));
        }
      }
      for (double beta : betas) {
        double count = samples * Normal.cdf(-beta) / stage.probability;
        if (!atBetas.containsKey(beta) && (last || count >= seeds)) {
          if (count < 1) {
            throw new CalculationFailure(
                "subset simulation did not get as far as β "
                    + Figures.of(beta)
                    + "; take more samples");
          }
          int rank = (int) Math.min(samples, Math.round(count));
          atBetas.put(beta, estimate(stage, stage.samples.get(rank - 1).value, rank, notes));
        }
      }
      if (atLevels.keySet().containsAll(levels) && atBetas.keySet().containsAll(betas)) {
        return new Solution(
            levels.stream().map(atLevels::get).toList(),
            betas.stream().map(atBetas::get).toList(),
            OptionalDouble.of(runOuts));
      }
      LongAdder accepted = new LongAdder();
      stage =
          nextStage(
              response, stage, seeds, number, spread, accepted, execution.part(number, number + 3));
      spread =
          Math.min(
              1,
              spread
                  * Math.exp(2 * (accepted.doubleValue() / (samples - seeds) - BEST_ACCEPTANCE))
                  * 0.85);
    }
  }

  @Override
  public double reach() {
    return 8;
  }

  private Stage firstStage(Response response, Execution execution) {
    return stage(
        1,
        samples,
        0,
        execution,
        (indices, normals) -> {
          List<Sample> drawn = new ArrayList<>();
          Function<double[][], double[]> f = response.batchEvaluator(Accuracy.SAMPLING);
          while (drawn.size() < indices.length) {
            int count = Math.min(Chunks.BATCH, indices.length - drawn.size());
            double[][] points = Chunks.draw(count, response.dimension(), normals);
            double[] values = f.apply(points);
            for (int i = 0; i < count; i++) {
              drawn.add(new Sample(points[i], values[i], indices[drawn.size()]));
            }
          }
          return drawn;
        });
  }

  /**
   * Samples the region below the last seed by Markov chains from the seeds. Their proposals keep
   * the standard normal distribution, so a step is rejected only if it crosses the threshold.
   */
  private Stage nextStage(
      Response response,
      Stage from,
      int seeds,
      int number,
      double spread,
      LongAdder accepted,
      Execution execution) {
    double threshold = from.samples.get(seeds - 1).value;
    // The first chains get one step more. The seeds are sorted by response, so without a shuffle
    // that would favour the lowest ones.
    List<Sample> starts = new ArrayList<>(from.samples.subList(0, seeds));
    Collections.shuffle(starts, new Random(seed + number));
    return stage(
        from.probability * seeds / samples,
        seeds,
        number,
        execution,
        (indices, normals) -> {
          List<Chain> chains = new ArrayList<>();
          for (int index : indices) {
            int steps = samples / seeds + (index < samples % seeds ? 1 : 0) - 1;
            chains.add(
                new Chain(
                    new ArrayList<>(List.of(starts.get(index))),
                    Chunks.draw(steps, response.dimension(), normals)));
          }
          Function<double[][], double[]> f = response.batchEvaluator(Accuracy.SAMPLING);
          for (int first = 0; first < chains.size(); first += Chunks.BATCH) {
            List<Chain> batch =
                chains.subList(first, Math.min(chains.size(), first + Chunks.BATCH));
            accepted.add(walk(batch, f, spread, threshold));
          }
          return chains.stream().flatMap(chain -> chain.visited.stream()).toList();
        });
  }

  /** Takes the steps of the chains side by side, and returns how many were accepted. */
  private static int walk(
      List<Chain> chains, Function<double[][], double[]> f, double spread, double threshold) {
    int accepted = 0;
    while (true) {
      Chunks.checkInterrupt();
      List<Chain> running = chains.stream().filter(Chain::hasStepsLeft).toList();
      if (running.isEmpty()) {
        return accepted;
      }
      double[][] proposals =
          running.stream().map(chain -> chain.propose(spread)).toArray(double[][]::new);
      double[] values = f.apply(proposals);
      for (int i = 0; i < values.length; i++) {
        Sample current = running.get(i).current();
        boolean inside = values[i] <= threshold;
        accepted += inside ? 1 : 0;
        running
            .get(i)
            .visited
            .add(inside ? new Sample(proposals[i], values[i], current.ancestor) : current);
      }
    }
  }

  /**
   * Makes a stage from a fixed number of pieces, each with its own chains and random numbers, so
   * that it does not depend on the threads.
   */
  private Stage stage(
      double probability,
      int chains,
      int number,
      Execution execution,
      BiFunction<int[], ContinuousSampler, List<Sample>> ofChains) {
    List<Sample> all = new ArrayList<>();
    LongFunction<List<Sample>> ofPiece =
        piece ->
            ofChains.apply(
                chainsOf((int) piece, chains),
                Chunks.normals(seed, (long) number * PIECES + piece));
    Chunks.run(PIECES, ofPiece, all::addAll, execution);
    all.sort(Comparator.comparingDouble(Sample::value));
    return new Stage(all, probability);
  }

  /** The numbers of the chains that a piece of a stage runs. */
  private static int[] chainsOf(int piece, int chains) {
    return IntStream.iterate(piece, i -> i < chains, i -> i + PIECES).toArray();
  }

  /**
   * The probability of a level. Only the first stage's samples are independent, so the variance
   * follows from how the failures are shared among their descendants.
   */
  private Estimate estimate(Stage stage, double level, int failures, Notes notes) {
    if (failures == 0) {
      notes.warn(
          "subset simulation found no failure, down to a probability of "
              + Figures.of(stage.probability / samples, 1)
              + "; failure may be impossible");
      return Estimate.ofProbability(level, 0).withInterval(0, 3 * stage.probability / samples);
    }
    Map<Integer, Long> offspring =
        stage.samples.subList(0, failures).stream()
            .collect(Collectors.groupingBy(Sample::ancestor, Collectors.counting()));
    double variance =
        offspring.values().stream()
                .mapToDouble(count -> Math.pow((double) count / failures, 2))
                .sum()
            - 1.0 / samples;
    if (offspring.size() < 10) {
      notes.warn(
          "the failures of subset simulation descend from fewer than 10 samples, so its interval is too narrow; take more samples");
    }
    double probability = stage.probability * failures / samples;
    double factor = Math.exp(Estimate.Z_95 * Math.sqrt(Math.max(0, variance)));
    return Estimate.ofProbability(level, probability)
        .withInterval(probability / factor, probability * factor);
  }
}
