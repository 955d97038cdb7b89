package org.beachmark.ui.model.runs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.result.Result;
import org.beachmark.engine.Monitor;
import org.beachmark.engine.RunFailure;
import org.beachmark.engine.RunOptions;
import org.beachmark.engine.batch.Batch;
import org.beachmark.engine.batch.DetailResult;
import org.beachmark.engine.batch.DetailTable;
import org.beachmark.engine.batch.Ranking;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.Problem;
import org.beachmark.study.problem.ProblemCode;
import org.beachmark.ui.model.StudyDocument.Outcome;
import org.beachmark.ui.model.ValidatedStudy;
import org.beachmark.ui.model.batch.BatchTable;

/**
 * What a study's table of details came to.
 *
 * @param analysis the analysis that was run for each detail
 * @param outcome the ranking as a result, or why there is none
 * @param ranking the ranking
 * @param details the result of each detail, in the order of the table
 */
public record RankedDetails(
    String analysis, Outcome outcome, Optional<Ranking> ranking, List<DetailResult> details) {
  private static final int MOST_NAMED = 3;

  /** Runs the table of a checked study, off the display's thread. */
  public static RankedDetails of(ValidatedStudy now, String analysis, Monitor monitor) {
    BatchTable table = now.draft().details();
    try {
      DetailTable read = DetailTable.of(table.headings(), table.rows(), now.study());
      Batch.Outcome ranked =
          Batch.rank(now.loaded(), analysis, read, RunOptions.DEFAULT.withMonitor(monitor));
      Ranking ranking = ranked.ranking();
      Result.Builder result =
          new Result.Builder().headline(ranking.headline()).table(ranking.overview());
      ranked.reading().tell(result);
      return new RankedDetails(
          analysis,
          Outcome.of(result.build(), now.batchFingerprint()),
          Optional.of(ranking),
          ranked.details());
    } catch (InvalidInput | RunFailure e) {
      Outcome failed = Outcome.failed(e.getMessage(), now.batchFingerprint());
      return new RankedDetails(analysis, failed, Optional.empty(), List.of());
    }
  }

  /** Its name among the results. */
  public String name() {
    return "Details, by " + analysis;
  }

  /** Whether nothing that it depends on has changed. */
  public boolean holdsFor(ValidatedStudy now) {
    return outcome.fingerprint().equals(now.batchFingerprint());
  }

  /** Its failures and warnings. Details that have the same one share a problem. */
  List<Problem> problems(ValidatedStudy now) {
    Place place = RunProblems.placeOf(now.study(), analysis);
    Map<Problem, List<String>> names = new LinkedHashMap<>();
    for (DetailResult detail : details) {
      List<Problem> own = new ArrayList<>();
      if (detail.hasError()) {
        String reason = RunProblems.withoutPlace(analysis, detail.error());
        own.add(new Problem(ProblemCode.CALCULATION_FAILED, place, reason, true));
      }
      for (String warning : detail.warnings().split(" \\| ")) {
        if (!warning.isEmpty() && !RunProblems.isKnown(now, warning)) {
          own.add(new Problem(ProblemCode.DOUBT, place, warning, false));
        }
      }
      String name = detail.name().isEmpty() ? "row " + detail.line() : detail.name();
      own.forEach(problem -> names.computeIfAbsent(problem, key -> new ArrayList<>()).add(name));
    }
    List<Problem> all = new ArrayList<>(RunProblems.of(now, analysis, outcome));
    names.forEach(
        (problem, of) ->
            all.add(
                new Problem(
                    problem.code(),
                    place,
                    listed(of) + ": " + problem.message(),
                    problem.isError())));
    return all;
  }

  private static String listed(List<String> names) {
    int more = names.size() - MOST_NAMED;
    return (names.size() == 1 ? "Detail " : "Details ")
        + String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
        + (more > 0 ? " and " + more + " more" : "");
  }
}
