package org.beachmark.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The papers' scheme for the butt weld: 1000 depth steps, with a sum over the ranges in each. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class Baseline {
  private static final int STEPS = 1000;
  private static final double THICKNESS = 25;
  private static final double WIDTH = 100;
  private static final double WELD = 17 / THICKNESS;
  private final SplittableRandom random = new SplittableRandom(1);
  private double[] ranges;
  private double[] shares;

  /** Reads the spectrum. */
  @Setup
  public void read() throws IOException {
    List<String[]> rows =
        Files.readAllLines(Path.of("examples/butt-weld-spectrum.csv")).stream()
            .skip(1)
            .map(line -> line.split(","))
            .toList();
    double total = rows.stream().mapToDouble(row -> Double.parseDouble(row[1])).sum();
    ranges = rows.stream().mapToDouble(row -> Double.parseDouble(row[0])).toArray();
    shares = rows.stream().mapToDouble(row -> Double.parseDouble(row[1]) / total).toArray();
  }

  /** One sampled life. */
  @Benchmark
  public double life() {
    double shared = random.nextGaussian();
    double a1 = lognormal(4.8e-18, 1.7, shared);
    double a2 = lognormal(5.86e-13, 0.6, shared);
    double threshold = lognormal(140, 0.4, random.nextGaussian());
    double crossing = Math.pow(a2 / a1, 1 / (5.1 - 2.88));
    double a = lognormal(0.15, 0.66, random.nextGaussian());
    double c = a / lognormal(0.62, 0.4, random.nextGaussian());
    double step = (22.5 - a) / STEPS;
    double surfaceMk = mk(0.15 / THICKNESS);
    double cycles = 0;
    while (a < 22.5 && c < 45) {
      double x = a / THICKNESS;
      double r = Math.min(a / c, c / a);
      double m =
          a <= c
              ? 1.13
                  - 0.09 * r
                  + (0.89 / (0.2 + r) - 0.54) * x * x
                  + (0.5 - 1 / (0.65 + r) + 14 * Math.pow(1 - r, 24)) * x * x * x * x
              : Math.sqrt(r) * (1 + 0.04 * r) + r * r * r * r * (0.2 - 0.11 * x * x) * x * x;
      double k =
          m
              * Math.sqrt(
                  Math.PI
                      * a
                      / (1 + 1.464 * Math.pow(r, 1.65))
                      / Math.cos(Math.PI * c / WIDTH * Math.sqrt(x)));
      double deep = rate(k * mk(x) * (a <= c ? 1 : Math.sqrt(r)), a1, a2, threshold, crossing);
      double surface =
          rate(
              k
                  * surfaceMk
                  * (a <= c ? (1.1 + 0.35 * x * x) * Math.sqrt(r) : 1.1 + 0.35 * r * x * x),
              a1,
              a2,
              threshold,
              crossing);
      if (deep + surface == 0) {
        return Double.POSITIVE_INFINITY;
      }
      // While the deepest point rests or lags, the step is taken along the surface.
      double taken = step / Math.max(deep, surface * a / c / 4);
      cycles += taken;
      a += taken * deep;
      c += taken * surface;
    }
    return cycles;
  }

  private double rate(double perStress, double a1, double a2, double threshold, double crossing) {
    double sum = 0;
    for (int i = 0; i < ranges.length; i++) {
      double deltaK = perStress * ranges[i];
      if (deltaK > threshold) {
        sum +=
            shares[i]
                * (deltaK > crossing ? a2 * Math.pow(deltaK, 2.88) : a1 * Math.pow(deltaK, 5.1));
      }
    }
    return sum;
  }

  private static double mk(double x) {
    return Math.max(
        1,
        x <= 0.05 * Math.pow(WELD, 0.55)
            ? 0.51 * Math.pow(WELD, 0.27) * Math.pow(x, -0.31)
            : 0.83 * Math.pow(x, -0.15 * Math.pow(WELD, 0.46)));
  }

  private static double lognormal(double mean, double cov, double u) {
    double sigma = Math.sqrt(Math.log1p(cov * cov));
    return mean * Math.exp(sigma * u - sigma * sigma / 2);
  }
}
