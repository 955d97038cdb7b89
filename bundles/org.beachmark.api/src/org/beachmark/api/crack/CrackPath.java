package org.beachmark.api.crack;

import java.util.Arrays;
import java.util.List;

/** A crack's size over its life. */
public final class CrackPath {
  private final double[] cycles;
  private final List<Crack> cracks;
  private final double life;
  private final String ending;

  /**
   * Makes a path.
   *
   * @param cycles the age at each point, from zero and never falling
   * @param cracks the size at each point
   * @param life the cycles to failure; infinite for a run-out
   * @param ending how it fails or comes to rest
   */
  public CrackPath(double[] cycles, List<Crack> cracks, double life, String ending) {
    this.cycles = cycles.clone();
    this.cracks = List.copyOf(cracks);
    this.life = life;
    this.ending = ending;
  }

  /** The cycles to failure; infinite for a run-out. */
  public double life() {
    return life;
  }

  /** How it fails or comes to rest. */
  public String ending() {
    return ending;
  }

  /** The size at each point. */
  public List<Crack> cracks() {
    return cracks;
  }

  /** The age at a point. */
  public double cycles(int point) {
    return cycles[point];
  }

  /** The size at failure or at rest. */
  public Crack last() {
    return cracks.get(cracks.size() - 1);
  }

  /** The size at an age; the last size beyond the path's end. */
  public Crack at(double age) {
    int found = Arrays.binarySearch(cycles, age);
    int next = found >= 0 ? found : -found - 1;
    if (found >= 0 || next == 0 || next == cycles.length) {
      return cracks.get(Math.min(next, cycles.length - 1));
    }
    double share = (age - cycles[next - 1]) / (cycles[next] - cycles[next - 1]);
    Crack from = cracks.get(next - 1);
    Crack to = cracks.get(next);
    return new Crack(
        between(from.depth(), to.depth(), share),
        between(from.halfLength(), to.halfLength(), share));
  }

  /** Harmonic in the square root, which is exact for a cubic law with constant Y. */
  private static double between(double from, double to, double share) {
    if (from == to) {
      return from;
    }
    double inverseRoot = (1 - share) / Math.sqrt(from) + share / Math.sqrt(to);
    return 1 / (inverseRoot * inverseRoot);
  }
}
