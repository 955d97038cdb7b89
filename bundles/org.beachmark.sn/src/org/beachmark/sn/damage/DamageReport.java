package org.beachmark.sn.damage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.api.load.Coverage;
import org.beachmark.api.load.CycleDistribution;
import org.beachmark.api.math.Roots;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.KeyFigure;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Series;

/**
 * Shows what Miner's sum has found besides the life.
 *
 * @param sum the sum over the spectrum
 * @param coverage how far the spectrum's largest cycles can be trusted
 * @param life in cycles
 * @param cyclesPerYear the cycle rate, if known
 * @param design the check against the design life, if there is one
 */
record DamageReport(
    MinerSum sum,
    Coverage coverage,
    double life,
    OptionalDouble cyclesPerYear,
    Optional<DesignCheck> design) {
  private static final int CLASSES = 24;

  void addTo(Result.Builder result) {
    result.main("life", "Life").governedBy(CurveName.of(sum.curve()));
    result.value(
        "equivalentRange",
        "Equivalent range for slope 3",
        "MPa",
        sum.scale() * sum.cycles().equivalentRange(3));
    addLimit(result);
    if (life < 1e4) {
      result.warn(
          "the life is below 1e4 cycles, where S-N curves for high-cycle fatigue do not hold");
    }
    design.ifPresent(check -> add(check, result));
    if (Double.isFinite(life) && sum.damage() > 0) {
      result.chart(damageByRange());
    }
    sum.curve()
        .preview()
        .ifPresent(
            curve -> result.chart(Double.isFinite(life) ? curve.with(consumedCycles()) : curve));
  }

  private void addLimit(Result.Builder result) {
    double overLimit = sum.scale() * sum.cycles().largest() / sum.curve().fatigueLimit();
    if (coverage == Coverage.LIMIT_CHECK && Double.isFinite(overLimit)) {
      result.value("limitUtilisation", "Largest range over the fatigue limit", "", overLimit);
      result.keyFigure(KeyFigure.of("Largest range over the limit", overLimit, ""));
    } else if (coverage == Coverage.DAMAGE_EQUIVALENT && overLimit <= 1) {
      result.note(
          "no range exceeds the constant-amplitude limit, but the load model is equivalent in damage only, so Miner's sum holds; FLM2 is the model that can show an unlimited life");
    }
  }

  private void add(DesignCheck check, Result.Builder result) {
    String period = KeyFigure.time("", check.designCycles(), cyclesPerYear).value();
    result
        .keyFigure(
            KeyFigure.atMost("Utilisation", check.utilisation(), 1)
                .with("in damage, over " + period))
        .keyFigure(KeyFigure.of("Utilisation in stress", 1 / check.stressReserve(), ""));
    result
        .value("designCycles", "Design life", "cycles", check.designCycles())
        .value("damage", "Miner's sum over the design life", "", check.damage())
        .value("utilisation", "Utilisation in damage", "", check.utilisation())
        .value("stressUtilisation", "Utilisation in stress", "", 1 / check.stressReserve())
        .verdict("Acceptable", check.holds())
        .headline(
            "utilisation "
                + Figures.of(check.utilisation(), 3)
                + (check.holds() ? ", acceptable" : ", NOT acceptable"));
  }

  private Chart damageByRange() {
    CycleDistribution cycles = sum.cycles();
    double scale = sum.scale();
    double total = sum.damageAbove(0);
    double top =
        Double.isFinite(cycles.largest())
            ? cycles.largest()
            : Roots.ofFalling(s -> sum.damageAbove(s) / total - 1e-3, 64, 1e-3);
    // The largest range lies in the middle of its class, so that a bar stands over its range.
    double width = top / CLASSES;
    double[] x = new double[2 * CLASSES + 4];
    double[] y = new double[x.length];
    for (int i = 0; i <= CLASSES; i++) {
      double from = Math.max(0, i - 0.5) * width;
      double to = (i + 0.5) * width;
      x[2 * i + 1] = scale * from;
      x[2 * i + 2] = scale * to;
      y[2 * i + 1] = 100 * (sum.damageAbove(from) - sum.damageAbove(to)) / total;
      y[2 * i + 2] = y[2 * i + 1];
    }
    x[x.length - 1] = x[x.length - 2];
    return new Chart(
        "Damage by stress range",
        Axis.linear("Stress range", "MPa"),
        Axis.linear("Share of the damage", "%"),
        List.of(
            Series.of("Damage", Series.Style.LINE, x, y), Series.of("", Series.Style.AREA, x, y)));
  }

  /** The cycles that exceed each range, over the design life or else until failure. */
  private Series consumedCycles() {
    double count = design.map(DesignCheck::designCycles).orElse(life);
    String name = design.isPresent() ? "Spectrum over the design life" : "Spectrum until failure";
    double top =
        sum.scale() * sum.cycles().rangeExceededBy(Math.min(0.5, 100 / count)) * (1 - 1e-9);
    return Series.curve(
            name,
            Axis.log("", ""),
            top / 20,
            top,
            range -> count * sum.cycles().exceedance(range / sum.scale()))
        .transposed();
  }
}
