package org.beachmark.sn.damage;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.assess.LifeAssessment;
import org.beachmark.api.assess.Trial;
import org.beachmark.api.load.Coverage;
import org.beachmark.api.load.LoadCase;
import org.beachmark.api.load.SnCurve;
import org.beachmark.api.load.Spectrum;
import org.beachmark.api.math.Roots;
import org.beachmark.api.result.Result;
import org.beachmark.api.verify.Formulation;

/** Miner's sum over an S-N curve. */
@Model(
    label = "S-N damage",
    keywords = {"miner", "palmgren", "eurocode", "en 1993-1-9", "bs 7608", "utilisation", "check"},
    doc =
        "The life by Miner's rule. It is infinite only if no range exceeds the constant-amplitude limit, and never under a load model that is equivalent in damage only. With a design life, also the damage and the utilisation.",
    equation = "life = criticalDamage / E[1 / N(stressFactor × range)]",
    source = "JCSS Probabilistic Model Code, part 3, fatigue, eq. 2.2 to 2.7")
public record SnDamage(
    @Param(label = "Spectrum", doc = "The stress cycles", quantity = "spectrum") Spectrum spectrum,
    @Param(label = "S-N curve", doc = "The detail's S-N curve") SnCurve curve,
    @Param(
            label = "Miner's sum at failure",
            symbol = "Dcr",
            doc = "Miner's sum at failure",
            above = 0,
            orElse = "1")
        double criticalDamage,
    @Param(
            label = "Stress factor",
            doc = "Factor on all stress, such as a stress concentration or a model uncertainty",
            above = 0,
            orElse = "1",
            section = Param.Section.MAIN,
            quantity = "stress factor")
        double stressFactor,
    @Param(
            label = "Design life in cycles",
            doc = "The design life in cycles",
            above = 0,
            insteadOf = "designYears")
        OptionalDouble designCycles,
    @Param(
            label = "Design life in years",
            doc = "The design life in years",
            above = 0,
            section = Param.Section.MAIN,
            order = -1)
        OptionalDouble designYears)
    implements LifeAssessment {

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
    MinerSum sum = sum(trial);
    double largest = sum.cycles().largest();
    Coverage coverage = spectrum.coverage();
    boolean mayRunOut = coverage != Coverage.DAMAGE_EQUIVALENT;
    double damage = mayRunOut && sum.scale() * largest <= curve.fatigueLimit() ? 0 : sum.damage();
    damage += mayRunOut ? 0 : damageBelowCutOff(sum.scale(), trial.notes());
    coverage.checkLife(criticalDamage / damage, trial.notes());
    return criticalDamage / damage;
  }

  /**
   * Only the constant-amplitude limit is dropped. The cut-off is dropped too if no range passes it.
   */
  @Override
  public OptionalDouble lifeWithoutLimit(Trial trial) {
    MinerSum sum = sum(trial);
    double damage = sum.damage();
    return OptionalDouble.of(criticalDamage / (damage > 0 ? damage : sum.damageBelowCutOff(0)));
  }

  @Override
  public Optional<Formulation> formulation() {
    return Optional.of(new Formulation.Miner(spectrum, curve, criticalDamage, stressFactor));
  }

  @Override
  public Optional<Spectrum> loading() {
    return Optional.of(spectrum);
  }

  @Override
  public void report(Trial trial, Result.Builder result) {
    LifeAssessment.super.report(trial, result);
    double life = life(trial);
    new DamageReport(
            sum(trial), spectrum.coverage(), life, cyclesPerYear(), designCheck(life, trial))
        .addTo(result);
  }

  private Optional<DesignCheck> designCheck(double life, Trial trial) {
    double design = designCycles.orElse(designYears.orElse(0) * spectrum.cyclesPerYear().orElse(0));
    if (design <= 0) {
      return Optional.empty();
    }
    Trial quiet = trial.withNotes(Notes.NONE);
    DoubleUnaryOperator excess =
        factor -> Math.log(life(quiet.withRangeFactor(factor * trial.rangeFactor())) / design);
    return Optional.of(
        new DesignCheck(design, life, criticalDamage, Roots.ofFalling(excess, 1, 1e-10)));
  }

  /**
   * The damage of a cycle from those load models that are equivalent in damage only and lie wholly
   * below the cut-off.
   */
  private double damageBelowCutOff(double scale, Notes notes) {
    double damage = 0;
    for (LoadCase model : spectrum.parts(Coverage.DAMAGE_EQUIVALENT)) {
      MinerSum own = new MinerSum(curve, model.spectrum().distribution(), scale);
      double largest = own.cycles().largest();
      if (Double.isInfinite(curve.endurance(scale * largest))) {
        // Counting the largest range alone continues the life from above the cut-off with no jump.
        damage += model.share() * own.damageBelowCutOff(largest * (1 - 1e-9));
        notes.warn(
            "no range of the load model passes the cut-off, but it is equivalent in damage only and shows no infinite life, so its largest range still counts, on the curve's last slope; check for unlimited life with FLM2");
      }
    }
    return damage;
  }

  private MinerSum sum(Trial trial) {
    return new MinerSum(curve, spectrum.distribution(), stressFactor * trial.rangeFactor());
  }
}
