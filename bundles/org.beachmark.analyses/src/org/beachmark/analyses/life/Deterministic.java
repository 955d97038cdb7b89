package org.beachmark.analyses.life;

import java.util.stream.IntStream;
import org.beachmark.analyses.SubjectChecks;
import org.beachmark.api.Accuracy;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.assess.Analysis;
import org.beachmark.api.assess.Assessment;
import org.beachmark.api.assess.Execution;
import org.beachmark.api.assess.Subject;
import org.beachmark.api.assess.Trial;
import org.beachmark.api.assess.Values;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Table;
import org.beachmark.api.result.TableBuilder;
import org.beachmark.api.verify.Claim;

/** One calculation with no scatter, which the assessment itself reports. */
@Model(
    label = "Deterministic",
    keywords = {"check", "life", "utilisation", "verdict"},
    doc =
        "One calculation, with each random variable at its mean, its median or its characteristic value.")
public record Deterministic(
    @Param(label = "Assessment", doc = "The assessment") Subject<Assessment> of,
    @Param(
            label = "Values of the variables",
            doc = "The values of the random variables",
            orElse = "mean")
        Values values)
    implements Analysis {
  @Override
  public void review(Notes notes) {
    SubjectChecks.at(of, values);
  }

  @Override
  public void run(Execution execution, Result.Builder result) {
    Assessment assessment = of.at(values);
    Trial trial = Trial.of(Accuracy.FINE, result);
    assessment.report(trial, result);
    SubjectChecks.stateBasis(of, values, result);
    if (execution.verifies()) {
      execution.claim(new Claim.Reported(of.name(), assessment, trial, result.build()));
    }
    if (!of.variables().isEmpty()) {
      result.table(valuesTable());
    }
  }

  private Table valuesTable() {
    double[] x = of.values(values);
    return new TableBuilder<Integer>(IntStream.range(0, x.length).boxed().toList())
        .column(new Field("variable", "Variable"), of.variables()::get)
        .column(new Field("value", "Value"), variable -> x[variable])
        .build("values", "Values of the random variables");
  }
}
