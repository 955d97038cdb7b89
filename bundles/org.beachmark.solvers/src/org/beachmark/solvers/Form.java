package org.beachmark.solvers;

import java.util.List;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.assess.Execution;
import org.beachmark.api.math.Normal;
import org.beachmark.api.reliability.Estimate;
import org.beachmark.api.reliability.Response;
import org.beachmark.api.reliability.Solution;
import org.beachmark.api.reliability.Solver;
import org.beachmark.api.result.Figures;

/** The first-order reliability method. */
@Model(
    label = "FORM",
    doc =
        "The first-order reliability method: fast, with sensitivity factors, and exact only for a plane limit state. It probes for other design points, and can check itself by sampling.",
    equation = "Pf = Φ(-β), with the design point at u = -αβ",
    source = "Maljaars, Steenbergen and Vrouwenvelder, Int. J. Fatigue 38 (2012), appendix A")
public record Form(
    @Param(
            doc = "Samples about each design point, to check the result; 0 for no check",
            atLeast = 0,
            atMost = 1e8,
            orElse = "0")
        int crossCheck)
    implements Solver {
  /** A difference in β that changes a decision. */
  private static final double NOTABLE = 0.05;

  @Override
  public Solution solve(
      Response response,
      List<Double> levels,
      List<Double> betas,
      Execution execution,
      Notes notes) {
    DesignPointSearch search = new DesignPointSearch(response);
    return DesignPointMethod.solve(
        search,
        (points, part) -> {
          DesignPoint nearest = points.get(0);
          if (crossCheck > 0) {
            check(
                nearest.beta(),
                new ImportanceSampling(crossCheck, 1).about(points, response, part, Notes.NONE),
                notes);
          } else {
            DesignPointMethod.warnOfShape(points, search, notes);
          }
          return nearest.marking(Estimate.ofBeta(nearest.level(), nearest.beta()));
        },
        levels,
        betas,
        execution);
  }

  @Override
  public boolean isSampled() {
    return false;
  }

  private static void check(double beta, Estimate sampled, Notes notes) {
    double low = Normal.beta(sampled.high());
    double high = Normal.beta(sampled.low());
    String figures =
        "FORM gives β "
            + Figures.of(beta, 3)
            + " and sampling "
            + Figures.of(sampled.beta(), 3)
            + " ("
            + Figures.of(low, 3)
            + " to "
            + Figures.of(high, 3)
            + ")";
    if (Math.abs(beta - sampled.beta()) > NOTABLE && (beta < low || beta > high)) {
      notes.warn("the cross-check disagrees: " + figures + "; rely on a sampling solver here");
    } else {
      notes.note("the cross-check agrees: " + figures);
    }
  }
}
