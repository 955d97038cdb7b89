package org.beachmark.api.crack;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.beachmark.api.Component;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Kind;
import org.beachmark.api.Notes;
import org.beachmark.api.Reusable;
import org.beachmark.api.math.Polyline;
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

  /**
   * The profile in a section of the given size in mm. One that was given in mm keeps its depths: it
   * is cut off at the back, or its last stress is held.
   *
   * @since 1.2
   */
  default StressProfile across(double section) {
    record Placed(StressProfile own, double stretch, double[] corners) implements StressProfile {
      @Override
      public double stress(double relativeDepth) {
        return own.stress(Math.min(1, relativeDepth * stretch));
      }
    }
    double stretch = section / thickness().orElse(section);
    if (stretch == 1) {
      return this;
    }
    return new Placed(
        this instanceof Reusable<?> model && model.reusable() instanceof StressProfile prepared
            ? prepared
            : this,
        stretch,
        Arrays.stream(corners()).map(z -> z / stretch).filter(z -> z <= 1).toArray());
  }

  /**
   * Warns if the profile was given in mm, and ends short of the back of a section.
   *
   * @since 1.2
   */
  default void checkReach(double section, Notes notes) {
    double own = thickness().orElse(section);
    if (own < section * (1 - 1e-6)) {
      notes.warn(
          "the table of stress ends at "
              + Figures.of(own)
              + " mm in a section of "
              + Figures.of(section)
              + " mm, and its last stress is held from there on; continue the profile to the back surface");
    } else if (own > 1.1 * section) {
      notes.warn(
          "the table of stress goes on to "
              + Figures.of(own)
              + " mm in a section of "
              + Figures.of(section)
              + " mm, and the rest is left out; check that the profile is for this section");
    }
  }

  /** The relative depths, rising, at which the profile has a corner. */
  default double[] corners() {
    return new double[0];
  }

  /**
   * The depths in mm of the corners at which the stress stops rising or falling, in a section of
   * the given size.
   *
   * @since 1.2
   */
  default double[] turningDepths(double section) {
    double[] corners = corners();
    if (corners.length < 3) {
      return new double[0];
    }
    double span = thickness().orElse(section);
    return new Polyline(
            "",
            Arrays.stream(corners).map(z -> z * span).toArray(),
            Arrays.stream(corners).map(this::stress).toArray())
        .turningPoints();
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
