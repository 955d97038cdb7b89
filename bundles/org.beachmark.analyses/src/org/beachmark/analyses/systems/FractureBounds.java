package org.beachmark.analyses.systems;

import java.util.List;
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
import org.beachmark.api.assess.Execution;
import org.beachmark.api.assess.LifeAssessment;
import org.beachmark.api.assess.Subject;
import org.beachmark.api.reliability.Solver;
import org.beachmark.api.result.Result;

/** Bounds on the probability of fracture under peak loads that come at any time. */
@Model(
    label = "Fracture in time",
    keywords = {"fad", "brittle", "peak load", "probabilistic"},
    doc =
        "Splits each age into intervals, and sets the crack at each interval's end against that interval's largest peak. With one peak for all intervals that is a lower bound on Pf; with independent peaks, joined by Hohenbichler's method, an upper bound.",
    source = "Maljaars, Steenbergen and Vrouwenvelder, Int. J. Fatigue 38 (2012), section 3.2")
public record FractureBounds(
    @Param(
            label = "Assessment",
            doc = "An assessment whose criterion has a random 'peakProbability'")
        Subject<LifeAssessment> of,
    @Param(
            label = "Drawn anew in each interval",
            doc = "The variables that each interval draws anew, such as that probability",
            role = Param.Role.VARIABLE)
        List<String> independent,
    @Param(
            label = "Intervals",
            doc = "The number of intervals",
            atLeast = 1,
            atMost = 200,
            orElse = "10")
        int intervals,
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
            label = "Assessments beside",
            doc = "Assessments to show beside the bounds, such as failure at a depth",
            orElse = "[]")
        List<Subject<LifeAssessment>> beside)
    implements Analysis {
  @Override
  public void review(Notes notes) {
    SubjectChecks.requireRandom(of);
    beside.forEach(SubjectChecks::requireRandom);
    space();
    TimeScale.of(of, ages.inYears());
    ages.check(notes);
    if (ages.isEmpty()) {
      throw new InvalidInput("", "the ages are missing; give 'cycles' or 'years'");
    }
  }

  @Override
  public void run(Execution execution, Result.Builder result) {
    SubjectChecks.checkRunOut(of, result);
    new FractureBoundsReport(this, new BoundsCalculation(this, execution, result).calculate())
        .addTo(result);
  }

  /** The standard normals of all intervals, each of which is a member of a series system. */
  SystemSpace space() {
    return new SystemSpace(
        of.dimension(),
        List.copyOf(SubjectChecks.coordinates(of, "independent", independent)),
        intervals);
  }
}
