package org.beachmark.laws;

/** The opening function f(R) as a cubic, with the long-crack threshold that follows from it. */
record Opening(
    double a0,
    double a1,
    double a2,
    double a3,
    double thresholdAtZero,
    double cth,
    double cthNegative) {
  /** The fits end here. Further compression adds range, but opens the crack no more. */
  static final double LEAST_RATIO = -2;

  /** The share of the range in which a long crack is open: (1 - f) / (1 - R). */
  double openShare(double ratio) {
    double opening =
        ratio >= 0
            ? Math.max(ratio, a0 + ratio * (a1 + ratio * (a2 + ratio * a3)))
            : a0 + a1 * Math.max(LEAST_RATIO, ratio);
    return (1 - Math.max(ratio, opening)) / (1 - ratio);
  }

  double threshold(double ratio) {
    double held = Math.max(LEAST_RATIO, ratio);
    double exponent = 1 + (ratio >= 0 ? cth : cthNegative) * held;
    return thresholdAtZero
        * Math.exp(-exponent * Math.log(openShare(held) / (1 - a0)))
        * (1 - ratio)
        / (1 - held);
  }
}
