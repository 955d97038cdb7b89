package org.beachmark.api.assess;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.api.Notes;
import org.beachmark.api.load.Coverage;
import org.beachmark.api.load.Spectrum;
import org.beachmark.api.math.Roots;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.KeyFigure;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Table;

/** Shows a life, and what speaks against a run-out. */
final class LifeReport {
  private LifeReport() {}

  static void add(LifeAssessment assessment, Trial trial, Result.Builder result) {
    double life = assessment.life(trial);
    boolean endless = life == Double.POSITIVE_INFINITY;
    boolean runOut = endless && coverage(assessment) != Coverage.DAMAGE_EQUIVALENT;
    OptionalDouble rate = assessment.cyclesPerYear();
    rate.ifPresent(result::cyclesPerYear);
    result.value("life", "Life", "cycles", life).value("runOut", "Run-out", "", runOut);
    result.value(
        "lifeYears",
        rate.isPresent() ? "Life" : "",
        "years",
        rate.isPresent() ? life / rate.getAsDouble() : Table.BLANK);
    if (endless) {
      result.headline(runOut ? "run-out: no failure" : "NO life is shown by this load model");
    } else {
      result.headline("life " + Figures.life(life, rate));
    }
    result.keyFigure(
        endless && !runOut
            ? KeyFigure.of("Life", "not shown").with("by this load model")
            : KeyFigure.time("Life", life, rate));
    if (life == 0) {
      // A detail that has failed from the start misses any target, whether one was set or not.
      result.verdict("Acceptable", false);
    }
    if (runOut && isObserved(assessment)) {
      checkRunOut(assessment, trial);
      OptionalDouble without = assessment.lifeWithoutLimit(trial.withNotes(Notes.NONE));
      if (without.isPresent()) {
        String label = "Life without the limit";
        result.value("lifeWithoutLimit", label, "cycles", without.getAsDouble());
        result.keyFigure(KeyFigure.time(label, without.getAsDouble(), rate));
        if (rate.isPresent()) {
          result.value(
              "lifeWithoutLimitYears", label, "years", without.getAsDouble() / rate.getAsDouble());
        }
      }
    }
  }

  static void checkRunOut(LifeAssessment assessment, Trial trial) {
    Trial quiet = trial.withNotes(Notes.NONE);
    // Positive while the ranges times the factor still give a run-out.
    DoubleUnaryOperator lasts =
        factor ->
            Double.isFinite(assessment.life(quiet.withRangeFactor(factor * trial.rangeFactor())))
                ? -1
                : 1;
    if (!isObserved(assessment)
        || lasts.applyAsDouble(1) < 0
        || lasts.applyAsDouble(Coverage.UNSEEN) > 0) {
      return;
    }
    OptionalDouble without = assessment.lifeWithoutLimit(quiet);
    trial
        .notes()
        .warn(
            "the run-out ends if the cycles are "
                + Figures.of(100 * (Roots.crossing(lasts, 1, Coverage.UNSEEN, 1e-3) - 1), 2)
                + "% larger: the record or histogram tops out just under the fatigue limit or threshold, and a longer one may pass it; "
                + (without.isPresent()
                    ? "without the limit the life is "
                        + Figures.life(without.getAsDouble(), assessment.cyclesPerYear())
                    : "run it again with no threshold"));
  }

  /** Whether a run-out would rest on where a record or a histogram ends. */
  private static boolean isObserved(LifeAssessment assessment) {
    return coverage(assessment) != Coverage.DAMAGE_EQUIVALENT
        && assessment.loading().filter(all -> !all.parts(Coverage.OBSERVED).isEmpty()).isPresent();
  }

  private static Coverage coverage(LifeAssessment assessment) {
    return assessment.loading().map(Spectrum::coverage).orElse(Coverage.COMPLETE);
  }
}
