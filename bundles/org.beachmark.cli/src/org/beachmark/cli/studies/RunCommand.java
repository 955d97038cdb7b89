package org.beachmark.cli.studies;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Verdict;
import org.beachmark.cli.terminal.ExitStatus;
import org.beachmark.cli.terminal.Subcommand;
import org.beachmark.engine.RunFailure;
import org.beachmark.engine.RunOptions;
import org.beachmark.engine.batch.DetailTable;
import org.beachmark.engine.run.LoadedStudy;
import org.beachmark.report.CellText;
import org.beachmark.report.export.Json;
import org.beachmark.report.export.PlainText;
import org.beachmark.report.export.ReportFolder;
import org.beachmark.verify.Verifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a study. */
@Command(
    name = "run",
    description = "Run the analyses of a study.",
    footer = {
      "",
      "Examples:",
      "  beachmark run examples/cover-plate.yaml",
      "  beachmark run study.yaml --only form --set B=30 --set Cload.cov=0.2",
      "  beachmark run study.yaml --verify --check --out report"
    })
public final class RunCommand extends Subcommand {
  @Mixin StudyOptions options = new StudyOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the report, results.json, tables and charts here.")
  Optional<Path> out = Optional.empty();

  @Option(
      names = "--verify",
      description =
          "Calculate every answer a second time, in a plain and slow way. A disagreement is a warning and exit status 1.")
  boolean verify;

  @Override
  protected int run() throws IOException {
    RunOptions run = options.runOptions();
    LoadedStudy study = options.read(engine());
    int refusal = report(study.bound().problems(), study.bound().library());
    if (refusal != 0) {
      return refusal;
    }
    List<String> names = options.analyses(study);
    Path details = DetailTable.beside(options.file);
    if (Files.isRegularFile(details)) {
      terminal()
          .tell(
              "warning: this runs the study's own values, and not the details in "
                  + details
                  + "; rank those with 'beachmark batch'");
    }
    if (out.isPresent()) {
      ReportFolder.check(out.get(), study.bound(), names);
    }
    terminal().print(json ? "" : CellText.printable(study.title()) + "\n");
    Map<String, Result> results = new LinkedHashMap<>();
    Map<String, RunFailure> failures = new LinkedHashMap<>();
    for (String name : names) {
      try {
        results.put(
            name,
            study.run(name, run.withVerification(verify).withMonitor(terminal().monitor(name))));
        terminal().print(json ? "" : "\n" + PlainText.of(name, results.get(name)));
      } catch (RunFailure e) {
        terminal().tell("error: " + e.getMessage());
        failures.put(name, e);
      }
    }
    if (out.isPresent() && failures.isEmpty()) {
      save(() -> ReportFolder.write(out.get(), study.bound(), results));
    } else if (out.isPresent()) {
      terminal().tell("nothing was written to " + out.get());
    }
    print(() -> asJson(study, results, failures), () -> "");
    return conclude(results, failures.values());
  }

  /** An error or a disagreement goes before a verdict, which they leave in doubt. */
  private int conclude(Map<String, Result> results, Collection<RunFailure> failures) {
    int status =
        failures.stream()
            .mapToInt(failure -> ExitStatus.ofError(failure.isBadInput()))
            .max()
            .orElse(0);

    for (Map.Entry<String, Result> named : results.entrySet()) {
      if (Verifier.disagrees(named.getValue())) {
        terminal()
            .tell(
                "warning: the second calculation disagrees with '"
                    + named.getKey()
                    + "'; see its warnings");
        status = Math.max(status, ExitStatus.FAILED);
      }
      if (options.check && named.getValue().verdict() == Verdict.NOT_ACCEPTABLE) {
        terminal().tell("NOT acceptable: " + named.getKey() + ": " + named.getValue().headline());
      }
    }
    List<String> untested =
        results.keySet().stream()
            .filter(name -> results.get(name).verdict() == Verdict.NONE)
            .toList();
    if (options.check && !untested.isEmpty() && untested.size() < results.size()) {
      terminal()
          .tell(
              "note: --check has not tested "
                  + String.join(", ", untested)
                  + ", for lack of a target at an age");
    }
    return status != 0 ? status : options.status(Json.verdictOf(results), terminal());
  }

  private static JsonObject asJson(
      LoadedStudy study, Map<String, Result> results, Map<String, RunFailure> failures) {
    JsonObject all = Json.of(study.bound(), results);
    JsonArray errors = new JsonArray();
    failures.forEach(
        (name, failure) -> {
          errors.add(failure.getMessage());
          all.getAsJsonArray("problems")
              .add(Json.ofFailure(failure.code(), "analyses." + name, failure.getMessage()));
        });
    all.add("errors", errors);
    if (!failures.isEmpty() && Json.verdictOf(results) == Verdict.ACCEPTABLE) {
      // What has not been calculated may miss its target.
      all.addProperty("verdict", Verdict.NONE.key());
    }
    return all;
  }
}
