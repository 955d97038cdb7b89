package org.beachmark.engine.run;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.beachmark.api.CalculationFailure;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.assess.Analysis;
import org.beachmark.api.result.Result;
import org.beachmark.engine.RunFailure;
import org.beachmark.study.BoundStudy;
import org.beachmark.study.SampleValue;
import org.beachmark.study.library.ModelUse;
import org.beachmark.study.problem.Problem;
import org.beachmark.study.problem.ProblemCode;
import org.beachmark.study.problem.Problems;

/** Runs one analysis, and turns whatever goes wrong into a failure that names its place. */
final class AnalysisRun {
  private AnalysisRun() {}

  /** Runs an analysis of the execution's study, and then a step that may add to its result. */
  static Result run(String name, StudyExecution execution, Consumer<Result.Builder> afterwards) {
    BoundStudy study = execution.study();
    requireNoErrors(study);
    Analysis analysis = study.analysis(name).orElseThrow(() -> unknown(name, study));
    String place =
        Objects.requireNonNull(study.root().at(List.of("analyses", name))).place() + ": ";
    Result.Builder result = new Result.Builder();
    // An analysis that runs others tells of their sample values itself.
    if (execution.depth() == 0) {
      SampleValue.tell(study.samplesOf(name), result);
    }
    for (ModelUse use : study.modelsOf(name)) {
      use.warnings().forEach(result::warn);
      use.notes().forEach(result::note);
    }
    try {
      execution.progress(0);
      analysis.run(execution, result);
      afterwards.accept(result);
      return result.build();
    } catch (CancellationException | RunFailure e) {
      throw e;
    } catch (InvalidInput e) {
      throw RunFailures.of(ProblemCode.INVALID_VALUE, place + e.getMessage(), e);
    } catch (CalculationFailure e) {
      throw RunFailures.of(ProblemCode.CALCULATION_FAILED, place + e.getMessage(), e);
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      throw RunFailures.of(ProblemCode.MODEL_FAULT, place + study.library().blame(e), e);
    }
  }

  private static void requireNoErrors(BoundStudy study) {
    List<Problem> errors = study.problems().stream().filter(Problem::isError).toList();
    if (!errors.isEmpty()) {
      String message = errors.stream().map(Problem::text).collect(Collectors.joining("\n"));
      throw RunFailures.of(Problems.governing(errors), message);
    }
  }

  private static RunFailure unknown(String name, BoundStudy study) {
    return RunFailures.of(
        ProblemCode.UNKNOWN_NAME,
        "the study has no analysis "
            + Problems.quote(name)
            + "; "
            + Problems.suggestion(name, study.analyses()));
  }
}
