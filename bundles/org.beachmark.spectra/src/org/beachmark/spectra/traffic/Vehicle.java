package org.beachmark.spectra.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Param;
import org.beachmark.api.math.Polyline;

/** A row of axles. The lower bounds catch loads and spacings that were meant as kN and m. */
public record Vehicle(
    @Param(
            label = "Axle loads",
            doc = "Axle loads from the front, such as '70 kN'",
            unit = "N",
            atLeast = 1000)
        List<Double> axles,
    @Param(
            label = "Axle spacings",
            doc = "Distances between the axles, such as '4.5 m'",
            unit = "mm",
            atLeast = 100,
            orElse = "[]")
        List<Double> spacings,
    @Param(label = "Share", doc = "Its weight in the mix of vehicles", atLeast = 0, orElse = "1")
        double share) {
  /** Checks the lists against each other. */
  public Vehicle {
    if (spacings.size() != axles.size() - 1) {
      throw new InvalidInput(
          "spacings",
          axles.size()
              + " axles have "
              + spacings.size()
              + " spacings; give one spacing fewer than axles");
    }
  }

  /** A vehicle from its axle loads in kN, with the spacing in m between each two of them. */
  static Vehicle of(double share, double... loadsAndSpacings) {
    List<Double> axles = new ArrayList<>();
    List<Double> spacings = new ArrayList<>();
    for (int i = 0; i < loadsAndSpacings.length; i++) {
      (i % 2 == 0 ? axles : spacings).add(1000 * loadsAndSpacings[i]);
    }
    return new Vehicle(List.copyOf(axles), List.copyOf(spacings), share);
  }

  /** The stress wherever an axle stands on a point of the line, which includes every extreme. */
  double[] passage(Polyline stressPerNewton) {
    double[] behind = new double[axles.size()];
    for (int i = 1; i < behind.length; i++) {
      behind[i] = behind[i - 1] + spacings.get(i - 1);
    }
    return Arrays.stream(stressPerNewton.positions())
        .flatMap(point -> Arrays.stream(behind).map(distance -> point + distance))
        .sorted()
        .map(front -> stressAt(front, behind, stressPerNewton))
        .toArray();
  }

  /** The stress with the front axle at a position, and each axle at its distance behind that. */
  private double stressAt(double front, double[] behind, Polyline stressPerNewton) {
    return IntStream.range(0, behind.length)
        .mapToDouble(i -> axles.get(i) * stressPerNewton.applyAsDouble(front - behind[i]))
        .sum();
  }
}
