package org.beachmark.fracture.criteria;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.crack.CrackState;
import org.beachmark.api.crack.FailureCriterion;
import org.beachmark.api.crack.FailureCurve;
import org.beachmark.api.crack.Restraint;
import org.beachmark.api.crack.Tips;
import org.beachmark.api.crack.Toughness;
import org.beachmark.api.load.Spectrum;
import org.beachmark.api.load.StressCycles;
import org.beachmark.api.math.Roots;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.Result;

/** Fracture and plastic collapse together. */
@Model(
    label = "Failure assessment diagram",
    keywords = {"fad", "eca", "bs 7910", "r6", "brittle"},
    doc =
        "Fracture and plastic collapse under a peak stress: a given one, or the permanent stress plus the spectrum's largest peak in the cycles so far. Where tension closes a tip, the spectrum's lowest trough is tested too.",
    equation =
        "Kr = max over the tips of (Kp + Ks)/Kmat + ρ; Lr = σref/σy; it fails where Kr > f(Lr) or Lr > Lr,max",
    source =
        "Maljaars, Steenbergen and Vrouwenvelder, Int. J. Fatigue 38 (2012), eq. 5 to 8, 22 and 23; ρ from the JCSS Probabilistic Model Code, part 3, eq. 3.13",
    range = "χ = Ks Lr / Kp up to 4")
public record FailureDiagram(
    @Param(
            label = "Assessment line",
            doc = "The assessment line",
            example = "{type: option-1}",
            order = 1)
        FailureCurve curve,
    @Param(
            label = "Toughness",
            doc = "The material's toughness",
            example = "{type: charpy, temperature: -10, t27j: -40}")
        Toughness toughness,
    @Param(
            label = "Yield stress",
            symbol = "σy",
            doc = "Yield stress",
            unit = "MPa",
            above = 0,
            example = "355",
            quantity = "yield stress",
            order = -1)
        double yieldStress,
    @Param(
            label = "Tensile strength",
            symbol = "σu",
            doc = "Tensile strength",
            unit = "MPa",
            above = 0,
            example = "510",
            quantity = "tensile strength",
            order = -1)
        double tensileStrength,
    @Param(
            label = "Peak stress",
            symbol = "σmax",
            doc = "The highest nominal primary stress",
            unit = "MPa",
            above = 0,
            example = "200",
            role = Param.Role.PEAK_LOAD,
            section = Param.Section.MAIN,
            order = -2)
        OptionalDouble peakStress,
    @Param(
            label = "Probability of the peak",
            doc =
                "In place of 'peakStress': the probability that the spectrum's largest peak stays lower. Make it uniform from 0 to 1 for a reliability analysis",
            above = 0,
            atMost = 1,
            role = Param.Role.PEAK_QUANTILE,
            insteadOf = "peakStress")
        OptionalDouble peakProbability,
    @Param(
            label = "Permanent stress",
            doc = "Stress added to the spectrum's largest peak",
            unit = "MPa",
            orElse = "0")
        double permanentStress,
    @Param(
            label = "Bending restraint",
            doc =
                "Bending restraint, for the reference stress; without it negligible for an edge crack, as its K assumes, and otherwise normal")
        Optional<Restraint> restraint)
    implements FailureCriterion {
  private static final double LARGEST_CHI = 4;

  /**
   * Of a spectrum with no largest peak, the one that this share of the cycles exceeds is compared
   * with 'peakStress'.
   */
  private static final double RARE = 1e-6;

  /** Checks that the peak stress is given once. */
  public FailureDiagram {
    if (peakStress.isPresent() == peakProbability.isPresent()
        || peakStress.isPresent() && permanentStress != 0) {
      throw new InvalidInput(
          "",
          "give either 'peakStress', which includes the permanent stress, or 'peakProbability' with 'permanentStress'");
    }
    if (tensileStrength < yieldStress) {
      throw new InvalidInput(
          "tensileStrength", "the tensile strength is below the yield stress; correct one of them");
    }
  }

  @Override
  public double margin(CrackState state) {
    return margin(worst(state));
  }

  /** Near the diagram's diagonal the two modes act together. */
  @Override
  public String mode(CrackState state) {
    AssessmentPoint point = worst(state);
    double slope = point.kr() / point.lr();
    if (slope > 1.1) {
      return "fracture";
    }
    return slope < 0.4 || point.lr() >= cutOff() ? "plastic collapse" : "elastic-plastic fracture";
  }

  @Override
  public OptionalDouble reserveFactor(CrackState state) {
    return Arrays.stream(extremes(state, state.primaryIntensity(1)))
        .map(stress -> reserveFactor(state, stress))
        .min();
  }

  @Override
  public void checkSpectrum(Spectrum spectrum, Notes notes) {
    StressCycles cycles = spectrum.cycles(1);
    double highest =
        Double.isFinite(cycles.highestPeak()) ? cycles.highestPeak() : cycles.peakExceededBy(RARE);
    if (peakStress.isPresent() && highest > peakStress.getAsDouble() * (1 + 1e-9)) {
      notes.warn(
          "the spectrum reaches "
              + Figures.of(highest)
              + " MPa, above the 'peakStress' of "
              + Figures.of(peakStress.getAsDouble())
              + " MPa at which fracture is tested; raise that, or give 'peakProbability'");
    }
  }

  @Override
  public void report(List<CrackState> path, Result.Builder result) {
    if (path.isEmpty()) {
      return;
    }
    double kmat = toughness.of(path.get(0).geometry().plateThickness());
    DiagramReport.add(
        preview().orElseThrow(), path.stream().map(this::worst).toList(), kmat, result);
  }

  @Override
  public Optional<Chart> preview() {
    return Optional.of(
        DiagramReport.diagram(
            lr -> curve.fractureRatio(lr, yieldStress, tensileStrength), cutOff()));
  }

  private double margin(AssessmentPoint point) {
    double end = cutOff();
    return point.lr() >= end
        ? end
            - point.lr()
            - Math.max(0, point.kr() - curve.fractureRatio(end, yieldStress, tensileStrength))
        : Math.min(
            end - point.lr(),
            curve.fractureRatio(point.lr(), yieldStress, tensileStrength) - point.kr());
  }

  private double cutOff() {
    return curve.cutOff(yieldStress, tensileStrength);
  }

  private double reserveFactor(CrackState state, double stress) {
    Tips unit = state.primaryIntensity(1);
    // The factor is hypothetical, so the residual stress stays as the real peak has relaxed it.
    Tips secondary = state.secondaryIntensity(stress);
    return Roots.ofFalling(
        factor -> margin(point(state, factor * stress, unit, secondary)), 1, 1e-9);
  }

  /** The nominal stresses that open a tip the most, given K for 1 MPa. */
  private double[] extremes(CrackState state, Tips unit) {
    boolean byTrough = unit.deep() < 0 || unit.surface() < 0;
    boolean byPeak = unit.deep() > 0 || unit.surface() > 0 || !byTrough;
    if (peakStress.isPresent()) {
      if (!byPeak) {
        state
            .notes()
            .warn(
                "'peakStress' closes the crack, whose K is negative under tension, so the stress that opens it is not tested; reverse the sign of the profile, or give 'peakProbability'");
      }
      return new double[] {peakStress.getAsDouble()};
    }
    double probability = Math.min(Math.nextDown(1.0), peakProbability.getAsDouble());
    double first =
        permanentStress
            + (byPeak ? state.largestPeak(probability) : state.lowestTrough(probability));
    return byPeak && byTrough
        ? new double[] {first, permanentStress + state.lowestTrough(probability)}
        : new double[] {first};
  }

  private AssessmentPoint worst(CrackState state) {
    Tips unit = state.primaryIntensity(1);
    double[] stresses = extremes(state, unit);
    AssessmentPoint worst = point(state, stresses[0], unit, state.secondaryIntensity(stresses[0]));
    for (int i = 1; i < stresses.length; i++) {
      AssessmentPoint other =
          point(state, stresses[i], unit, state.secondaryIntensity(stresses[i]));
      worst = margin(other) < margin(worst) ? other : worst;
    }
    return worst;
  }

  private AssessmentPoint point(CrackState state, double stress, Tips unit, Tips secondary) {
    double lr =
        state.referenceStress(stress, restraint.orElse(state.geometry().restraint())) / yieldStress;
    Tips primary = unit.times(stress);
    double kmat = toughness.of(state.geometry().plateThickness());
    double deep =
        (primary.deep() + secondary.deep()) / kmat
            + plasticity(primary.deep(), secondary.deep(), lr, state.notes());
    double surface =
        (primary.surface() + secondary.surface()) / kmat
            + plasticity(primary.surface(), secondary.surface(), lr, state.notes());
    return new AssessmentPoint(stress, lr, Math.max(deep, surface));
  }

  /** The correction ρ for the interaction of primary and secondary stress. */
  private static double plasticity(double primary, double secondary, double lr, Notes notes) {
    if (secondary <= 0 || primary <= 0 || lr >= 1.05) {
      return 0;
    }
    double chi = secondary * lr / primary;
    if (chi > LARGEST_CHI) {
      notes.warn(
          "χ exceeds 4, the limit of the plasticity correction ρ, which is held at its value there");
      chi = LARGEST_CHI;
    }
    double rho = 0.1 * Math.pow(chi, 0.714) - 0.007 * chi * chi + 3e-5 * Math.pow(chi, 5);
    return lr <= 0.8 ? rho : 4 * rho * (1.05 - lr);
  }
}
