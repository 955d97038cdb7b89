package org.beachmark.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.beachmark.api.InvalidInput;
import org.beachmark.report.Cells;
import org.beachmark.report.Json;
import org.beachmark.study.RunFailure;
import org.beachmark.study.library.Library;
import org.beachmark.study.yaml.Problem;
import picocli.CommandLine.Option;

/** What all commands share: options, and errors without a stack trace. */
abstract class Subcommand implements Callable<Integer> {
  @Option(names = "--json", description = "Print JSON, and nothing else, on standard output.")
  boolean json;

  @Option(
      names = "--dropins",
      paramLabel = "DIR",
      description = "Also load the plugins and catalogues in this folder.")
  List<Path> dropins = new ArrayList<>();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private Optional<Terminal> terminal = Optional.empty();

  /** Does the work, and returns the exit status. */
  abstract int run() throws IOException;

  final Subcommand on(Terminal given) {
    terminal = Optional.of(given);
    return this;
  }

  final Terminal terminal() {
    return terminal.orElseThrow();
  }

  @Override
  public final Integer call() {
    try {
      return run();
    } catch (InvalidInput e) {
      return fail(Beachmark.BAD_INPUT, e.getMessage());
    } catch (RunFailure e) {
      return fail(e.isBadInput() ? Beachmark.BAD_INPUT : Beachmark.FAILED, e.getMessage());
    } catch (CancellationException e) {
      return awaitExit();
    } catch (IOException | UncheckedIOException e) {
      return fail(
          Beachmark.FAILED,
          "a file cannot be read or written: "
              + e.getMessage()
              + " ("
              + e.getClass().getSimpleName()
              + ")");
    } catch (OutOfMemoryError e) {
      return fail(Beachmark.FAILED, "out of memory; allow more with BEACHMARK_OPTS=-Xmx4g");
    } catch (RuntimeException | LinkageError | InternalError e) {
      return fail(
          Beachmark.FAILED,
          "internal error: "
              + e
              + Arrays.stream(e.getStackTrace())
                  .findFirst()
                  .map(frame -> " at " + frame)
                  .orElse(""));
    }
  }

  /** The library, without telling of its problems. */
  final Library quietLibrary() {
    dropins.stream()
        .filter(folder -> !Files.isDirectory(folder))
        .findFirst()
        .ifPresent(
            folder -> {
              throw new InvalidInput(
                  "",
                  "--dropins "
                      + folder
                      + " is not a folder; name the folder that holds the jar or catalogue");
            });
    return terminal().library(dropins);
  }

  /** The library. What failed to load is a warning here, and an error only where it is used. */
  final Library library() {
    Library library = quietLibrary();
    library
        .problems()
        .forEach(
            problem -> terminal().tell("warning: " + problem.place() + ": " + problem.message()));
    return library;
  }

  /** Tells of problems, and says whether there is an error among them. */
  final boolean refuses(List<Problem> problems) {
    problems.forEach(problem -> terminal().tell(problem.toString()));
    boolean refused = problems.stream().anyMatch(Problem::isError);
    if (refused && json) {
      terminal()
          .print(
              Json.text(
                  Map.of(
                      "errors",
                      problems.stream()
                          .filter(Problem::isError)
                          .map(problem -> problem.place() + ": " + problem.message())
                          .toList())));
    }
    return refused;
  }

  final int print(Supplier<Object> asJson, Supplier<String> asText) {
    terminal().print(json ? Json.text(asJson.get()) : Cells.printable(asText.get()));
    return 0;
  }

  private int fail(int status, String message) {
    message.lines().forEach(line -> terminal().tell("error: " + line));
    if (json) {
      terminal().print(Json.text(Map.of("errors", message.lines().toList())));
    }
    return status;
  }

  /** After Ctrl-C the Java runtime ends the process itself, with the status that shells expect. */
  private int awaitExit() {
    while (terminal().isStopped()) {
      LockSupport.park();
    }
    return Beachmark.FAILED;
  }
}
