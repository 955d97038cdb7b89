package org.beachmark.analyses;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.api.Inline;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.assess.Analysis;
import org.beachmark.api.assess.CrackAssessment;
import org.beachmark.api.assess.Execution;
import org.beachmark.api.assess.Subject;
import org.beachmark.api.crack.DetectionCurve;
import org.beachmark.api.math.Normal;
import org.beachmark.api.reliability.Estimate;
import org.beachmark.api.reliability.Sampler;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Series;

/** When to inspect. */
@Model(
    label = "Inspection plan",
    doc =
        "Puts each inspection as late as the target allows, assuming that none finds a crack. It plans on the safe end of the sampling interval, so that another seed confirms it. A cumulative β counts failure since the last inspection.")
public record InspectionPlan(
    @Param(doc = "The assessment") Subject<CrackAssessment> of,
    @Param(doc = "The method's detection curve", example = "{use: dnv-c210/eddy-current-normal}")
        DetectionCurve pod,
    @Param(doc = "The β that must be kept", above = 0, atMost = 8, example = "2.5")
        double targetBeta,
    @Param(doc = "Whether that β is for a year or cumulative", orElse = "cumulative") Basis basis,
    @Param(doc = "The service life in years", above = 0, atMost = 1000) OptionalDouble years,
    @Param(doc = "The service life in cycles, in place of years", above = 0, example = "1e7")
        OptionalDouble cycles,
    @Param(
            doc =
                "Inspections fall on multiples of this, in the unit of the service life; without it a year, or a hundredth of the cycles",
            above = 0)
        OptionalDouble step,
    @Param(
            doc = "A sampling solver",
            orElse = "{type: monte-carlo, samples: 200000}",
            example = "{type: monte-carlo, samples: 200000}")
        Sampler solver,
    @Inline InspectionRecord past)
    implements Analysis {
  private static final int MOST_STEPS = 2000;

  /** The period that a target is for. */
  public enum Basis {
    CUMULATIVE,
    ANNUAL
  }

  @Override
  public void review(Notes notes) {
    Subjects.requireRandom(of);
    if (years.isPresent() == cycles.isPresent()) {
      throw new InvalidInput("", "give the service life as either 'years' or 'cycles'");
    }
    Clock clock = clock();
    past.check(of, solver, clock, notes);
    Subjects.requireReach(solver, "targetBeta", List.of(targetBeta));
    if (serviceLife(clock) > MOST_STEPS * interval(clock) || serviceLife(clock) <= start(clock)) {
      throw new InvalidInput(
          "step",
          "the service life must reach beyond the past inspections, and have at most "
              + MOST_STEPS
              + " steps");
    }
  }

  @Override
  public void run(Execution execution, Result.Builder result) {
    Clock clock = clock();
    double end = serviceLife(clock);
    double start = start(clock);
    List<Double> grid =
        DoubleStream.concat(
                IntStream.rangeClosed(1, MOST_STEPS)
                    .mapToDouble(i -> i * interval(clock))
                    .filter(age -> age < end * (1 - 1e-9)),
                DoubleStream.of(end))
            .boxed()
            .toList();
    List<Inspection> all = new ArrayList<>(past.inspections());
    List<List<Object>> rows = new ArrayList<>();
    double last = start;
    while (true) {
      InspectionRecord record = new InspectionRecord(List.copyOf(all), past.renewed());
      List<Double> drawn =
          Stream.concat(record.chartAges(clock, end).stream(), grid.stream()).distinct().toList();
      SampleLog log = new SampleLog();
      Posterior posterior =
          Posterior.sample(
              of,
              record,
              clock,
              drawn,
              List.of(),
              solver,
              log,
              execution.part((int) (50 * last / end), 50));
      Function<Double, Estimate> risk =
          age -> basis == Basis.ANNUAL ? posterior.annual(age) : posterior.cumulative(age);
      double since = last;
      List<Double> held =
          grid.stream()
              .filter(age -> age > since)
              .takeWhile(age -> risk.apply(age).high() <= Normal.cdf(-targetBeta))
              .toList();
      if (held.isEmpty() || held.contains(end)) {
        conclude(!held.isEmpty(), rows, last, clock, result);
        result.chart(
            posterior
                .curve(drawn)
                .betaChart(false, OptionalDouble.empty())
                .with(
                    Series.of(
                        "Target for the "
                            + (basis == Basis.ANNUAL ? "annual" : "cumulative")
                            + " β",
                        Series.Style.DASHED,
                        new double[] {0, clock.onAxis(end)},
                        new double[] {targetBeta, targetBeta})));
        posterior.report(result);
        log.reportSamples(result);
        return;
      }
      last = held.get(held.size() - 1);
      all.add(Inspection.clean(last, pod));
      rows.add(
          List.of(last, clock.years(last), clock.onAxis(last - since), risk.apply(last).beta()));
    }
  }

  private void conclude(
      boolean feasible, List<List<Object>> rows, double last, Clock clock, Result.Builder result) {
    String target =
        (basis == Basis.ANNUAL ? "an annual" : "a cumulative") + " β of " + Figures.of(targetBeta);
    if (!feasible) {
      result.headline("NO plan holds " + target + " beyond " + clock.describe(last));
      result.warn(
          "after "
              + clock.describe(last)
              + " the target is lost within one step; use a better method, a shorter 'step' or a stronger detail, or more samples if the interval is wide");
    } else if (rows.isEmpty()) {
      result.headline(
          "no inspection is needed to hold "
              + target
              + " for "
              + clock.describe(serviceLife(clock)));
    } else {
      result
          .headline("next inspection at " + clock.describe((Double) rows.get(0).get(0)))
          .headline(
              rows.size()
                  + " in all hold "
                  + target
                  + " for "
                  + clock.describe(serviceLife(clock)));
    }
    result
        .value("feasible", "The plan holds the target", "", feasible)
        .value("count", "Inspections", "", (long) rows.size());
    result.table(
        "inspections",
        feasible ? "Planned inspections" : "Inspections until the target is lost",
        List.of(
            clock.fields().get(0),
            clock.fields().get(1),
            new Field("interval", "Interval", clock.hasYears() ? "years" : "cycles"),
            new Field("beta", "β just before")),
        rows);
  }

  private Clock clock() {
    return Clock.of(of, years.isPresent() || basis == Basis.ANNUAL || past.inYears());
  }

  private double start(Clock clock) {
    return past.inspections().stream()
        .mapToDouble(inspection -> inspection.age(clock))
        .max()
        .orElse(0);
  }

  private double serviceLife(Clock clock) {
    return cycles.orElse(years.orElse(0) * clock.year());
  }

  private double interval(Clock clock) {
    return years.isPresent()
        ? step.orElse(1) * clock.year()
        : step.orElse(serviceLife(clock) / 100);
  }
}
