package org.beachmark.analyses.planning;

import java.util.List;
import java.util.OptionalDouble;
import org.beachmark.analyses.SubjectChecks;
import org.beachmark.analyses.detection.DetectedSize;
import org.beachmark.analyses.inspection.InspectionRecord;
import org.beachmark.analyses.inspection.ProofLoading;
import org.beachmark.analyses.time.TimeScale;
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
import org.beachmark.api.reliability.Sampler;
import org.beachmark.api.result.Result;

/** The ages at which to inspect, so that a target β holds over the service life. */
@Model(
    label = "Inspection plan",
    keywords = {"ndt", "pod", "rbi", "risk-based", "schedule", "when to inspect"},
    doc =
        "Puts each inspection as late as the target allows, assuming that none finds a crack. It plans on the safe end of the sampling interval, so that another seed confirms it. An annual β is held in every year, whatever the step. A cumulative β counts failure since the last inspection, so the Pf of the whole life is given beside it.")
public record InspectionPlan(
    @Param(label = "Assessment", doc = "The assessment") Subject<CrackAssessment> of,
    @Param(
            label = "Inspection method",
            doc = "The method's detection curve",
            example = "{use: dnv-c210/eddy-current-normal}")
        DetectionCurve pod,
    @Param(
            label = "Target",
            symbol = "β",
            doc = "The β that must be kept",
            above = 0,
            atMost = 8,
            example = "2.5",
            quantity = "target beta")
        double targetBeta,
    @Param(
            label = "Target applies",
            doc = "Whether that β is for a year or cumulative",
            orElse = "cumulative",
            section = Param.Section.MAIN)
        Basis basis,
    @Param(
            label = "Service life in years",
            doc = "The service life in years",
            above = 0,
            atMost = 1000,
            section = Param.Section.MAIN,
            order = -1)
        OptionalDouble years,
    @Param(
            label = "Service life in cycles",
            doc = "The service life in cycles, in place of years",
            above = 0,
            example = "1e7",
            insteadOf = "years")
        OptionalDouble cycles,
    @Param(
            label = "Step between ages",
            doc =
                "Inspections fall on multiples of this, in the unit of the service life; without it a year, or a hundredth of the cycles",
            above = 0)
        OptionalDouble step,
    @Param(
            label = "Solver",
            doc = "A sampling solver",
            orElse = "{type: monte-carlo, samples: 200000}",
            example = "{type: monte-carlo, samples: 200000}")
        Sampler solver,
    @Inline InspectionRecord past)
    implements Analysis {
  static final int MOST_STEPS = 2000;

  /** The period that a target is for. */
  public enum Basis {
    /** The time since the last inspection. */
    CUMULATIVE,
    /** Each year. */
    ANNUAL
  }

  @Override
  public void review(Notes notes) {
    SubjectChecks.requireRandom(of);
    if (years.isPresent() == cycles.isPresent()) {
      throw new InvalidInput("", "give the service life as either 'years' or 'cycles'");
    }
    TimeScale timeScale = timeScale();
    past.check(of, solver, timeScale, notes);
    DetectedSize.checkLength(pod, of, notes);
    SubjectChecks.requireReach(solver, "targetBeta", List.of(targetBeta));
    if (serviceLife(timeScale) > MOST_STEPS * stepCycles(timeScale)
        || serviceLife(timeScale) <= past.lastAge(timeScale)) {
      throw new InvalidInput(
          "step",
          "the service life must reach beyond the past inspections, and have at most "
              + MOST_STEPS
              + " steps");
    }
  }

  @Override
  public void run(Execution execution, Result.Builder result) {
    TimeScale timeScale = timeScale();
    PlanSearch search = new PlanSearch(this, timeScale, execution);
    SubjectChecks.checkRunOut(of, result);
    if (basis == Basis.ANNUAL) {
      ProofLoading.noteAnnual(of, timeScale, result);
    }
    new InspectionPlanReport(this, search.calculate(result)).addTo(result);
  }

  /** The service life in the cycles of a time scale. */
  double serviceLife(TimeScale timeScale) {
    return cycles.orElse(years.orElse(0) * timeScale.year());
  }

  /** The step in the cycles of a time scale. */
  double stepCycles(TimeScale timeScale) {
    return years.isPresent()
        ? step.orElse(1) * timeScale.year()
        : step.orElse(serviceLife(timeScale) / 100);
  }

  private TimeScale timeScale() {
    return TimeScale.of(of, years.isPresent() || basis == Basis.ANNUAL || past.inYears());
  }
}
