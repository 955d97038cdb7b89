package org.beachmark.api.assess;

import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.api.load.Spectrum;
import org.beachmark.api.result.Result;

/** An assessment whose outcome is a life. */
public interface LifeAssessment extends Assessment {
  /** The cycles to failure; infinite for a run-out, zero for failure at once. */
  double life(Trial trial);

  /** The cycles that the life counts, if they come from a spectrum. */
  default Optional<Spectrum> loading() {
    return Optional.empty();
  }

  /** The cycles in a year, if known. */
  default OptionalDouble cyclesPerYear() {
    return loading().map(Spectrum::cyclesPerYear).orElse(OptionalDouble.empty());
  }

  /** The logarithm of the life: failure within n cycles is a margin of ln n or less. */
  @Override
  default double margin(Trial trial) {
    return Math.log(life(trial));
  }

  /**
   * The life if no fatigue limit or threshold spared the small cycles; empty if it cannot tell.
   *
   * @since 1.2
   */
  default OptionalDouble lifeWithoutLimit(Trial trial) {
    return OptionalDouble.empty();
  }

  /**
   * Warns of a run-out that only holds because a record or a histogram ends just short of a limit.
   *
   * @since 1.2
   */
  default void checkRunOut(Trial trial) {
    LifeReport.checkRunOut(this, trial);
  }

  /** Adds the life; an assessment that has more to show calls this first. */
  @Override
  default void report(Trial trial, Result.Builder result) {
    LifeReport.add(this, trial, result);
  }
}
