package org.beachmark.analyses;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.api.Inline;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.assess.Analysis;
import org.beachmark.api.assess.Assessment;
import org.beachmark.api.assess.Execution;
import org.beachmark.api.assess.LifeAssessment;
import org.beachmark.api.assess.Subject;
import org.beachmark.api.assess.Values;
import org.beachmark.api.math.Normal;
import org.beachmark.api.reliability.Estimate;
import org.beachmark.api.reliability.Response;
import org.beachmark.api.reliability.Solver;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.Result;

/** Several details, of which the first failure counts. */
@Model(
    label = "Series system",
    doc =
        "The probability that any of several assessments fails: by Hohenbichler's method with FORM or SORM, or by sampling the system with another solver. Members share their variables, except those named as independent. Name a member twice for two like details.",
    source = "Maljaars, Steenbergen and Vrouwenvelder, Int. J. Fatigue 38 (2012), appendix A")
public record SeriesSystem(
    @Param(doc = "The members") List<Subject<Assessment>> of,
    @Param(
            doc = "Variables that each member draws for itself, with those correlated to them",
            orElse = "[]")
        List<String> independent,
    @Param(doc = "How to find the probabilities", orElse = "{type: form}", example = "{type: form}")
        Solver solver,
    @Inline Ages ages,
    @Param(doc = "The cumulative β that must be kept", atLeast = -8, atMost = 8)
        OptionalDouble targetBeta)
    implements Analysis {
  @Override
  public void review(Notes notes) {
    if (of.isEmpty()) {
      throw new InvalidInput("of", "the list is empty; name the members");
    }
    Subjects.requireRandom(of.get(0));
    space();
    if (lives().isEmpty() != ages.isEmpty()) {
      throw new InvalidInput(
          "",
          ages.isEmpty()
              ? "a member has a life; give the ages as 'cycles' or 'years'"
              : "no member has a life; remove the ages");
    }
    if (!ages.inYears()
        && lives().stream()
                .map(member -> Clock.of(member, false).cyclesPerYear())
                .distinct()
                .count()
            > 1) {
      throw new InvalidInput(
          "cycles",
          "the members' cycle rates differ, so equal cycles are not equal times; give 'years'");
    }
    lives().forEach(member -> Clock.of(member, ages.inYears()));
  }

  @Override
  public void run(Execution execution, Result.Builder result) {
    List<Subject<Assessment>> lives = lives();
    Clock clock =
        lives.isEmpty()
            ? new Clock(OptionalDouble.empty(), false)
            : Clock.of(lives.get(0), ages.inYears());
    List<Double> times = lives.isEmpty() ? List.of(1.0) : ages.on(clock);
    List<Double> levels = Curve.levelsWithYearBefore(times, clock);
    SampleLog log = new SampleLog();
    List<Response> members =
        of.stream().map(member -> log.response(member, clock, UnaryOperator.identity())).toList();
    List<Estimate> system = new ArrayList<>();
    List<List<Estimate>> alone = new ArrayList<>();
    if (solver.isSampled() && lives.size() == of.size()) {
      system.addAll(
          solver
              .solve(
                  Responses.weakest(members, Collections.nCopies(of.size(), 0.0), space()),
                  levels,
                  List.of(),
                  execution,
                  result)
              .atLevels());
    } else if (solver.isSampled()) {
      for (double level : levels) {
        Response weakest =
            Responses.weakest(
                members,
                of.stream().map(member -> lives.contains(member) ? level : 0).toList(),
                space());
        Estimate found =
            solver
                .solve(
                    weakest,
                    List.of(0.0),
                    List.of(),
                    execution.part(system.size(), levels.size()),
                    result)
                .atLevels()
                .get(0);
        system.add(
            Estimate.ofProbability(level, found.probability())
                .withInterval(found.low(), found.high()));
      }
    } else {
      for (int i = 0; i < of.size(); i++) {
        alone.add(
            solver
                .solve(
                    members.get(i),
                    lives.contains(of.get(i)) ? levels : Collections.nCopies(levels.size(), 0.0),
                    List.of(),
                    execution.part(i, of.size()),
                    result)
                .atLevels());
        SampleLog.reportDesignPoints(
            of.get(i), alone.get(i).stream().map(Estimate::designPoint), result);
      }
      IntStream.range(0, levels.size())
          .forEach(
              k ->
                  system.add(
                      Hohenbichler.of(
                          levels.get(k),
                          alone.stream().map(member -> member.get(k)).toList(),
                          space())));
    }
    show(Curve.of(times, clock, system), alone, result);
    log.report(solver, of.get(0), Stream.empty(), result);
  }

  private void show(Curve curve, List<List<Estimate>> alone, Result.Builder result) {
    boolean timed = !ages.isEmpty();
    Map<Field, Function<Estimate, Object>> columns = new LinkedHashMap<>();
    Chart chart = curve.betaChart(true, targetBeta);
    for (int i = 0; i < alone.size(); i++) {
      List<Estimate> member = alone.get(i);
      columns.put(
          new Field("memberBeta." + (i + 1), "β of " + of.get(i).name()),
          point -> member.get(curve.points().indexOf(point)).beta());
      chart =
          chart.with(
              new Curve(
                      curve.clock(),
                      curve.points().stream()
                          .map(
                              point ->
                                  Estimate.ofBeta(
                                      point.level(),
                                      member.get(curve.points().indexOf(point)).beta()))
                          .toList())
                  .betaSeries(of.get(i).name()));
    }
    curve.table("points", "Failure probability of the system", timed, columns, result);
    Estimate last = Collections.max(curve.points(), Comparator.comparingDouble(Estimate::level));
    result
        .headline(
            "system β "
                + Figures.of(last.beta(), 3)
                + (timed ? " at " + curve.clock().describe(Curve.cycles(last)) : ""))
        .value("beta", "", "", last.beta());
    targetBeta.ifPresent(
        target -> {
          boolean met =
              Normal.beta(last.probability() == 0 ? last.high() : last.probability()) >= target;
          result
              .headline("the target " + Figures.of(target) + (met ? " is met" : " is NOT met"))
              .value("acceptable", "Target met", "", met);
        });
    if (timed) {
      result.chart(chart);
    }
  }

  private List<Subject<Assessment>> lives() {
    return of.stream().filter(member -> member.at(Values.MEAN) instanceof LifeAssessment).toList();
  }

  private Responses.Copies space() {
    return new Responses.Copies(
        of.get(0).dimension(),
        List.copyOf(Subjects.coordinates(of.get(0), "independent", independent)),
        of.size());
  }
}
