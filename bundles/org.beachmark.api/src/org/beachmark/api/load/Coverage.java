package org.beachmark.api.load;

import org.beachmark.api.Notes;

/**
 * How far a spectrum's largest cycles can be trusted, from the best to the worst. A run-out rests
 * on them alone. Later releases may add constants.
 *
 * @since 1.2
 */
public enum Coverage {
  /** The spectrum is stated as a whole, with its largest cycle or its tail. */
  COMPLETE,
  /** It has the cycles that were seen or listed, and a longer observation may bring larger ones. */
  OBSERVED,
  /** It has the largest cycles but not their true numbers, and serves to show an unlimited life. */
  LIMIT_CHECK,
  /** It does the damage of real loading with smaller cycles, and cannot show an unlimited life. */
  DAMAGE_EQUIVALENT;

  /** A longer observation may well bring cycles that are so many times the largest seen. */
  public static final double UNSEEN = 1.5;

  /** Warns if such a spectrum cannot show that life. */
  public void checkLife(double life, Notes notes) {
    boolean runOut = life == Double.POSITIVE_INFINITY;
    if (this == DAMAGE_EQUIVALENT && runOut) {
      notes.warn(
          "no cycle of the load model passes the threshold, but it is equivalent in damage only, and real traffic has heavier lorries; that shows no infinite life, so check it with FLM2");
    } else if (this == LIMIT_CHECK && !runOut) {
      notes.warn(
          "the life is not unlimited, which is all that FLM2 can check; its lorries give too short a finite life, so find that with FLM4");
    }
  }
}
