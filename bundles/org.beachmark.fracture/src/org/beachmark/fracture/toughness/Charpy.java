package org.beachmark.fracture.toughness;

import java.util.OptionalDouble;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.crack.Toughness;

/** The master curve, placed by the Charpy transition temperature. */
@Model(
    label = "Toughness from Charpy",
    keywords = {"cvn", "impact", "master curve", "kmat", "eca"},
    doc =
        "The three-parameter Weibull distribution of the master curve, placed by the Charpy transition temperature. For reliability make tk normal (0, 15) and the probability uniform from 0 to 1.",
    equation = "Kmat = 632 + (348 + 2435 exp((T - (T27J - 18) - Tk)/52)) (25/B)^¼ (-ln(1 - P))^¼",
    source = "Maljaars, Steenbergen and Vrouwenvelder, Int. J. Fatigue 38 (2012), eq. 8, 24 and 25",
    range = "Ferritic steel in the transition range; no upper shelf caps it")
public record Charpy(
    @Param(
            label = "Operating temperature",
            symbol = "T",
            doc = "Operating temperature T",
            unit = "°C",
            above = -273.15,
            below = 200,
            example = "-10")
        double temperature,
    @Param(
            label = "Charpy temperature",
            symbol = "T27J",
            doc = "Temperature for a Charpy energy of 27 J",
            unit = "°C",
            above = -273.15,
            below = 200,
            example = "-40")
        double t27j,
    @Param(
            label = "Allowance for scatter",
            symbol = "Tk",
            doc = "Allowance Tk for the scatter of the correlation",
            orElse = "25")
        double tk,
    @Param(
            label = "Probability of less",
            symbol = "P",
            doc = "Probability P that the toughness is lower",
            atLeast = 0,
            atMost = 1,
            orElse = "0.05")
        double probability)
    implements Toughness {
  @Override
  public double of(OptionalDouble thickness) {
    double front =
        thickness.orElseThrow(
            () ->
                new InvalidInput(
                    "geometry",
                    "the toughness from Charpy needs the plate's thickness; give the geometry one"));
    double scale = 348 + 2435 * Math.exp((temperature - (t27j - 18) - tk) / 52);
    return 632
        + scale
            * Math.sqrt(
                Math.sqrt(25 / front * -Math.log1p(-Math.min(Math.nextDown(1.0), probability))));
  }
}
