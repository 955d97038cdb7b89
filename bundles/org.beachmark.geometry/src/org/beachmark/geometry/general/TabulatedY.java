package org.beachmark.geometry.general;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.api.Inline;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.crack.Crack;
import org.beachmark.api.crack.Geometry;
import org.beachmark.api.crack.StressProfile;
import org.beachmark.api.crack.TipField;
import org.beachmark.api.crack.Tips;
import org.beachmark.api.math.Polyline;
import org.beachmark.api.sketch.Sketch;
import org.beachmark.data.columns.PointTable;
import org.beachmark.data.columns.Quantity;
import org.beachmark.geometry.CrackedSections;

/** A geometry factor from finite elements or a handbook. */
@Model(
    label = "Table of Y",
    doc =
        "A crack with one size whose geometry factor is given against its depth, with straight lines between the points. Residual stress counts at its highest value.",
    equation = "K = Y(a) (σm + σb) √(πa)",
    range = "The depths of the table; beyond them Y is held",
    keywords = {"crack", "stress intensity", "SIF", "finite elements", "FEM"})
public record TabulatedY(
    @Param(
            label = "Crack size",
            symbol = "a",
            doc = "Initial size a",
            unit = "mm",
            above = 0,
            example = "0.5",
            quantity = "crack depth")
        double depth,
    @Param(
            label = "Depth",
            doc = "Depths, rising",
            unit = "mm",
            atLeast = 0,
            orElse = "[]",
            example = "[0.1, 5, 25]",
            table = "Geometry factors",
            insteadOf = "file")
        List<Double> depths,
    @Param(
            label = "Geometry factor",
            symbol = "Y",
            doc = "Y at each depth",
            above = 0,
            orElse = "[]",
            example = "[2.0, 1.1, 1.6]",
            table = "Geometry factors",
            insteadOf = "file")
        List<Double> y,
    @Inline PointTable table,
    @Inline Proportions proportions)
    implements Geometry {
  private static final PointTable.Axes AXES = new PointTable.Axes(Quantity.DEPTH, Quantity.FACTOR);

  @Override
  public Crack initialCrack() {
    return new Crack(depth, 0);
  }

  @Override
  public TipField intensity(double membrane, double bending) {
    Polyline factor = points();
    return crack ->
        new Tips(
            factor.applyAsDouble(crack.depth())
                * (membrane + bending)
                * Math.sqrt(Math.PI * crack.depth()),
            0);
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
  public double[] turningDepths() {
    return points().turningPoints();
  }

  @Override
  public void checkRange(Crack crack, Notes notes) {
    Polyline factor = points();
    if (crack.depth() < factor.start() * (1 - 1e-9) || crack.depth() > factor.end() * (1 + 1e-9)) {
      notes.warn("the crack is outside the depths of the table of Y, whose end value is held");
    }
  }

  @Override
  public void review(Notes notes) {
    points();
    table.describe(AXES, notes);
  }

  @Override
  public Optional<Sketch> dimensionedSketch() {
    double factor = points().applyAsDouble(depth);
    return Geometry.super
        .dimensionedSketch()
        .map(plain -> FactorSketch.of(plain, "Y(a)", factor, "y", "depths", "file"));
  }

  private Polyline points() {
    return table.points("depths", depths, y, AXES);
  }
}
