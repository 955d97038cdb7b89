package org.beachmark.laws;

import org.beachmark.api.Param;

/** The constants of Newman's crack closure function, and of the threshold's dependence on R. */
public record Closure(
    @Param(
            doc = "Threshold ΔK0 of a long crack at R = 0",
            unit = "N/mm^1.5",
            atLeast = 0,
            example = "278")
        double longThreshold,
    @Param(doc = "Exponent cth of the threshold for R from 0", atLeast = 0, orElse = "2")
        double cth,
    @Param(
            doc = "Exponent cth of the threshold for R below 0",
            atLeast = 0,
            atMost = 0.5,
            orElse = "0.1")
        double cthNegative,
    @Param(
            doc = "Constraint α: 1 in plane stress, 3 in plane strain",
            atLeast = 1,
            atMost = 3,
            orElse = "2")
        double constraint,
    @Param(doc = "Maximum stress over flow stress", atLeast = 0, below = 1, orElse = "0.3")
        double stressToFlow) {
  Opening opening() {
    double a0 =
        (0.825 - 0.34 * constraint + 0.05 * constraint * constraint)
            * Math.pow(Math.cos(Math.PI / 2 * stressToFlow), 1 / constraint);
    double a1 = (0.415 - 0.071 * constraint) * stressToFlow;
    double a3 = 2 * a0 + a1 - 1;
    return new Opening(a0, a1, 1 - a0 - a1 - a3, a3, longThreshold, cth, cthNegative);
  }
}
