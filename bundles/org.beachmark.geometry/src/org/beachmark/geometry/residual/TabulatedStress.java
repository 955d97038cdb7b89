package org.beachmark.geometry.residual;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.beachmark.api.Inline;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.Reusable;
import org.beachmark.api.crack.StressProfile;
import org.beachmark.api.math.Polyline;
import org.beachmark.api.result.Figures;
import org.beachmark.data.columns.PointTable;
import org.beachmark.data.columns.Quantity;

/** A measured or computed profile. */
@Model(
    label = "Table of stress",
    doc =
        "A measured or computed profile, with straight lines between its points. It runs from the cracked surface to the back, and is never stretched: if it ends short of the back, its last stress is held, with a warning.")
public record TabulatedStress(
    @Param(
            label = "Depth",
            doc = "Depths from 0 to the thickness, rising",
            unit = "mm",
            atLeast = 0,
            orElse = "[]",
            example = "[0, 5, 25]",
            table = "Stress profile",
            insteadOf = "file")
        List<Double> depths,
    @Param(
            label = "Stress",
            doc = "The stress at each depth",
            unit = "MPa",
            orElse = "[]",
            example = "[300, 100, -50]",
            table = "Stress profile",
            insteadOf = "file")
        List<Double> stresses,
    @Inline PointTable table)
    implements StressProfile, Reusable<StressProfile> {
  private static final PointTable.Axes AXES = new PointTable.Axes(Quantity.DEPTH, Quantity.STRESS);

  private record Prepared(Polyline points, double[] corners) implements StressProfile {

    @Override
    public double stress(double relativeDepth) {
      return points.applyAsDouble(relativeDepth * points.end());
    }

    @Override
    public OptionalDouble thickness() {
      return OptionalDouble.of(points.end());
    }
  }

  @Override
  public StressProfile reusable() {
    Polyline points = table.points("depths", depths, stresses, AXES);
    if (points.start() != 0) {
      throw new InvalidInput(
          "depths",
          "the profile starts at "
              + Figures.of(points.start())
              + " mm; give the stress at the surface, depth 0");
    }
    return new Prepared(
        points, Arrays.stream(points.positions()).map(depth -> depth / points.end()).toArray());
  }

  @Override
  public double stress(double relativeDepth) {
    return reusable().stress(relativeDepth);
  }

  @Override
  public double[] corners() {
    return reusable().corners();
  }

  @Override
  public OptionalDouble thickness() {
    return reusable().thickness();
  }

  @Override
  public void review(Notes notes) {
    reusable();
    table.describe(AXES, notes);
  }
}
