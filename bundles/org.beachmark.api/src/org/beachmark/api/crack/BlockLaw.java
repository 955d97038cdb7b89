package org.beachmark.api.crack;

import org.beachmark.api.Notes;
import org.beachmark.api.load.CycleDistribution;

/**
 * A law that was fitted under a spectrum. It is given the spectrum's largest cycle, and returns the
 * mean growth of a cycle.
 */
public interface BlockLaw extends GrowthLaw {
  /** Warns if the spectrum is not of the shape the law was fitted for. */
  default void checkSpectrum(CycleDistribution cycles, Notes notes) {}
}
