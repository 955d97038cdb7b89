package org.beachmark.api.verify;

import java.util.List;
import java.util.Optional;
import org.beachmark.api.crack.FailureCriterion;
import org.beachmark.api.crack.Geometry;
import org.beachmark.api.crack.GrowthLaw;
import org.beachmark.api.crack.StressProfile;
import org.beachmark.api.load.SnCurve;
import org.beachmark.api.load.Spectrum;

/** An assessment as its inputs alone, from which it can be calculated in another way. */
public sealed interface Formulation {
  /**
   * Miner's sum over an S-N curve.
   *
   * @param spectrum the cycles
   * @param curve the curve
   * @param criticalDamage the sum at failure
   * @param stressFactor on all stress
   */
  record Miner(Spectrum spectrum, SnCurve curve, double criticalDamage, double stressFactor)
      implements Formulation {}

  /**
   * A crack that grows until a criterion is met.
   *
   * @param body the crack, its stress and its criteria
   * @param spectrum the cycles
   * @param law the growth law
   */
  record Growth(Body body, Spectrum spectrum, GrowthLaw law) implements Formulation {}

  /**
   * A flaw that does not grow.
   *
   * @param body the flaw, its stress and its criteria
   * @param spectrum the cycles from which a criterion may take its peak
   * @param cycles how many of them there are
   */
  record AsFound(Body body, Optional<Spectrum> spectrum, double cycles) implements Formulation {}

  /**
   * A cracked body under stress.
   *
   * @param geometry the body and its initial crack
   * @param failure the criteria, of which the first that is met counts
   * @param stressFactor on all primary stress
   * @param sifFactor on every K
   * @param degreeOfBending the share of bending in the primary stress
   * @param residualStress the secondary stress
   */
  record Body(
      Geometry geometry,
      List<FailureCriterion> failure,
      double stressFactor,
      double sifFactor,
      double degreeOfBending,
      Optional<StressProfile> residualStress) {}
}
