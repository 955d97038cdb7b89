package org.beachmark.analyses.life;

import java.util.ArrayList;
import java.util.List;
import org.beachmark.analyses.SubjectChecks;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.KeyFigure;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Series;
import org.beachmark.api.result.Table;
import org.beachmark.api.result.TableBuilder;

/** Presents predicted S-N curves beside those of codes. */
record SnPredictionReport(SnPrediction analysis, List<SnPrediction.Curve> curves) {
  private static final double LONGEST_DRAWN_LIFE = 1e9;
  private static final int MOST_KEY_FIGURES = 4;
  private static final Field ASSESSMENT = new Field("assessment", "Assessment");
  private static final Field LIFE = new Field("life", "Life", "cycles");
  private static final Axis STRESS = Axis.log("Stress range", "MPa");

  private record Row(String assessment, SnPrediction.Point point) {}

  void addTo(Result.Builder result) {
    curves.forEach(curve -> result.headline(curve.assessment() + ": " + describeLimit(curve)));
    curves.stream().limit(MOST_KEY_FIGURES).forEach(curve -> result.keyFigure(strengthOf(curve)));
    analysis.of().forEach(subject -> SubjectChecks.stateBasis(subject, analysis.values(), result));
    result.table(limitsTable()).table(livesTable()).chart(chart());
    result.mainColumn("points", LIFE.key(), ASSESSMENT.key());
  }

  private static KeyFigure strengthOf(SnPrediction.Curve curve) {
    return KeyFigure.of("Strength of " + curve.assessment(), curve.strength(), "MPa")
        .with("at 2e6 cycles");
  }

  private static String describeLimit(SnPrediction.Curve curve) {
    if (curve.fatigueLimit() > 0) {
      return "fatigue limit " + Figures.of(curve.fatigueLimit(), 3) + " MPa";
    }
    return curve.damageEquivalent()
        ? "this load model can show no fatigue limit"
        : "no fatigue limit";
  }

  private Table limitsTable() {
    return new TableBuilder<SnPrediction.Curve>(curves)
        .column(ASSESSMENT, SnPrediction.Curve::assessment)
        .column(new Field("fatigueLimit", "Fatigue limit", "MPa"), SnPrediction.Curve::fatigueLimit)
        .column(
            new Field("strength", "Strength at 2e6 cycles", "MPa"), SnPrediction.Curve::strength)
        .build("limits", "Fatigue strength");
  }

  private Table livesTable() {
    List<Row> rows = new ArrayList<>();
    for (SnPrediction.Curve curve : curves) {
      curve.points().forEach(point -> rows.add(new Row(curve.assessment(), point)));
    }
    return new TableBuilder<Row>(rows)
        .column(ASSESSMENT, Row::assessment)
        .column(new Field("range", "Stress range", "MPa"), row -> row.point().range())
        .column(LIFE, row -> row.point().life())
        .build("points", "Predicted lives");
  }

  private Chart chart() {
    List<Series> lines = new ArrayList<>();
    curves.forEach(
        curve -> lines.add(line(curve.assessment(), curve.points(), curve.fatigueLimit())));
    analysis.beside().forEach(code -> lines.add(codeLine(code)));
    return new Chart("S-N curves", Axis.log("Cycles", ""), STRESS, lines);
  }

  private Series codeLine(SnPrediction.Reference code) {
    double limit = code.curve().fatigueLimit();
    Series rising =
        Series.curve(
            "", STRESS, analysis.lowestRange(limit), analysis.upTo(), code.curve()::endurance);
    List<SnPrediction.Point> falling = new ArrayList<>();
    for (int i = rising.size() - 1; i >= 0; i--) {
      falling.add(new SnPrediction.Point(rising.x(i), rising.y(i)));
    }
    return line(code.name(), falling, limit).styled(Series.Style.DASHED);
  }

  /** A line through points of falling stress, continued along the fatigue limit if there is one. */
  private static Series line(String name, List<SnPrediction.Point> points, double fatigueLimit) {
    List<SnPrediction.Point> drawn =
        new ArrayList<>(
            points.stream().takeWhile(point -> point.life() < LONGEST_DRAWN_LIFE).toList());
    if (fatigueLimit > 0) {
      double range = drawn.size() < points.size() ? points.get(drawn.size()).range() : fatigueLimit;
      drawn.add(new SnPrediction.Point(range, LONGEST_DRAWN_LIFE));
    }
    return Series.of(
        name, Series.Style.LINE, drawn, SnPrediction.Point::life, SnPrediction.Point::range);
  }
}
