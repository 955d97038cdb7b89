package org.beachmark.api.assess;

import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.api.load.Spectrum;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Table;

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

  /** Adds the life; an assessment that has more to show calls this first. */
  @Override
  default void report(Trial trial, Result.Builder result) {
    double life = life(trial);
    boolean runOut = life == Double.POSITIVE_INFINITY;
    OptionalDouble rate = cyclesPerYear();
    result.value("life", "Life", "cycles", life).value("runOut", "Run-out", "", runOut);
    result.value(
        "lifeYears",
        rate.isPresent() ? "Life" : "",
        "years",
        rate.isPresent() ? life / rate.getAsDouble() : Table.BLANK);
    String years =
        rate.isPresent() ? " (" + Figures.of(life / rate.getAsDouble(), 3) + " years)" : "";
    result.headline(
        runOut ? "run-out: no failure" : "life " + Figures.of(life) + " cycles" + years);
  }
}
