package org.beachmark.laws.longcrack;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.beachmark.api.Inline;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.load.PowerSegment;
import org.beachmark.api.math.Polyline;
import org.beachmark.api.result.Figures;
import org.beachmark.data.columns.Meaning;
import org.beachmark.data.columns.PointTable;
import org.beachmark.data.columns.Quantity;

/** Measured growth rates. */
@Model(
    label = "Table of da/dN",
    doc =
        "Measured rates, with straight lines between the points on logarithmic axes. The first point is the threshold, and the last line continues upwards.",
    keywords = {"crack growth", "test data"})
public record TabulatedRate(
    @Param(
            label = "Range of K",
            symbol = "ΔK",
            doc = "Ranges of K, rising",
            unit = "N/mm^1.5",
            above = 0,
            orElse = "[]",
            example = "[63, 200, 2000]",
            table = "Growth rates",
            insteadOf = "file")
        List<Double> deltaK,
    @Param(
            label = "Growth rate",
            symbol = "da/dN",
            doc = "The rate at each",
            unit = "mm/cycle",
            above = 0,
            orElse = "[]",
            example = "[1e-8, 3e-6, 2e-3]",
            table = "Growth rates",
            insteadOf = "file")
        List<Double> rates,
    @Param(
            label = "Factor on the rates",
            doc = "Factor on every rate, such as its scatter",
            above = 0,
            orElse = "1")
        double factor,
    @Inline PointTable table,
    @Param(
            label = "K given as",
            doc = "What the file gives of K, in place of what its headings say",
            section = Param.Section.READING)
        Optional<Meaning> meaning,
    @Param(
            label = "Stress ratio",
            symbol = "R",
            doc = "Stress ratio of the tests, for a file of Kmax",
            below = 1,
            section = Param.Section.READING)
        OptionalDouble ratio)
    implements LineLaw {
  @Override
  public List<PowerSegment> segments() {
    Polyline points = table.points("deltaK", deltaK, rates, axes());
    double[] x = points.positions();
    double[] y = points.values();
    return IntStream.range(0, x.length - 1)
        .mapToObj(
            i -> {
              double slope = Math.log(y[i + 1] / y[i]) / Math.log(x[i + 1] / x[i]);
              if (!(slope > 0 && slope < 60)) {
                throw new InvalidInput(
                    "rates",
                    "the rate "
                        + Figures.of(y[i + 1])
                        + " after "
                        + Figures.of(y[i])
                        + " does not rise, or rises with a slope above 60; smooth the table, or fit a law to it");
              }
              // Four decimals let the spectrum keep a table for the slope, and move a rate by 5e-5
              // at most for each factor e.
              double exponent = Math.rint(slope * 1e4) / 1e4;
              return new PowerSegment(x[i], factor * y[i] / Math.pow(x[i], exponent), exponent);
            })
        .toList();
  }

  @Override
  public void review(Notes notes) {
    LineLaw.super.review(notes);
    table.describe(axes(), notes);
    Polyline points = table.points("deltaK", deltaK, rates, axes());
    notes.note(
        "the table of rates gives no growth up to "
            + Figures.of(points.start())
            + " N/mm^1.5, and is extrapolated above "
            + Figures.of(points.end()));
    if (points.values()[0] > 1e-6) {
      notes.warn(
          "the table of rates starts at "
              + Figures.of(points.values()[0], 2)
              + " mm/cycle, far above a threshold, and smaller cycles do nothing; extend it downwards");
    }
  }

  private PointTable.Axes axes() {
    return new PointTable.Axes(Quantity.DELTA_K, Quantity.RATE, meaning, ratio);
  }
}
