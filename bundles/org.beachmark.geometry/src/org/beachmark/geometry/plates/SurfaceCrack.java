package org.beachmark.geometry.plates;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.api.Inline;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.crack.Crack;
import org.beachmark.api.crack.CrackLanes;
import org.beachmark.api.crack.Geometry;
import org.beachmark.api.crack.Restraint;
import org.beachmark.api.crack.StressProfile;
import org.beachmark.api.crack.TipField;
import org.beachmark.api.crack.TipLanes;
import org.beachmark.api.crack.Tips;
import org.beachmark.api.crack.Weld;
import org.beachmark.api.math.GaussRule;
import org.beachmark.api.sketch.Measure;
import org.beachmark.api.sketch.Sketch;
import org.beachmark.geometry.CrackedSections;

/** A semi-elliptical crack in a plate, usually at a weld toe. */
@Model(
    label = "Surface crack",
    doc =
        "A semi-elliptical crack in a plate, usually at a weld toe, that grows in depth and length together.",
    equation =
        "K = fw Mm [Kt Mkm σm + Ktb Mkb H (σb + (km - 1) σm)] √(πa), at the deepest and at the surface point",
    source =
        "Newman and Raju's solution, as in the JCSS Probabilistic Model Code, part 3, annex A, and Leonetti et al. (2021), eq. 8 to 14 and 31 to 33",
    range = "a/c up to 2; 2c/W up to 0.8",
    keywords = {"flaw", "defect", "semi-elliptical", "weld toe", "thumbnail", "BS 7910"})
public record SurfaceCrack(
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
    @Inline Ellipse start,
    @Param(
            label = "Weld",
            doc = "The weld at whose toe the crack lies",
            example = "{type: toe-2d, length: 40}",
            section = Param.Section.MAIN,
            quantity = "weld")
        Optional<Weld> weld,
    @Param(
            label = "Misalignment factor",
            symbol = "km",
            doc = "Misalignment factor km, which adds bending",
            atLeast = 1,
            orElse = "1")
        double misalignment,
    @Param(
            label = "Stress concentration",
            symbol = "Kt",
            doc = "Stress concentration factor on membrane stress",
            above = 0,
            orElse = "1")
        double scf,
    @Param(
            label = "The same in bending",
            symbol = "Ktb",
            doc = "Stress concentration factor on bending stress; without it the same as Kt",
            above = 0)
        OptionalDouble scfBending,
    @Param(
            label = "Stress through the plate",
            doc =
                "The stress through the thickness for 1 MPa of nominal membrane stress, as from finite elements, in place of a weld")
        Optional<StressProfile> profile)
    implements Geometry {
  private static final Tips ONE = new Tips(1, 1);
  private static final double[] NO_DEPTHS = {};

  /** Checks that the crack fits, and that the weld is not counted twice. */
  public SurfaceCrack {
    start.requireWithin("the thickness", thickness, width);
    if (weld.isPresent() && profile.isPresent()) {
      throw new InvalidInput(
          "profile",
          "a stress profile already holds the weld's effect; remove 'weld' or 'profile'");
    }
  }

  @Override
  public Crack initialCrack() {
    return start.crack();
  }

  @Override
  public Crack extent() {
    return new Crack(thickness, width / 2);
  }

  @Override
  public OptionalDouble plateThickness() {
    return OptionalDouble.of(thickness);
  }

  @Override
  public TipField intensity(double membrane, double bending) {
    double tension = scf * membrane;
    double flexure = bendingStress(membrane, bending);
    double perThickness = 1 / thickness;
    double perWidth = 1 / width;
    TipField inTension =
        profile.isPresent()
            ? relativeToUniform(profile.get().across(thickness))
            : weld.isPresent() ? weld.get().membrane(thickness) : crack -> ONE;
    TipField inBending =
        weld.isPresent() && flexure != 0 ? weld.get().bending(thickness) : crack -> ONE;
    TipField k =
        crack -> {
          double x = crack.depth() * perThickness;
          double r = crack.depth() / crack.halfLength();
          Tips mk = inTension.at(crack);
          double deep = tension * mk.deep();
          double surface = tension * mk.surface();
          if (flexure != 0) {
            Tips share = NewmanRaju.bendingShare(x, r);
            Tips mkb = inBending.at(crack);
            deep += flexure * share.deep() * mkb.deep();
            surface += flexure * share.surface() * mkb.surface();
          }
          double root =
              Math.sqrt(
                  Math.PI
                      * crack.depth()
                      / NewmanRaju.widthCosine(x, crack.halfLength() * perWidth));
          Tips mm = NewmanRaju.membrane(x, r);
          return new Tips(deep * root * mm.deep(), surface * root * mm.surface());
        };
    return k.jumpingAt(inTension.jumpDepths()).jumpingAt(inBending.jumpDepths());
  }

  @Override
  public TipLanes intensityLanes(
      List<? extends Geometry> samples, double[] membrane, double[] bending, CrackLanes cracks) {
    return SurfaceCrackLanes.suits(samples)
        ? new SurfaceCrackLanes(samples, membrane, bending, cracks)
        : Geometry.super.intensityLanes(samples, membrane, bending, cracks);
  }

  @Override
  public TipField secondaryIntensity(StressProfile residualStress) {
    return crack -> weighted(residualStress, crack).times(Math.sqrt(Math.PI * crack.depth()));
  }

  @Override
  public double referenceStress(Crack crack, double membrane, double bending, Restraint restraint) {
    double tension = scf * membrane;
    double flexure = bendingStress(membrane, bending);
    if (profile.isPresent()) {
      // Only the profile's force and moment load the section.
      StressProfile shape = profile.get().across(thickness);
      flexure +=
          tension * GaussRule.of(4).integrate(z -> 3 * (1 - 2 * z) * shape.stress(z), 0, 1, 64);
      tension *= GaussRule.of(4).integrate(shape::stress, 0, 1, 64);
    }
    return CrackedSections.referenceStress(
        CrackedSections.lostShare(crack.depth() / thickness, crack.halfLength(), thickness, width),
        tension,
        flexure,
        restraint);
  }

  @Override
  public double[] turningDepths() {
    return profile.isPresent() ? profile.get().turningDepths(thickness) : NO_DEPTHS;
  }

  @Override
  public void checkRange(Crack crack, Notes notes) {
    if (crack.depth() > 2 * crack.halfLength()) {
      notes.warn("a/c exceeds 2, the limit of the surface crack solution");
    }
    if (2 * crack.halfLength() > 0.8 * width * (1 + 1e-9)) {
      notes.warn("2c/W exceeds 0.8, the limit of the finite-width correction");
    }
    if (weld.isPresent()) {
      weld.get().checkRange(crack, thickness, notes);
    }
  }

  @Override
  public void review(Notes notes) {
    if (profile.isPresent()) {
      profile.get().requireSpans("profile", thickness);
      profile.get().checkReach(thickness, notes);
    }
  }

  @Override
  public Optional<Sketch> dimensionedSketch() {
    return new PlateViews()
        .surfaceCrack(initialCrack(), thickness, width, weld)
        .thickness(Measure.length("B", thickness, "thickness"))
        .width(Measure.length("W", width, "width"))
        .sketch();
  }

  /** The local bending stress, with the part that misalignment adds. */
  double bendingStress(double membrane, double bending) {
    return scfBending.orElse(scf) * (bending + (misalignment - 1) * membrane);
  }

  /** K under a stress profile over K under uniform stress, which takes the place of a weld's Mk. */
  private TipField relativeToUniform(StressProfile stress) {
    return crack -> {
      Tips y = weighted(stress, crack);
      Tips mm = NewmanRaju.membrane(crack.depth() / thickness, crack.depth() / crack.halfLength());
      return new Tips(y.deep() / mm.deep(), y.surface() / mm.surface());
    };
  }

  /** Y times stress under a profile, by the weight function. */
  private Tips weighted(StressProfile stress, Crack crack) {
    double x = Math.max(WeightFunction.LEAST_DEPTH, crack.depth() / thickness);
    double r = crack.depth() / crack.halfLength();
    Tips mm = NewmanRaju.membrane(x, r);
    Tips h = NewmanRaju.bendingShare(x, r);
    return new Tips(
        WeightFunction.deep(stress, x, mm.deep(), mm.deep() * h.deep()),
        WeightFunction.surface(stress, x, mm.surface(), mm.surface() * h.surface()));
  }
}
