package org.beachmark.analyses.reliability;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.beachmark.api.Notes;
import org.beachmark.api.math.Normal;
import org.beachmark.api.reliability.Estimate;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.KeyFigure;
import org.beachmark.api.result.Result;

/**
 * A failure probability set against its target.
 *
 * @param estimate the probability at the age that decides
 * @param targetBeta the cumulative β that must be kept
 */
public record TargetCheck(Estimate estimate, double targetBeta) {
  /** The check, if there is a target. It warns if the solver's interval leaves the answer open. */
  public static Optional<TargetCheck> of(
      Estimate estimate, OptionalDouble targetBeta, Notes notes) {
    if (targetBeta.isEmpty()) {
      return Optional.empty();
    }
    double targetPf = Normal.cdf(-targetBeta.getAsDouble());
    if (estimate.low() < targetPf && targetPf < estimate.high()) {
      notes.warn(
          "the target lies within the solver's interval, so the verdict is uncertain; take more samples");
    }
    return Optional.of(new TargetCheck(estimate, targetBeta.getAsDouble()));
  }

  /** Whether the target has been shown to hold, which takes the unsafe end of the interval. */
  public boolean isMet() {
    return (estimate.hasInterval() ? Normal.beta(estimate.high()) : estimate.beta()) >= targetBeta;
  }

  /**
   * The β against its target.
   *
   * @param age where it holds, such as "at 50 years"; may be empty
   */
  private KeyFigure keyFigure(String label, String age) {
    boolean isOpen = !isMet() && estimate.beta() >= targetBeta;
    // Where no sample has failed, only the end of the interval is known.
    return isOpen || estimate.probability() == 0 && estimate.hasInterval()
        ? KeyFigure.atLeast(label, Normal.beta(estimate.high()), targetBeta)
            .with(("at the low end of its interval " + age).strip())
        : KeyFigure.atLeast(label, estimate.beta(), targetBeta).with(age);
  }

  /** A β against its target if there is one, and its failure probability. */
  public static void addKeyFigures(
      String label,
      Estimate estimate,
      Optional<TargetCheck> target,
      Function<Estimate, String> age,
      Result.Builder result) {
    Estimate deciding =
        target.filter(check -> !check.isMet()).map(TargetCheck::estimate).orElse(estimate);
    if (target.isPresent()) {
      result.keyFigure(
          new TargetCheck(deciding, target.get().targetBeta).keyFigure(label, age.apply(deciding)));
    } else if (deciding.probability() == 0) {
      result.keyFigure(KeyFigure.of(label, "no failure found").with(age.apply(deciding)));
    } else {
      result.keyFigure(KeyFigure.of(label, deciding.beta(), "").with(age.apply(deciding)));
    }
    if (deciding.probability() > 0) {
      result.keyFigure(KeyFigure.of("Failure probability", deciding.probability(), ""));
    }
  }

  /** The answer as a clause for a headline. */
  public String describe() {
    String miss = estimate.beta() >= targetBeta ? " is NOT shown" : " is NOT met";
    return "the target " + Figures.of(targetBeta) + (isMet() ? " is met" : miss);
  }
}
