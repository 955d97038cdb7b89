package org.beachmark.api.reliability;

import java.util.List;
import org.beachmark.api.CalculationFailure;
import org.beachmark.api.Component;
import org.beachmark.api.Kind;
import org.beachmark.api.Notes;
import org.beachmark.api.assess.Execution;

/** Finds failure probabilities. */
@Kind(label = "solver", point = "solvers")
public interface Solver extends Component {
  /**
   * Finds the probability at each level, and the level at each reliability index.
   *
   * @throws CalculationFailure if it does not converge
   */
  Solution solve(
      Response response, List<Double> levels, List<Double> betas, Execution execution, Notes notes);

  /** The largest reliability index whose level it can find. */
  default double reach() {
    return Double.POSITIVE_INFINITY;
  }

  /** Whether its answers rest on random samples, and not on the design point alone. */
  default boolean isSampled() {
    return true;
  }

  /**
   * Checks probabilities that an analysis has put together from this solver's answers for the
   * members of a system, if the solver was asked to check itself.
   *
   * @since 1.2
   */
  default void crossCheck(
      Response system, List<Estimate> joined, Execution execution, Notes notes) {}
}
