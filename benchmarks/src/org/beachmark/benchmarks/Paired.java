package org.beachmark.benchmarks;

import java.util.Locale;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * Times one work of {@link Lives} and the baseline by turns. On a shared machine the speed changes
 * from one of JMH's forks to the next, but hardly within a turn, so the ratio holds still.
 */
public final class Paired {
  private static final int BASELINE_LIVES = 300;
  private static final int WARM_UP_TURNS = 3;
  private static final long NANOSECONDS = 7_000_000_000L;

  private Paired() {}

  /** Takes the name of the work. */
  public static void main(String[] arguments) throws Exception {
    Lives lives = new Lives();
    lives.work = arguments[0];
    lives.read();
    Baseline baseline = new Baseline();
    baseline.read();
    DescriptiveStatistics ours = new DescriptiveStatistics();
    DescriptiveStatistics theirs = new DescriptiveStatistics();
    DescriptiveStatistics ratios = new DescriptiveStatistics();
    long end = System.nanoTime() + NANOSECONDS;
    for (int turn = -WARM_UP_TURNS; turn < 3 || System.nanoTime() < end; turn++) {
      long start = System.nanoTime();
      lives.life();
      long middle = System.nanoTime();
      for (int i = 0; i < BASELINE_LIVES; i++) {
        // Using the result keeps the compiler from dropping the call.
        if (Double.isNaN(baseline.life())) {
          throw new IllegalStateException("the baseline gave no life");
        }
      }
      double baselineMicros = (System.nanoTime() - middle) / 1e3 / BASELINE_LIVES;
      double micros = (middle - start) / 1e3 / Lives.SAMPLES;
      if (turn >= 0) {
        ours.addValue(micros);
        theirs.addValue(baselineMicros);
        ratios.addValue(baselineMicros / micros);
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%-20s best %6.1f us, baseline's best %4.0f us, median ratio %5.1f%n",
        lives.work,
        ours.getMin(),
        theirs.getMin(),
        ratios.getPercentile(50));
  }
}
