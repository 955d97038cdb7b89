package org.beachmark.laws.longcrack;

import java.util.OptionalDouble;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.crack.GrowthLaw;
import org.beachmark.api.crack.TipCycle;
import org.beachmark.api.result.Figures;

/** The term (1 - Kmax/Kc)^-q, by which growth runs away towards fracture. */
public record FractureTerm(
    @Param(
            label = "Critical K",
            symbol = "Kc",
            doc = "Kmax at which growth is unstable; without it the law has no fracture term",
            unit = "N/mm^1.5",
            above = 0)
        OptionalDouble kc,
    @Param(
            label = "Fracture exponent",
            symbol = "q",
            doc = "Exponent of the approach to kc",
            atLeast = 0,
            atMost = 10)
        OptionalDouble q) {
  /** Checks that the term is given whole. */
  public FractureTerm {
    if (kc.isPresent() != q.isPresent()) {
      throw new InvalidInput(
          kc.isPresent() ? "kc" : "q",
          "'kc' and 'q' go together; give both for a fracture term, or neither");
    }
  }

  double unstableMaxK() {
    return kc.orElse(Double.POSITIVE_INFINITY);
  }

  /** A law with this term. */
  GrowthLaw on(GrowthLaw stable) {
    record WithTerm(GrowthLaw stable, double unstableMaxK, double q) implements GrowthLaw {
      @Override
      public double rate(TipCycle cycle) {
        double left = 1 - cycle.maxK() / unstableMaxK;
        return left > 0 ? stable.rate(cycle) / Math.pow(left, q) : Double.POSITIVE_INFINITY;
      }

      @Override
      public GrowthLaw forOneTip() {
        return new WithTerm(stable.forOneTip(), unstableMaxK, q);
      }
    }

    return kc.isPresent() ? new WithTerm(stable, kc.getAsDouble(), q.getAsDouble()) : stable;
  }

  void review(Notes notes) {
    if (unstableMaxK() < 400) {
      String value = Figures.of(unstableMaxK());
      notes.warn(
          "a kc of "
              + value
              + " N/mm^1.5 is below the toughness of any steel; 'basis' does not apply to it, so if it is in MPa m^0.5, write '"
              + value
              + " MPa*m^0.5'");
    }
  }
}
