package org.beachmark.api.crack;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.api.Advanced;
import org.beachmark.api.Component;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Kind;
import org.beachmark.api.Notes;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;
import org.beachmark.api.sketch.Sketch;

/** A cracked body and its stress intensity solution. */
@Kind(label = "geometry", point = "geometries")
public interface Geometry extends Component {
  /** The crack at the start. With a half-length of zero it grows at one tip only. */
  Crack initialCrack();

  /**
   * What the sizes of its crack are called. Override it if they are not a depth and a half-length.
   *
   * @since 1.2
   */
  default SizeNames sizeNames() {
    return SizeNames.USUAL;
  }

  /** The size at which the body ends, or infinity. A crack that reaches it has failed. */
  default Crack extent() {
    return new Crack(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /**
   * K under primary stress. Called once for a life, so work that does not depend on the crack's
   * size belongs here and not in the field that is returned.
   *
   * @param membrane the nominal membrane stress, in MPa
   * @param bending the nominal bending stress at the surface, in MPa
   */
  TipField intensity(double membrane, double bending);

  /**
   * {@link #intensity} for many samples side by side. Overriding it makes sampling faster; the two
   * must agree within 1e-7.
   *
   * @param samples one for each lane, all of this class
   * @param membrane the nominal membrane stress of each sample, in MPa
   * @param bending the nominal bending stress of each sample, in MPa
   * @since 1.1
   */
  @Advanced
  default TipLanes intensityLanes(
      List<? extends Geometry> samples, double[] membrane, double[] bending, CrackLanes cracks) {
    return TipLanes.of(cracks, i -> samples.get(i).intensity(membrane[i], bending[i]));
  }

  /** K under residual stress, which no stress concentration magnifies. */
  default TipField secondaryIntensity(StressProfile residualStress) {
    throw new InvalidInput(
        "residualStress",
        "this geometry has no solution for residual stress; remove it, or choose another geometry");
  }

  /** The stress, in MPa, that reaches yield when the cracked section collapses. */
  default double referenceStress(
      Crack crack, double membrane, double bending, Restraint restraint) {
    throw new InvalidInput(
        "geometry",
        "this geometry has no reference stress, which a failure diagram and relaxation need; choose a surface, edge or through crack");
  }

  /** The plate's thickness in mm, if the geometry has one. */
  default OptionalDouble plateThickness() {
    return OptionalDouble.empty();
  }

  /**
   * The size in mm that the relative depths of a {@link StressProfile} refer to, if there is one.
   *
   * @since 1.2
   */
  default OptionalDouble profileSpan() {
    return plateThickness();
  }

  /**
   * The whole length of a crack in mm, as an inspector sees it; empty if the geometry does not
   * know. A crack with one size may be as long as that, or twice as long, so its geometry must say.
   *
   * @since 1.2
   */
  default OptionalDouble length(Crack crack) {
    return crack.halfLength() > 0
        ? OptionalDouble.of(2 * crack.halfLength())
        : OptionalDouble.empty();
  }

  /**
   * The restraint that the solution for K assumes, which collapse takes too unless told otherwise.
   *
   * @since 1.2
   */
  default Restraint restraint() {
    return Restraint.NORMAL;
  }

  /**
   * The depths in mm at which K may have a sharp peak or dip, as a table can give it. Every life
   * stops at each, since a step could leap a fracture or a rest there.
   *
   * @since 1.2
   */
  default double[] turningDepths() {
    return new double[0];
  }

  /** Warns of each limit of the solution that a crack passes. Called at the start and the end. */
  default void checkRange(Crack crack, Notes notes) {}

  /** A plain sketch of a crack in any body. Override it to draw yours. */
  @Override
  default Optional<Sketch> dimensionedSketch() {
    return Optional.of(PlainSketch.of(this));
  }

  /** The geometry factor under membrane stress, as the crack grows and keeps its shape. */
  @Override
  default Optional<Chart> preview() {
    Crack start = initialCrack();
    TipField field = intensity(1, 0);
    double slenderness = start.halfLength() / start.depth();
    double room =
        slenderness > 0
            ? Math.min(extent().depth(), extent().halfLength() / slenderness)
            : extent().depth();
    double end = Math.min(0.8 * room, 200 * start.depth());
    return Optional.of(
        Chart.of(
            "Geometry factor",
            Axis.linear(sizeNames().depth().heading(), "mm"),
            Axis.linear("Y", ""),
            Math.min(start.depth(), end / 2),
            Math.max(start.depth(), end),
            depth ->
                field.at(new Crack(depth, slenderness * depth)).deep()
                    / Math.sqrt(Math.PI * depth)));
  }
}
