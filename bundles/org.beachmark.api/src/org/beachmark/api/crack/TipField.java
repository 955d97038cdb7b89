package org.beachmark.api.crack;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A quantity at the tips as a function of the crack's size. */
@FunctionalInterface
public interface TipField {
  /** The values for a crack no larger than the geometry's extent. */
  Tips at(Crack crack);

  /**
   * The depths in mm at which the values jump, as where a fit changes its branch. A converged life
   * stops at each, since a tip may rest just beyond it and a step could leap that.
   *
   * @since 1.1
   */
  default double[] jumpDepths() {
    return new double[0];
  }

  /**
   * This field, with more {@link #jumpDepths}.
   *
   * @since 1.1
   */
  default TipField jumpingAt(double... depths) {
    record Jumping(TipField field, double[] depths) implements TipField {
      @Override
      public Tips at(Crack crack) {
        return field.at(crack);
      }

      @Override
      public double[] jumpDepths() {
        return DoubleStream.concat(Arrays.stream(field.jumpDepths()), Arrays.stream(depths))
            .toArray();
      }
    }
    return depths.length == 0 ? this : new Jumping(this, depths.clone());
  }
}
