package org.beachmark.api.reliability;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A solver's answers.
 *
 * @param atLevels an estimate for each level that was asked
 * @param atBetas an estimate for each reliability index that was asked
 * @param runOutFraction the probability of an infinite response, if the method can tell
 */
public record Solution(
    List<Estimate> atLevels, List<Estimate> atBetas, OptionalDouble runOutFraction) {
  /** Copies the lists. */
  public Solution {
    atLevels = List.copyOf(atLevels);
    atBetas = List.copyOf(atBetas);
  }
}
