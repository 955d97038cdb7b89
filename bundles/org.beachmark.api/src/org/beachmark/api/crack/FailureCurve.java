package org.beachmark.api.crack;

import org.beachmark.api.Component;
import org.beachmark.api.Kind;

/** The line of a failure assessment diagram. */
@Kind(label = "failure curve", point = "failureCurves")
public interface FailureCurve extends Component {
  /** The tolerable Kr at a load ratio Lr up to the cut-off. Strengths are in MPa. */
  double fractureRatio(double loadRatio, double yieldStress, double tensileStrength);

  /** The load ratio of plastic collapse. */
  default double cutOff(double yieldStress, double tensileStrength) {
    return (yieldStress + tensileStrength) / (2 * yieldStress);
  }
}
