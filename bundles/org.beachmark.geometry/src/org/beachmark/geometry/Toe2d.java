package org.beachmark.geometry;

import java.util.function.DoubleUnaryOperator;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.crack.TipField;
import org.beachmark.api.crack.Tips;
import org.beachmark.api.crack.Weld;
import org.beachmark.api.math.Power;

/** The two-dimensional weld-toe solution. */
@Model(
    label = "Weld toe, 2D",
    doc =
        "Mk from two-dimensional analyses of butt and cruciform joints. The surface point takes the value at a depth of 0.15 mm.",
    equation = "Mk = v (a/B)^w, at least 1, with v and w in two branches that depend on L/B",
    source = "Maddox et al., as in the JCSS Probabilistic Model Code, part 3, annex A2",
    range = "A sharp toe at 45°")
public record Toe2d(
    @Param(doc = "Attachment length L, from toe to toe", unit = "mm", above = 0, example = "40")
        double length)
    implements Weld {
  private static final double SURFACE_DEPTH = 0.15;
  private static final DoubleUnaryOperator SHALLOW = Power.of(-0.31);

  @Override
  public TipField membrane(double thickness) {
    double l = length / thickness;
    return l > 2
        ? branches(thickness, 0.073, 0.615, 0.83, -0.20)
        : branches(
            thickness,
            0.05 * Math.pow(l, 0.55),
            0.51 * Math.pow(l, 0.27),
            0.83,
            -0.15 * Math.pow(l, 0.46));
  }

  @Override
  public TipField bending(double thickness) {
    double l = Math.min(1, length / thickness);
    return branches(
        thickness,
        0.03 * Math.pow(l, 0.55),
        0.45 * Math.pow(l, 0.21),
        0.68,
        -0.19 * Math.pow(l, 0.21));
  }

  private static TipField branches(
      double thickness, double change, double shallow, double deep, double deepExponent) {
    DoubleUnaryOperator power = Power.of(deepExponent);
    double spent = Math.pow(deep, -1 / deepExponent);
    DoubleUnaryOperator mk =
        x ->
            x <= change
                ? Math.max(1, shallow * SHALLOW.applyAsDouble(x))
                : x < spent ? deep * power.applyAsDouble(x) : 1;
    double perThickness = 1 / thickness;
    double surface = mk.applyAsDouble(SURFACE_DEPTH * perThickness);
    return crack -> new Tips(mk.applyAsDouble(crack.depth() * perThickness), surface);
  }
}
