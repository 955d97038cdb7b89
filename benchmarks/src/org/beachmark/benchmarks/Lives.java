package org.beachmark.benchmarks;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.beachmark.study.Monitor;
import org.beachmark.study.Study;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The time of one sampled life, through the whole engine: random numbers, models and counting. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class Lives {
  static final int SAMPLES = 32_768;
  private static final String SHORT_CRACK =
      "{type: short-crack, c: A2, m: 3, longThreshold: 2 * dK0, rCurve: {type: hardness, vickers: 146}}";

  @Param({
    "buttWeld",
    "buttWeldTwoThreads",
    "coverPlate",
    "plainLaw",
    "plainLawRayleigh",
    "shortCrack",
    "shortCrackRayleigh",
    "shortCrackResidual"
  })
  public String work;

  private Study study;
  private String analysis;

  /** Reads the study. */
  @Setup
  public void read() throws Exception {
    boolean plate = work.equals("coverPlate") || work.endsWith("Rayleigh");
    analysis = plate ? "sampled" : "bilinear";
    String law = plate ? "models.air" : "assessments.bilinear.law";
    Map<String, String> settings =
        new HashMap<>(
            Map.of(
                "analyses." + analysis + ".solver.samples",
                "" + SAMPLES,
                "analyses." + analysis + ".betas",
                "[2]"));
    if (work.startsWith("plainLaw")) {
      settings.put(law, "{type: plain, a: A2, threshold: dK0}");
    } else if (work.startsWith("shortCrack")) {
      settings.putAll(Map.of(law, SHORT_CRACK, "models.traffic.ratio", "0.5"));
    }
    if (work.endsWith("Residual")) {
      settings.put("assessments.bilinear.residualStress", "{type: weld-toe, yieldStress: 355}");
    }
    study = Studies.example(plate ? "cover-plate.yaml" : "butt-weld.yaml", settings);
  }

  /** Samples it. */
  @Benchmark
  @OperationsPerInvocation(SAMPLES)
  public Object life() {
    return study.run(analysis, work.endsWith("TwoThreads") ? 2 : 1, Monitor.NONE);
  }
}
