package org.beachmark.analyses.systems;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.beachmark.analyses.reliability.TargetCheck;
import org.beachmark.analyses.sampling.SamplingReport;
import org.beachmark.analyses.time.ProbabilityCharts;
import org.beachmark.analyses.time.ProbabilityCurve;
import org.beachmark.analyses.time.ProbabilityTable;
import org.beachmark.api.reliability.Estimate;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Series;
import org.beachmark.api.result.Table;
import org.beachmark.api.result.TableBuilder;

/** Presents the failure probability of a series system, beside that of each member. */
record SeriesSystemReport(SeriesSystem system, SeriesCalculation.Outcome outcome) {
  void addTo(Result.Builder result) {
    Estimate last = outcome.last();
    String age =
        hasAges() ? " at " + outcome.timeScale().describe(ProbabilityCurve.cycles(last)) : "";
    result.headline("system β " + Figures.of(last.beta(), 3) + age).table(table());
    ProbabilityTable.addMainBeta(last.beta(), hasAges(), result);
    TargetCheck.addKeyFigures("System β", last, outcome.target(), estimate -> age.strip(), result);
    addWeakestMember(last, result);
    outcome
        .target()
        .ifPresent(check -> result.headline(check.describe()).verdict("Target met", check.isMet()));
    if (hasAges()) {
      result.chart(chart());
    }
    SamplingReport.addCounts(outcome.counts(), result);
  }

  private void addWeakestMember(Estimate last, Result.Builder result) {
    List<Estimate> members =
        outcome.rows().stream()
            .filter(row -> row.system().cumulative().level() == last.level())
            .findFirst()
            .orElseThrow()
            .members();
    IntStream.range(0, members.size())
        .boxed()
        .min(Comparator.comparingDouble(i -> members.get(i).beta()))
        .ifPresent(
            i ->
                result.governedBy(
                    "the member "
                        + system.of().get(i).name()
                        + " (β "
                        + Figures.of(members.get(i).beta(), 3)
                        + ")"));
  }

  private Table table() {
    ProbabilityTable<SeriesCalculation.Row> probabilities =
        new ProbabilityTable<>(outcome.rows(), SeriesCalculation.Row::system);
    TableBuilder<SeriesCalculation.Row> table =
        hasAges() ? probabilities.withAges(outcome.timeScale()) : probabilities.withoutAges();
    for (int i = 0; i < membersSolved(); i++) {
      int member = i;
      table.column(
          new Field("memberBeta." + (member + 1), "β of " + system.of().get(member).name()),
          row -> row.members().get(member).beta());
    }
    return table.build("points", "Failure probability of the system");
  }

  private Chart chart() {
    ProbabilityCurve curve =
        new ProbabilityCurve(
            outcome.timeScale(),
            outcome.rows().stream().map(SeriesCalculation.Row::system).toList());
    Chart chart = new ProbabilityCharts(curve).beta(true, system.targetBeta());
    for (int member = 0; member < membersSolved(); member++) {
      chart = chart.with(memberLine(member));
    }
    return chart;
  }

  private Series memberLine(int member) {
    // A member with no life is solved at the level zero, so the ages are taken from the system.
    List<Estimate> estimates =
        outcome.rows().stream()
            .map(
                row ->
                    Estimate.ofBeta(
                        row.system().cumulative().level(), row.members().get(member).beta()))
            .toList();
    return new ProbabilityCharts(ProbabilityCurve.ofCumulative(outcome.timeScale(), estimates))
        .betaLine(system.of().get(member).name());
  }

  /** The number of members that have a β of their own, which sampling gives to none. */
  private int membersSolved() {
    return system.solver().isSampled() ? 0 : system.of().size();
  }

  private boolean hasAges() {
    return !system.ages().isEmpty();
  }
}
