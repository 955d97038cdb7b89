package org.beachmark.engine.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.beachmark.data.table.Findings;
import org.beachmark.data.table.TableFormat;
import org.beachmark.engine.RunFailure;
import org.beachmark.engine.RunOptions;
import org.beachmark.engine.run.LoadedStudy;
import org.beachmark.engine.run.RunFailures;
import org.beachmark.report.Checksums;
import org.beachmark.report.export.Csv;
import org.beachmark.report.output.Inputs;
import org.beachmark.report.output.OutputFailure;
import org.beachmark.report.output.OutputFolder;
import org.beachmark.report.output.OutputKind;
import org.beachmark.report.output.Saved;
import org.beachmark.study.BoundStudy;
import org.beachmark.study.library.Catalogue;
import org.beachmark.study.library.Descriptor;
import org.beachmark.study.problem.ProblemCode;

/** Runs one analysis for each row of a table of details, and ranks them. */
public final class Batch {
  private static final String RANKING = "batch.csv";
  private static final String JOURNAL = "batch.journal";

  private final LoadedStudy study;
  private final String analysis;
  private final Path details;
  private final TableFormat format;
  private final Map<Path, String> checksums = new ConcurrentHashMap<>();

  /**
   * What a batch came to.
   *
   * @param ranking the details, the worst first
   * @param details the same in the order of their table
   * @param resumed how many rows were taken from an earlier run
   * @param startedOver whether an earlier run was dropped because the inputs have changed
   * @param reading how the table of details was read
   */
  public record Outcome(
      Ranking ranking,
      List<DetailResult> details,
      int resumed,
      boolean startedOver,
      Findings reading) {}

  /** Prepares a batch. */
  public Batch(LoadedStudy study, String analysis, Path details, TableFormat format) {
    this.study = study;
    this.analysis = analysis;
    this.details = details;
    this.format = format;
  }

  /** Runs or resumes it, with its journal in the folder. */
  public Outcome run(Path folder, RunOptions options) throws IOException {
    if (!Files.exists(details)) {
      throw RunFailures.of(
          ProblemCode.UNREADABLE_FILE, details + ": there is no such file; check the path");
    }
    DetailTable table = DetailTable.read(details, format, study.bound());
    open(folder).close();
    try (Journal journal = new Journal(folder.resolve(JOURNAL), inputsChecksum())) {
      List<DetailResult> earlier = journal.entries().stream().filter(this::stillHolds).toList();
      List<DetailResult> results =
          new DetailRuns(study, analysis, this::checksum, (row, failure) -> failure.getMessage())
              .run(table, earlier, journal::append, options);
      int resumed = (int) earlier.stream().map(DetailResult::line).distinct().count();
      return new Outcome(
          new Ranking(results), results, resumed, journal.startedOver(), table.findings());
    }
  }

  /**
   * Runs a table that is at hand, with no journal and so with no folder.
   *
   * @param wording puts the failure of a row into words, given the study with that row's values
   */
  public static Outcome rank(
      LoadedStudy study,
      String analysis,
      DetailTable table,
      BiFunction<BoundStudy, RunFailure, String> wording,
      RunOptions options) {
    List<DetailResult> results =
        new DetailRuns(study, analysis, file -> "", wording)
            .run(table, List.of(), result -> {}, options);
    return new Outcome(new Ranking(results), results, 0, false, table.findings());
  }

  /** Writes the ranking into the folder as {@code batch.csv}. */
  public Saved write(Path folder, Ranking ranking) throws OutputFailure {
    try (OutputFolder output = open(folder)) {
      output.add(RANKING, Csv.of(ranking.table()));
      return output.commit();
    }
  }

  private OutputFolder open(Path folder) throws OutputFailure {
    Set<Path> inputs = Inputs.of(study.bound());
    inputs.add(details);
    return OutputFolder.open(folder, OutputKind.BATCH, inputs, List.of(RANKING, JOURNAL));
  }

  /** Of all that the rows' results rest on, but for their data files. */
  private String inputsChecksum() throws IOException {
    BoundStudy bound = study.bound();
    List<String> inputs =
        new ArrayList<>(
            List.of(
                bound.text(),
                bound.settings().toString(),
                analysis,
                Checksums.of(details),
                format.toString()));
    bound.library().models().stream().map(Descriptor::supplier).distinct().forEach(inputs::add);
    for (Catalogue.Entry entry : bound.library().entries()) {
      inputs.add(entry.model().toYaml());
      entry.rules().forEach(rule -> inputs.add(rule.toYaml()));
      entry.inputs().values().forEach(input -> inputs.add(input.toYaml()));
    }
    return Checksums.of(String.join("\n", inputs));
  }

  private boolean stillHolds(DetailResult earlier) {
    return !earlier.hasError()
        && earlier.files().entrySet().stream()
            .allMatch(file -> checksum(Path.of(file.getKey())).equals(file.getValue()));
  }

  private String checksum(Path file) {
    return checksums.computeIfAbsent(file, Batch::checksumIfReadable);
  }

  private static String checksumIfReadable(Path file) {
    try {
      return Checksums.of(file);
    } catch (IOException gone) {
      return "";
    }
  }
}
