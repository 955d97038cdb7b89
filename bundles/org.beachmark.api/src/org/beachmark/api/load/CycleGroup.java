package org.beachmark.api.load;

/**
 * Cycles whose ranges and levels are described in one way.
 *
 * @since 1.2
 */
public sealed interface CycleGroup permits CountedCycles, DistributedCycles {
  /** The share of the cycles whose peak is above a stress. */
  double peakExceedance(double stress);

  /**
   * The lowest stress that at most the given share of the peaks exceeds; zero gives the highest.
   */
  double peakExceededBy(double share);

  /** The same cycles with the sign of every stress reversed, so that troughs become peaks. */
  CycleGroup mirrored();
}
