package org.beachmark.ui.model.runs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.api.result.Result;
import org.beachmark.report.Checksums;
import org.beachmark.report.export.ReportFolder;
import org.beachmark.report.output.EarlierReport;
import org.beachmark.report.output.Saved;
import org.beachmark.study.BoundStudy;
import org.beachmark.study.problem.Problem;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.ValidatedStudy;
import org.beachmark.ui.model.nodes.Pipeline;
import org.beachmark.ui.model.nodes.Wiring;

/**
 * The writing of a study's report into a folder, with the ranking of its details. It replaces no
 * report but the one that was there when the user was asked.
 */
public final class ReportExport {
  private final StudyDocument document;
  private final Path folder;
  private final Optional<EarlierReport> earlier;

  /** Looks at what the folder holds. */
  public ReportExport(StudyDocument document, Path folder) throws IOException {
    this.document = document;
    this.folder = folder;
    earlier = EarlierReport.in(folder);
  }

  /**
   * What to ask before it starts. Studies may share a title or a text, so a report counts as this
   * study's only if it has been written from this document.
   */
  public Optional<String> question() {
    return earlier
        .filter(report -> !document.text().hasReported(report.checksum()))
        .map(this::questionOn);
  }

  /**
   * Runs what has no current result, and writes the report.
   *
   * @param whenWritten is told the report's file, off the display's thread
   */
  public void start(Consumer<Path> whenWritten) {
    Runs.Earlier known = document.results();
    document.start(
        "Writing the report",
        (runs, monitor) -> {
          BoundStudy study = runs.study().study();
          ReportFolder.check(folder, study, study.analyses());
          return write(runs.study(), runs.complete(known, monitor), whenWritten);
        });
  }

  private String questionOn(EarlierReport report) {
    String study = report.title().isEmpty() ? "a report" : "the report of “" + report.title() + "”";
    boolean sameTitle = report.title().equals(document.root().text("title"));
    return folder
        + " holds "
        + study
        + ", written on "
        + report.written()
        + "."
        + (sameTitle ? " That is this study as it was then, or another with the same title." : "")
        + " Replace it?";
  }

  private String write(
      ValidatedStudy now, Map<String, StudyDocument.Outcome> outcomes, Consumer<Path> whenWritten)
      throws IOException {
    Map<String, Result> results = new LinkedHashMap<>();
    for (Map.Entry<String, StudyDocument.Outcome> named : outcomes.entrySet()) {
      if (named.getValue().result().isEmpty()) {
        return "No report was written, since “"
            + named.getKey()
            + "” has no result. Problems tells why.";
      }
      results.put(named.getKey(), named.getValue().result().get());
    }
    if (!now.filesStillHold()) {
      return "No report was written, since a data file changed during the calculation. Try again.";
    } else if (EarlierReport.in(folder)
        .filter(report -> !earlier.equals(Optional.of(report)))
        .isPresent()) {
      return "No report was written, since another has been put into " + folder + " meanwhile.";
    }
    // Whoever signs must know of a node that was left out, as the user of the window does.
    List<Problem> leftOut =
        Wiring.problems(new Pipeline(now.study().root(), now.study().library()));
    Saved saved = ReportFolder.write(folder, now.study().withWarnings(leftOut), results);
    document.text().reported(Checksums.of(saved.file()));
    whenWritten.accept(saved.file());
    return Stream.concat(Stream.of("The report is in " + saved.file()), saved.warnings().stream())
        .collect(Collectors.joining("; ", "", "."));
  }
}
