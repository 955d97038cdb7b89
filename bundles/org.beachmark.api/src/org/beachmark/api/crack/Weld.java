package org.beachmark.api.crack;

import org.beachmark.api.Component;
import org.beachmark.api.Kind;
import org.beachmark.api.Notes;

/** The magnification Mk of the stress intensity by a weld toe. */
@Kind(label = "weld", point = "welds")
public interface Weld extends Component {
  /** Mk under membrane stress, on a plate of the given thickness in mm. */
  TipField membrane(double thickness);

  /** Mk under bending stress, on a plate of the given thickness in mm. */
  TipField bending(double thickness);

  /** Warns of each limit of the solution that a crack passes. */
  default void checkRange(Crack crack, double thickness, Notes notes) {}
}
