package org.beachmark.ui.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.beachmark.api.Accuracy;
import org.beachmark.api.CalculationFailure;
import org.beachmark.api.DataFile;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Notes;
import org.beachmark.api.assess.Assessment;
import org.beachmark.api.assess.Subject;
import org.beachmark.api.assess.Trial;
import org.beachmark.api.assess.Values;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Verdict;
import org.beachmark.engine.Monitor;
import org.beachmark.engine.RunOptions;
import org.beachmark.engine.run.LoadedEngine;
import org.beachmark.engine.run.LoadedStudy;
import org.beachmark.engine.run.Monitors;
import org.beachmark.report.Standing;
import org.beachmark.study.BoundStudy;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.Problem;
import org.beachmark.study.problem.ProblemCode;
import org.beachmark.ui.model.batch.BatchColumns;
import org.beachmark.ui.model.batch.BatchTable;
import org.beachmark.ui.model.files.Draft;
import org.beachmark.ui.model.files.FileStates;
import org.beachmark.ui.model.files.Readings;
import org.beachmark.ui.model.nodes.Pipeline;
import org.beachmark.ui.model.nodes.Wiring;
import org.beachmark.ui.model.runs.Fingerprints;
import org.beachmark.ui.model.runs.ProblemList;

/**
 * A draft after checking.
 *
 * @param draft what was checked
 * @param files its data files, as they were before they were read
 * @param loaded the study
 * @param problems its errors and doubts
 * @param headlinesAtMeans for each assessment, its outcome at the mean values, with a sign if it
 *     misses its target
 * @param fingerprints for each analysis, all that its result depends on
 * @param batchFingerprint the same for its table of details
 */
public record ValidatedStudy(
    Draft draft,
    FileStates files,
    LoadedStudy loaded,
    List<Problem> problems,
    Map<String, String> headlinesAtMeans,
    Map<String, Object> fingerprints,
    Object batchFingerprint) {
  private static final int MOST_HEADLINES = 40;

  /** Checks a draft. This reads data files and calculates, so keep it off the display's thread. */
  public static ValidatedStudy of(
      String name, Draft draft, LoadedEngine engine, Readings readings) {
    FileStates before = FileStates.of(draft.folder(), draft.namedFiles());
    LoadedStudy loaded = engine.parse(name, draft.text(), draft.folder(), readings.of(before));
    BoundStudy study = loaded.bound();
    FileStates files = before.with(filesRead(study));
    readings.of(files);
    List<Problem> problems = new ArrayList<>(study.problemsWithDoubts());
    if (study.isReadable()) {
      problems.addAll(Wiring.problems(new Pipeline(study.root(), engine.library())));
      problems.addAll(problemsOfDetails(draft.details(), study));
    }
    Map<String, String> headlinesAtMeans = new HashMap<>();
    Set<String> assessments = study.root().children("assessments").keySet();
    for (String assessment : assessments.stream().limit(MOST_HEADLINES).toList()) {
      study
          .subject(assessment)
          .ifPresent(
              subject -> headlinesAtMeans.put(assessment, atTheMeans(subject, study, problems)));
    }
    Map<String, Object> fingerprints = new HashMap<>();
    for (String analysis : study.analyses()) {
      fingerprints.put(analysis, Fingerprints.ofAnalysis(study, analysis, files));
    }
    return new ValidatedStudy(
        draft,
        files,
        loaded,
        List.copyOf(problems),
        headlinesAtMeans,
        fingerprints,
        Fingerprints.ofBatch(study, draft.details(), files));
  }

  /** Whether its data files are still as they were. This looks at the disk. */
  public boolean filesStillHold() {
    return files.stillHold(draft.namedFiles());
  }

  /** Its tree, variables and models. */
  public BoundStudy study() {
    return loaded.bound();
  }

  /**
   * The result of an analysis among earlier outcomes, if nothing that it depends on has changed.
   */
  public Optional<Result> currentResult(String analysis, Map<String, StudyDocument.Outcome> known) {
    return Optional.ofNullable(known.get(analysis))
        .filter(outcome -> outcome.fingerprint().equals(fingerprints.get(analysis)))
        .flatMap(StudyDocument.Outcome::result);
  }

  /** Runs an analysis as number {@code index}, from zero, of {@code count} that share a monitor. */
  public Result run(String analysis, RunOptions options, int index, int count) {
    Monitor part = Monitors.mapped(options.monitor(), share -> (index + share) / count);
    return loaded.run(analysis, options.withMonitor(part));
  }

  private static List<Problem> problemsOfDetails(BatchTable details, BoundStudy study) {
    if (details.equals(BatchTable.EMPTY)) {
      return List.of();
    }
    return new BatchColumns(details, study.root(), study.library())
        .faults().stream()
            .map(
                fault ->
                    new Problem(
                        ProblemCode.UNKNOWN_NAME, Place.of(ProblemList.DETAILS), fault, false))
            .toList();
  }

  /** Files on a network are not looked for by their names, so they are only known once read. */
  private static List<Path> filesRead(BoundStudy study) {
    return study.analyses().stream()
        .flatMap(analysis -> study.modelsOf(analysis).stream())
        .flatMap(use -> use.files().stream())
        .map(DataFile::path)
        .toList();
  }

  /** An assessment's outcome. If it has none, the reason joins the problems. */
  private static String atTheMeans(
      Subject<Assessment> subject, BoundStudy study, List<Problem> problems) {
    String reason;
    try {
      Result.Builder result = new Result.Builder();
      subject.at(Values.MEAN).report(Trial.of(Accuracy.FINE, Notes.NONE), result);
      Result found = result.build();
      return (found.verdict() == Verdict.NOT_ACCEPTABLE ? Standing.NOT_ACCEPTABLE.sign() + " " : "")
          + found.headline();
    } catch (InvalidInput | CalculationFailure e) {
      reason = e.getMessage();
    } catch (RuntimeException | LinkageError e) {
      reason = study.library().blame(e);
    }
    Place place = study.root().children("assessments").get(subject.name()).place();
    problems.add(
        new Problem(
            ProblemCode.DOUBT, place, "there is no result at the mean values: " + reason, false));
    return "no result: " + reason;
  }
}
