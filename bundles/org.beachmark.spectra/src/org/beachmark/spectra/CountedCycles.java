package org.beachmark.spectra;

import java.util.Arrays;
import java.util.List;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.load.CycleDistribution;
import org.beachmark.data.rainflow.CycleClasses;

/** Rainflow cycles as a distribution, with the mean stress that goes with each range. */
record CountedCycles(CycleDistribution ranges, double count, double[] levels, double[] means) {
  /** The cycles that are at least as large as the gate. */
  static CountedCycles of(List<CycleClasses.Level> all, double gate) {
    List<CycleClasses.Level> kept =
        all.stream().filter(level -> level.range() >= gate * (1 - 1e-12)).toList();
    if (kept.isEmpty()) {
      throw new InvalidInput(
          "",
          all.isEmpty()
              ? "the stress never changes, so there are no cycles; check the input"
              : "every cycle is below the gate; lower it");
    }
    double[] levels = kept.stream().mapToDouble(CycleClasses.Level::range).toArray();
    double[] counts = kept.stream().mapToDouble(CycleClasses.Level::count).toArray();
    // Neighbouring classes are pooled, so that the mean does not jump from one class to the next.
    double[] means = new double[levels.length];
    int low = 0;
    int high = 0;
    for (int i = 0; i < levels.length; i++) {
      while (levels[low] < 0.98 * levels[i]) {
        low++;
      }
      while (high < levels.length && levels[high] <= 1.02 * levels[i]) {
        high++;
      }
      List<CycleClasses.Level> near = kept.subList(low, high);
      means[i] =
          near.stream().mapToDouble(l -> l.mean() * l.count()).sum()
              / near.stream().mapToDouble(CycleClasses.Level::count).sum();
    }
    return new CountedCycles(
        CycleDistribution.ofLevels(levels, counts), Arrays.stream(counts).sum(), levels, means);
  }

  double peak(double range) {
    int found = Arrays.binarySearch(levels, range * (1 - 1e-12));
    return means[Math.min(levels.length - 1, found >= 0 ? found : -found - 1)] + range / 2;
  }
}
