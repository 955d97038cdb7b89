package org.beachmark.api.crack;

import java.util.List;
import java.util.Optional;
import org.beachmark.api.Advanced;
import org.beachmark.api.Component;
import org.beachmark.api.Kind;
import org.beachmark.api.Notes;
import org.beachmark.api.sketch.Measure;

/** The magnification Mk of the stress intensity by a weld toe. */
@Kind(label = "weld", point = "welds")
public interface Weld extends Component {
  /** Mk under membrane stress, on a plate of the given thickness in mm. */
  TipField membrane(double thickness);

  /** Mk under bending stress, on a plate of the given thickness in mm. */
  TipField bending(double thickness);

  /**
   * {@link #membrane} for many samples side by side. Overriding it makes sampling faster; the two
   * must agree within 1e-7.
   *
   * @param samples one for each lane, all of this class
   * @param thickness that of each sample, in mm
   * @since 1.1
   */
  @Advanced
  default TipLanes membraneLanes(
      List<? extends Weld> samples, double[] thickness, CrackLanes cracks) {
    return TipLanes.of(cracks, i -> samples.get(i).membrane(thickness[i]));
  }

  /**
   * As {@link #membraneLanes}, for {@link #bending}.
   *
   * @since 1.1
   */
  @Advanced
  default TipLanes bendingLanes(
      List<? extends Weld> samples, double[] thickness, CrackLanes cracks) {
    return TipLanes.of(cracks, i -> samples.get(i).bending(thickness[i]));
  }

  /** Warns of each limit of the solution that a crack passes. */
  default void checkRange(Crack crack, double thickness, Notes notes) {}

  /**
   * The length from toe to toe with the weld's key for it, which a geometry's sketch shows.
   *
   * @since 1.2
   */
  default Optional<Measure> toeToToeDimension() {
    return Optional.empty();
  }
}
