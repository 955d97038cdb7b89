package org.beachmark.api.load;

import java.util.List;
import java.util.Optional;
import org.beachmark.api.Component;
import org.beachmark.api.Kind;
import org.beachmark.api.math.Roots;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Series;

/** Endurance against stress range. Implement {@link PiecewisePower} too if the curve is one. */
@Kind(label = "S-N curve", point = "snCurves")
public interface SnCurve extends Component {
  /** The cycles endured at a range, in MPa, within a spectrum; infinite up to the cut-off. */
  double endurance(double stressRange);

  /** The constant-amplitude limit, in MPa: a spectrum with no range above it does no damage. */
  default double fatigueLimit() {
    return 0;
  }

  /** The curve from 1e4 to 1e9 cycles, for a chart of stress range against cycles. */
  default Series series(String name) {
    double top = Roots.ofFalling(range -> Math.log(endurance(range) / 1e4), 256, 1e-9);
    double bottom = Roots.ofFalling(range -> Math.log(endurance(range) / 1e9), 16, 1e-9);
    return Series.curve(
            name,
            Axis.log("", ""),
            bottom * (1 - 1e-6),
            top,
            range -> Math.min(1e9, endurance(range)))
        .transposed();
  }

  @Override
  default Optional<Chart> preview() {
    Chart chart =
        new Chart(
            "S-N curve",
            Axis.log("Cycles", ""),
            Axis.log("Stress range", "MPa"),
            List.of(series("Under a spectrum")));
    double limit = fatigueLimit();
    return Optional.of(
        limit > 0
            ? chart.with(
                Series.of(
                    "Constant-amplitude limit",
                    Series.Style.DASHED,
                    new double[] {Math.min(1e8, endurance(limit * (1 + 1e-9))), 1e9},
                    new double[] {limit, limit}))
            : chart);
  }
}
