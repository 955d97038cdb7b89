package org.beachmark.analyses.time;

import java.util.Arrays;

/**
 * Cuts a curve over the whole life down for a chart. Near a run-out the life grows beyond all
 * bounds, which would squeeze the service life into a corner. The table keeps every point.
 */
public final class AgesThatMatter {
  private static final double LONGEST_YEARS = 1000;
  private static final double LONGEST_CYCLES = 1e10;

  /** The chart spans at most this ratio of ages. */
  private static final double WIDEST = 1e5;

  private AgesThatMatter() {}

  /**
   * The points up to the longest life of a structure, or further if the curve starts about there.
   *
   * @param wantedLife the cycles that were asked for, which stay in sight unless they are absurd
   */
  public static ProbabilityCurve of(ProbabilityCurve curve, double wantedLife) {
    TimeScale scale = curve.timeScale();
    double[] ages =
        curve.points().stream()
            .mapToDouble(ProbabilityCurve.Point::cycles)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (ages.length < 2) {
      return curve;
    }
    double usual = scale.hasYears() ? LONGEST_YEARS * scale.year() : LONGEST_CYCLES;
    double end =
        Math.max(usual, Math.max(10 * ages[0], wantedLife < 30 * usual ? 3 * wantedLife : 0));
    double last = Arrays.stream(ages).filter(age -> age <= end).max().orElseThrow();
    double start = Math.min(last / WIDEST, wantedLife > 0 ? wantedLife / 3 : last);
    return new ProbabilityCurve(
        scale,
        curve.points().stream()
            .filter(point -> point.cycles() >= start && point.cycles() <= last)
            .toList());
  }
}
