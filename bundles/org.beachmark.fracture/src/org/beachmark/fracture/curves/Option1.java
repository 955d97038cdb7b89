package org.beachmark.fracture.curves;

import java.util.OptionalDouble;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.crack.FailureCurve;

/** The Option 1 line of BS 7910:2013. */
@Model(
    label = "Option 1",
    keywords = {"fad", "bs 7910", "r6", "eca"},
    doc = "The Option 1 line of BS 7910, for continuous yielding or a yield plateau.",
    equation =
        "f = (0.3 + 0.7 exp(-μ Lr⁶)) / √(1 + Lr²/2) up to Lr = 1, then f(1) Lr^((N - 1)/(2N)). With a plateau: 1/√(1 + Lr²/2), and f(1) = 1/√(λ + 1/(2λ))",
    source = "BS 7910, from two public transcriptions; the plateau's strain from one")
public record Option1(
    @Param(
            label = "Yield plateau",
            doc = "Whether the steel has a yield plateau",
            orElse = "false",
            section = Param.Section.MAIN)
        boolean plateau,
    @Param(
            label = "Young's modulus",
            symbol = "E",
            doc = "Young's modulus",
            unit = "MPa",
            atLeast = 1000,
            orElse = "207000")
        double modulus,
    @Param(
            label = "Strain of the plateau",
            doc = "Length of the plateau as a strain; without it 0.0375 (1 - σy/1000)",
            atLeast = 0,
            below = 1)
        OptionalDouble plateauStrain)
    implements FailureCurve {
  @Override
  public double fractureRatio(double lr, double yieldStress, double tensileStrength) {
    double elastic = 1 / Math.sqrt(1 + Math.min(1, lr * lr) / 2);
    double upToYield;
    if (plateau) {
      double lambda =
          1
              + modulus
                  * plateauStrain.orElse(0.0375 * Math.max(0, 1 - yieldStress / 1000))
                  / yieldStress;
      upToYield = lr < 1 ? elastic : 1 / Math.sqrt(lambda + 0.5 / lambda);
    } else {
      upToYield =
          elastic
              * (0.3
                  + 0.7
                      * Math.exp(
                          -Math.min(0.001 * modulus / yieldStress, 0.6)
                              * Math.pow(Math.min(1, lr), 6)));
    }
    double hardening = 0.3 * (1 - yieldStress / tensileStrength);
    return lr <= 1 ? upToYield : upToYield * Math.pow(lr, (hardening - 1) / (2 * hardening));
  }
}
