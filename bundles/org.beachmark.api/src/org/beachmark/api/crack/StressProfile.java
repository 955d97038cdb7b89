package org.beachmark.api.crack;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.beachmark.api.Component;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Kind;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Figures;

/** Stress through the thickness of the uncracked section. */
@Kind(label = "stress profile", point = "stressProfiles")
public interface StressProfile extends Component {
  /** The stress in MPa, from the cracked surface (0) to the back (1). */
  double stress(double relativeDepth);

  /** The thickness in mm that the profile was given for, if it was given in mm. */
  default OptionalDouble thickness() {
    return OptionalDouble.empty();
  }

  /**
   * Checks that the profile spans a section of the given thickness, within the tolerance of plates.
   *
   * @throws InvalidInput for the given key if it does not
   */
  default void requireSpans(String key, double section) {
    double own = thickness().orElse(section);
    if (Math.abs(own / section - 1) > 0.1) {
      throw new InvalidInput(
          key,
          "the profile ends at "
              + Figures.of(own)
              + " mm in a section of "
              + Figures.of(section)
              + " mm; continue it to the back surface");
    }
  }

  /** The relative depths, rising, at which the profile has a corner. */
  default double[] corners() {
    return new double[0];
  }

  /**
   * What a peak load leaves of this residual stress.
   *
   * @param referenceStress gives the reference stress under that load, in MPa
   * @return this very object if it does not relax
   */
  default StressProfile relaxed(ToDoubleFunction<Restraint> referenceStress) {
    return this;
  }

  @Override
  default Optional<Chart> preview() {
    return Optional.of(
        Chart.of(
            "Stress profile",
            Axis.linear("Depth over thickness", ""),
            Axis.linear("Stress", "MPa"),
            0,
            1,
            this::stress));
  }
}
