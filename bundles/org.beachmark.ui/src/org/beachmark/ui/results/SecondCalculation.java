package org.beachmark.ui.results;

import java.util.List;
import java.util.Optional;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Table;
import org.beachmark.report.Standing;

/**
 * What the second calculation made of a result.
 *
 * @param tone good if it agrees in all that the result states
 * @param sentence its outcome, with a sign
 */
public record SecondCalculation(Standing.Tone tone, String sentence) {
  /** The key of the table of its checks. */
  static final String TABLE = "verification.checks";

  /** Empty if the result has not been verified. */
  public static Optional<SecondCalculation> of(Result result) {
    return result.value("verification.agrees").map(agrees -> of(agrees, result));
  }

  private static SecondCalculation of(Object agrees, Result result) {
    Object unchecked = result.value("verification.unchecked").orElse(Table.BLANK);
    List<Table.Row> checks = result.table(TABLE).map(Table::keyedRows).orElse(List.of());
    if (agrees.equals(false)) {
      long differing = checks.stream().filter(check -> check.get("agrees").equals(false)).count();
      return new SecondCalculation(
          Standing.Tone.BAD,
          "✗ The second calculation differs in " + differing + " of " + count(checks) + ".");
    } else if (!agrees.equals(true)) {
      return new SecondCalculation(
          Standing.Tone.CAUTION, "! Could not be checked: " + unchecked + ".");
    }
    String agreement = "The second calculation agrees in " + count(checks);
    return unchecked.equals(Table.BLANK)
        ? new SecondCalculation(Standing.Tone.GOOD, "✓ " + agreement + ".")
        : new SecondCalculation(
            Standing.Tone.CAUTION, "! " + agreement + ". Not checked: " + unchecked + ".");
  }

  private static String count(List<Table.Row> checks) {
    return checks.size() + (checks.size() == 1 ? " check" : " checks");
  }
}
