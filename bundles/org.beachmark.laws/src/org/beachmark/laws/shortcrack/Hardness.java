package org.beachmark.laws.shortcrack;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.Reusable;
import org.beachmark.api.crack.ResistanceCurve;
import org.beachmark.api.math.Power;
import org.beachmark.laws.closure.OpeningFunction;

/** McEvily's curve from the Vickers hardness alone. */
@Model(
    label = "R-curve from hardness",
    doc =
        "McEvily's curve, with barrier and intrinsic threshold from Murakami's largest harmless defect.",
    equation =
        "√area = (1.43 (HV + 120) / (1.6 HV))⁶ µm; d = √(2/π) √area; ΔKeff = α1 (HV + α2) √area^α3 ((1 - R)/2)^(0.226 + HV/10⁴) MPa m^0.5",
    source = "Leonetti, Maljaars and Snijder, Eng. Fract. Mech. (2021), eq. 34 to 43",
    range = "Steels of low and medium strength, up to about HV 400",
    keywords = {"Vickers", "short crack", "threshold"})
public record Hardness(
    @Param(
            label = "Hardness",
            symbol = "HV",
            doc = "Vickers hardness HV",
            above = 0,
            example = "146")
        double vickers,
    @Param(
            label = "Murakami's constant",
            symbol = "α1",
            doc = "α1 of Murakami's fit",
            above = 0,
            orElse = "3.3e-3")
        double alpha1,
    @Param(
            label = "Murakami's constant",
            symbol = "α2",
            doc = "α2 of Murakami's fit",
            atLeast = 0,
            orElse = "120")
        double alpha2,
    @Param(
            label = "Murakami's exponent",
            symbol = "α3",
            doc = "α3 of Murakami's fit",
            above = 0,
            orElse = "1/3")
        double alpha3,
    @Param(
            label = "Factor for scatter",
            doc = "Factor on the intrinsic threshold, for the scatter about the fit",
            above = 0,
            orElse = "1")
        double scatter,
    @Param(
            label = "Fatigue limit over HV",
            doc = "The plain fatigue limit, as an amplitude in MPa, over HV",
            above = 0,
            orElse = "1.6")
        double limitOverHardness)
    implements ResistanceCurve, Reusable<ResistanceCurve> {
  @Override
  public ResistanceCurve reusable() {
    double rootArea = Math.pow(1.43 * (vickers + 120) / (limitOverHardness * vickers), 6);
    double barrier = Math.sqrt(2 / Math.PI) * rootArea / 1000;
    double thresholdWhenReversed =
        scatter * Math.sqrt(1000) * alpha1 * (vickers + alpha2) * Math.pow(rootArea, alpha3);
    DoubleUnaryOperator ofRatio = Power.of((2260 + vickers) / 1e4);
    return (size, ratio, longThreshold) -> {
      double ratioFactor =
          ofRatio.applyAsDouble((1 - Math.max(OpeningFunction.LEAST_RATIO, ratio)) / 2);
      return new McEvily(thresholdWhenReversed * ratioFactor, barrier, OptionalDouble.empty())
          .at(size, ratio, longThreshold);
    };
  }

  @Override
  public Shielding at(double size, double ratio, double longThreshold) {
    return reusable().at(size, ratio, longThreshold);
  }

  @Override
  public void review(Notes notes) {
    if (vickers > 400) {
      notes.warn("the hardness is above HV 400, where the fatigue limit no longer follows it");
    }
  }
}
