package org.beachmark.growth.assessment;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.beachmark.api.crack.Crack;
import org.beachmark.api.crack.CrackPath;
import org.beachmark.api.crack.SizeNames;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.KeyFigure;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Series;
import org.beachmark.api.result.Table;
import org.beachmark.api.result.TableBuilder;

/** Shows a crack's path as values, a table and charts. */
record PathReport(CrackPath path, Ending ending, SizeNames names, OptionalDouble cyclesPerYear) {
  /** The crack at one age. */
  private record Point(double cycles, double depth, double halfLength) {}

  void addTo(Result.Builder result) {
    Crack last = path.last();
    result.headline(
        ending.description()
            + ", "
            + names.depth().symbol()
            + " = "
            + Figures.of(last.depth(), 3)
            + " mm");
    ending.addTo(result, "Ends by");
    result.keyFigure(
        KeyFigure.of("Final " + names.depth().noun(), last.depth(), "mm")
            .with("from " + Figures.of(path.cracks().get(0).depth(), 3) + " mm"));
    result.value("final.depth", "Final " + names.depth().noun(), "mm", last.depth());
    result.value(
        "final.halfLength",
        hasTwoTips() ? "Final " + names.halfLength().noun() : "",
        "mm",
        hasTwoTips() ? last.halfLength() : Table.BLANK);
    List<Point> points = IntStream.range(0, path.cracks().size()).mapToObj(this::point).toList();
    result.table(table(points));
    if (points.size() > 1) {
      result.chart(growth(points));
      if (hasTwoTips()) {
        result.chart(shape(points));
      }
    }
  }

  private Table table(List<Point> points) {
    return new TableBuilder<Point>(points)
        .column(new Field("cycles", "Cycles"), Point::cycles)
        .column(
            cyclesPerYear.isPresent() ? new Field("years", "Years") : Field.unlabelled("years"),
            point ->
                cyclesPerYear.isPresent()
                    ? point.cycles / cyclesPerYear.getAsDouble()
                    : Table.BLANK)
        .column(new Field("depth", names.depth().heading(), "mm"), Point::depth)
        .column(
            hasTwoTips()
                ? new Field("halfLength", names.halfLength().heading(), "mm")
                : Field.unlabelled("halfLength"),
            point -> hasTwoTips() ? point.halfLength : Table.BLANK)
        .build("path", "Path of the crack");
  }

  private Chart growth(List<Point> points) {
    Chart chart =
        new Chart(
            "Crack growth",
            Axis.time(cyclesPerYear, false),
            Axis.log("Crack size", "mm"),
            List.of(overTime(names.depth(), points, Point::depth)));
    return hasTwoTips()
        ? chart.with(overTime(names.halfLength(), points, Point::halfLength))
        : chart;
  }

  private Chart shape(List<Point> points) {
    String ratio = names.depth().symbol() + "/" + names.halfLength().symbol();
    Series line =
        Series.of(
            "Shape",
            Series.Style.LINE,
            points,
            Point::depth,
            point -> point.depth / point.halfLength);
    return new Chart(
        "Crack shape",
        Axis.log(names.depth().heading(), "mm"),
        Axis.linear("Aspect ratio " + ratio, ""),
        List.of(line));
  }

  private Series overTime(SizeNames.Name name, List<Point> points, ToDoubleFunction<Point> size) {
    return Series.of(
        name.heading() + " " + name.symbol(),
        Series.Style.LINE,
        points,
        point -> point.cycles / cyclesPerYear.orElse(1),
        size);
  }

  private Point point(int index) {
    Crack crack = path.cracks().get(index);
    return new Point(path.cycles(index), crack.depth(), crack.halfLength());
  }

  private boolean hasTwoTips() {
    return path.last().halfLength() > 0;
  }
}
