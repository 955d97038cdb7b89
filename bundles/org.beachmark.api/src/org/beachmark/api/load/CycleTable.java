package org.beachmark.api.load;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import org.beachmark.api.Accuracy;
import org.beachmark.api.InvalidInput;
import org.eclipse.jdt.annotation.Nullable;

/** Counted cycles, with what all their scaled forms share. */
final class CycleTable {
  /** So many cycles are summed one by one. */
  private static final int FEW = 64;

  private static final int MOST_ORDERS = 8;

  /** Ranges within this share of each other are alike. */
  private static final double ALIKE = 0.02;

  /** By rising range; the counts are shares. */
  private final List<Cycle> cycles;

  private final double[] ranges;
  private final Map<Double, Peaks> orders = new ConcurrentHashMap<>();
  private volatile @Nullable CycleTree tree;

  /**
   * The distribution of the peaks.
   *
   * @param values the peaks, falling
   * @param sharesAbove the share of the cycles before each, and at last of all
   */
  record Peaks(double[] values, double[] sharesAbove) {
    double exceedance(double stress) {
      return sharesAbove[firstWhere(i -> values[i] <= stress, values.length)];
    }

    double exceededBy(double share) {
      return values[firstWhere(i -> sharesAbove[i + 1] > share, values.length - 1)];
    }
  }

  CycleTable(List<Cycle> given) {
    for (Cycle cycle : given) {
      if (!(cycle.range() >= 0
          && cycle.count() >= 0
          && Double.isFinite(cycle.peak() + cycle.count()))) {
        throw new InvalidInput(
            "", "there is a " + cycle + "; give finite numbers, and no negative range or count");
      }
    }
    double total = given.stream().mapToDouble(Cycle::count).sum();
    if (total == 0) {
      throw new InvalidInput("", "there are no cycles; give a range with a count above 0");
    }
    cycles =
        given.stream()
            .filter(cycle -> cycle.count() > 0)
            .sorted(Comparator.comparingDouble(Cycle::range))
            .map(cycle -> new Cycle(cycle.range(), cycle.mean(), cycle.count() / total))
            .toList();
    ranges = cycles.stream().mapToDouble(Cycle::range).toArray();
  }

  List<Cycle> cycles() {
    return cycles;
  }

  /** The cycles of about that range, or else the next larger, or else the largest. */
  List<Cycle> near(double range) {
    int first = firstWhere(i -> ranges[i] >= range * (1 - ALIKE), ranges.length - 1);
    double upTo = Math.max(range, ranges[first]) * (1 + ALIKE);
    return cycles.subList(first, firstWhere(i -> ranges[i] > upTo, ranges.length));
  }

  /** The peaks, if each mean is multiplied by a factor. */
  Peaks peaks(double meanFactor) {
    if (orders.size() > MOST_ORDERS) {
      orders.clear();
    }
    return orders.computeIfAbsent(meanFactor, this::sortPeaks);
  }

  /** The mean of f(range, mean). */
  double mean(DoubleBinaryOperator f, CycleTree.Ratios ratios, Accuracy accuracy) {
    if (ranges.length > FEW) {
      CycleTree known = tree;
      if (known == null) {
        known = new CycleTree(cycles);
        tree = known;
      }
      return known.mean(f, ratios, accuracy);
    }
    double sum = 0;
    for (Cycle cycle : cycles) {
      sum += cycle.count() * f.applyAsDouble(cycle.range(), cycle.mean());
    }
    return sum;
  }

  private Peaks sortPeaks(double meanFactor) {
    List<Cycle> falling =
        cycles.stream()
            .map(cycle -> new Cycle(cycle.range(), meanFactor * cycle.mean(), cycle.count()))
            .sorted(Comparator.comparingDouble(Cycle::peak).reversed())
            .toList();
    double[] sharesAbove = new double[falling.size() + 1];
    for (int i = 0; i < falling.size(); i++) {
      sharesAbove[i + 1] = sharesAbove[i] + falling.get(i).count();
    }
    return new Peaks(falling.stream().mapToDouble(Cycle::peak).toArray(), sharesAbove);
  }

  /** The first index below the end from which on a test holds, or else the end. */
  private static int firstWhere(IntPredicate test, int end) {
    int low = 0;
    int high = end;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
