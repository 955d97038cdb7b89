package org.beachmark.api.crack;

import java.util.OptionalDouble;
import org.beachmark.api.Component;
import org.beachmark.api.Kind;

/** The material's resistance to fracture. */
@Kind(label = "toughness", point = "toughnesses")
public interface Toughness extends Component {
  /** Kmat in N/mm^1.5, in a plate of the given thickness in mm if the geometry has one. */
  double of(OptionalDouble thickness);
}
