package org.beachmark.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * Times two works by turns. On a shared machine the speed changes from one of JMH's forks to the
 * next, but little within a turn, so the ratio holds still.
 */
public final class Paired {
  private static final int BASELINE_LIVES = 2000;
  private static final int COMMAND_SAMPLES = 3_000_000;

  /** A task with the number of lives that it works out. */
  private record Timed(String name, int lives, Callable<?> task) {
    double microsForALife() throws Exception {
      long start = System.nanoTime();
      task.call();
      return (System.nanoTime() - start) / 1e3 / lives;
    }
  }

  private Paired() {}

  /**
   * Takes two names: those of {@link Lives}, "baseline", "baselineTwoThreads", or "command" for the
   * whole command with 3e6 samples on two threads.
   */
  public static void main(String[] names) throws Exception {
    Timed first = timed(names[0]);
    Timed second = timed(names[1]);
    boolean whole = Arrays.asList(names).contains("command");
    DescriptiveStatistics firsts = new DescriptiveStatistics();
    DescriptiveStatistics seconds = new DescriptiveStatistics();
    DescriptiveStatistics ratios = new DescriptiveStatistics();
    for (int turn = whole ? -1 : -4; turn < (whole ? 5 : 7); turn++) {
      double one = first.microsForALife();
      double other = second.microsForALife();
      if (turn >= 0) {
        firsts.addValue(one);
        seconds.addValue(other);
        ratios.addValue(one / other);
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%-19s %6.1f us / %-19s %6.2f us: ratio %6.2f (%.2f to %.2f)%n",
        first.name,
        firsts.getPercentile(50),
        second.name,
        seconds.getPercentile(50),
        ratios.getPercentile(50),
        ratios.getMin(),
        ratios.getMax());
  }

  private static Timed timed(String name) throws Exception {
    if (name.equals("command")) {
      return new Timed(name, COMMAND_SAMPLES, Paired::command);
    }
    if (name.startsWith("baseline")) {
      Baseline own = new Baseline();
      Baseline other = new Baseline();
      own.read();
      other.read();
      return name.endsWith("TwoThreads")
          ? new Timed(name, 2 * BASELINE_LIVES, () -> sideBySide(own, other))
          : new Timed(name, BASELINE_LIVES, () -> lives(own));
    }
    Work work = Work.named(name);
    return new Timed(name, work.samples(), work::run);
  }

  /** Two threads that share nothing show how much a second core gives on this machine. */
  private static double sideBySide(Baseline own, Baseline other) {
    CompletableFuture<Double> beside = CompletableFuture.supplyAsync(() -> lives(other));
    return lives(own) + beside.join();
  }

  /** Returning their sum keeps the compiler from dropping the calls. */
  private static double lives(Baseline baseline) {
    double sum = 0;
    for (int i = 0; i < BASELINE_LIVES; i++) {
      sum += baseline.life();
    }
    return sum;
  }

  private static int command() throws Exception {
    List<String> words =
        List.of(
            System.getProperty("beachmark.launcher", "./beachmark"),
            "run",
            "examples/butt-weld.yaml",
            "--only=bilinear",
            "--threads=2",
            "--set=sampling.samples=" + COMMAND_SAMPLES);
    int status =
        new ProcessBuilder(words)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start()
            .waitFor();
    if (status != 0) {
      throw new IllegalStateException(words + " ended with status " + status);
    }
    return status;
  }
}
