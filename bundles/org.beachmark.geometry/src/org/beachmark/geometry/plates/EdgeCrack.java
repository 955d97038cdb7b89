package org.beachmark.geometry.plates;

import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.crack.Crack;
import org.beachmark.api.crack.Geometry;
import org.beachmark.api.crack.Restraint;
import org.beachmark.api.crack.StressProfile;
import org.beachmark.api.crack.TipField;
import org.beachmark.api.crack.Tips;
import org.beachmark.api.crack.Weld;
import org.beachmark.api.sketch.Measure;
import org.beachmark.api.sketch.Sketch;
import org.beachmark.geometry.CrackedSections;

/** A crack with a straight front. */
@Model(
    label = "Edge crack",
    doc =
        "A crack with a straight front: one from a plate's edge, or a long one along a weld toe. The ends of the plate are free to rotate, for collapse too unless the failure diagram says otherwise. Its length is its depth.",
    equation =
        "K = √(πa) √(tan θ / θ) / cos θ × [Mkm σm (0.752 + 2.02 a/B + 0.37 (1 - sin θ)³) + Mkb σb (0.923 + 0.199 (1 - sin θ)⁴)], with θ = πa / (2B)",
    source = "Tada's formulas, as transcribed in public codes",
    keywords = {"flaw", "defect", "SENT", "extended", "weld toe"})
public record EdgeCrack(
    @Param(
            label = "Size of the section",
            symbol = "B",
            doc = "Size B of the section in the direction of growth",
            unit = "mm",
            above = 0,
            example = "25",
            quantity = "section depth")
        double section,
    @Param(
            label = "Crack depth",
            symbol = "a",
            doc = "Initial depth a",
            unit = "mm",
            above = 0,
            example = "0.5",
            quantity = "crack depth",
            order = -1)
        double depth,
    @Param(
            label = "Weld",
            doc = "The weld at whose toe the crack lies",
            section = Param.Section.MAIN,
            quantity = "weld")
        Optional<Weld> weld,
    @Param(
            label = "Length of the front",
            doc = "Length of the crack's front, for the size effect on toughness; without it B",
            unit = "mm",
            above = 0)
        OptionalDouble thickness)
    implements Geometry {
  /** Checks that the crack fits. */
  public EdgeCrack {
    CrackedSections.requireWithin("depth", "depth", depth, "the section", section);
  }

  @Override
  public Crack initialCrack() {
    return new Crack(depth, 0);
  }

  @Override
  public Crack extent() {
    return new Crack(section, Double.POSITIVE_INFINITY);
  }

  @Override
  public OptionalDouble plateThickness() {
    return OptionalDouble.of(thickness.orElse(section));
  }

  @Override
  public OptionalDouble profileSpan() {
    return OptionalDouble.of(section);
  }

  @Override
  public OptionalDouble length(Crack crack) {
    return OptionalDouble.of(crack.depth());
  }

  @Override
  public Restraint restraint() {
    return Restraint.NEGLIGIBLE;
  }

  @Override
  public TipField intensity(double membrane, double bending) {
    TipField none = crack -> new Tips(1, 1);
    TipField inTension = weld.map(toe -> toe.membrane(section)).orElse(none);
    TipField inBending =
        weld.filter(toe -> bending != 0).map(toe -> toe.bending(section)).orElse(none);
    TipField k =
        crack -> {
          double x = crack.depth() / section;
          Crack front = straight(crack);
          double y =
              membrane * tension(x) * inTension.at(front).deep()
                  + (bending == 0 ? 0 : bending * flexure(x) * inBending.at(front).deep());
          return new Tips(y * Math.sqrt(Math.PI * crack.depth()), 0);
        };
    return k.jumpingAt(inTension.jumpDepths()).jumpingAt(inBending.jumpDepths());
  }

  @Override
  public TipField secondaryIntensity(StressProfile residualStress) {
    return crack -> {
      double x = Math.max(WeightFunction.LEAST_DEPTH, crack.depth() / section);
      return new Tips(
          WeightFunction.deep(residualStress, x, tension(x), flexureForWeights(x))
              * Math.sqrt(Math.PI * crack.depth()),
          0);
    };
  }

  @Override
  public double referenceStress(Crack crack, double membrane, double bending, Restraint restraint) {
    return CrackedSections.referenceStress(crack.depth() / section, membrane, bending, restraint);
  }

  @Override
  public void checkRange(Crack crack, Notes notes) {
    weld.ifPresent(toe -> toe.checkRange(straight(crack), section, notes));
  }

  @Override
  public Optional<Sketch> dimensionedSketch() {
    PlateViews views =
        new PlateViews()
            .edgeCrack(depth, section, weld)
            .thickness(Measure.length("B", section, "section"));
    thickness.ifPresent(front -> views.width(Measure.length("Front", front, "thickness")));
    return views.sketch();
  }

  private static Crack straight(Crack crack) {
    return new Crack(crack.depth(), Double.POSITIVE_INFINITY);
  }

  /** Tada's geometry factor for tension, at x = a/B. */
  private static double tension(double x) {
    return sharedFactor(x) * (0.752 + 2.02 * x + 0.37 * Math.pow(1 - Math.sin(Math.PI * x / 2), 3));
  }

  /** Tada's geometry factor for bending, at x = a/B. */
  private static double flexure(double x) {
    return sharedFactor(x) * (0.923 + 0.199 * Math.pow(1 - Math.sin(Math.PI * x / 2), 4));
  }

  /**
   * The weight function rests on (tension - flexure) / 2x, which magnifies the two formulas' small
   * errors in a shallow crack: it tends to 0.763, where the half plane has 0.683. The excess is
   * removed there and fades with depth, which moves the bending factor by less than 2%.
   */
  private static double flexureForWeights(double x) {
    return flexure(x) + 2 * x * (0.763 - 0.683) * Math.pow(1 - x, 3);
  }

  private static double sharedFactor(double x) {
    double angle = Math.PI * x / 2;
    return Math.sqrt(Math.tan(angle) / angle) / Math.cos(angle);
  }
}
