package org.beachmark.analyses.parametric;

import java.util.Comparator;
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

/** Presents the relative changes of a sensitivity analysis, and ranks those of its first life. */
record SensitivityReport(Sensitivity analysis, Sensitivity.Outcome outcome) {
  private static final Field VARIABLE = new Field("variable", "Variable");
  private static final Field FATIGUE_LIMIT = new Field("fatigueLimit", "Fatigue limit");

  void addTo(Result.Builder result) {
    Sensitivity.Outputs reference = outcome.reference();
    for (int i = 0; i < reference.lives().size(); i++) {
      Field life = lifeField(i);
      result.value(life.key(), life.label(), "cycles", reference.lives().get(i));
      result.keyFigure(
          KeyFigure.time(life.label(), reference.lives().get(i), outcome.cyclesPerYear()));
    }
    result.value(FATIGUE_LIMIT.key(), FATIGUE_LIMIT.label(), "MPa", reference.fatigueLimit());
    List<Sensitivity.Effect> ranked =
        outcome.effects().stream()
            .filter(effect -> Double.isFinite(changeInFirstLife(effect)))
            .sorted(Comparator.comparingDouble(effect -> -Math.abs(changeInFirstLife(effect))))
            .toList();
    result
        .headline(
            ranked.isEmpty()
                ? "no finite life to compare"
                : "the life is most sensitive to " + ranked.get(0).variable())
        .table(table())
        .chart(chart(ranked));
    ranked.stream()
        .limit(1)
        .forEach(
            effect ->
                result.governedBy(
                    "the variable "
                        + effect.variable()
                        + " (η "
                        + Figures.of(changeInFirstLife(effect), 2)
                        + ")"));
    SubjectChecks.stateBasis(analysis.of(), analysis.values(), result);
    Field firstLife = lifeField(0);
    result
        .main(firstLife.key(), firstLife.label())
        .mainColumn("points", firstLife.key(), VARIABLE.key());
  }

  private Table table() {
    TableBuilder<Sensitivity.Effect> table =
        new TableBuilder<Sensitivity.Effect>(outcome.effects())
            .column(VARIABLE, Sensitivity.Effect::variable)
            .column(new Field("value", "Value"), Sensitivity.Effect::value);
    for (int i = 0; i < outcome.reference().lives().size(); i++) {
      int range = i;
      table.column(changeOf(lifeField(range)), effect -> cell(effect.change().lives().get(range)));
    }
    return table
        .column(changeOf(FATIGUE_LIMIT), effect -> cell(effect.change().fatigueLimit()))
        .build("points", "Relative change for ±" + Figures.percent(analysis.step()));
  }

  private Chart chart(List<Sensitivity.Effect> ranked) {
    Series bars =
        Series.bars(
            lifeField(0).label(),
            ranked.stream().map(Sensitivity.Effect::variable).toList(),
            ranked.stream().mapToDouble(SensitivityReport::changeInFirstLife).toArray());
    return new Chart(
        "Sensitivity of the life",
        Axis.linear("Relative change η", ""),
        Axis.linear("", ""),
        List.of(bars));
  }

  /**
   * A sweep shows a column with no title of its table, so the heading must say that it is a change.
   */
  private static Field changeOf(Field output) {
    return new Field(output.key(), output.label() + ", η");
  }

  private Field lifeField(int range) {
    if (analysis.ranges().isEmpty()) {
      return new Field("life", "Life");
    }
    return new Field(
        "life" + (range + 1), "Life at " + Figures.of(analysis.ranges().get(range)) + " MPa");
  }

  private static double changeInFirstLife(Sensitivity.Effect effect) {
    return effect.change().lives().get(0);
  }

  private static Object cell(double change) {
    return Double.isFinite(change) ? change : Table.BLANK;
  }
}
