package org.beachmark.study;

import java.util.List;
import org.beachmark.api.assess.Execution;
import org.beachmark.api.result.Result;
import org.beachmark.api.verify.Claim;

/** Checks the answers of an analysis, and adds its verdict to the result. */
@FunctionalInterface
public interface SecondCalculation {
  /** Checks the claims, of which there may be none. */
  void check(List<Claim> claims, Execution execution, Result.Builder result);
}
