package org.beachmark.fracture.toughness;

import java.util.OptionalDouble;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.crack.Toughness;
import org.beachmark.api.result.Figures;

/** A toughness from tests. */
@Model(
    label = "Measured toughness",
    keywords = {"kmat", "kic", "eca"},
    doc = "Kmat from fracture tests.")
public record MeasuredToughness(
    @Param(
            label = "Toughness",
            symbol = "Kmat",
            doc = "Kmat; 100 MPa m^0.5 is 3162",
            unit = "N/mm^1.5",
            above = 0,
            example = "3162")
        double kmat)
    implements Toughness {
  @Override
  public double of(OptionalDouble thickness) {
    return kmat;
  }

  @Override
  public void review(Notes notes) {
    if (kmat < 400) {
      notes.warn(
          "a toughness of "
              + Figures.of(kmat)
              + " N/mm^1.5 is below that of any steel; if it is in MPa m^0.5, write '"
              + Figures.of(kmat)
              + " MPa*m^0.5'");
    }
  }
}
