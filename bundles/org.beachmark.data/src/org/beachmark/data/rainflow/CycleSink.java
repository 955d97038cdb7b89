package org.beachmark.data.rainflow;

/** Takes counted cycles, unbinned. */
@FunctionalInterface
public interface CycleSink {
  /** Takes one cycle (count 1) or half cycle (count 0.5). */
  void cycle(double range, double mean, double count);
}
