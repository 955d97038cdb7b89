package org.beachmark.engine.batch;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.api.result.MainQuantity;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Verdict;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What one row of a batch came to. The journal stores it as JSON.
 *
 * @param line its line in the table of details
 * @param name its label there
 * @param main what it is ranked by; null if it has an error
 * @param life its life in cycles, where that is not the main quantity; else null
 * @param utilisation its utilisation, if its result has one; else null
 * @param verdict whether it meets its target
 * @param headline its conclusion
 * @param warnings its warnings, on one line
 * @param error why it has no result; empty if it has one
 * @param errorCode the kind of that error, as of a problem
 * @param badInput whether that error is the fault of the input
 * @param files the checksums of the data files that it read
 */
public record DetailResult(
    long line,
    String name,
    @Nullable MainQuantity main,
    @Nullable Double life,
    @Nullable Double utilisation,
    Verdict verdict,
    String headline,
    String warnings,
    String error,
    String errorCode,
    boolean badInput,
    Map<String, String> files) {
  static DetailResult of(
      DetailTable.Detail detail,
      Result result,
      MainQuantity main,
      List<String> doubts,
      Map<String, String> files) {
    OptionalDouble life =
        main.field().key().equals("life") ? OptionalDouble.empty() : result.number("life");
    OptionalDouble utilisation = result.number("utilisation");
    return new DetailResult(
        detail.line(),
        detail.name(),
        main,
        life.isPresent() ? Double.valueOf(life.getAsDouble()) : null,
        utilisation.isPresent() ? Double.valueOf(utilisation.getAsDouble()) : null,
        result.verdict(),
        result.headline(),
        Stream.concat(doubts.stream(), result.warnings().stream())
            .collect(Collectors.joining(" | ")),
        "",
        "",
        false,
        files);
  }

  static DetailResult failed(
      DetailTable.Detail detail, String error, String errorCode, boolean badInput) {
    return new DetailResult(
        detail.line(),
        detail.name(),
        null,
        null,
        null,
        Verdict.NONE,
        "",
        "",
        error,
        errorCode,
        badInput,
        Map.of());
  }

  /** Whether it could not be calculated. */
  public boolean hasError() {
    return !error.isEmpty();
  }
}
