package org.beachmark.fracture.curves;

import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.crack.FailureCurve;

/** A circle fitted to large-scale tests. */
@Model(
    label = "Circle",
    keywords = {"fad"},
    doc =
        "A circle fitted to large-scale tests. Its radius is 1 for design, and lognormal with mean 1.7 and coefficient of variation 0.18 for reliability.",
    equation = "Kr² + Lr² = R²",
    source = "Maljaars, Steenbergen and Vrouwenvelder, Int. J. Fatigue 38 (2012), eq. 6")
public record Circle(
    @Param(label = "Resistance", symbol = "R", doc = "Resistance R", above = 0, orElse = "1")
        double resistance)
    implements FailureCurve {
  @Override
  public double fractureRatio(double lr, double yieldStress, double tensileStrength) {
    return Math.sqrt(Math.max(0, resistance * resistance - lr * lr));
  }

  @Override
  public double cutOff(double yieldStress, double tensileStrength) {
    return resistance;
  }
}
