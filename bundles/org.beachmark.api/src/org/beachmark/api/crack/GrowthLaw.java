package org.beachmark.api.crack;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beachmark.api.Component;
import org.beachmark.api.Kind;
import org.beachmark.api.load.PiecewisePower;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.Series;

/**
 * How far a cycle advances a crack tip. The host averages it over the spectrum; a law that is also
 * a {@link PiecewisePower} is averaged in closed form. If a tip rests at some range, it must rest
 * at every smaller one.
 */
@Kind(label = "growth law", point = "growthLaws")
public interface GrowthLaw extends Component {
  /** The growth in mm; zero if the tip rests, and never negative or NaN. */
  double rate(TipCycle cycle);

  /**
   * An equivalent for one tip during one life. It stays on one thread, so it may work ahead and
   * remember what it computed for the last cycle.
   */
  default GrowthLaw forOneTip() {
    return this;
  }

  /**
   * The depths in mm at which the law changes abruptly, as where its threshold steps up. Every life
   * stops at each, since a tip may rest just beyond it and a step could leap that.
   *
   * @since 1.1
   */
  default double[] jumpDepths() {
    return new double[0];
  }

  @Override
  default Optional<Chart> preview() {
    Axis range = Axis.log("ΔK", "N/mm^1.5");
    List<Series> curves = new ArrayList<>();
    for (double[] at : new double[][] {{0.5, 10}, {0, 10}, {0.5, 0.1}}) {
      Series curve =
          Series.curve(
              "R " + Figures.of(at[0]) + ", a " + Figures.of(at[1]) + " mm",
              range,
              20,
              3000,
              deltaK -> rate(TipCycle.of(deltaK, at[0], at[1])));
      if (curves.isEmpty()
          || IntStream.range(0, curve.size()).anyMatch(i -> curve.y(i) != curves.get(0).y(i))) {
        curves.add(curve);
      }
    }
    return Optional.of(new Chart("Growth rate", range, Axis.log("da/dN", "mm/cycle"), curves));
  }
}
