package org.beachmark.sn.curves;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.load.PowerSegment;
import org.beachmark.api.result.Figures;

/** The design curves of EN 1993-1-9. */
@Model(
    label = "EN 1993-1-9",
    doc = "The Eurocode's design curves, with the size effect and both partial factors.",
    equation =
        "Strength at 2e6 cycles = category ks / (γFf γMf). Direct: m = 3 to the limit at 5e6, m = 5 to the cut-off at 1e8. Shear: m = 5 to the cut-off. Studs: m = 8",
    source = "EN 1993-1-9:2005, from public transcriptions",
    keywords = {"eurocode", "eurocode 3", "EC3", "detail category"})
public record Eurocode(
    @Param(
            label = "Detail category",
            symbol = "ΔσC",
            doc = "Detail category: the strength at 2e6 cycles",
            unit = "MPa",
            above = 0,
            example = "71")
        double category,
    @Param(label = "Kind of stress", doc = "Kind of stress", orElse = "direct") Stress stress,
    @Param(
            label = "Starred category",
            doc = "For 36*, 45* and 56*: take the next category, with its limit at 1e7 cycles",
            orElse = "false")
        boolean starred,
    @Param(
            label = "Thickness for size effect",
            symbol = "t",
            doc = "Thickness, for a detail with the size effect (25/t)^0.2",
            unit = "mm",
            above = 0,
            quantity = "thickness for the size effect")
        OptionalDouble thickness,
    @Param(
            label = "Bolt diameter",
            symbol = "d",
            doc = "Diameter of a bolt, for the size effect (30/d)^0.25",
            unit = "mm",
            above = 0)
        OptionalDouble boltDiameter,
    @Param(
            label = "Partial factor",
            symbol = "γFf",
            doc = "Partial factor γFf on the load",
            above = 0,
            orElse = "1",
            section = Param.Section.MAIN,
            quantity = "partial factor on the load",
            order = 2)
        double gammaFf,
    @Param(
            label = "Partial factor",
            symbol = "γMf",
            doc =
                "Partial factor γMf on the strength: 1.00 or 1.15 if damage tolerant, 1.15 or 1.35 for safe life",
            above = 0,
            orElse = "1",
            section = Param.Section.MAIN,
            quantity = "partial factor on the strength",
            order = 1)
        double gammaMf)
    implements LineCurve {
  /** The detail categories for direct stress, in MPa. */
  public static final List<Double> DIRECT =
      List.of(
          36.0, 40.0, 45.0, 50.0, 56.0, 63.0, 71.0, 80.0, 90.0, 100.0, 112.0, 125.0, 140.0, 160.0);

  private static final Map<Double, Double> NEXT_OF_STARRED =
      Map.of(36.0, 40.0, 45.0, 50.0, 56.0, 63.0);
  private static final double CUTOFF = 1e8;

  /** The family of curves. */
  public enum Stress {
    DIRECT,
    SHEAR,
    STUD
  }

  /** Checks that a starred category exists. */
  public Eurocode {
    if (starred && (stress != Stress.DIRECT || !NEXT_OF_STARRED.containsKey(category))) {
      throw new InvalidInput(
          "starred", "only the direct categories 36, 45 and 56 are starred; remove 'starred'");
    }
  }

  @Override
  public List<PowerSegment> segments() {
    return lines().segments(stress == Stress.STUD ? SnLines.NEVER : CUTOFF);
  }

  @Override
  public double fatigueLimit() {
    SnLines lines = lines();
    return lines.rangeAt(stress == Stress.SHEAR ? CUTOFF : lines.kneeCycles());
  }

  @Override
  public void review(Notes notes) {
    if (!categories().contains(category)) {
      notes.warn(
          "EN 1993-1-9 has no category "
              + Figures.of(category)
              + " for this kind of stress; the curve has the shape of the others");
    }
    if (starred) {
      notes.warn(
          "the alternative curve for a starred category is unconfirmed; check it against EN 1993-1-9");
    }
    if (boltDiameter.orElse(0) > 30) {
      notes.warn("the size effect for bolts is unconfirmed; check it against EN 1993-1-9");
    }
  }

  private List<Double> categories() {
    return switch (stress) {
      case DIRECT -> DIRECT;
      case SHEAR -> List.of(80.0, 100.0);
      case STUD -> List.of(90.0);
    };
  }

  private SnLines lines() {
    double size =
        Math.min(1, Math.pow(25 / thickness.orElse(25), 0.2))
            * Math.min(1, Math.pow(30 / boltDiameter.orElse(30), 0.25));
    double strength =
        (starred ? NEXT_OF_STARRED.get(category) : category) * size / (gammaFf * gammaMf);
    return switch (stress) {
      case DIRECT -> new SnLines(strength, 2e6, 3, starred ? 1e7 : 5e6, 5);
      case SHEAR -> new SnLines(strength, 2e6, 5, SnLines.NEVER, 5);
      case STUD -> new SnLines(strength, 2e6, 8, SnLines.NEVER, 8);
    };
  }
}
