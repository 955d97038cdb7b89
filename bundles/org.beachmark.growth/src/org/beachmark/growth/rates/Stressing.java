package org.beachmark.growth.rates;

import java.util.List;
import java.util.Optional;
import org.beachmark.api.Param;
import org.beachmark.api.crack.FailureCriterion;
import org.beachmark.api.crack.Geometry;
import org.beachmark.api.crack.StressProfile;
import org.beachmark.api.verify.Formulation;

/** How nominal stress acts on a crack. */
public record Stressing(
    @Param(
            label = "Stress factor",
            doc = "Factor on all primary stress, such as a model uncertainty",
            above = 0,
            orElse = "1",
            section = Param.Section.MAIN,
            quantity = "stress factor")
        double stressFactor,
    @Param(
            label = "Factor on K",
            doc = "Factor on every K, but not on the reference stress",
            above = 0,
            orElse = "1")
        double sifFactor,
    @Param(
            label = "Degree of bending",
            symbol = "Ω",
            doc = "Share of bending in the stress",
            atLeast = 0,
            atMost = 1,
            orElse = "0")
        double degreeOfBending,
    @Param(
            label = "Residual stress",
            doc = "Residual stress, which sets the stress ratio and adds to K at fracture",
            section = Param.Section.MAIN)
        Optional<StressProfile> residualStress) {
  /** The membrane stress from which K is found, for 1 MPa of nominal stress. */
  double unitMembrane() {
    return stressFactor * sifFactor * (1 - degreeOfBending);
  }

  /** The bending stress from which K is found, for 1 MPa of nominal stress. */
  double unitBending() {
    return stressFactor * sifFactor * degreeOfBending;
  }

  /** A body under this stressing, for a second calculation. */
  public Formulation.Body on(Geometry geometry, List<FailureCriterion> failure) {
    return new Formulation.Body(
        geometry, failure, stressFactor, sifFactor, degreeOfBending, residualStress);
  }
}
