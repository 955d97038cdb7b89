package org.beachmark.analyses.systems;

import java.util.List;
import java.util.OptionalDouble;
import org.beachmark.analyses.SubjectChecks;
import org.beachmark.analyses.sampling.SystemSpace;
import org.beachmark.analyses.time.Ages;
import org.beachmark.analyses.time.TimeScale;
import org.beachmark.api.Inline;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.assess.Analysis;
import org.beachmark.api.assess.Assessment;
import org.beachmark.api.assess.Execution;
import org.beachmark.api.assess.Subject;
import org.beachmark.api.reliability.Solver;
import org.beachmark.api.result.Result;

/** Several details, of which the first failure counts. */
@Model(
    label = "Series system",
    keywords = {"weakest link", "several details", "probabilistic"},
    doc =
        "The probability that any of several assessments fails: by Hohenbichler's method with FORM or SORM, or by sampling the system with another solver. Members share their variables, except those named as independent. Name a member twice for two like details.",
    source = "Maljaars, Steenbergen and Vrouwenvelder, Int. J. Fatigue 38 (2012), appendix A")
public record SeriesSystem(
    @Param(label = "Members", doc = "The members") List<Subject<Assessment>> of,
    @Param(
            label = "Drawn by each member",
            doc = "Variables that each member draws for itself, with those correlated to them",
            orElse = "[]",
            role = Param.Role.VARIABLE,
            section = Param.Section.MAIN)
        List<String> independent,
    @Param(
            label = "Solver",
            doc = "How to find the probabilities",
            orElse = "{type: form}",
            example = "{type: form}",
            section = Param.Section.MAIN,
            order = 1)
        Solver solver,
    @Inline Ages ages,
    @Param(
            label = "Target",
            symbol = "β",
            doc = "The cumulative β that must be kept",
            atLeast = -8,
            atMost = 8,
            section = Param.Section.MAIN,
            quantity = "cumulative target beta")
        OptionalDouble targetBeta)
    implements Analysis {
  @Override
  public void review(Notes notes) {
    if (of.isEmpty()) {
      throw new InvalidInput("of", "the list is empty; name the members");
    }
    SubjectChecks.requireRandom(of.get(0));
    space();
    if (membersWithLife().isEmpty() != ages.isEmpty()) {
      throw new InvalidInput(
          "",
          ages.isEmpty()
              ? "a member has a life; give the ages as 'cycles' or 'years'"
              : "no member has a life; remove the ages");
    }
    if (!ages.inYears() && ratesDiffer()) {
      throw new InvalidInput(
          "cycles",
          "the members' cycle rates differ, so equal cycles are not equal times; give 'years'");
    }
    membersWithLife().forEach(member -> TimeScale.of(member, ages.inYears()));
    ages.check(notes);
  }

  @Override
  public void run(Execution execution, Result.Builder result) {
    new SeriesSystemReport(this, new SeriesCalculation(this, execution, result).calculate())
        .addTo(result);
  }

  List<Subject<Assessment>> membersWithLife() {
    return of.stream().filter(SubjectChecks::hasLife).toList();
  }

  SystemSpace space() {
    return new SystemSpace(
        of.get(0).dimension(),
        List.copyOf(SubjectChecks.coordinates(of.get(0), "independent", independent)),
        of.size());
  }

  private boolean ratesDiffer() {
    return membersWithLife().stream()
            .map(member -> TimeScale.of(member, false).cyclesPerYear())
            .distinct()
            .count()
        > 1;
  }
}
