package org.beachmark.ui.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.beachmark.api.result.Result;
import org.beachmark.data.table.TableFormat;
import org.beachmark.engine.Monitor;
import org.beachmark.engine.RunOptions;
import org.beachmark.engine.batch.Batch;
import org.beachmark.report.export.ReportFolder;
import org.beachmark.ui.model.NodePaths;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.ValidatedStudy;
import org.beachmark.ui.model.runs.RankedDetails;

/** The work that writes into a folder: the report, and a batch. */
public final class Exports {
  private Exports() {}

  /** Writes the report. Analyses with no current result are run first. */
  public static void report(OpenStudies openStudies, StudyDocument document) {
    Map<String, StudyDocument.Outcome> known = Map.copyOf(document.outcomes());
    Optional<Path> folder = openStudies.dialogs().folder("Folder for the report");
    if (folder.isPresent()) {
      document.start(
          "Writing the report",
          (runs, monitor) -> writeReport(document, runs.study(), known, folder.get(), monitor));
    }
  }

  /** Runs the selected or the only analysis over a table of details. Returns whether it started. */
  public static boolean batch(OpenStudies openStudies, StudyDocument document) {
    Optional<String> analysis = analysisForBatch(document);
    if (analysis.isEmpty()) {
      document.notice("Select the analysis that the batch is to run.");
      return false;
    }
    Optional<Path> details =
        openStudies.dialogs().openFile("Table of details", "*.csv;*.tsv;*.txt;*.xlsx");
    Optional<Path> folder =
        details.flatMap(file -> openStudies.dialogs().folder("Folder for the ranking"));
    if (folder.isPresent()) {
      document.start(
          "Batch",
          (runs, monitor) ->
              runBatch(
                  document, runs.study(), analysis.get(), details.get(), folder.get(), monitor));
    }
    return folder.isPresent();
  }

  private static Optional<String> analysisForBatch(StudyDocument document) {
    if (NodePaths.isIn(document.selection(), "analyses")) {
      return Optional.of(NodePaths.nodeName(document.selection()));
    }
    Set<String> names = document.root().children("analyses").keySet();
    return names.size() == 1 ? names.stream().findFirst() : Optional.empty();
  }

  /** Runs the analyses that have no current result, writes the report, and returns the notice. */
  private static String writeReport(
      StudyDocument document,
      ValidatedStudy now,
      Map<String, StudyDocument.Outcome> known,
      Path folder,
      Monitor monitor)
      throws IOException {
    Map<String, Result> results = new LinkedHashMap<>();
    List<String> names = now.study().analyses();
    ReportFolder.check(folder, now.study(), names);
    for (String name : names) {
      Optional<Result> current = now.currentResult(name, known);
      Result result =
          current.isPresent()
              ? current.get()
              : now.run(
                  name, RunOptions.DEFAULT.withMonitor(monitor), results.size(), names.size());
      results.put(name, result);
      document.record(name, StudyDocument.Outcome.of(result, now.fingerprints().get(name)));
    }
    // A result may be from an earlier text, whose fingerprint shows that it still holds for this
    // one.
    return ReportFolder.write(folder, now.study(), results).notice();
  }

  /** Runs a batch, puts its ranking among the results, and returns the notice for the user. */
  private static String runBatch(
      StudyDocument document,
      ValidatedStudy now,
      String analysis,
      Path details,
      Path folder,
      Monitor monitor)
      throws IOException {
    Batch batch = new Batch(now.loaded(), analysis, details, TableFormat.AUTOMATIC);
    Batch.Outcome outcome = batch.run(folder, RunOptions.DEFAULT.withMonitor(monitor));
    Result.Builder builder =
        new Result.Builder()
            .headline(outcome.ranking().headline())
            .table(outcome.ranking().overview());
    outcome.reading().tell(builder);
    document.record(
        new RankedDetails(
            analysis,
            StudyDocument.Outcome.of(builder.build(), now.batchFingerprint()),
            Optional.of(outcome.ranking()),
            outcome.details()));
    return batch.write(folder, outcome.ranking()).notice();
  }
}
