package org.beachmark.engine.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.result.Result;
import org.beachmark.engine.Monitor;
import org.beachmark.engine.RunFailure;
import org.beachmark.engine.RunOptions;
import org.beachmark.engine.run.LoadedStudy;
import org.beachmark.engine.run.Monitors;
import org.beachmark.study.BoundStudy;
import org.beachmark.study.library.ModelUse;
import org.beachmark.study.problem.ProblemCode;

/** Runs one analysis for rows of a table of details. Each thread takes a row at a time. */
final class DetailRuns {
  private final LoadedStudy study;
  private final String analysis;
  private final Function<Path, String> checksum;

  private final BiFunction<BoundStudy, RunFailure, String> wording;

  DetailRuns(
      LoadedStudy study,
      String analysis,
      Function<Path, String> checksum,
      BiFunction<BoundStudy, RunFailure, String> wording) {
    this.study = study;
    this.analysis = analysis;
    this.checksum = checksum;
    this.wording = wording;
  }

  /**
   * The results of all rows, in the order of the table.
   *
   * @param earlier the results that need not be calculated again
   * @param keep takes each new result as soon as it is there
   */
  List<DetailResult> run(
      DetailTable table,
      List<DetailResult> earlier,
      Consumer<DetailResult> keep,
      RunOptions options) {
    Map<Long, DetailResult> done = new ConcurrentHashMap<>();
    earlier.forEach(entry -> done.put(entry.line(), entry));
    Monitor monitor =
        Monitors.mapped(options.monitor(), share -> (double) done.size() / table.rows().size());
    RunOptions ofRow = options.withThreads(1).withMonitor(monitor);
    List<Runnable> tasks = new ArrayList<>();
    for (DetailTable.Detail row : table.rows()) {
      if (!done.containsKey(row.line())) {
        tasks.add(
            () -> {
              DetailResult result = assess(row, ofRow);
              keep.accept(result);
              done.put(row.line(), result);
            });
      }
    }
    runAll(tasks, options.threads());
    return table.rows().stream().map(row -> done.get(row.line())).toList();
  }

  private DetailResult assess(DetailTable.Detail row, RunOptions options) {
    if (!row.fault().isEmpty()) {
      return DetailResult.failed(row, row.fault(), ProblemCode.INVALID_VALUE.key(), true);
    }
    Map<String, String> settings = EntryChange.prepared(row.settings(), study.bound());
    LoadedStudy changed = study.with(settings);
    try {
      Result result = changed.run(analysis, options);
      Map<String, String> files = new TreeMap<>();
      for (ModelUse use : changed.bound().modelsOf(analysis)) {
        use.files().forEach(file -> files.put(file.path().toString(), checksum.apply(file.path())));
      }
      List<String> doubts = changed.bound().doubtsOnSettings(analysis, settings.keySet());
      return DetailResult.of(
          row, result, result.main().orElseThrow(this::nothingToRank), doubts, files);
    } catch (RunFailure e) {
      return DetailResult.failed(
          row, wording.apply(changed.bound(), e).replace('\n', ' '), e.code(), e.isBadInput());
    }
  }

  private InvalidInput nothingToRank() {
    return new InvalidInput(
        "",
        "the analysis '"
            + analysis
            + "' gives no single number to rank by; choose one that gives a life, or a β at a given age");
  }

  private static void runAll(List<Runnable> tasks, int threads) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      for (Future<?> task : tasks.stream().<Future<?>>map(pool::submit).toList()) {
        task.get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(e.getCause());
    } finally {
      pool.shutdownNow();
    }
  }
}
