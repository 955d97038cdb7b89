package org.beachmark.ui.model.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beachmark.api.result.Result;
import org.beachmark.engine.RunFailure;
import org.beachmark.study.BoundStudy;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.Problem;
import org.beachmark.study.problem.ProblemCode;
import org.beachmark.study.yaml.Node;
import org.beachmark.ui.model.StudyDocument.Outcome;
import org.beachmark.ui.model.ValidatedStudy;
import org.beachmark.ui.model.nodes.Wording;

/** Turns what a run has to say into problems, at the place of its analysis. */
public final class RunProblems {
  private static final Pattern ON_SAMPLES = Pattern.compile("rests on (a|\\d+) sample value");

  private RunProblems() {}

  /** The failure or the warnings of an outcome, but for those that the check has found already. */
  public static List<Problem> of(ValidatedStudy now, String analysis, Outcome outcome) {
    Place place = placeOf(now.study(), analysis);
    if (outcome.result().isEmpty()) {
      String reason = withoutPlace(analysis, outcome.headline());
      return List.of(new Problem(ProblemCode.CALCULATION_FAILED, place, reason, true));
    }
    Result result = outcome.result().get();
    List<Problem> found = new ArrayList<>();
    for (String warning : result.warnings()) {
      if (!isKnown(now, warning)) {
        found.add(new Problem(ProblemCode.DOUBT, place, warning, false));
      }
    }
    return found;
  }

  /** Whether the check has raised a warning. A sweep adds to it in how many runs it came up. */
  public static boolean isKnown(ValidatedStudy now, String warning) {
    return now.problems().stream()
        .anyMatch(
            known ->
                warning.contains(known.message())
                    || known.code() == ProblemCode.SAMPLE_VALUE
                        && ON_SAMPLES.matcher(warning).find());
  }

  /**
   * The message of a failure, without the file, line and key of the analysis that it starts with.
   */
  public static String withoutPlace(String analysis, String message) {
    return message.replaceFirst("^.*?: " + Pattern.quote("analyses." + analysis) + ": ", "");
  }

  /** Why a detail has no result, in labels. The study is the one with the values of its row. */
  static String ofDetail(BoundStudy study, String analysis, RunFailure failure) {
    Wording wording = new Wording(study.root(), study.library());
    List<String> reasons = new ArrayList<>();
    for (Problem error : study.problems().stream().filter(Problem::isError).toList()) {
      List<String> path = pathOf(error.place(), study);
      String message = wording.message(path, error.message());
      reasons.add(
          error.code() == ProblemCode.MISSING_KEY && message.contains(" is missing; ")
              ? message.replaceFirst("; .*", "; give it in a column")
              : wording.place(path) + ": " + message);
    }
    return reasons.isEmpty()
        ? wording.message(
            List.of("analyses", analysis), withoutPlace(analysis, failure.getMessage()))
        : String.join("; ", reasons);
  }

  /** The place of a value that is set from outside names its setting in place of a file. */
  private static List<String> pathOf(Place place, BoundStudy study) {
    return study.settings().keySet().stream()
        .filter(setting -> place.file().equals("setting " + setting))
        .map(
            setting ->
                Stream.concat(study.pathOf(setting).stream(), place.path().stream()).toList())
        .findFirst()
        .orElse(place.path());
  }

  /** Where an analysis stands in the text. */
  public static Place placeOf(BoundStudy study, String analysis) {
    Node node = study.root().at(List.of("analyses", analysis));
    return node == null ? study.root().place() : node.place();
  }
}
