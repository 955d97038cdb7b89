package org.beachmark.verify.checks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Table;
import org.beachmark.api.result.TableBuilder;

/** What has been checked, and what could not be. */
public final class CheckLog {
  /** The key of the value that says whether the two calculations agree. */
  public static final String AGREES = "verification.agrees";

  private static final int MOST_WARNINGS = 5;

  /** An agreement in β confirms nothing if the allowed difference is wider than this. */
  private static final double WIDEST_BETA_TOLERANCE = 0.5;

  private final List<Check> checks = new ArrayList<>();
  private final Map<String, Integer> counts = new LinkedHashMap<>();
  private final Set<String> skipped = new LinkedHashSet<>();
  private final Set<Check> ofBeta = new HashSet<>();
  private final List<String> unconfirmed = new ArrayList<>();

  /** Adds a comparison. The caller counts what it stands for. */
  public void add(Check check) {
    checks.add(check);
  }

  /** Adds and counts a comparison of β, unless its samples are too few to confirm anything. */
  public void addBeta(String things, Check check) {
    if (check.agrees() && check.allowed() > WIDEST_BETA_TOLERANCE) {
      unconfirmed.add(check.what());
    } else {
      add(check);
      ofBeta.add(check);
      count(things, 1);
    }
  }

  /** Counts things that were checked, such as "sampled lives". */
  public void count(String things, int count) {
    if (count > 0) {
      counts.merge(things, count, Integer::sum);
    }
  }

  /** Notes what was not checked, and why. */
  public void skip(String reason) {
    skipped.add(reason);
  }

  /**
   * Adds the outcome to a result: its headline, values, table, notes, and warnings of disagreement.
   */
  public void report(Result.Builder result) {
    if (!unconfirmed.isEmpty()) {
      skip(
          String.join(", ", unconfirmed)
              + ", since too few samples fail to know β within "
              + WIDEST_BETA_TOLERANCE);
    }
    String unchecked = String.join("; ", skipped);
    if (checks.isEmpty()) {
      String reason =
          skipped.isEmpty()
              ? "this analysis states no answer that can be calculated a second time"
              : unchecked;
      reportNothingChecked(reason, result);
      return;
    }
    boolean agrees = checks.stream().allMatch(Check::agrees);
    String checked =
        counts.entrySet().stream()
            .map(things -> things.getKey() + " (" + things.getValue() + ")")
            .collect(Collectors.joining("; "));
    String doubt =
        unconfirmed.isEmpty() ? "" : ", but cannot confirm " + unconfirmed.size() + " of the β";
    result
        .headline(agrees ? "a second calculation agrees" + doubt : "a second calculation DISAGREES")
        .value(AGREES, "Second calculation agrees", "", agrees)
        .value(
            "verification.difference",
            "Largest difference from it",
            "",
            checks.stream().mapToDouble(Check::difference).max().orElseThrow())
        .value("verification.checked", "", "", checked)
        .value("verification.unchecked", "", "", skipped.isEmpty() ? Table.BLANK : unchecked)
        .note("checked by a second calculation: " + checked);
    skipped.forEach(reason -> result.note("not verified: " + reason));
    result.table(table());
    checks.stream()
        .filter(check -> !check.agrees())
        .limit(MOST_WARNINGS)
        .forEach(check -> result.warn(disagreement(check)));
  }

  private static void reportNothingChecked(String reason, Result.Builder result) {
    result
        .headline("not verified")
        .value(AGREES, "", "", Table.BLANK)
        .value("verification.difference", "", "", Table.BLANK)
        .value("verification.checked", "", "", "nothing")
        .value("verification.unchecked", "", "", reason)
        .note("not verified: " + reason);
  }

  private Table table() {
    return new TableBuilder<>(checks)
        .column(new Field("what", "Value"), Check::what)
        .column(new Field("first", "First"), Check::first)
        .column(new Field("second", "Second"), Check::second)
        .column(new Field("difference", "Difference"), Check::difference)
        .column(new Field("allowed", "Allowed"), Check::allowed)
        .column(new Field("agrees", "Agrees"), Check::agrees)
        .build(
            "verification.checks",
            "Second calculation; differences are relative, but for β and margins");
  }

  private String disagreement(Check check) {
    return "the second calculation disagrees on "
        + check.what()
        + ": "
        + Figures.of(check.first())
        + " should be "
        + Figures.of(check.second())
        + "; do not use this result until you know why"
        + (ofBeta.contains(check)
            ? ". FORM and SORM are approximations: if this is from one of them, choose a sampling solver"
            : "");
  }
}
