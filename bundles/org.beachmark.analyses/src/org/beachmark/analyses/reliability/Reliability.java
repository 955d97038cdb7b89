package org.beachmark.analyses.reliability;

import java.util.List;
import java.util.OptionalDouble;
import org.beachmark.analyses.SubjectChecks;
import org.beachmark.analyses.inspection.InspectionRecord;
import org.beachmark.analyses.inspection.InspectionUpdate;
import org.beachmark.analyses.inspection.ProofLoading;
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
import org.beachmark.api.reliability.Sampler;
import org.beachmark.api.reliability.Solver;
import org.beachmark.api.result.Result;

/** The failure probability over time. */
@Model(
    label = "Reliability",
    keywords = {"probabilistic", "beta", "failure probability", "ndt", "updating", "en 1990"},
    doc =
        "Pf and β at given ages, or over the whole life if none are given, and the life at given β. With inspections, each age is conditional on the findings before it and on survival to the last of them.",
    equation =
        "Pf(n) = P(life ≤ n); β = -Φ⁻¹(Pf); annual Pf = (Pf(t) - Pf(t - 1)) / (1 - Pf(t - 1))")
public record Reliability(
    @Param(label = "Assessment", doc = "The assessment") Subject<Assessment> of,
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
            label = "Life wanted at",
            symbol = "β",
            doc = "Reliability indices at which the life is wanted",
            atLeast = -8,
            atMost = 8,
            orElse = "[]")
        List<Double> betas,
    @Param(
            label = "Target",
            symbol = "β",
            doc = "The cumulative β that must be kept",
            atLeast = -8,
            atMost = 8,
            section = Param.Section.MAIN,
            quantity = "cumulative target beta")
        OptionalDouble targetBeta,
    @Inline InspectionRecord inspected)
    implements Analysis {
  @Override
  public void review(Notes notes) {
    SubjectChecks.requireRandom(of);
    if (!hasLife() && !(ages.isEmpty() && betas.isEmpty() && inspected.isEmpty())) {
      throw new InvalidInput(
          "of",
          "'"
              + of.name()
              + "' has no life, so ages, 'betas' and inspections do not apply; remove them");
    }
    SubjectChecks.requireReach(solver, "betas", betas);
    inspected.check(of, solver, timeScale(), notes);
    ages.check(notes);
    if (!inspected.isEmpty() && (ages.isEmpty() || !betas.isEmpty())) {
      throw new InvalidInput(
          "inspections", "with inspections, give the ages as 'cycles' or 'years', and no 'betas'");
    }
  }

  @Override
  public void run(Execution execution, Result.Builder result) {
    TimeScale timeScale = timeScale();
    SubjectChecks.checkRunOut(of, result);
    if (!timeScale.hasYears() && TimeScale.hasRandomRate(of)) {
      result.note(
          "ages are in cycles, so the uncertainty of the cycle rate does not enter; ask in 'years' to include it");
    }
    ProofLoading.noteAnnual(of, timeScale, result);
    ReliabilityReport report = new ReliabilityReport(this, timeScale);
    if (inspected.isEmpty()) {
      report.add(
          new ReliabilityCalculation(this, timeScale, execution, result).calculate(), result);
    } else {
      InspectionUpdate update =
          InspectionUpdate.of(
              of,
              inspected,
              (Sampler) solver,
              timeScale,
              ages.on(timeScale),
              targetBeta,
              execution,
              result);
      report.add(update, TargetCheck.of(update.governing(), targetBeta, result), result);
    }
  }

  boolean hasLife() {
    return SubjectChecks.hasLife(of);
  }

  /** Whether the curve is to span the whole life, since no age is given. */
  boolean coversWholeLife() {
    return hasLife() && ages.isEmpty();
  }

  private TimeScale timeScale() {
    return TimeScale.of(of, ages.inYears() || inspected.inYears());
  }
}
