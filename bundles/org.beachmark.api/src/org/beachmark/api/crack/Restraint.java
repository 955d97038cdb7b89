package org.beachmark.api.crack;

/** How far the surrounding structure keeps a cracked section from rotating. */
public enum Restraint {
  /** Normal bending restraint. */
  NORMAL,
  /** Negligible bending restraint, as in a pin-jointed member. */
  NEGLIGIBLE
}
