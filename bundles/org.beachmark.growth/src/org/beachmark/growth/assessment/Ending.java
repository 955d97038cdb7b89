package org.beachmark.growth.assessment;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.beachmark.api.crack.CrackState;
import org.beachmark.api.crack.FailureCriterion;
import org.beachmark.api.result.Result;
import org.beachmark.growth.integrator.GrowthEnd;
import org.beachmark.growth.rates.LoadedBody;

/**
 * How a life ends.
 *
 * @param mode for programs: the same words whatever the geometry calls its sizes
 * @param description for people
 */
record Ending(String mode, String description) {
  static Ending of(GrowthEnd end, LoadedBody body, List<FailureCriterion> failure) {
    if (end.life() == Double.POSITIVE_INFINITY) {
      return plain(end.age() == 0 ? "rests from the start" : "comes to rest");
    }
    List<FailureCriterion> candidates =
        failure.stream()
            .filter(criterion -> criterion.sizeLimit().isPresent() == end.atLimit())
            .toList();
    if (end.atLimit() && body.margin(candidates, end.crack(), end.age()) > 0) {
      return plain(
          end.crack().depth() >= body.geometry().extent().depth()
              ? "through the section"
              : "reaches the plate's edges");
    }
    return by(candidates, body.state(end.crack(), end.age()));
  }

  /** The ending by the criterion with the least margin. */
  static Ending by(List<FailureCriterion> criteria, CrackState state) {
    FailureCriterion governing =
        Collections.min(criteria, Comparator.comparingDouble(criterion -> criterion.margin(state)));
    return new Ending(governing.mode(state), governing.describeMode(state));
  }

  /** Adds the value {@code mode}, and its description where that differs. */
  void addTo(Result.Builder result, String label) {
    result.governedBy(description);
    boolean alike = mode.equals(description);
    result.value("mode", alike ? label : "", "", mode);
    if (!alike) {
      result.value("modeDescription", label, "", description);
    }
  }

  private static Ending plain(String words) {
    return new Ending(words, words);
  }
}
