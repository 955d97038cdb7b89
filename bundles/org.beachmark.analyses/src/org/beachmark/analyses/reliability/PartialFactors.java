package org.beachmark.analyses.reliability;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.beachmark.analyses.SubjectChecks;
import org.beachmark.analyses.sampling.Claims;
import org.beachmark.analyses.sampling.MarginResponse;
import org.beachmark.analyses.sampling.SampleCounts;
import org.beachmark.analyses.sampling.SampleLog;
import org.beachmark.analyses.time.ProbabilityCurve;
import org.beachmark.analyses.time.TimeScale;
import org.beachmark.api.Accuracy;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.assess.Analysis;
import org.beachmark.api.assess.Execution;
import org.beachmark.api.assess.LifeAssessment;
import org.beachmark.api.assess.Subject;
import org.beachmark.api.assess.Trial;
import org.beachmark.api.assess.Values;
import org.beachmark.api.math.Normal;
import org.beachmark.api.math.Roots;
import org.beachmark.api.reliability.Estimate;
import org.beachmark.api.reliability.Solution;
import org.beachmark.api.reliability.Solver;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.Result;
import org.beachmark.api.verify.Claim;

/** The factor on stress that makes a deterministic calculation meet a target reliability. */
@Model(
    label = "Partial factors",
    keywords = {"calibration", "safety factor", "gamma", "eurocode"},
    doc =
        "The factor on the stress range that makes the life with characteristic values equal to the life at a target β. A stated mean, minimum or permanent stress is not multiplied. With a random cycle rate, the lives are equal in years.",
    equation = "life(characteristic values, γ × range) = the cycles at which Pf = Φ(-β)",
    source = "Maljaars, Steenbergen and Vrouwenvelder, Int. J. Fatigue 38 (2012), eq. 29")
public record PartialFactors(
    @Param(label = "Assessment", doc = "The assessment") Subject<LifeAssessment> of,
    @Param(
            label = "Solver",
            doc = "How to find the life at each β",
            orElse = "{type: form}",
            example = "{type: form}",
            section = Param.Section.MAIN)
        Solver solver,
    @Param(
            label = "Targets",
            symbol = "β",
            doc = "The target reliability indices",
            atLeast = -8,
            atMost = 8,
            orElse = "[1.5, 3.1, 3.8, 4.3]",
            section = Param.Section.MAIN)
        List<Double> betas)
    implements Analysis {
  /** The life in cycles at a target β, and the factor that gives it, if there is one. */
  record Point(double beta, double cycles, OptionalDouble factor) {}

  /**
   * The factors.
   *
   * @param betaError half the widest interval of β at the lives found, if the solver gives
   *     intervals
   */
  record Outcome(
      TimeScale timeScale,
      double characteristicLife,
      List<Point> points,
      OptionalDouble runOutFraction,
      OptionalDouble betaError,
      SampleCounts counts) {}

  @Override
  public void review(Notes notes) {
    SubjectChecks.requireRandom(of);
    SubjectChecks.requireReach(solver, "betas", betas);
    SubjectChecks.at(of, Values.CHARACTERISTIC);
    if (betas.isEmpty()) {
      throw new InvalidInput("betas", "the list is empty; give a target such as 3.8");
    }
  }

  @Override
  public void run(Execution execution, Result.Builder result) {
    new PartialFactorsReport(calculate(execution, result)).addTo(result);
  }

  private Outcome calculate(Execution execution, Notes notes) {
    LifeAssessment design = of.at(Values.CHARACTERISTIC);
    Notes designNotes = message -> notes.warn("with characteristic values, " + message);
    double life = design.life(Trial.of(Accuracy.FINE, designNotes));
    TimeScale timeScale = TimeScale.of(of, TimeScale.hasRandomRate(of));
    if (timeScale.inYears()) {
      notes.note(
          "the cycle rate is random, so lives are compared in years, and the table counts cycles of the mean rate");
    }
    SubjectChecks.checkRunOut(of, notes);
    SampleLog log = new SampleLog(execution);
    MarginResponse<?> response = log.response(of, timeScale, UnaryOperator.identity());
    Solution solution = solver.solve(response, List.of(), betas, execution, notes);
    List<Estimate> lives = solution.atBetas();
    Claims.ofAssessment(response, lives, solver, execution);
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < betas.size(); i++) {
      double beta = betas.get(i);
      double cycles = ProbabilityCurve.cycles(lives.get(i));
      double designCycles = cycles / timeScale.cycleFactor(design);
      points.add(new Point(beta, cycles, factor(design, designCycles, beta, execution, notes)));
    }
    SampleCounts counts = log.finish(solver, of, lives, notes);
    return new Outcome(
        timeScale, life, List.copyOf(points), solution.runOutFraction(), betaError(lives), counts);
  }

  /**
   * The factor on stress that gives the design so many cycles; if none does, a warning says why.
   */
  private OptionalDouble factor(
      LifeAssessment design, double cycles, double beta, Execution execution, Notes notes) {
    Trial trial = Trial.of(Accuracy.FINE, Notes.NONE);
    DoubleUnaryOperator excess =
        factor -> Math.log(design.life(trial.withRangeFactor(factor)) / cycles);
    double factor = cycles > 0 && Double.isFinite(cycles) ? Roots.ofFalling(excess, 1, 1e-7) : 0;
    if (factor == 0 || Double.isInfinite(factor)) {
      notes.warn("there is no factor for β " + Figures.of(beta) + ": " + whyNoFactor(cycles));
      return OptionalDouble.empty();
    }
    if (Math.abs(excess.applyAsDouble(factor)) > 0.01) {
      notes.warn(
          "the factor for β "
              + Figures.of(beta)
              + " lies where the characteristic life jumps, as at a threshold; it is the least that is safe");
    } else {
      String label = of.name() + " with the factor for β " + Figures.of(beta);
      execution.claim(new Claim.Life(label, design, trial.withRangeFactor(factor), 0, cycles));
    }
    return OptionalDouble.of(factor);
  }

  private static String whyNoFactor(double cycles) {
    if (cycles == 0) {
      return "the detail fails at once more often than that";
    }
    return Double.isInfinite(cycles)
        ? "run-outs keep it at any age"
        : "no stress gives that life with characteristic values";
  }

  private static OptionalDouble betaError(List<Estimate> lives) {
    return lives.stream()
        .filter(Estimate::hasInterval)
        .mapToDouble(life -> (Normal.beta(life.low()) - Normal.beta(life.high())) / 2)
        .max();
  }
}
