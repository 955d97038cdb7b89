package org.beachmark.analyses.life;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.beachmark.analyses.SubjectChecks;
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
import org.beachmark.api.load.SnCurve;
import org.beachmark.api.math.Roots;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.Result;
import org.beachmark.api.verify.Claim;

/** The S-N curve that a model implies. */
@Model(
    label = "Predicted S-N curve",
    keywords = {"wöhler", "woehler", "fatigue limit", "compare"},
    doc =
        "Scales the ranges of each assessment's spectrum, at the level that it states, to give its life against stress, and its fatigue limit, beside code curves. The stress is the spectrum's largest range, or if it has none its equivalent range for slope 3.",
    source = "Leonetti, Maljaars and Snijder, Eng. Fract. Mech. (2021), figures 14 and 15")
public record SnPrediction(
    @Param(label = "Assessments", doc = "One assessment or several")
        List<Subject<LifeAssessment>> of,
    @Param(
            label = "Code curves beside",
            doc = "Code curves to draw beside them, for constant amplitude",
            orElse = "[]")
        List<Reference> beside,
    @Param(
            label = "Highest range",
            doc = "The highest stress range",
            unit = "MPa",
            above = 0,
            orElse = "400")
        double upTo,
    @Param(
            label = "Values of the variables",
            doc = "The values of the random variables",
            orElse = "mean")
        Values values)
    implements Analysis {
  private static final int STEPS = 24;

  /** The life at which a strength is quoted, as for a detail category. */
  private static final double REFERENCE_CYCLES = 2e6;

  /** A curve with its name in the legend. */
  public record Reference(
      @Param(label = "Name", doc = "Its name") String name,
      @Param(label = "S-N curve", doc = "The curve") SnCurve curve) {}

  /**
   * The S-N curve of one assessment, with its stresses in MPa.
   *
   * @param points by falling stress range
   * @param fatigueLimit zero if there is none
   * @param strength the stress range for 2e6 cycles
   * @param damageEquivalent whether its load model is one that cannot show a fatigue limit
   */
  record Curve(
      String assessment,
      List<Point> points,
      double fatigueLimit,
      double strength,
      boolean damageEquivalent) {}

  /** The life in cycles at a stress range. */
  record Point(double range, double life) {}

  @Override
  public void review(Notes notes) {
    if (of.isEmpty()) {
      throw new InvalidInput("of", "the list is empty; name an assessment");
    }
    of.forEach(subject -> SubjectChecks.referenceRange(SubjectChecks.at(subject, values)));
  }

  @Override
  public void run(Execution execution, Result.Builder result) {
    List<Curve> curves = new ArrayList<>();
    for (Subject<LifeAssessment> subject : of) {
      curves.add(predict(subject, execution.part(curves.size(), of.size()), result));
    }
    new SnPredictionReport(this, curves).addTo(result);
  }

  /** The stress range at which a curve ends: just above its fatigue limit, if it has one. */
  double lowestRange(double fatigueLimit) {
    return fatigueLimit > 0 ? fatigueLimit * 1.001 : upTo / 20;
  }

  private Curve predict(Subject<LifeAssessment> subject, Execution execution, Notes notes) {
    LifeAssessment assessment = subject.at(values);
    double limit = SubjectChecks.fatigueLimit(assessment);
    double reference = SubjectChecks.referenceRange(assessment);
    double[] ranges = rangesDownTo(lowestRange(limit));
    List<Point> points = new ArrayList<>();
    for (double range : ranges) {
      execution.progress((double) points.size() / ranges.length);
      Trial trial = Trial.of(Accuracy.FINE, notes).withRangeFactor(range / reference);
      double life = assessment.life(trial);
      String label = subject.name() + " at " + Figures.of(range) + " MPa";
      execution.claim(new Claim.Life(label, assessment, trial, 0, life));
      points.add(new Point(range, life));
    }
    return new Curve(
        subject.name(),
        List.copyOf(points),
        limit,
        reference * factorForReferenceLife(assessment),
        SubjectChecks.isDamageEquivalent(assessment));
  }

  /** Falling stress ranges, which lie closer together near the lowest, where the curve bends. */
  private double[] rangesDownTo(double lowest) {
    if (lowest >= upTo) {
      return new double[] {lowest};
    }
    return IntStream.rangeClosed(0, STEPS)
        .mapToDouble(step -> Math.pow(1 - (double) step / STEPS, 1.5))
        .map(share -> lowest * Math.pow(upTo / lowest, share))
        .toArray();
  }

  private static double factorForReferenceLife(LifeAssessment assessment) {
    Trial trial = Trial.of(Accuracy.FINE, Notes.NONE);
    return Roots.ofFalling(
        factor -> Math.log(assessment.life(trial.withRangeFactor(factor)) / REFERENCE_CYCLES),
        1,
        1e-6);
  }
}
