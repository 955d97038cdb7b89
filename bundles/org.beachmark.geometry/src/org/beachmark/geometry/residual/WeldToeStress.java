package org.beachmark.geometry.residual;

import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.crack.StressProfile;

/** The mean of measured residual stresses below weld toes. */
@Model(
    label = "Residual stress at a weld toe",
    doc =
        "The mean of measured transverse residual stresses below weld toes. It is not quite in equilibrium.",
    equation =
        "σ/σy = 0.62 + 2.3267 z - 24.125 z² + 42.485 z³ - 21.087 z⁴, with z the depth over the thickness",
    source = "Leonetti, Maljaars and Snijder, Eng. Fract. Mech. (2021), eq. 29")
public record WeldToeStress(
    @Param(
            label = "Yield stress",
            symbol = "σy",
            doc = "Yield stress",
            unit = "MPa",
            above = 0,
            example = "355",
            quantity = "yield stress")
        double yieldStress,
    @Param(
            label = "Factor on the profile",
            doc = "Factor on the whole profile; its scatter has a coefficient of variation of 0.25",
            orElse = "1")
        double factor)
    implements StressProfile {
  @Override
  public double stress(double z) {
    return factor * yieldStress * (0.62 + z * (2.3267 + z * (-24.125 + z * (42.485 - 21.087 * z))));
  }
}
