package org.beachmark.sn;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.api.Accuracy;
import org.beachmark.api.CalculationFailure;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.assess.LifeAssessment;
import org.beachmark.api.assess.Trial;
import org.beachmark.api.load.CycleDistribution;
import org.beachmark.api.load.PiecewisePower;
import org.beachmark.api.load.PowerMean;
import org.beachmark.api.load.SnCurve;
import org.beachmark.api.load.Spectrum;
import org.beachmark.api.math.Roots;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Series;

/** Miner's sum over an S-N curve. */
@Model(
    label = "S-N damage",
    doc =
        "The life by Miner's rule. It is infinite only if no range exceeds the constant-amplitude limit. With a design life, also the damage and the utilisation.",
    equation = "life = criticalDamage / E[1 / N(stressFactor × range)]",
    source = "JCSS Probabilistic Model Code, part 3, fatigue, eq. 2.2 to 2.7")
public record SnDamage(
    @Param(doc = "The stress cycles") Spectrum spectrum,
    @Param(doc = "The detail's S-N curve") SnCurve curve,
    @Param(doc = "Miner's sum at failure", above = 0, orElse = "1") double criticalDamage,
    @Param(
            doc = "Factor on all stress, such as a stress concentration or a model uncertainty",
            above = 0,
            orElse = "1")
        double stressFactor,
    @Param(doc = "The design life in cycles", above = 0) OptionalDouble designCycles,
    @Param(doc = "The design life in years", above = 0) OptionalDouble designYears)
    implements LifeAssessment {
  private static final int CLASSES = 24;

  /** Checks that the design life is given once, and can be told in cycles. */
  public SnDamage {
    if (designYears.isPresent()
        && (designCycles.isPresent() || spectrum.cyclesPerYear().isEmpty())) {
      throw new InvalidInput(
          "designYears",
          "years need a cycle rate, and cannot stand beside 'designCycles'; give the spectrum 'cyclesPerYear', or give cycles alone");
    }
  }

  @Override
  public double life(Trial trial) {
    CycleDistribution cycles = spectrum.distribution();
    double scale = stressFactor * trial.rangeFactor();
    if (scale * cycles.largest() <= curve.fatigueLimit()) {
      return Double.POSITIVE_INFINITY;
    }
    double damage =
        curve instanceof PiecewisePower lines
            ? new PowerMean(lines.segments(), cycles).at(scale)
            : damageAbove(0, cycles, scale);
    if (!(damage >= 0)) {
      throw new CalculationFailure(
          "the S-N curve "
              + curve.getClass().getName()
              + " gives the damage "
              + damage
              + "; an endurance must be positive");
    }
    return criticalDamage / damage;
  }

  @Override
  public Optional<Spectrum> loading() {
    return Optional.of(spectrum);
  }

  @Override
  public void report(Trial trial, Result.Builder result) {
    LifeAssessment.super.report(trial, result);
    CycleDistribution cycles = spectrum.distribution();
    double scale = stressFactor * trial.rangeFactor();
    double life = life(trial);
    result.value(
        "equivalentRange",
        "Equivalent range for slope 3",
        "MPa",
        scale * cycles.equivalentRange(3));
    if (life < 1e4) {
      result.warn(
          "the life is below 1e4 cycles, where S-N curves for high-cycle fatigue do not hold");
    }
    double design = designCycles.orElse(designYears.orElse(0) * spectrum.cyclesPerYear().orElse(0));
    if (design > 0) {
      double reserve =
          Roots.ofFalling(
              factor ->
                  Math.log(life(trial.withRangeFactor(factor * trial.rangeFactor())) / design),
              1,
              1e-10);
      result
          .value("designCycles", "Design life", "cycles", design)
          .value("damage", "Miner's sum over the design life", "", criticalDamage * design / life);
      result
          .value("utilisation", "Utilisation in damage", "", design / life)
          .value("stressUtilisation", "Utilisation in stress", "", 1 / reserve)
          .value("acceptable", "Acceptable", "", life >= design);
      result.headline(
          "utilisation "
              + Figures.of(design / life, 3)
              + (life >= design ? ", acceptable" : ", NOT acceptable"));
    }
    if (Double.isFinite(life)) {
      result.chart(damageByRange(cycles, scale));
    }
    curve
        .preview()
        .ifPresent(
            chart ->
                result.chart(
                    Double.isFinite(life)
                        ? chart.with(
                            consumed(
                                cycles,
                                scale,
                                design > 0 ? design : life,
                                design > 0
                                    ? "Spectrum over the design life"
                                    : "Spectrum until failure"))
                        : chart));
  }

  private double damageAbove(double range, CycleDistribution cycles, double scale) {
    double cutoff =
        Roots.ofFalling(s -> Double.isInfinite(curve.endurance(s * scale)) ? 1 : -1, 16, 1e-9);
    return cycles.mean(
        s -> 1 / curve.endurance(s * scale), Math.max(range, cutoff * (1 - 2e-9)), Accuracy.FINE);
  }

  private Chart damageByRange(CycleDistribution cycles, double scale) {
    double total = damageAbove(0, cycles, scale);
    double top =
        Double.isFinite(cycles.largest())
            ? cycles.largest()
            : Roots.ofFalling(s -> damageAbove(s, cycles, scale) / total - 1e-3, 64, 1e-3);
    double[] x = new double[2 * CLASSES + 2];
    double[] y = new double[x.length];
    for (int i = 0; i < CLASSES; i++) {
      x[2 * i + 1] = scale * top * i / CLASSES;
      x[2 * i + 2] = scale * top * (i + 1) / CLASSES;
      y[2 * i + 1] =
          100
              * (damageAbove(top * i / CLASSES, cycles, scale)
                  - damageAbove(top * (i + 1) / CLASSES * (1 + 1e-12), cycles, scale))
              / total;
      y[2 * i + 2] = y[2 * i + 1];
    }
    x[x.length - 1] = scale * top;
    return new Chart(
        "Damage by stress range",
        Axis.linear("Stress range", "MPa"),
        Axis.linear("Share of the damage", "%"),
        List.of(
            Series.of("Damage", Series.Style.LINE, x, y), Series.of("", Series.Style.AREA, x, y)));
  }

  private static Series consumed(
      CycleDistribution cycles, double scale, double count, String name) {
    double top = scale * cycles.rangeExceededBy(Math.min(0.5, 100 / count)) * (1 - 1e-9);
    return Series.curve(
            name, Axis.log("", ""), top / 20, top, s -> count * cycles.exceedance(s / scale))
        .transposed();
  }
}
