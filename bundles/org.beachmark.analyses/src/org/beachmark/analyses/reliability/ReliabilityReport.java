package org.beachmark.analyses.reliability;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.beachmark.analyses.inspection.InspectionUpdate;
import org.beachmark.analyses.inspection.InspectionUpdateReport;
import org.beachmark.analyses.sampling.SamplingReport;
import org.beachmark.analyses.time.AgesThatMatter;
import org.beachmark.analyses.time.ProbabilityCharts;
import org.beachmark.analyses.time.ProbabilityCurve;
import org.beachmark.analyses.time.ProbabilityTable;
import org.beachmark.analyses.time.TimeScale;
import org.beachmark.api.reliability.Estimate;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.KeyFigure;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Table;
import org.beachmark.api.result.TableBuilder;

/** Presents the failure probabilities of one detail, and how they compare with its target. */
record ReliabilityReport(Reliability analysis, TimeScale timeScale) {
  /** The headline of a whole life quotes the point nearest to this β, if nothing else is asked. */
  private static final double USUAL_BETA = 3;

  private static final int MOST_KEY_FIGURES = 4;

  /** Adds the probabilities of a detail that has had no inspection. */
  void add(ReliabilityCalculation.Outcome outcome, Result.Builder result) {
    ProbabilityCurve curve = outcome.curve();
    result.table(table(curve, "points", "Failure probability"));
    if (!outcome.lives().isEmpty()) {
      ProbabilityCurve lives = ProbabilityCurve.ofCumulative(timeScale, outcome.lives());
      result.table(table(lives, "lives", "Life at a reliability index"));
    }
    if (analysis.hasLife() && !curve.points().isEmpty()) {
      double wanted = outcome.mainLife().orElse(0);
      ProbabilityCharts charts =
          new ProbabilityCharts(
              analysis.coversWholeLife() ? AgesThatMatter.of(curve, wanted) : curve);
      result
          .chart(charts.beta(true, analysis.targetBeta()))
          .chart(charts.probability(true, analysis.targetBeta()));
    }
    if (analysis.coversWholeLife()) {
      concludeOnWholeLife(outcome, result);
      addMainLife(outcome, result);
    } else {
      concludeAtWorstAge(curve.worst(), outcome.target(), result);
      new SensitivityFactors(analysis.of()).add(curve.worst(), result);
    }
    SamplingReport.addRunOutFraction(outcome.runOutFraction(), analysis.hasLife(), result);
    SamplingReport.addCounts(outcome.counts(), result);
  }

  /** Adds the probabilities of a detail, given its inspections. */
  void add(InspectionUpdate update, Optional<TargetCheck> target, Result.Builder result) {
    new InspectionUpdateReport(update, analysis.targetBeta()).addTo(result);
    concludeAtWorstAge(update.curve().worst(), target, result);
    result.basis("the findings of the inspections");
  }

  private Table table(ProbabilityCurve curve, String key, String title) {
    ProbabilityTable<ProbabilityCurve.Point> probabilities = ProbabilityTable.of(curve);
    TableBuilder<ProbabilityCurve.Point> table =
        analysis.hasLife() ? probabilities.withAges(timeScale) : probabilities.withoutAges();
    new SensitivityFactors(analysis.of()).addColumns(table, curve);
    return table.build(key, title);
  }

  private void concludeAtWorstAge(
      Estimate worst, Optional<TargetCheck> target, Result.Builder result) {
    String figures =
        worst.probability() == 0
            ? "no failure found"
            : "β "
                + Figures.of(worst.beta(), 3)
                + " (Pf "
                + Figures.of(worst.probability(), 3)
                + ")";
    result.headline(figures + (analysis.hasLife() ? atAge(worst) : ""));
    ProbabilityTable.addMainBeta(worst.beta(), analysis.hasLife(), result);
    TargetCheck.addKeyFigures(
        "β", worst, target, estimate -> analysis.hasLife() ? atAge(estimate).strip() : "", result);
    if (target.isPresent()) {
      TargetCheck check = target.get();
      boolean missedElsewhere = !check.isMet() && check.estimate().level() != worst.level();
      result
          .headline(check.describe() + (missedElsewhere ? atAge(check.estimate()) : ""))
          .value("targetBeta", "Target β", "", check.targetBeta())
          .verdict("Target met", check.isMet());
    }
  }

  private void concludeOnWholeLife(ReliabilityCalculation.Outcome outcome, Result.Builder result) {
    List<Estimate> quoted =
        outcome.lives().isEmpty() ? nearestToTarget(outcome.curve()) : outcome.lives();
    if (quoted.isEmpty()) {
      result.headline(
          outcome.lowestUnreachedBeta().isPresent()
              ? "NO curve: the detail fails at once, or else never"
              : "no failure within the solver's reach: nearly all are run-outs");
      return;
    }
    quoted.forEach(life -> result.headline(describeLife(life)));
    quoted.stream()
        .sorted(
            Comparator.comparingDouble(
                life ->
                    analysis.targetBeta().isPresent()
                        ? Math.abs(life.beta() - analysis.targetBeta().getAsDouble())
                        : 0))
        .limit(MOST_KEY_FIGURES)
        .forEach(life -> result.keyFigure(keyFigureOf(life)));
    new SensitivityFactors(analysis.of()).add(quoted.get(0), result);
  }

  /** With no age there is no β to rank by, and the only verdict is that no age meets the target. */
  private void addMainLife(ReliabilityCalculation.Outcome outcome, Result.Builder result) {
    String table = outcome.lives().isEmpty() ? "points" : "lives";
    timeScale.cyclesPerYear().ifPresent(result::cyclesPerYear);
    result.mainColumn(table, TimeScale.CYCLES.key(), ProbabilityTable.BETA.key());
    outcome
        .mainLife()
        .ifPresent(cycles -> result.value("life", "", "cycles", cycles).main("life", "Life"));
    if (outcome.targetUnreached()) {
      double target = analysis.targetBeta().getAsDouble();
      result
          .headline("the target " + Figures.of(target) + " is NOT met")
          .value("targetBeta", "Target β", "", target)
          .verdict("Target met", false);
    }
  }

  /** The one point of a curve whose β is nearest to the target; none if the curve is empty. */
  private List<Estimate> nearestToTarget(ProbabilityCurve curve) {
    double target = analysis.targetBeta().orElse(USUAL_BETA);
    Comparator<Estimate> byDistance =
        Comparator.comparingDouble(point -> Math.abs(point.beta() - target));
    return curve.estimates().stream().min(byDistance).stream().toList();
  }

  private KeyFigure keyFigureOf(Estimate life) {
    String label = "Life at β " + Figures.of(life.beta(), 3);
    return life.level() == Double.NEGATIVE_INFINITY
        ? KeyFigure.of(label, "none")
        : KeyFigure.time(label, ProbabilityCurve.cycles(life), timeScale.cyclesPerYear());
  }

  private String describeLife(Estimate life) {
    String beta = "β " + Figures.of(life.beta(), 3);
    if (Double.isInfinite(life.level())) {
      return beta + (life.level() > 0 ? " holds at any age" : " is NOT reached at any age");
    }
    return beta + atAge(life);
  }

  private String atAge(Estimate estimate) {
    return " at " + timeScale.describe(ProbabilityCurve.cycles(estimate));
  }
}
