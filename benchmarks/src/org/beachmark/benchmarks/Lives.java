package org.beachmark.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The time of one sampled life. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class Lives {
  /** Laws of straight lines. */
  @State(Scope.Benchmark)
  public static class Lines {
    @Param({"buttWeld", "buttWeldTwoThreads", "coverPlate"})
    public String name;

    Work work;

    /** Reads the study. */
    @Setup
    public void read() throws Exception {
      work = Work.named(name);
    }
  }

  /** Laws that are asked cycle by cycle. */
  @State(Scope.Benchmark)
  public static class Cycles {
    @Param({
      "plainLaw",
      "plainLawRayleigh",
      "shortCrack",
      "shortCrackRayleigh",
      "shortCrackResidual"
    })
    public String name;

    Work work;

    /** Reads the study. */
    @Setup
    public void read() throws Exception {
      work = Work.named(name);
    }
  }

  /** Samples a law of straight lines. */
  @Benchmark
  @OperationsPerInvocation(Work.MANY)
  public Object byMoments(Lines state) {
    return state.work.run();
  }

  /** Samples another law. */
  @Benchmark
  @OperationsPerInvocation(Work.FEW)
  public Object byCycles(Cycles state) {
    return state.work.run();
  }
}
