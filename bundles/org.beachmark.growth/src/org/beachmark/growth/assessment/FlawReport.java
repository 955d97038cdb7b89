package org.beachmark.growth.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.beachmark.api.crack.Crack;
import org.beachmark.api.crack.SizeNames;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.KeyFigure;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Series;
import org.beachmark.api.result.TableBuilder;

/**
 * Shows the assessment of a flaw as found.
 *
 * @param flaw its size
 * @param names what its geometry calls its sizes
 * @param margin the least margin of the criteria
 * @param ending the way in which it would fail
 * @param reserveFactor on the primary stress, if a criterion depends on that
 * @param tolerable the deepest flaw of its length that the criteria accept
 */
record FlawReport(
    Crack flaw,
    SizeNames names,
    double margin,
    Ending ending,
    OptionalDouble reserveFactor,
    TolerableDepth tolerable) {
  void addConclusion(Result.Builder result) {
    String depth = names.depth().noun();
    result.headline(margin > 0 ? "the flaw is acceptable" : "the flaw is NOT acceptable");
    result
        .verdict("Acceptable", margin > 0)
        .value("margin", "", "", margin)
        .main("margin", "Margin");
    ending.addTo(result, "Governing mode");
    if (reserveFactor.isPresent()) {
      result
          .headline("reserve factor " + Figures.of(reserveFactor.getAsDouble(), 3))
          .value(
              "reserveFactor",
              "Reserve factor on the primary stress",
              "",
              reserveFactor.getAsDouble())
          .main("reserveFactor", "Reserve factor");
    }
    result
        .value(
            "tolerableDepth",
            "Tolerable " + depth + (flaw.halfLength() > 0 ? " at this length" : ""),
            "mm",
            tolerable.flaw().depth())
        .value("tolerableLimit", "That " + depth + " is limited by", "", tolerable.limit().label);
    addKeyFigures(result);
    tolerable.doubts().forEach(doubt -> result.warn("at the tolerable " + depth + ", " + doubt));
  }

  private void addKeyFigures(Result.Builder result) {
    // A limit on the size can refuse a flaw whose stress has a reserve, and then the margin
    // decides.
    if (reserveFactor.isPresent() && reserveFactor.getAsDouble() > 1 == margin > 0) {
      result.keyFigure(
          KeyFigure.above("Reserve factor", reserveFactor.getAsDouble(), 1)
              .with("on the primary stress"));
    } else {
      result.keyFigure(KeyFigure.above("Margin", margin, 0));
    }
    result.keyFigure(
        KeyFigure.of("Tolerable " + names.depth().noun(), tolerable.flaw().depth(), "mm")
            .with(
                flaw.halfLength() > 0
                    ? "at its length of " + Figures.of(2 * flaw.halfLength(), 3) + " mm"
                    : "the flaw has " + Figures.of(flaw.depth(), 3) + " mm"));
  }

  /** Adds the tolerable depth against the length. */
  void addLimits(List<TolerableDepth> limits, Result.Builder result) {
    SizeNames.Name depth = names.depth();
    String length = "Length 2" + names.halfLength().symbol();
    result.note(
        "the tolerable "
            + depth.noun()
            + " is sought within the solution's range, and up to the flaw's length ("
            + depth.symbol()
            + "/"
            + names.halfLength().symbol()
            + " = 2)");
    result.table(
        new TableBuilder<TolerableDepth>(limits)
            .column(new Field("length", length, "mm"), at -> 2 * at.flaw().halfLength())
            .column(new Field("depth", depth.heading(), "mm"), at -> at.flaw().depth())
            .column(new Field("limit", "Limited by"), at -> at.limit().label)
            .column(
                new Field("inRange", "Within the solution's range"), at -> at.doubts().isEmpty())
            .build("tolerable", "Tolerable flaws"));
    List<Series> lines =
        new ArrayList<>(
            List.of(line("Tolerable " + depth.noun(), Series.Style.LINE, limits, true)));
    if (limits.stream().anyMatch(at -> !at.doubts().isEmpty())) {
      lines.add(line("Outside the solution's range", Series.Style.DASHED, limits, false));
    }
    lines.add(
        Series.of(
            "The flaw",
            Series.Style.POINTS,
            List.of(flaw),
            found -> 2 * found.halfLength(),
            Crack::depth));
    result.chart(
        new Chart(
            "Tolerable flaws", Axis.log(length, "mm"), Axis.linear(depth.heading(), "mm"), lines));
  }

  private static Series line(
      String name, Series.Style style, List<TolerableDepth> limits, boolean inRange) {
    return Series.of(
        name,
        style,
        limits,
        at -> 2 * at.flaw().halfLength(),
        at -> at.doubts().isEmpty() == inRange ? at.flaw().depth() : Double.NaN);
  }
}
