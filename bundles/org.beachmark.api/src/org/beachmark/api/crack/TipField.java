package org.beachmark.api.crack;

/** A quantity at the tips as a function of the crack's size. */
@FunctionalInterface
public interface TipField {
  /** The values for a crack no larger than the geometry's extent. */
  Tips at(Crack crack);
}
