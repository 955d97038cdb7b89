package org.beachmark.geometry.plates;

import java.util.Optional;
import java.util.OptionalDouble;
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

/** A crack through the thickness, at the middle of a plate. */
@Model(
    label = "Through crack",
    doc =
        "A crack through the thickness at the middle of a plate. It has one size, its half-length, which failure criteria and results take as its depth; its length is twice that. Bending counts as membrane stress, and residual stress at its highest value.",
    equation = "K = (σm + σb) √(πa / cos(πa/W))",
    source =
        "The finite-width correction of the JCSS Probabilistic Model Code, part 3, annex A1, at a/B = 1",
    range = "2a/W up to 0.8",
    keywords = {"flaw", "defect", "through-thickness", "centre crack", "CCT"})
public record ThroughCrack(
    @Param(
            label = "Plate width",
            symbol = "W",
            doc = "Plate width W",
            unit = "mm",
            above = 0,
            example = "400",
            quantity = "plate width")
        double width,
    @Param(
            label = "Half-length",
            symbol = "a",
            doc = "Initial half-length a",
            unit = "mm",
            above = 0,
            example = "5",
            quantity = "crack half-length",
            order = -1)
        double halfLength,
    @Param(
            label = "Plate thickness",
            symbol = "B",
            doc = "Plate thickness, for the size effect on toughness",
            unit = "mm",
            above = 0,
            section = Param.Section.MAIN,
            quantity = "plate thickness")
        OptionalDouble thickness)
    implements Geometry {
  /** Checks that the crack fits. */
  public ThroughCrack {
    CrackedSections.requireWithin("halfLength", "length", 2 * halfLength, "the width", width);
  }

  @Override
  public Crack initialCrack() {
    return new Crack(halfLength, 0);
  }

  @Override
  public SizeNames sizeNames() {
    return SizeNames.of("half-length", "a");
  }

  @Override
  public Crack extent() {
    return new Crack(width / 2, Double.POSITIVE_INFINITY);
  }

  @Override
  public OptionalDouble plateThickness() {
    return thickness;
  }

  @Override
  public OptionalDouble length(Crack crack) {
    return OptionalDouble.of(2 * crack.depth());
  }

  @Override
  public TipField intensity(double membrane, double bending) {
    return crack ->
        new Tips(
            (membrane + bending)
                * Math.sqrt(
                    Math.PI * crack.depth() / NewmanRaju.widthCosine(1, crack.depth() / width)),
            0);
  }

  @Override
  public TipField secondaryIntensity(StressProfile residualStress) {
    double stress = CrackedSections.highest(residualStress);
    return crack -> new Tips(stress * Math.sqrt(Math.PI * crack.depth()), 0);
  }

  @Override
  public double referenceStress(Crack crack, double membrane, double bending, Restraint restraint) {
    return CrackedSections.referenceStress(0, membrane, bending, restraint)
        / (1 - 2 * crack.depth() / width);
  }

  @Override
  public void checkRange(Crack crack, Notes notes) {
    if (2 * crack.depth() > 0.8 * width * (1 + 1e-9)) {
      notes.warn("2a/W exceeds 0.8, the limit of the finite-width correction");
    }
  }

  @Override
  public Optional<Sketch> dimensionedSketch() {
    PlateViews views =
        new PlateViews().throughCrack(halfLength, width).width(Measure.length("W", width, "width"));
    thickness.ifPresent(plate -> views.thickness(Measure.length("B", plate, "thickness")));
    return views.sketch();
  }
}
