package org.beachmark.geometry.plates;

import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.api.Inline;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.crack.Crack;
import org.beachmark.api.crack.Geometry;
import org.beachmark.api.crack.Restraint;
import org.beachmark.api.crack.SizeNames;
import org.beachmark.api.crack.StressProfile;
import org.beachmark.api.crack.TipField;
import org.beachmark.api.crack.Tips;
import org.beachmark.api.sketch.Measure;
import org.beachmark.api.sketch.Sketch;
import org.beachmark.geometry.CrackedSections;

/** An elliptical flaw at the middle of a plate's thickness. */
@Model(
    label = "Embedded flaw",
    doc =
        "An elliptical flaw at the middle of the thickness, which fails when it reaches the surfaces. Failure criteria and results take half its height as its depth. Bending counts as a uniform stress equal to that at its tip, residual stress at its highest value, and collapse is that of the net section.",
    equation = "K = σ (M1 + M2 x² + M3 x⁴) g f fw √(πa/Q), with x = 2a/B",
    source =
        "Newman and Raju's solution for the embedded elliptical crack, as transcribed in public codes",
    range = "a/c up to 2; 2c/W up to 0.5; 2a/B up to 0.9, and up to 1.25 (a/c + 0.6)",
    keywords = {"crack", "defect", "buried", "internal", "inclusion", "lack of fusion"})
public record EmbeddedFlaw(
    @Param(
            label = "Plate thickness",
            symbol = "B",
            doc = "Plate thickness B",
            unit = "mm",
            above = 0,
            example = "25",
            quantity = {"plate thickness", "section depth"})
        double thickness,
    @Param(
            label = "Plate width",
            symbol = "W",
            doc = "Plate width W",
            unit = "mm",
            above = 0,
            example = "400",
            quantity = "plate width")
        double width,
    @Inline Size size)
    implements Geometry {

  /** The keys of an {@link Ellipse}, of which the first is half a height here and so no depth. */
  public record Size(
      @Param(
              label = "Half-height",
              symbol = "a",
              doc = "Initial half-height a: half of the flaw's extent through the thickness",
              unit = "mm",
              above = 0,
              example = "0.15",
              order = -1)
          double depth,
      @Param(
              label = "Aspect ratio",
              symbol = "a/c",
              doc = "Initial half-height over half-length",
              above = 0,
              example = "0.62",
              insteadOf = "halfLength",
              order = -1)
          OptionalDouble aspect,
      @Param(
              label = "Half-length",
              symbol = "c",
              doc = "Initial half-length c, in place of the aspect ratio",
              unit = "mm",
              above = 0,
              section = Param.Section.MAIN,
              quantity = "crack half-length",
              order = -1)
          OptionalDouble halfLength) {
    Ellipse ellipse() {
      return new Ellipse(depth, aspect, halfLength);
    }
  }

  /** Checks that the flaw fits. */
  public EmbeddedFlaw {
    size.ellipse().requireWithin("half the thickness", thickness / 2, width);
  }

  @Override
  public Crack initialCrack() {
    return size.ellipse().crack();
  }

  @Override
  public SizeNames sizeNames() {
    return SizeNames.of("half-height", "a");
  }

  @Override
  public Crack extent() {
    return new Crack(thickness / 2, width / 2);
  }

  @Override
  public OptionalDouble plateThickness() {
    return OptionalDouble.of(thickness);
  }

  @Override
  public TipField intensity(double membrane, double bending) {
    return crack -> {
      double x = 2 * crack.depth() / thickness;
      return unit(crack)
          .times(
              (membrane + bending * x)
                  / Math.sqrt(NewmanRaju.widthCosine(x, crack.halfLength() / width)));
    };
  }

  @Override
  public TipField secondaryIntensity(StressProfile residualStress) {
    double stress = CrackedSections.highest(residualStress);
    return crack -> unit(crack).times(stress);
  }

  @Override
  public double referenceStress(Crack crack, double membrane, double bending, Restraint restraint) {
    return Math.abs(membrane + bending)
        / (1
            - CrackedSections.lostShare(
                2 * crack.depth() / thickness, crack.halfLength(), thickness, width));
  }

  @Override
  public void checkRange(Crack crack, Notes notes) {
    double r = crack.depth() / crack.halfLength();
    if (r > 2) {
      notes.warn("a/c exceeds 2, the limit of the embedded flaw solution");
    }
    if (2 * crack.depth() / thickness > Math.min(0.9, 1.25 * (r + 0.6)) + 1e-9) {
      notes.warn("2a/B exceeds 0.9 or 1.25 (a/c + 0.6), the limit of the embedded flaw solution");
    }
    if (4 * crack.halfLength() > width) {
      notes.warn("2c/W exceeds 0.5, the limit of the embedded flaw solution");
    }
  }

  @Override
  public Optional<Sketch> dimensionedSketch() {
    return new PlateViews()
        .embeddedFlaw(initialCrack(), thickness, width)
        .thickness(Measure.length("B", thickness, "thickness"))
        .width(Measure.length("W", width, "width"))
        .sketch();
  }

  private Tips unit(Crack crack) {
    double x = 2 * crack.depth() / thickness;
    double r = crack.depth() / crack.halfLength();
    double x4 = x * x * x * x;
    double r15 = r * Math.sqrt(r);
    double m1 = Math.sqrt(Math.min(1, 1 / r));
    double common =
        (m1 + 0.05 / (0.11 + r15) * x * x + 0.29 / (0.23 + r15) * x4)
            * Math.sqrt(Math.PI * crack.depth())
            * NewmanRaju.shapeFactor(Math.min(r, 1 / r));
    return new Tips(
        common * m1,
        common * (1 - x4 * Math.sqrt(2.6 - 2 * x) / (1 + 4 * r)) * Math.sqrt(Math.min(1, r)));
  }
}
