package org.beachmark.geometry.welds;

import java.util.List;
import java.util.Optional;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.crack.CrackLanes;
import org.beachmark.api.crack.TipField;
import org.beachmark.api.crack.TipLanes;
import org.beachmark.api.crack.Weld;
import org.beachmark.api.sketch.Measure;

/** The two-dimensional weld-toe solution. */
@Model(
    label = "Weld toe, 2D",
    doc =
        "Mk from two-dimensional analyses of butt and cruciform joints. The surface point takes the value at a depth of 0.15 mm.",
    equation = "Mk = v (a/B)^w, at least 1, with v and w in two branches that depend on L/B",
    source = "Maddox et al., as in the JCSS Probabilistic Model Code, part 3, annex A2",
    range = "A sharp toe at 45°",
    keywords = {"Mk", "magnification", "fillet weld", "attachment", "stiffener", "BS 7910"})
public record Toe2d(
    @Param(
            label = "Attachment length",
            symbol = "L",
            doc = "Attachment length L, from toe to toe",
            unit = "mm",
            above = 0,
            example = "40",
            quantity = "toe to toe")
        double length)
    implements Weld {
  @Override
  public Optional<Measure> toeToToeDimension() {
    return Optional.of(Measure.length("L", length, "length"));
  }

  @Override
  public TipField membrane(double thickness) {
    return inTension(thickness).field(thickness);
  }

  @Override
  public TipField bending(double thickness) {
    return inBending(thickness).field(thickness);
  }

  @Override
  public TipLanes membraneLanes(
      List<? extends Weld> samples, double[] thickness, CrackLanes cracks) {
    return new ToeBranches.Lines(samples, thickness, Toe2d::inTension, cracks);
  }

  @Override
  public TipLanes bendingLanes(
      List<? extends Weld> samples, double[] thickness, CrackLanes cracks) {
    return new ToeBranches.Lines(samples, thickness, Toe2d::inBending, cracks);
  }

  private ToeBranches inTension(double thickness) {
    double l = length / thickness;
    return l > 2
        ? new ToeBranches(0.073, 0.615, 0.83, -0.20)
        : new ToeBranches(
            0.05 * Math.pow(l, 0.55), 0.51 * Math.pow(l, 0.27), 0.83, -0.15 * Math.pow(l, 0.46));
  }

  private ToeBranches inBending(double thickness) {
    double l = Math.min(1, length / thickness);
    return new ToeBranches(
        0.03 * Math.pow(l, 0.55), 0.45 * Math.pow(l, 0.21), 0.68, -0.19 * Math.pow(l, 0.21));
  }
}
