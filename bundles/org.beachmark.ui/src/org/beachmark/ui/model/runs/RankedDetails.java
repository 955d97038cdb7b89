package org.beachmark.ui.model.runs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.TableBuilder;
import org.beachmark.engine.Monitor;
import org.beachmark.engine.RunFailure;
import org.beachmark.engine.RunOptions;
import org.beachmark.engine.batch.Batch;
import org.beachmark.engine.batch.DetailResult;
import org.beachmark.engine.batch.DetailTable;
import org.beachmark.report.Checksums;
import org.beachmark.study.BoundStudy;
import org.beachmark.study.FileErrors;
import org.beachmark.study.SampleValue;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.Problem;
import org.beachmark.study.problem.ProblemCode;
import org.beachmark.ui.model.StudyDocument.Outcome;
import org.beachmark.ui.model.ValidatedStudy;
import org.beachmark.ui.model.batch.BatchColumn;
import org.beachmark.ui.model.batch.BatchColumns;
import org.beachmark.ui.model.batch.BatchInput;
import org.beachmark.ui.model.batch.BatchTable;
import org.beachmark.ui.model.edits.StudyEdits;
import org.beachmark.ui.model.files.Draft;

/**
 * What a study's table of details came to.
 *
 * @param analysis the analysis that was run for each detail
 * @param outcome the ranking as a result, or why there is none
 * @param details the result of each detail, in the order of the table
 */
public record RankedDetails(String analysis, Outcome outcome, List<DetailResult> details) {
  private static final int MOST_NAMED = 3;
  private static final int MOST_PROBLEMS = 50;

  /** Runs the table of a checked study, off the display's thread. */
  public static RankedDetails of(ValidatedStudy now, String analysis, Monitor monitor) {
    BatchTable table = now.draft().details();
    BoundStudy study = now.study();
    BatchColumns columns = new BatchColumns(table, study.root(), study.library());
    try {
      if (!columns.faults().isEmpty()) {
        throw new InvalidInput("", "the details were not ranked, since " + columns.faults().get(0));
      }
      DetailTable read = DetailTable.of(table.headings(), table.rows(), study);
      Batch.Outcome ranked =
          Batch.rank(
              now.loaded(),
              analysis,
              read,
              (row, failure) -> RunProblems.ofDetail(row, analysis, failure),
              RunOptions.DEFAULT.withMonitor(monitor));
      Result.Builder result = ranked.ranking().asResult();
      ranked.reading().tell(result);
      SampleValue.tell(samplesLeft(study.samplesOf(analysis), table, columns), result);
      addInputs(now.draft(), columns, result);
      return new RankedDetails(
          analysis, Outcome.of(result.build(), now.batchFingerprint()), ranked.details());
    } catch (InvalidInput | RunFailure e) {
      return new RankedDetails(
          analysis, Outcome.failed(e.getMessage(), now.batchFingerprint()), List.of());
    }
  }

  /** The name among the results of a ranking by an analysis. */
  static String nameOf(String analysis) {
    return "details by " + analysis;
  }

  /** Its name among the results. */
  public String name() {
    return nameOf(analysis);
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
        own.add(new Problem(ProblemCode.CALCULATION_FAILED, place, detail.error(), true));
      }
      for (String warning : detail.warnings().split(" \\| ")) {
        if (!warning.isEmpty() && !RunProblems.isKnown(now, warning)) {
          own.add(new Problem(ProblemCode.DOUBT, place, warning, false));
        }
      }
      String name = detail.name().isEmpty() ? "in row " + detail.line() : "“" + detail.name() + "”";
      own.forEach(problem -> names.computeIfAbsent(problem, key -> new ArrayList<>()).add(name));
    }
    List<Problem> all = new ArrayList<>(RunProblems.of(now, analysis, outcome));
    // The ranking only counts the details with warnings, each of which is listed here.
    all.removeIf(
        problem -> !problem.isError() && problem.message().matches("\\d+ of the details .*"));
    all.replaceAll(
        problem ->
            new Problem(
                problem.code(),
                Place.of(ProblemList.DETAILS),
                problem.message().replaceFirst("^the table of details: ", ""),
                problem.isError()));
    names.keySet().stream()
        .sorted(Comparator.comparing(problem -> !problem.isError()))
        .limit(MOST_PROBLEMS)
        .map(
            one ->
                new Problem(
                    one.code(),
                    place,
                    listed(names.get(one)) + ": " + one.message(),
                    one.isError()))
        .forEach(all::add);
    if (names.size() > MOST_PROBLEMS) {
      String more =
          "the ranking lists "
              + (names.size() - MOST_PROBLEMS)
              + " further problems of the details";
      all.add(new Problem(ProblemCode.TOO_LARGE, place, more, false));
    }
    return all;
  }

  /** A sample value counts unless every detail has its own in its place. */
  private static List<SampleValue> samplesLeft(
      List<SampleValue> samples, BatchTable table, BatchColumns columns) {
    List<List<String>> rows =
        table.rows().stream().filter(row -> !String.join("", row).isEmpty()).toList();
    Set<List<String>> replaced =
        IntStream.range(1, table.headings().size())
            .filter(column -> rows.stream().noneMatch(row -> row.get(column).isEmpty()))
            .boxed()
            .flatMap(column -> columns.list().get(column).input().stream())
            .map(BatchInput::path)
            .collect(Collectors.toSet());
    return samples.stream().filter(sample -> !replaced.contains(sample.place().path())).toList();
  }

  /** A report must show what each detail was calculated from, and let it be run again. */
  private static void addInputs(Draft draft, BatchColumns columns, Result.Builder result) {
    BatchTable table = draft.details();
    result.note(
        "each detail is calculated as the study, with the inputs of its row in place of the study's own");
    TableBuilder<List<String>> inputs = new TableBuilder<>(table.rows());
    for (int i = 0; i < table.headings().size(); i++) {
      int index = i;
      BatchColumn column = columns.list().get(i);
      inputs.column(
          new Field("column" + (i + 1), columns.title(i)),
          row ->
              row.get(index).isEmpty() ? column.kept(column.unit()) : column.shown(row.get(index)));
    }
    result
        .table(inputs.build("inputs", "Inputs of the details"))
        .attach("ranked-details.csv", table.csv());
    for (Path file : draft.withText("").namedFiles()) {
      try {
        result.note(
            "SHA-256 of " + StudyEdits.nameOf(file, draft.folder()) + ": " + Checksums.of(file));
      } catch (IOException e) {
        result.warn(file + " cannot be read for its checksum: " + FileErrors.reason(e));
      }
    }
  }

  private static String listed(List<String> names) {
    int more = names.size() - MOST_NAMED;
    return (names.size() == 1 ? "Detail " : "Details ")
        + String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
        + (more > 0 ? " and " + more + " more" : "");
  }
}
