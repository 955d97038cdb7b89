package org.beachmark.geometry.residual;

import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.crack.StressProfile;

/** The same stress at every depth. */
@Model(
    label = "Uniform stress",
    doc = "The same stress at every depth: the usual safe assumption for an as-welded joint.")
public record UniformStress(
    @Param(label = "Stress", doc = "The stress", unit = "MPa", example = "300") double stress)
    implements StressProfile {
  @Override
  public double stress(double relativeDepth) {
    return stress;
  }
}
