package org.beachmark.analyses;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.api.Accuracy;
import org.beachmark.api.CalculationFailure;
import org.beachmark.api.assess.Assessment;
import org.beachmark.api.assess.CrackAssessment;
import org.beachmark.api.assess.Execution;
import org.beachmark.api.assess.Subject;
import org.beachmark.api.assess.Trial;
import org.beachmark.api.assess.Values;
import org.beachmark.api.crack.Crack;
import org.beachmark.api.crack.CrackPath;
import org.beachmark.api.reliability.Estimate;
import org.beachmark.api.reliability.Sampler;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Series;

/**
 * Weighs samples by the likelihood of the inspections. Stage k is the knowledge after k of them; an
 * age belongs to the stage of the inspections before it.
 */
final class Posterior implements Sampler.Tally<Posterior> {
  private static final int FEW_SAMPLES = 200;
  private static final CrackPath FAILED =
      new CrackPath(new double[] {0}, List.of(new Crack(1, 1)), 0, "");

  private final Plan plan;
  private final Function<double[][], List<CrackPath>> paths;

  /** By stage: the sum of the weights, and of their squares. */
  private final double[][] stages;

  /** By age: the same sums, of the samples that fail since the age before, within the stage. */
  private final double[][] failures;

  private final DepthClasses[] depths;
  private double runOuts;

  /** What all chunks share. Ages are rising; firstAge has an entry for each stage and one more. */
  private record Plan(
      List<Inspection> inspections,
      double[] times,
      double[] ages,
      int[] firstAge,
      double[] sized,
      Responses.Copies space,
      Clock clock) {
    int stageOf(double age) {
      return (int) Arrays.stream(times).filter(time -> time < age).count();
    }
  }

  private Posterior(Plan plan, Function<double[][], List<CrackPath>> paths) {
    this.plan = plan;
    this.paths = paths;
    stages = new double[2][plan.times.length + 1];
    failures = new double[2][plan.ages.length];
    depths =
        Stream.generate(DepthClasses::new).limit(plan.sized.length).toArray(DepthClasses[]::new);
  }

  /**
   * Draws the samples.
   *
   * @param wanted the ages at which probabilities will be asked
   * @param sized those at which the crack's depth is wanted too
   */
  static <A extends Assessment> Posterior sample(
      Subject<A> subject,
      InspectionRecord record,
      Clock clock,
      List<Double> wanted,
      List<Double> sized,
      Sampler sampler,
      SampleLog log,
      Execution execution) {
    List<Inspection> inspections = record.inspections();
    double[] times =
        inspections.stream().mapToDouble(inspection -> inspection.age(clock)).toArray();
    double[] ages =
        wanted.stream()
            .flatMapToDouble(age -> DoubleStream.of(age, age - clock.year()))
            .filter(age -> age > 0)
            .distinct()
            .sorted()
            .toArray();
    int[] firstAge =
        IntStream.rangeClosed(0, times.length + 1)
            .map(
                k ->
                    k == 0
                        ? 0
                        : (int)
                            Arrays.stream(ages)
                                .filter(age -> k > times.length || age <= times[k - 1])
                                .count())
            .toArray();
    boolean cracked =
        subject.at(Values.MEAN) instanceof CrackAssessment
            && !(sized.isEmpty() && inspections.isEmpty());
    // Just after the last inspection comes first.
    double[] depthAges =
        !cracked || sized.isEmpty()
            ? new double[0]
            : DoubleStream.concat(
                    Arrays.stream(times).max().stream().map(Math::nextUp),
                    sized.stream().mapToDouble(age -> age))
                .sorted()
                .toArray();
    Responses.Copies space =
        new Responses.Copies(
            subject.dimension(),
            List.copyOf(Subjects.coordinates(subject, "renewed", record.renewed())),
            1 + (int) inspections.stream().filter(Inspection::repaired).count());
    Plan plan = new Plan(inspections, times, ages, firstAge, depthAges, space, clock);
    Posterior posterior =
        sampler.sample(
            space.dimension(),
            () -> {
              Rack<A> rack = new Rack<>(log, subject, notes -> Trial.of(Accuracy.SAMPLING, notes));
              Rack.Judge<A, CrackPath> judge =
                  (samples, trials) -> pathsOf(samples, trials, cracked, clock)::get;
              return new Posterior(plan, points -> rack.judge(points, judge, FAILED));
            },
            execution);
    if (posterior.stages[1][times.length] == 0) {
      throw new CalculationFailure(
          "no sample agrees with the inspections; check the findings against the model, or take more samples");
    }
    return posterior;
  }

  private static List<CrackPath> pathsOf(
      List<? extends Assessment> samples, List<Trial> trials, boolean cracked, Clock clock) {
    List<CrackPath> paths =
        cracked
            ? ((CrackAssessment) samples.get(0)).paths(samples, trials)
            : Arrays.stream(samples.get(0).margins(samples, trials))
                .mapToObj(
                    log -> new CrackPath(new double[] {0}, FAILED.cracks(), Math.exp(log), ""))
                .toList();
    return IntStream.range(0, paths.size())
        .mapToObj(i -> timed(paths.get(i), clock.pace(samples.get(i))))
        .toList();
  }

  private static CrackPath timed(CrackPath path, double pace) {
    if (Double.isNaN(path.life())) {
      throw new CalculationFailure("the assessment gave a life that is not a number");
    }
    return pace == 1
        ? path
        : new CrackPath(
            IntStream.range(0, path.cracks().size())
                .mapToDouble(i -> pace * path.cycles(i))
                .toArray(),
            path.cracks(),
            pace * path.life(),
            "");
  }

  @Override
  public void add(double[] u) {
    addAll(new double[][] {u});
  }

  @Override
  public void addAll(double[][] points) {
    List<CrackPath> first = paths.apply(plan.space.pickAll(0, points));
    for (int i = 0; i < points.length; i++) {
      follow(points[i], first.get(i));
    }
  }

  private void follow(double[] u, CrackPath original) {
    int repairs = 0;
    CrackPath path = original;
    double born = 0;
    double weight = 1;
    for (int stage = 0; weight > 0; stage++) {
      double failure = born + path.life();
      stages[0][stage] += weight;
      stages[1][stage] += weight * weight;
      int found =
          Arrays.binarySearch(plan.ages, plan.firstAge[stage], plan.firstAge[stage + 1], failure);
      int index = found >= 0 ? found : -found - 1;
      if (index < plan.firstAge[stage + 1]) {
        failures[0][index] += weight;
        failures[1][index] += weight * weight;
      }
      double from = stage == 0 ? -1 : plan.times[stage - 1];
      double to = stage < plan.times.length ? plan.times[stage] : Double.POSITIVE_INFINITY;
      for (int i = 0; i < depths.length; i++) {
        if (plan.sized[i] > from && plan.sized[i] <= to && plan.sized[i] < failure) {
          depths[i].add(path.at(plan.sized[i] - born).depth(), weight);
        }
      }
      if (stage == plan.times.length) {
        runOuts += failure == Double.POSITIVE_INFINITY ? weight : 0;
        return;
      }
      Inspection inspection = plan.inspections.get(stage);
      weight *= failure <= to ? 0 : inspection.likelihood(path.at(to - born));
      if (inspection.repaired() && weight > 0) {
        born = to;
        path = paths.apply(new double[][] {plan.space.pick(++repairs, u)}).get(0);
      }
    }
  }

  @Override
  public void merge(Posterior next) {
    for (int power = 0; power < 2; power++) {
      addTo(stages[power], next.stages[power]);
      addTo(failures[power], next.failures[power]);
    }
    IntStream.range(0, depths.length).forEach(i -> depths[i].merge(next.depths[i]));
    runOuts += next.runOuts;
  }

  /** The probability of failure by an age that was wanted, since the last inspection before it. */
  Estimate cumulative(double age) {
    return between(0, age);
  }

  /** The probability of failure in the year up to an age that was wanted. */
  Estimate annual(double age) {
    return between(age - plan.clock.year(), age);
  }

  Curve curve(List<Double> ages) {
    return new Curve(
        plan.clock,
        ages.stream().map(this::cumulative).toList(),
        ages.stream()
            .map(
                age ->
                    plan.clock.hasYears()
                        ? Curve.annual(0, annual(age).probability())
                        : OptionalDouble.empty())
            .toList());
  }

  /** Adds the weight of the evidence, and the crack's depth. */
  void report(Result.Builder result) {
    int last = plan.times.length;
    double effective = stages[0][last] * stages[0][last] / stages[1][last];
    result
        .value("effectiveSamples", "Samples that carry the weight", "", Math.round(effective))
        .value("runOutFraction", "Share of run-outs", "", runOuts / stages[0][last]);
    if (effective < FEW_SAMPLES) {
      result.warn(
          "only "
              + Math.round(effective)
              + " samples carry the weight of the inspections, so the result and its interval are unreliable; take more samples, or check the findings against the model");
    }
    List<Integer> known =
        IntStream.range(0, depths.length).filter(i -> !depths[i].isEmpty()).boxed().toList();
    if (!known.isEmpty()) {
      result.table(
          "depths",
          "Depth of the cracks that have not failed",
          Stream.concat(
                  plan.clock.fields().stream(),
                  Stream.of(
                      new Field("q05", "5%", "mm"),
                      new Field("median", "Median", "mm"),
                      new Field("q95", "95%", "mm")))
              .toList(),
          known.stream()
              .map(
                  i ->
                      List.<Object>of(
                          plan.sized[i],
                          plan.clock.years(plan.sized[i]),
                          depths[i].quantile(0.05),
                          depths[i].quantile(0.5),
                          depths[i].quantile(0.95)))
              .toList());
      result.chart(
          new Chart(
              "Crack depth",
              Axis.log("Depth", "mm"),
              Axis.linear("Probability of a smaller crack", ""),
              known.stream()
                  .limit(8)
                  .map(
                      i ->
                          Series.curve(
                                  "At " + plan.clock.describe(plan.sized[i]),
                                  Axis.linear("", ""),
                                  0.001,
                                  0.999,
                                  depths[i]::quantile)
                              .transposed())
                  .toList()));
    }
  }

  /** Failure after one age and by another, for a detail that has survived to the first. */
  private Estimate between(double from, double to) {
    int stage = plan.stageOf(to);
    double[] alive = {stages[0][stage], stages[1][stage]};
    double[] failed = new double[2];
    for (int i = plan.firstAge[stage]; i < plan.firstAge[stage + 1] && plan.ages[i] <= to; i++) {
      for (int power = 0; power < 2; power++) {
        alive[power] -= plan.ages[i] <= from ? failures[power][i] : 0;
        failed[power] += plan.ages[i] <= from ? 0 : failures[power][i];
      }
    }
    if (!(alive[0] > 1e-9 * stages[0][stage])) {
      return Estimate.ofProbability(Math.log(to), 1).withInterval(0, 1);
    }
    double share = Math.min(1, failed[0] / alive[0]);
    double variance =
        (failed[1] * (1 - 2 * share) + share * share * alive[1]) / (alive[0] * alive[0]);
    // As many equal samples as would have this variance.
    return Estimate.counted(
        Math.log(to),
        share,
        variance > 0 && share < 1
            ? share * (1 - share) / variance
            : alive[0] * alive[0] / alive[1]);
  }

  private static void addTo(double[] sums, double[] more) {
    Arrays.setAll(sums, i -> sums[i] + more[i]);
  }
}
