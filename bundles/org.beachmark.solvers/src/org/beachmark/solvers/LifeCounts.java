package org.beachmark.solvers;

import java.util.Arrays;
import java.util.function.Function;
import org.beachmark.api.Accuracy;
import org.beachmark.api.reliability.Response;
import org.beachmark.api.reliability.Sampler;

/** Counts responses at given levels exactly, and in narrow classes for their quantiles. */
final class LifeCounts implements Sampler.Tally<LifeCounts> {
  /** Classes of 0.1% in life, from 1 cycle to e^70. */
  private static final double WIDTH = 0.001;

  private static final int CLASSES = 70_000;

  /** Enough samples to fill the processor's pipeline, and few enough for its first cache. */
  private static final int BATCH = 16;

  private final Function<double[][], double[]> response;
  private final double[][] waiting;
  private int waitingCount;
  private final double[] levels;
  private final double[] values = new double[Chunks.SIZE];
  private int size;

  private final long[] upToLevel;
  private long[] classes = new long[0];
  private long runOuts;

  /** The levels must be distinct and rising. */
  LifeCounts(Response response, double[] levels) {
    this.response = response.batchEvaluator(Accuracy.SAMPLING);
    waiting = new double[BATCH][response.dimension()];
    this.levels = levels;
    upToLevel = new long[levels.length + 1];
  }

  @Override
  public void add(double[] u) {
    System.arraycopy(u, 0, waiting[waitingCount++], 0, u.length);
    if (waitingCount == BATCH) {
      evaluateWaiting();
    }
  }

  private void evaluateWaiting() {
    if (waitingCount > 0) {
      System.arraycopy(
          response.apply(Arrays.copyOf(waiting, waitingCount)), 0, values, size, waitingCount);
      size += waitingCount;
      waitingCount = 0;
    }
  }

  @Override
  public void merge(LifeCounts next) {
    next.evaluateWaiting();
    if (classes.length == 0) {
      classes = new long[CLASSES];
    }
    for (int i = 0; i < next.size; i++) {
      double value = next.values[i];
      int found = Arrays.binarySearch(levels, value);
      upToLevel[found >= 0 ? found : -found - 1]++;
      if (value == Double.POSITIVE_INFINITY) {
        runOuts++;
      } else {
        classes[(int) Math.max(0, Math.min(CLASSES - 1, value / WIDTH))]++;
      }
    }
  }

  long failures(double level) {
    return Arrays.stream(upToLevel, 0, Arrays.binarySearch(levels, level) + 1).sum();
  }

  long runOuts() {
    return runOuts;
  }

  /** The level below which so many samples lie; infinite if too few fail at all. */
  double levelOf(double count) {
    long below = 0;
    for (int i = 0; i < CLASSES; i++) {
      if (below + classes[i] >= count && classes[i] > 0) {
        return i == 0 ? Double.NEGATIVE_INFINITY : WIDTH * (i + (count - below) / classes[i]);
      }
      below += classes[i];
    }
    return Double.POSITIVE_INFINITY;
  }
}
