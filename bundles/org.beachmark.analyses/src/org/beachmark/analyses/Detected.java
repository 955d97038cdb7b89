package org.beachmark.analyses;

import org.beachmark.api.crack.Crack;

/** The size that a detection curve is drawn against. */
public enum Detected {
  /** The depth a. */
  DEPTH,
  /** The whole surface length 2c; for a crack with one size, twice that. */
  LENGTH;

  double of(Crack crack) {
    return this == DEPTH
        ? crack.depth()
        : 2 * (crack.halfLength() > 0 ? crack.halfLength() : crack.depth());
  }
}
