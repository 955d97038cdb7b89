package org.beachmark.analyses.reliability;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.beachmark.analyses.time.ProbabilityCurve;
import org.beachmark.api.assess.Subject;
import org.beachmark.api.reliability.Estimate;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Series;
import org.beachmark.api.result.Table;
import org.beachmark.api.result.TableBuilder;

/** Presents design points and sensitivity factors by variable, where a solver has found them. */
record SensitivityFactors(Subject<?> subject) {
  /** One variable's sensitivity factor, and its value at the design point. */
  private record Factor(String variable, double alpha, double value) {
    /** The factor to four decimals; adding zero turns -0 into 0. */
    double roundedAlpha() {
      return Math.rint(alpha * 1e4) / 1e4 + 0;
    }
  }

  /** Adds columns for programs: each variable's α, and its value at the design point. */
  void addColumns(TableBuilder<ProbabilityCurve.Point> table, ProbabilityCurve curve) {
    if (curve.estimates().stream().noneMatch(SensitivityFactors::hasDesignPoint)) {
      return;
    }
    for (int i = 0; i < subject.variables().size(); i++) {
      String name = subject.variables().get(i);
      table
          .column(Field.unlabelled("alpha." + name), cell(i, this::alphas))
          .column(Field.unlabelled("designPoint." + name), cell(i, this::designValues));
    }
  }

  /** Adds a table and bars for one estimate, with the most influential variable first. */
  void add(Estimate estimate, Result.Builder result) {
    if (!hasDesignPoint(estimate)) {
      return;
    }
    List<Factor> factors = rankedFactors(estimate);
    result.governedBy(
        "the variable "
            + factors.get(0).variable
            + " (α "
            + Figures.of(factors.get(0).alpha, 2)
            + ")");
    String atBeta = " at β " + Figures.of(estimate.beta(), 3);
    result.table(
        new TableBuilder<Factor>(factors)
            .column(new Field("variable", "Variable"), Factor::variable)
            .column(new Field("alpha", "α"), Factor::roundedAlpha)
            .column(new Field("value", "Value"), Factor::value)
            .build("sensitivity", "Design point" + atBeta));
    Series bars =
        Series.bars(
            "α",
            factors.stream().map(Factor::variable).toList(),
            factors.stream().mapToDouble(Factor::alpha).toArray());
    result.chart(
        new Chart(
            "Sensitivity factors" + atBeta,
            Axis.linear("α, positive for a resistance", ""),
            Axis.linear("", ""),
            List.of(bars)));
  }

  private List<Factor> rankedFactors(Estimate estimate) {
    double[] alphas = alphas(estimate);
    double[] values = designValues(estimate);
    return IntStream.range(0, alphas.length)
        .mapToObj(i -> new Factor(subject.variables().get(i), alphas[i], values[i]))
        .sorted(Comparator.comparingDouble(factor -> -Math.abs(factor.alpha)))
        .toList();
  }

  private static Function<ProbabilityCurve.Point, Object> cell(
      int variable, Function<Estimate, double[]> byVariable) {
    return point ->
        hasDesignPoint(point.cumulative())
            ? byVariable.apply(point.cumulative())[variable]
            : Table.BLANK;
  }

  private static boolean hasDesignPoint(Estimate estimate) {
    return estimate.alpha().length > 0;
  }

  private double[] alphas(Estimate estimate) {
    return subject.correlated(estimate.alpha());
  }

  private double[] designValues(Estimate estimate) {
    double[] x = new double[subject.variables().size()];
    subject.transform(estimate.designPoint(), x);
    return x;
  }
}
