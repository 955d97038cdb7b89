package org.beachmark.analyses;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.assess.Assessment;
import org.beachmark.api.assess.CrackAssessment;
import org.beachmark.api.assess.Execution;
import org.beachmark.api.assess.Subject;
import org.beachmark.api.assess.Values;
import org.beachmark.api.reliability.Sampler;
import org.beachmark.api.reliability.Solver;
import org.beachmark.api.result.Result;

/** The inspections that a detail has had. */
public record InspectionRecord(
    @Param(
            doc = "Inspections in order, such as {years: 20, found: false, pod: {...}}",
            orElse = "[]")
        List<Inspection> inspections,
    @Param(doc = "Variables that a repair draws anew, such as the initial crack's", orElse = "[]")
        List<String> renewed) {
  private static final int CHART_POINTS = 120;

  boolean isEmpty() {
    return inspections.isEmpty();
  }

  boolean inYears() {
    return inspections.stream().anyMatch(inspection -> inspection.years().isPresent());
  }

  void check(Subject<?> subject, Solver solver, Clock clock, Notes notes) {
    if (!isEmpty() && !(solver instanceof Sampler)) {
      throw new InvalidInput(
          "solver", "inspections are weighed sample by sample; use {type: monte-carlo}");
    }
    if (inspections.stream().anyMatch(Inspection::seesCrack)
        && !(subject.at(Values.MEAN) instanceof CrackAssessment)) {
      throw new InvalidInput(
          "inspections",
          "'"
              + subject.name()
              + "' knows no crack size, so only survival can be used; assess it by crack growth");
    }
    if (IntStream.range(1, inspections.size())
        .anyMatch(i -> inspections.get(i).age(clock) < inspections.get(i - 1).age(clock))) {
      throw new InvalidInput(
          "inspections", "the inspections are out of order; list the earliest first");
    }
    Subjects.coordinates(subject, "renewed", renewed);
    if (renewed.isEmpty() && inspections.stream().anyMatch(Inspection::repaired)) {
      notes.warn(
          "a repair restarts the crack from the same initial flaw, since no variable is listed under 'renewed'");
    }
  }

  /** Adds the updated probabilities and crack sizes at the given ages, and returns the former. */
  Curve update(
      Subject<? extends Assessment> subject,
      Sampler sampler,
      Clock clock,
      List<Double> ages,
      OptionalDouble target,
      Execution execution,
      Result.Builder result) {
    List<Double> drawn = chartAges(clock, Collections.max(ages));
    SampleLog log = new SampleLog();
    Posterior posterior =
        Posterior.sample(
            subject,
            this,
            clock,
            Stream.concat(ages.stream(), drawn.stream()).toList(),
            ages,
            sampler,
            log,
            execution);
    Curve curve = posterior.curve(ages);
    curve.table(
        "points",
        "Failure probability, given the inspections before each age",
        true,
        Map.of(),
        result);
    Curve sawTooth = posterior.curve(drawn);
    result.chart(sawTooth.betaChart(false, target)).chart(sawTooth.probabilityChart(false, target));
    posterior.report(result);
    if (curve.points().stream().anyMatch(point -> point.high() > 2 * point.probability())) {
      result.warn(
          "few samples fail at some ages, so the probability there is only known within its interval; take more samples");
    }
    log.reportSamples(result);
    return curve;
  }

  /** Even steps, with each inspection's age, so that the chart shows the teeth. */
  List<Double> chartAges(Clock clock, double end) {
    return DoubleStream.concat(
            IntStream.rangeClosed(1, CHART_POINTS).mapToDouble(i -> end * i / CHART_POINTS),
            inspections.stream().mapToDouble(inspection -> inspection.age(clock)))
        .filter(age -> age > 0 && age <= end * (1 + 1e-12))
        .distinct()
        .sorted()
        .boxed()
        .toList();
  }
}
