package org.beachmark.sn.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.load.PowerSegment;

/** The curves of BS 7608:2014. */
@Model(
    label = "BS 7608",
    doc = "The classes of BS 7608:2014, as design or mean curves, in air or sea water.",
    equation =
        "log10 N = log10 C0 - d SD - m log10(S/k). Limit at 1e7 cycles (S1, S2: 1e8); slope 5 beyond 5e7. Cathodic protection: N/2.5, joining the air curve at 1e7 with slope 5. Free corrosion: N/3, with no knee and no limit",
    source = "BS 7608:2014, from public transcriptions",
    keywords = {"british standard", "weld class"})
public record Bs7608(
    @Param(label = "Class", doc = "Class", example = "F") DetailClass detailClass,
    @Param(
            label = "Design or mean curve",
            quantity = "basis of a BS 7608 curve",
            doc = "The design curve lies two standard deviations below the mean",
            orElse = "design",
            section = Param.Section.MAIN)
        Basis curve,
    @Param(
            label = "Standard deviations",
            quantity = "deviations below the mean curve",
            symbol = "d",
            doc =
                "Standard deviations d below the mean, in place of 'curve'; make it a standard normal for a reliability analysis",
            insteadOf = "curve")
        OptionalDouble deviations,
    @Param(
            label = "Environment",
            quantity = "environment",
            doc = "Environment",
            orElse = "air",
            section = Param.Section.MAIN)
        Environment environment,
    @Param(
            label = "Effective thickness",
            symbol = "t",
            doc = "Effective thickness, for the correction k",
            unit = "mm",
            atLeast = 4,
            section = Param.Section.MAIN,
            quantity = "thickness for the size effect")
        OptionalDouble thickness,
    @Param(
            label = "Thickness exponent",
            symbol = "b",
            doc =
                "Exponent of the thickness correction; without it 0.2 for class D and 0.25 for the others",
            atLeast = 0,
            atMost = 1)
        OptionalDouble thicknessExponent,
    @Param(
            label = "Degree of bending",
            quantity = "degree of bending",
            symbol = "Ω",
            doc = "Share of bending in the stress, for the correction k",
            atLeast = 0,
            atMost = 1,
            orElse = "0")
        double degreeOfBending)
    implements LineCurve {
  /** The design or the mean curve. */
  public enum Basis {
    DESIGN,
    MEAN
  }

  /** Air, or sea water with or without cathodic protection. */
  public enum Environment {
    AIR,
    CATHODIC_PROTECTION,
    FREE_CORROSION
  }

  /**
   * The classes, each with log C0 of its mean curve, its slope, and the standard deviation of log
   * N. The flag says whether a source confirms the mean and the scatter, and not only the design
   * curve.
   */
  public enum DetailClass {
    B(15.3697, 4, 0.1821, true),
    C(14.0342, 3.5, 0.2041, true),
    D(12.6007, 3, 0.2095, true),
    E(12.5169, 3, 0.2509, true),
    F(12.2370, 3, 0.2183, true),
    F2(12.0900, 3, 0.2279, true),
    G(11.7525, 3, 0.1793, true),
    G2(11.5918, 3, 0.1952, false),
    W1(11.3979, 3, 0.2140, false),
    X(11.9684, 3, 0.2134, false),
    S1(16.7710, 5, 0.2350, false),
    S2(16.5965, 5, 0.3900, false),
    TJ(12.942, 3, 0.2330, false);

    private final double logMean;
    private final double slope;
    private final double sd;
    private final boolean confirmed;

    DetailClass(double logMean, double slope, double sd, boolean confirmed) {
      this.logMean = logMean;
      this.slope = slope;
      this.sd = sd;
      this.confirmed = confirmed;
    }
  }

  /** Checks that the correction for bending has its thickness. */
  public Bs7608 {
    if (thickness.isEmpty() && (degreeOfBending > 0 || thicknessExponent.isPresent())) {
      throw new InvalidInput(
          "", "the correction for thickness and bending needs 'thickness'; add it");
    }
  }

  @Override
  public List<PowerSegment> segments() {
    SnLines air = air();
    if (environment == Environment.AIR) {
      return air.segments(SnLines.NEVER);
    }
    double lifeReduction = environment == Environment.FREE_CORROSION ? 3 : 2.5;
    double seawaterCoefficient = lifeReduction / (air.cycles() * Math.pow(air.range(), air.m1()));
    // Under cathodic protection a line of slope 5 leads back to the air curve. S1 and S2 have that
    // slope themselves and never meet it, so their life is reduced at every range.
    if (environment == Environment.FREE_CORROSION || isShear()) {
      return List.of(new PowerSegment(0, seawaterCoefficient, air.m1()));
    }
    double joint = air.rangeAt(1e7);
    List<PowerSegment> segments = new ArrayList<>(air.segments(SnLines.NEVER));
    segments.add(new PowerSegment(joint, 1 / (1e7 * Math.pow(joint, 5)), 5));
    segments.add(
        new PowerSegment(
            joint * Math.pow(lifeReduction, 1 / (5 - air.m1())), seawaterCoefficient, air.m1()));
    return segments;
  }

  @Override
  public double fatigueLimit() {
    return environment == Environment.FREE_CORROSION ? 0 : air().rangeAt(isShear() ? 1e8 : 1e7);
  }

  @Override
  public void review(Notes notes) {
    if (!detailClass.confirmed && (curve == Basis.MEAN || deviations.isPresent())) {
      notes.warn(
          "for class "
              + detailClass
              + " only the design curve is confirmed, not its mean and scatter; check them against BS 7608");
    }
    if (degreeOfBending > 0
        || correction() != 1 && thicknessExponent.isEmpty() && detailClass != DetailClass.D) {
      notes.warn(
          "the correction for thickness and bending is unconfirmed for this class; check it against BS 7608");
    }
    if (detailClass.slope > 3 && !isShear()) {
      notes.note(
          "sources differ on the slope of class "
              + detailClass
              + " below the knee; 5 is taken, which is the safer");
    }
  }

  private SnLines air() {
    double below = deviations.orElse(curve == Basis.DESIGN ? 2 : 0);
    return new SnLines(
        correction(),
        Math.pow(10, detailClass.logMean - below * detailClass.sd),
        detailClass.slope,
        isShear() ? SnLines.NEVER : 5e7,
        5);
  }

  /** The factor k on the strength for thickness and bending. */
  private double correction() {
    double reference = detailClass == DetailClass.TJ ? 16 : 25;
    double size =
        Math.pow(
            reference / thickness.orElse(reference),
            thicknessExponent.orElse(detailClass == DetailClass.D ? 0.2 : 0.25));
    double bending = Math.pow(degreeOfBending, 1.4);
    double thick = size * (1 + 0.18 * bending);
    return thickness.orElse(reference) > reference ? thick : 1 + bending * (thick - 1);
  }

  private boolean isShear() {
    return detailClass.slope == 5;
  }
}
