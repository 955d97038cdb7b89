package org.beachmark.sn.damage;

import java.util.Locale;
import org.beachmark.api.load.SnCurve;
import org.beachmark.api.math.Roots;
import org.beachmark.api.result.Figures;
import org.beachmark.sn.curves.Bs7608;
import org.beachmark.sn.curves.Eurocode;

/** Names an S-N curve by what an engineer checks first: its category and its partial factors. */
final class CurveName {
  private static final double REFERENCE_CYCLES = 2e6;

  private CurveName() {}

  static String of(SnCurve curve) {
    if (curve instanceof Eurocode code) {
      return of(code);
    }
    if (curve instanceof Bs7608 code) {
      return of(code);
    }
    double strength =
        Roots.ofFalling(range -> Math.log(curve.endurance(range) / REFERENCE_CYCLES), 64, 1e-6);
    return "an S-N curve with " + Figures.of(strength, 3) + " MPa at 2e6 cycles";
  }

  /** γMf is always named, since a forgotten one is 1. */
  private static String of(Eurocode code) {
    return "category "
        + Figures.of(code.category())
        + (code.starred() ? "*" : "")
        + (code.stress() == Eurocode.Stress.DIRECT ? "" : " (" + words(code.stress()) + ")")
        + ", γMf "
        + Figures.of(code.gammaMf())
        + (code.gammaFf() == 1 ? "" : ", γFf " + Figures.of(code.gammaFf()));
  }

  private static String of(Bs7608 code) {
    String level =
        code.deviations().isPresent()
            ? Figures.of(code.deviations().getAsDouble()) + " standard deviations below the mean"
            : words(code.curve()) + " curve";
    return "class "
        + code.detailClass()
        + ", "
        + level
        + (code.environment() == Bs7608.Environment.AIR ? "" : ", " + words(code.environment()));
  }

  private static String words(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
