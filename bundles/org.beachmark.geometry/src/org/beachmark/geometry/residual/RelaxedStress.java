package org.beachmark.geometry.residual;

import java.util.function.ToDoubleFunction;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.crack.Restraint;
import org.beachmark.api.crack.StressProfile;

/** Residual stress of yield magnitude, less what the peak load shakes out. */
@Model(
    label = "Relaxed residual stress",
    doc =
        "A uniform residual stress of yield magnitude, less what the peak load shakes out as the crack grows. It does not fall below zero.",
    equation = "σ = σy min(1, 1.4 - σref / ((σy + σu)/2))",
    source = "Leonetti, Maljaars and Snijder, Eng. Fract. Mech. (2021), eq. 30 to 33")
public record RelaxedStress(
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
            label = "Tensile strength",
            symbol = "σu",
            doc = "Tensile strength",
            unit = "MPa",
            above = 0,
            example = "510",
            quantity = "tensile strength")
        double tensileStrength,
    @Param(
            label = "Bending restraint",
            doc = "Bending restraint, for the reference stress",
            orElse = "normal")
        Restraint restraint)
    implements StressProfile {
  @Override
  public double stress(double relativeDepth) {
    return yieldStress;
  }

  @Override
  public StressProfile relaxed(ToDoubleFunction<Restraint> referenceStress) {
    double left =
        1.4 - 2 * referenceStress.applyAsDouble(restraint) / (yieldStress + tensileStrength);
    return new UniformStress(yieldStress * Math.max(0, Math.min(1, left)));
  }
}
