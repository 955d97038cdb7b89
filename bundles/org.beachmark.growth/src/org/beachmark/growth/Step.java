package org.beachmark.growth;

/**
 * One step of growth, with cubics through its ends.
 *
 * @param x ln a at its start
 * @param y ln c at its start
 * @param age the cycles at its start
 * @param length its length in ln(a c)
 * @param dx the rise of ln a
 * @param dAge the cycles it takes
 * @param shares d ln a per length at its start and end
 * @param paces cycles per length at its start and end
 */
record Step(
    double x,
    double y,
    double age,
    double length,
    double dx,
    double dAge,
    double[] shares,
    double[] paces) {
  double xAt(double part) {
    return x + rise(part, dx, shares);
  }

  double yAt(double part) {
    return y + part * length - rise(part, dx, shares);
  }

  double ageAt(double part) {
    return age + rise(part, dAge, paces);
  }

  /** Hermite's cubic, with the slopes limited so that it never falls. */
  private double rise(double t, double total, double[] slopes) {
    double first = Math.min(3 * total, length * slopes[0]);
    double last = Math.min(3 * total, length * slopes[1]);
    return t * (first + t * (3 * total - 2 * first - last + t * (first + last - 2 * total)));
  }
}
