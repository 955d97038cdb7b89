package org.beachmark.analyses.planning;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.analyses.SubjectChecks;
import org.beachmark.analyses.detection.DetectedSize;
import org.beachmark.analyses.time.TimeScale;
import org.beachmark.api.Accuracy;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.assess.Analysis;
import org.beachmark.api.assess.CrackAssessment;
import org.beachmark.api.assess.Execution;
import org.beachmark.api.assess.Subject;
import org.beachmark.api.assess.Trial;
import org.beachmark.api.assess.Values;
import org.beachmark.api.crack.Crack;
import org.beachmark.api.crack.CrackPath;
import org.beachmark.api.crack.DetectionCurve;
import org.beachmark.api.crack.SizeNames;
import org.beachmark.api.math.Roots;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.Result;
import org.beachmark.api.verify.Claim;

/** The time from a detectable crack to a critical one. */
@Model(
    label = "Inspection interval",
    keywords = {"ndt", "pod", "damage tolerance", "when to inspect"},
    doc =
        "The cycles in which the crack grows from the size that a method finds to failure, divided by a factor so that it gets more than one chance.")
public record InspectionInterval(
    @Param(label = "Assessment", doc = "The assessment") Subject<CrackAssessment> of,
    @Param(
            label = "Detectable depth",
            doc = "The detectable depth, or whatever the geometry has as its first size",
            unit = "mm",
            above = 0,
            example = "2",
            section = Param.Section.MAIN,
            insteadOf = "pod")
        OptionalDouble detectable,
    @Param(
            label = "Inspection method",
            doc = "A detection curve, in place of the depth",
            section = Param.Section.MAIN)
        Optional<DetectionCurve> pod,
    @Param(
            label = "Probability of detection",
            doc = "The probability of detection that counts as detectable",
            above = 0,
            below = 1,
            orElse = "0.9")
        double probability,
    @Param(
            label = "Safety factor on time",
            doc = "Divisor of the growth time",
            atLeast = 1,
            orElse = "2",
            section = Param.Section.MAIN)
        double factor,
    @Param(
            label = "Values of the variables",
            doc = "The values of the random variables",
            orElse = "characteristic")
        Values values)
    implements Analysis {
  /**
   * The crack's growth, in cycles.
   *
   * @param sizeName what the geometry calls the size that is its depth in JSON
   * @param detectableAge when it can first be found; its life if it fails before that
   * @param interval infinite if the crack comes to rest
   */
  record Outcome(
      TimeScale timeScale,
      SizeNames.Name sizeName,
      CrackPath path,
      double detectableAge,
      double interval) {
    boolean rests() {
      return Double.isInfinite(path.life());
    }

    boolean failsUndetected() {
      return !rests() && detectableAge == path.life();
    }
  }

  @Override
  public void review(Notes notes) {
    if (detectable.isPresent() == pod.isPresent()) {
      throw new InvalidInput("", "give either 'detectable' or 'pod'");
    }
    SubjectChecks.at(of, values);
    pod.ifPresent(method -> DetectedSize.checkLength(method, of, notes));
  }

  @Override
  public void run(Execution execution, Result.Builder result) {
    new InspectionIntervalReport(calculate(execution, result)).addTo(result);
    SubjectChecks.stateBasis(of, values, result);
    result.governedBy("a safety factor of " + Figures.of(factor) + " on time");
  }

  private Outcome calculate(Execution execution, Notes notes) {
    CrackAssessment assessment = of.at(values);
    Trial trial = Trial.of(Accuracy.FINE, notes);
    CrackPath path = assessment.path(trial);
    double life = path.life();
    assessment.checkRunOut(trial);
    execution.claim(new Claim.Life(of.name(), assessment, trial, 0, life));
    TimeScale timeScale = new TimeScale(assessment.cyclesPerYear(), false);
    SizeNames.Name sizeName = assessment.sizeNames().depth();
    if (Double.isInfinite(life)) {
      notes.warn(
          "a larger flaw than the one assumed may still grow; start the assessment from the detectable size to check that");
      return new Outcome(timeScale, sizeName, path, life, life);
    }
    double age = detectableAge(assessment, path);
    double depth = path.at(age).depth();
    // The claim starts from a depth, which fixes the age only while the crack is getting deeper.
    if (age > 0 && age < life && path.at(0.999 * age).depth() < depth) {
      String label = of.name() + " from the detectable size";
      execution.claim(new Claim.Life(label, assessment, trial, depth, life - age));
    }
    return new Outcome(timeScale, sizeName, path, age, (life - age) / factor);
  }

  private double detectableAge(CrackAssessment assessment, CrackPath path) {
    DoubleUnaryOperator shortfall = age -> shortfall(assessment, path.at(age));
    double life = path.life();
    if (shortfall.applyAsDouble(0) <= 0) {
      return 0;
    }
    return shortfall.applyAsDouble(life) > 0
        ? life
        : Roots.crossing(shortfall, 0, life, 1e-9 * life);
  }

  /** How far a crack's depth or its probability of detection is below what counts as detectable. */
  private double shortfall(CrackAssessment assessment, Crack crack) {
    return pod.isPresent()
        ? probability - DetectedSize.probability(pod.get(), assessment, crack)
        : detectable.getAsDouble() - crack.depth();
  }
}
