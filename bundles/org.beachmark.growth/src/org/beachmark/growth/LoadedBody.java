package org.beachmark.growth;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Notes;
import org.beachmark.api.assess.Trial;
import org.beachmark.api.crack.Crack;
import org.beachmark.api.crack.CrackState;
import org.beachmark.api.crack.FailureCriterion;
import org.beachmark.api.crack.Geometry;
import org.beachmark.api.crack.Restraint;
import org.beachmark.api.crack.StressProfile;
import org.beachmark.api.crack.TipField;
import org.beachmark.api.crack.Tips;
import org.beachmark.api.load.Spectrum;
import org.eclipse.jdt.annotation.Nullable;

/** A geometry under the stress of its assessment, during one trial. */
final class LoadedBody {
  private final Geometry geometry;
  private final Stressing stressing;
  private final Optional<Spectrum> spectrum;
  private final Trial trial;
  private @Nullable TipField unitIntensity;

  /** What a failure criterion sees. */
  private record State(LoadedBody body, Crack crack, double cycles) implements CrackState {
    @Override
    public Geometry geometry() {
      return body.geometry;
    }

    @Override
    public Tips primaryIntensity(double stress) {
      return body.unitIntensity().at(crack).times(stress);
    }

    @Override
    public Tips secondaryIntensity(double stress) {
      return body.secondaryIntensity(crack, stress);
    }

    @Override
    public double referenceStress(double stress, Restraint restraint) {
      return body.referenceStress(crack, stress, restraint);
    }

    @Override
    public double largestPeak(double probability) {
      Spectrum loading =
          body.spectrum.orElseThrow(
              () ->
                  new InvalidInput(
                      "spectrum",
                      "the largest peak needs 'spectrum' and 'cycles'; add them, or give the criterion a 'peakStress'"));
      // expm1 keeps the tiny share of cycles that may exceed the largest of many.
      double share =
          -Math.expm1(Math.log(probability) / Math.max(1, body.trial.peakCycles().orElse(cycles)));
      return body.trial.rangeFactor() * loading.peak(loading.distribution().rangeExceededBy(share));
    }

    @Override
    public Notes notes() {
      return body.trial.notes();
    }
  }

  LoadedBody(Geometry geometry, Stressing stressing, Optional<Spectrum> spectrum, Trial trial) {
    this.geometry = geometry;
    this.stressing = stressing;
    this.spectrum = spectrum;
    this.trial = trial;
  }

  /** K for 1 MPa of nominal stress. Prepared when first needed, which in lanes is seldom. */
  TipField unitIntensity() {
    TipField known = unitIntensity;
    if (known == null) {
      known = geometry.intensity(stressing.unitMembrane(), stressing.unitBending());
      unitIntensity = known;
    }
    return known;
  }

  CrackState state(Crack crack, double cycles) {
    return new State(this, crack, cycles);
  }

  /** The least margin of the criteria. */
  double margin(List<FailureCriterion> criteria, Crack crack, double cycles) {
    CrackState state = state(crack, cycles);
    double least = Double.POSITIVE_INFINITY;
    for (FailureCriterion criterion : criteria) {
      double margin = criterion.margin(state);
      if (Double.isNaN(margin)) {
        throw Faults.of(criterion, "the margin NaN for " + crack);
      }
      least = Math.min(least, margin);
    }
    return least;
  }

  /** The way in which the criterion with the least margin fails. */
  String mode(List<FailureCriterion> criteria, Crack crack, double cycles) {
    CrackState state = state(crack, cycles);
    return Collections.min(
            criteria, Comparator.comparingDouble(criterion -> criterion.margin(state)))
        .mode(state);
  }

  Tips secondaryIntensity(Crack crack, double peakStress) {
    if (stressing.residualStress().isEmpty()) {
      return Tips.ZERO;
    }
    StressProfile left =
        stressing
            .residualStress()
            .get()
            .relaxed(restraint -> referenceStress(crack, peakStress, restraint));
    return geometry.secondaryIntensity(left).at(crack).times(stressing.sifFactor());
  }

  /** Asks everything once, so that a combination that cannot work is refused before a run. */
  void check(List<FailureCriterion> criteria) {
    Crack start = geometry.initialCrack();
    for (FailureCriterion criterion : criteria) {
      if (start.halfLength() == 0
          && criterion
              .sizeLimit()
              .filter(limit -> Double.isFinite(limit.halfLength()))
              .isPresent()) {
        throw new InvalidInput(
            "failure", "this crack has one size only; limit it with 'depth', not 'halfLength'");
      }
    }
    if (start.halfLength() > 0) {
      geometry
          .plateThickness()
          .ifPresent(
              section ->
                  stressing
                      .residualStress()
                      .ifPresent(profile -> profile.requireSpans("residualStress", section)));
    }
    secondaryIntensity(start, 1);
    margin(criteria, start, 1);
  }

  private double referenceStress(Crack crack, double nominal, Restraint restraint) {
    double stress = stressing.stressFactor() * nominal;
    return geometry.referenceStress(
        crack,
        stress * (1 - stressing.degreeOfBending()),
        stress * stressing.degreeOfBending(),
        restraint);
  }
}
