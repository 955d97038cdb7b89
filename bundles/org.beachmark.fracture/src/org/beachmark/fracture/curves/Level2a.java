package org.beachmark.fracture.curves;

import org.beachmark.api.Model;
import org.beachmark.api.crack.FailureCurve;

/** The generalised line of BS 7910:2005. */
@Model(
    label = "Level 2A",
    keywords = {"fad", "bs 7910", "eca"},
    doc = "The generalised line of BS 7910:2005.",
    equation = "f = (1 - 0.14 Lr²)(0.3 + 0.7 exp(-0.65 Lr⁶)), up to Lr = (σy + σu)/(2σy)",
    source = "Maljaars, Steenbergen and Vrouwenvelder, Int. J. Fatigue 38 (2012), eq. 5")
public record Level2a() implements FailureCurve {
  @Override
  public double fractureRatio(double lr, double yieldStress, double tensileStrength) {
    return Math.max(0, 1 - 0.14 * lr * lr) * (0.3 + 0.7 * Math.exp(-0.65 * Math.pow(lr, 6)));
  }
}
