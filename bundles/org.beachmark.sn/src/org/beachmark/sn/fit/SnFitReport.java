package org.beachmark.sn.fit;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.KeyFigure;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Series;
import org.beachmark.api.result.Table;
import org.beachmark.api.result.TableBuilder;
import org.beachmark.data.fit.BrokenLine;
import org.beachmark.data.fit.FittedParameters;

/** Presents a fitted S-N curve, and writes it as a catalogue. */
record SnFitReport(SnFit analysis, SnFit.Outcome outcome) {
  private static final Axis STRESS = Axis.log("Stress range", "MPa");

  void addTo(Result.Builder result) {
    BrokenLine line = outcome.line();
    SnFit.Strength strength = outcome.strength();
    result
        .headline(
            "logA "
                + Figures.of(line.intercept(), 5)
                + ", m "
                + Figures.of(-line.slope())
                + ", sd "
                + Figures.of(line.sd(), 3))
        .headline("characteristic strength " + Figures.of(strength.characteristic(), 3) + " MPa");
    addKeyFigures(result);
    outcome.parameters().report(result);
    result
        .value("failures", "Failures", "", (long) failures().size())
        .value("runOuts", "Run-outs", "", (long) runOuts().size())
        .value("logLikelihood", "Log-likelihood", "", outcome.logLikelihood())
        .value("meanStrength", "Mean strength at 2e6 cycles", "MPa", strength.mean())
        .value(
            "characteristic.strength",
            "Characteristic strength at 2e6 cycles",
            "MPa",
            strength.characteristic())
        .value("characteristic.logA", "Characteristic logA", "", characteristicLogA())
        .value(
            "characteristic.category",
            "Detail category",
            "",
            strength.category().isPresent() ? strength.category().getAsDouble() : Table.BLANK)
        .chart(chart())
        .attach(analysis.catalogue() + ".yaml", catalogue());
    outcome.survival().map(SnFitReport::table).ifPresent(result::table);
  }

  private void addKeyFigures(Result.Builder result) {
    SnFit.Strength strength = outcome.strength();
    String at = "at 2e6 cycles";
    result
        .keyFigure(
            KeyFigure.of("Characteristic strength", strength.characteristic(), "MPa").with(at))
        .keyFigure(KeyFigure.of("Mean strength", strength.mean(), "MPa").with(at))
        .keyFigure(
            KeyFigure.of("Slope m", -outcome.line().slope(), "")
                .with(analysis.m().isPresent() ? "fixed" : "fitted"))
        .basis(outcome.tests().size() + " tests, of which " + failures().size() + " failed");
    strength
        .category()
        .ifPresent(category -> result.keyFigure(KeyFigure.of("Detail category", category, "")));
  }

  private Chart chart() {
    List<Series> series =
        Stream.of(
                curve("Mean", 0),
                curve("Characteristic", outcome.strength().logShift()).styled(Series.Style.DASHED),
                markers("Failures", failures()),
                markers("Run-outs", runOuts()))
            .filter(one -> one.size() > 0)
            .toList();
    return new Chart("S-N fit", Axis.log("Cycles", ""), STRESS, series);
  }

  /** The fitted line, lowered in log N, and drawn half a decade of life beyond the failures. */
  private Series curve(String name, double logShift) {
    BrokenLine line = outcome.line();
    DoubleSummaryStatistics ranges =
        failures().stream().mapToDouble(FatigueTests.Test::range).summaryStatistics();
    double overhang = Math.pow(10, -0.5 / line.slope());
    return Series.curve(
            name,
            STRESS,
            ranges.getMin() / overhang,
            ranges.getMax() * overhang,
            range -> Math.pow(10, line.at(Math.log10(range)) - logShift))
        .transposed();
  }

  private static Series markers(String name, List<FatigueTests.Test> tests) {
    return Series.of(
        name, Series.Style.POINTS, tests, FatigueTests.Test::cycles, FatigueTests.Test::range);
  }

  private static Table table(KaplanMeier estimate) {
    return new TableBuilder<KaplanMeier.Step>(estimate.steps())
        .column(new Field("cycles", "Cycles"), KaplanMeier.Step::cycles)
        .column(new Field("atRisk", "At risk"), KaplanMeier.Step::atRisk)
        .column(new Field("survival", "Survival"), KaplanMeier.Step::survival)
        .build("kaplanMeier", "Kaplan-Meier estimate at " + Figures.of(estimate.range()) + " MPa");
  }

  private String catalogue() {
    List<FittedParameters.Entry> entries =
        List.of(
            new FittedParameters.Entry(
                "characteristic",
                "The characteristic curve for design, with no partial factor",
                characteristicNode()),
            new FittedParameters.Entry(
                "curve",
                "The mean curve, with its scatter and statistical uncertainty",
                randomNode()));
    return outcome
        .parameters()
        .catalogue(analysis.catalogue(), analysis.data().file().name(), entries);
  }

  private String randomNode() {
    return analysis.slopes() == 1
        ? "{type: one-slope, logA: logA + SD * e, m: m}"
        : "{type: two-slope, logA: logA + SD * e, m1: m, m2: m2, kneeCycles: 10^(logKnee + SD * e)}";
  }

  private String characteristicNode() {
    BrokenLine line = outcome.line();
    if (analysis.slopes() == 1) {
      return "{type: one-slope, logA: %s, m: %s}".formatted(characteristicLogA(), -line.slope());
    }
    double kneeCycles = Math.pow(10, line.at(line.knee()) - outcome.strength().logShift());
    return "{type: two-slope, logA: %s, m1: %s, m2: %s, kneeCycles: %s}"
        .formatted(characteristicLogA(), -line.slope(), -line.lowSlope(), kneeCycles);
  }

  private double characteristicLogA() {
    return outcome.line().intercept() - outcome.strength().logShift();
  }

  private List<FatigueTests.Test> failures() {
    return outcome.tests().stream().filter(test -> !test.runOut()).toList();
  }

  private List<FatigueTests.Test> runOuts() {
    return outcome.tests().stream().filter(FatigueTests.Test::runOut).toList();
  }
}
