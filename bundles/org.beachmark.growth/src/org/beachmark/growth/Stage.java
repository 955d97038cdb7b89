package org.beachmark.growth;

import org.beachmark.api.crack.Crack;
import org.beachmark.api.crack.Tips;

/** The crack at which the rates are being worked out. Mutable, so that a step allocates nothing. */
final class Stage {
  double depth;
  double halfLength;

  /** K for 1 MPa. */
  double deepIntensity;

  double surfaceIntensity;

  /** The mean growth of a cycle. */
  double deepRate;

  double surfaceRate;

  Crack crack() {
    return new Crack(depth, halfLength);
  }

  Tips intensity() {
    return new Tips(deepIntensity, surfaceIntensity);
  }
}
