package org.beachmark.report.sketch;

/** The part of the plane that a sketch shows. */
record Frame(double left, double top, double width, double height) {
  double right() {
    return left + width;
  }

  double bottom() {
    return top + height;
  }
}
