package org.beachmark.sn.fit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.TDistribution;
import org.beachmark.api.CalculationFailure;
import org.beachmark.api.Inline;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.assess.Analysis;
import org.beachmark.api.assess.Execution;
import org.beachmark.api.math.Roots;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.Result;
import org.beachmark.data.fit.BrokenLine;
import org.beachmark.data.fit.FittedParameters;
import org.beachmark.data.fit.LineFit;
import org.beachmark.sn.curves.Eurocode;

/** An S-N curve from tests. */
@Model(
    label = "Fit an S-N curve",
    keywords = {"wöhler", "woehler", "regression", "test data", "specimens"},
    doc =
        "Fits one or two slopes by maximum likelihood, run-outs included. The characteristic curve is parallel to the mean, through the 95% prediction limit at 2e6 cycles.",
    equation =
        "log10 N = logA - m log10 S + ε, with ε normal; the covariance is the inverse Hessian of the log-likelihood",
    source = "JCSS Probabilistic Model Code, part 3, fatigue, 'Probabilistic models'")
public record SnFit(
    @Inline FatigueTests data,
    @Param(
            label = "Slopes",
            doc = "Number of slopes",
            atLeast = 1,
            atMost = 2,
            orElse = "1",
            section = Param.Section.MAIN)
        int slopes,
    @Param(
            label = "Fixed slope",
            symbol = "m",
            doc = "Fixes the slope at high stress",
            above = 0,
            section = Param.Section.MAIN)
        OptionalDouble m,
    @Param(
            label = "Fixed second slope",
            symbol = "m2",
            doc = "Fixes the slope at low stress",
            above = 0)
        OptionalDouble m2,
    @Param(label = "Fixed knee, in cycles", doc = "Fixes the cycles at the knee", above = 1)
        OptionalDouble kneeCycles,
    @Param(
            label = "Range for Kaplan-Meier",
            doc = "A stress range at which the Kaplan-Meier estimate is wanted",
            unit = "MPa",
            above = 0)
        OptionalDouble level,
    @Param(
            label = "Name of the catalogue",
            doc = "Name of the catalogue that the fit is saved as, with the report",
            orElse = "fit")
        String catalogue)
    implements Analysis {
  private static final int FEW_FAILURES = 10;

  /** The life at which a strength is quoted, as for a detail category. */
  private static final double REFERENCE_CYCLES = 2e6;

  /**
   * The fitted curve.
   *
   * @param line the mean of log N against log S
   * @param survival the Kaplan-Meier estimate, if a level was asked
   */
  record Outcome(
      List<FatigueTests.Test> tests,
      BrokenLine line,
      FittedParameters parameters,
      double logLikelihood,
      Strength strength,
      Optional<KaplanMeier> survival) {}

  /**
   * The strengths at 2e6 cycles, in MPa.
   *
   * @param logShift how far the characteristic curve lies below the mean, in log N
   * @param category the highest detail category that the characteristic strength reaches
   */
  record Strength(double mean, double characteristic, double logShift, OptionalDouble category) {}

  @Override
  public void review(Notes notes) {
    if (slopes == 1 && (m2.isPresent() || kneeCycles.isPresent())) {
      throw new InvalidInput(
          "slopes", "'m2' and 'kneeCycles' belong to two slopes; set 'slopes' to 2");
    }
    FatigueTests.Loaded loaded = data.load();
    loaded.findings().tell(notes);
    reviewFailures(loaded.tests().size(), notes);
    if (level.isPresent() && atLevel().isEmpty()) {
      throw new InvalidInput(
          "level",
          "no test is within 0.5% of "
              + Figures.of(level.getAsDouble())
              + " MPa; choose from "
              + loaded.tests().stream()
                  .map(test -> Figures.of(test.range()))
                  .distinct()
                  .limit(20)
                  .toList());
    }
  }

  @Override
  public void run(Execution execution, Result.Builder result) {
    new SnFitReport(this, calculate(result)).addTo(result);
  }

  private void reviewFailures(int tests, Notes notes) {
    List<FatigueTests.Test> failures = failures();
    int unknowns = form().unknowns();
    if (failures.isEmpty()) {
      throw new InvalidInput(
          "file",
          "all "
              + tests
              + " tests are run-outs, which give no life to fit; test at a higher stress");
    }
    long levels = failures.stream().map(FatigueTests.Test::range).distinct().count();
    if (levels < unknowns) {
      throw new InvalidInput(
          "file",
          "the failures are at "
              + (levels == 1 ? "one stress level" : levels + " stress levels")
              + ", too few for a free slope or knee; fix 'm', or test at more levels");
    }
    if (failures.size() <= unknowns) {
      throw new InvalidInput(
          "file",
          failures.size()
              + " failures leave nothing to estimate the scatter from; add tests, or fix 'm'");
    }
    if (failures.size() < FEW_FAILURES * slopes) {
      notes.warn(
          "there are only "
              + failures.size()
              + " failures, so the fit and its covariance are rough; "
              + FEW_FAILURES
              + " for each slope is the usual least");
    }
  }

  private Outcome calculate(Notes notes) {
    List<FatigueTests.Test> tests = data.load().tests();
    LineFit fit = new LineFit(tests.stream().map(SnFit::logarithms).toList(), form());
    BrokenLine line = fit.line();
    if (line.slope() >= 0 || slopes == 2 && line.lowSlope() >= 0) {
      throw new CalculationFailure(
          "the fitted life does not fall with the stress; check the columns, or fix the slope");
    }
    FittedParameters parameters = parameters(fit);
    Strength strength = strength(fit);
    checkStrength(line, strength, notes);
    Optional<KaplanMeier> survival =
        level.isPresent()
            ? Optional.of(KaplanMeier.of(level.getAsDouble(), atLevel()))
            : Optional.empty();
    return new Outcome(tests, line, parameters, fit.logLikelihood(), strength, survival);
  }

  private static LineFit.Point logarithms(FatigueTests.Test test) {
    return new LineFit.Point(Math.log10(test.range()), Math.log10(test.cycles()), test.runOut());
  }

  private FittedParameters parameters(LineFit fit) {
    if (slopes == 1) {
      return new FittedParameters(
          fit,
          List.of("logA", "m", "sd"),
          line -> new double[] {line.intercept(), -line.slope(), line.sd()});
    }
    return new FittedParameters(
        fit,
        List.of("logA", "m", "m2", "logKnee", "sd"),
        line ->
            new double[] {
              line.intercept(), -line.slope(), -line.lowSlope(), line.at(line.knee()), line.sd()
            });
  }

  private Strength strength(LineFit fit) {
    BrokenLine line = fit.line();
    double factor = predictionFactor();
    DoubleUnaryOperator logShift = logRange -> factor * predictionSd(fit, logRange);
    double mean = strengthOf(line::at, 100);
    double characteristic =
        strengthOf(logRange -> line.at(logRange) - logShift.applyAsDouble(logRange), mean);
    if (characteristic == 0) {
      throw new CalculationFailure(
          "the slope is too uncertain for a characteristic curve at 2e6 cycles; fix 'm', or test at more levels");
    }
    return new Strength(
        mean,
        characteristic,
        logShift.applyAsDouble(Math.log10(characteristic)),
        Eurocode.DIRECT.stream()
            .mapToDouble(category -> category)
            .filter(category -> category <= characteristic)
            .max());
  }

  /** The standard deviations between the mean curve and the 95% prediction limit. */
  private double predictionFactor() {
    int failures = failures().size();
    int freedom = failures - form().unknowns();
    // The root corrects the scatter, which maximum likelihood underestimates.
    return new TDistribution(freedom).inverseCumulativeProbability(0.95)
        * Math.sqrt((double) failures / freedom);
  }

  /** The standard deviation of a new test's log N: the scatter, and the error of the mean curve. */
  private static double predictionSd(LineFit fit, double logRange) {
    double varianceOfMean = fit.covariance(line -> new double[] {line.at(logRange)})[0][0];
    return Math.sqrt(fit.line().sd() * fit.line().sd() + varianceOfMean);
  }

  /** The stress range at which a curve of log N against log S gives the reference life. */
  private static double strengthOf(DoubleUnaryOperator logCycles, double guess) {
    return Roots.ofFalling(
        range -> logCycles.applyAsDouble(Math.log10(range)) - Math.log10(REFERENCE_CYCLES),
        guess,
        1e-10);
  }

  private void checkStrength(BrokenLine line, Strength strength, Notes notes) {
    if (Math.abs(line.slope() + 3) > 0.5) {
      notes.warn(
          "a detail category implies the slope 3, and this fit's is "
              + Figures.of(-line.slope(), 3)
              + "; fix 'm' at 3 to classify a welded detail");
    }
    double lowestFailure =
        failures().stream().mapToDouble(FatigueTests.Test::range).min().orElseThrow();
    if (strength.characteristic() < 0.7 * lowestFailure) {
      notes.warn(
          "the characteristic strength lies far below the failures, so it is an extrapolation");
    }
  }

  private List<FatigueTests.Test> atLevel() {
    return data.load().tests().stream()
        .filter(test -> Math.abs(test.range() / level.orElseThrow() - 1) < 0.005)
        .toList();
  }

  private List<FatigueTests.Test> failures() {
    return data.load().tests().stream().filter(test -> !test.runOut()).toList();
  }

  private LineFit.Form form() {
    return new LineFit.Form(
        slopes == 2,
        m.stream().map(slope -> -slope).findFirst(),
        m2.stream().map(slope -> -slope).findFirst(),
        kneeCycles.stream().map(Math::log10).findFirst());
  }
}
