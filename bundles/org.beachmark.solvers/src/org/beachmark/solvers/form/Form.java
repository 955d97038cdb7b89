package org.beachmark.solvers.form;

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
import org.beachmark.solvers.designpoint.DesignPoint;
import org.beachmark.solvers.designpoint.DesignPointMethod;
import org.beachmark.solvers.designpoint.DesignPointSearch;
import org.beachmark.solvers.designpoint.PlainCount;
import org.beachmark.solvers.sampling.ImportanceSampling;

/** The first-order reliability method. */
@Model(
    label = "FORM",
    doc =
        "The first-order reliability method: fast, with sensitivity factors, and exact only for a plane limit state. It probes for other design points, and can check itself by sampling.",
    equation = "Pf = Φ(-β), with the design point at u = -αβ",
    source = "Maljaars, Steenbergen and Vrouwenvelder, Int. J. Fatigue 38 (2012), appendix A",
    keywords = {"first order", "design point", "Hasofer-Lind", "reliability index", "beta"})
public record Form(
    @Param(
            label = "Samples for a check",
            doc = "Samples about each design point, to check the result; 0 for no check",
            atLeast = 0,
            atMost = 1e8,
            orElse = "0")
        int crossCheck)
    implements Solver {
  /** A difference in β that changes a decision. */
  private static final double NOTABLE_DIFFERENCE = 0.05;

  @Override
  public Solution solve(
      Response response,
      List<Double> levels,
      List<Double> betas,
      Execution execution,
      Notes notes) {
    DesignPointSearch search = new DesignPointSearch(response);
    PlainCount plain = new PlainCount(response);
    DesignPointMethod.Estimator estimator =
        (points, part) -> {
          DesignPoint nearest = points.get(0);
          boolean doubted = DesignPointMethod.warnOfPlainCount(nearest, plain, notes);
          if (crossCheck > 0 && !doubted) {
            Estimate sampled = sampler().about(points, response, part, Notes.NONE);
            reportCrossCheck("", nearest.beta(), sampled, notes);
            ImportanceSampling.warnIfIncomplete(search.isIncomplete(), notes);
          } else {
            DesignPointMethod.warnOfShape(points, search, notes);
          }
          return nearest.attachedTo(Estimate.ofBeta(nearest.level(), nearest.beta()));
        };
    return DesignPointMethod.solve(search, estimator, levels, betas, execution);
  }

  @Override
  public boolean isSampled() {
    return false;
  }

  @Override
  public void crossCheck(Response system, List<Estimate> joined, Execution execution, Notes notes) {
    if (crossCheck > 0) {
      List<Double> levels = joined.stream().map(Estimate::level).toList();
      List<Estimate> sampled =
          sampler().solve(system, levels, List.of(), execution, notes).atLevels();
      for (int i = 0; i < joined.size(); i++) {
        reportCrossCheck(" of all together", joined.get(i).beta(), sampled.get(i), notes);
      }
    }
  }

  private ImportanceSampling sampler() {
    return new ImportanceSampling(crossCheck, 1);
  }

  private static void reportCrossCheck(String of, double beta, Estimate sampled, Notes notes) {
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
    if (Math.abs(beta - sampled.beta()) > NOTABLE_DIFFERENCE && (beta < low || beta > high)) {
      notes.warn(
          "the cross-check" + of + " disagrees: " + figures + "; rely on a sampling solver here");
    } else {
      notes.note("the cross-check" + of + " agrees: " + figures);
    }
  }
}
