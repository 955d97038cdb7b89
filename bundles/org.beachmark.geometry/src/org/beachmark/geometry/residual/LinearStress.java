package org.beachmark.geometry.residual;

import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.crack.StressProfile;

/** A straight line through the thickness. */
@Model(label = "Linear stress", doc = "A straight line from the cracked surface to the back.")
public record LinearStress(
    @Param(
            label = "Stress at the surface",
            doc = "Stress at the cracked surface",
            unit = "MPa",
            example = "300")
        double surface,
    @Param(label = "Stress at the back", doc = "Stress at the back", unit = "MPa", example = "-300")
        double back)
    implements StressProfile {
  @Override
  public double stress(double relativeDepth) {
    return surface + (back - surface) * relativeDepth;
  }
}
