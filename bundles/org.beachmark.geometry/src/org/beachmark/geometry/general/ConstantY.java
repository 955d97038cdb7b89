package org.beachmark.geometry.general;

import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.api.Inline;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.crack.Crack;
import org.beachmark.api.crack.Geometry;
import org.beachmark.api.crack.StressProfile;
import org.beachmark.api.crack.TipField;
import org.beachmark.api.crack.Tips;
import org.beachmark.api.sketch.Sketch;
import org.beachmark.geometry.CrackedSections;

/** The textbook crack. */
@Model(
    label = "Constant Y",
    doc =
        "A crack with one size and a fixed geometry factor. Residual stress counts at its highest value.",
    equation = "K = Y (σm + σb) √(πa)",
    keywords = {"crack", "stress intensity", "SIF", "handbook"})
public record ConstantY(
    @Param(
            label = "Geometry factor",
            symbol = "Y",
            doc = "Geometry factor Y",
            above = 0,
            example = "1.12")
        double y,
    @Param(
            label = "Crack size",
            symbol = "a",
            doc = "Initial size a",
            unit = "mm",
            above = 0,
            example = "0.5",
            quantity = "crack depth",
            order = -1)
        double depth,
    @Inline Proportions proportions)
    implements Geometry {
  @Override
  public Crack initialCrack() {
    return new Crack(depth, 0);
  }

  @Override
  public TipField intensity(double membrane, double bending) {
    return crack -> new Tips(y * (membrane + bending) * Math.sqrt(Math.PI * crack.depth()), 0);
  }

  @Override
  public TipField secondaryIntensity(StressProfile residualStress) {
    return intensity(CrackedSections.highest(residualStress), 0);
  }

  @Override
  public OptionalDouble length(Crack crack) {
    return proportions.length(crack);
  }

  @Override
  public Optional<Sketch> dimensionedSketch() {
    return Geometry.super.dimensionedSketch().map(plain -> FactorSketch.of(plain, "Y", y, "y"));
  }
}
