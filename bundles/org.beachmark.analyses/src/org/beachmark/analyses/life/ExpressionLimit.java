package org.beachmark.analyses.life;

import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.assess.Assessment;
import org.beachmark.api.assess.Trial;
import org.beachmark.api.result.Result;

/** A limit state that the user writes. */
@Model(
    label = "Expression",
    keywords = {"formula", "custom", "limit state"},
    doc =
        "A limit state of your own, as an expression of variables. It fails where g is zero or less.")
public record ExpressionLimit(
    @Param(
            label = "Limit state",
            symbol = "g",
            doc = "The limit state function, such as 'R - S'",
            example = "1")
        double g)
    implements Assessment {
  @Override
  public double margin(Trial trial) {
    return g;
  }

  @Override
  public void report(Trial trial, Result.Builder result) {
    Assessment.super.report(trial, result);
    result.main("margin", "Margin");
  }
}
