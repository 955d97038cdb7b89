package org.beachmark.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.beachmark.cli.Beachmark;
import org.beachmark.cli.Terminal;
import org.beachmark.report.Json;
import org.beachmark.study.Monitor;
import org.beachmark.study.Study;
import org.beachmark.study.bind.DataFiles;
import org.beachmark.study.library.Installation;
import org.beachmark.study.library.Library;
import org.beachmark.study.yaml.Problem;

/** Builds models and runs studies as a user's file would, through the extension registry. */
final class Studies {
  static final Library LIBRARY = Installation.load(List.of());
  static final Path ROOT = Installation.home();

  /** A result as JSON. */
  record Answer(JsonElement json) {
    double number(String path) {
      JsonElement value = Json.at(json, path);
      return value.isJsonNull() ? Double.POSITIVE_INFINITY : value.getAsDouble();
    }

    String text(String path) {
      return Json.at(json, path).toString();
    }

    int count(String path) {
      return Json.at(json, path).getAsJsonArray().size();
    }

    String warnings() {
      return text("warnings");
    }
  }

  /** What a command printed. */
  record Output(int status, String out, String err) {
    Answer json() {
      assertThat(status).as(err).isZero();
      return new Answer(JsonParser.parseString(out));
    }
  }

  private Studies() {}

  static Study parse(String body) {
    return parse(body, ROOT.resolve("examples"), LIBRARY);
  }

  static Study parse(String body, Path folder, Library library) {
    return Study.parse("study.yaml", "format: 1\n" + body, folder, library, new DataFiles());
  }

  static Study example(String name, String... settings) {
    return Study.read(ROOT.resolve("examples").resolve(name), LIBRARY)
        .with(
            Arrays.stream(settings)
                .map(s -> s.split("=", 2))
                .collect(Collectors.toMap(s -> s[0], s -> s[1], (a, b) -> b, LinkedHashMap::new)));
  }

  static Answer run(Study study, String analysis) {
    return new Answer(Json.of(study.run(analysis, 2, Monitor.NONE)));
  }

  /** Runs one analysis, whose keys are given without "of", on one assessment. */
  static Answer run(String variables, String assessment, String analysis) {
    return run(
        parse(
            "variables: {"
                + variables
                + "}\nassessments: {x: "
                + assessment
                + "}\nanalyses: {y: {of: x, "
                + analysis
                + "}}"),
        "y");
  }

  static Answer deterministic(String assessment) {
    return run("", assessment, "type: deterministic");
  }

  static <T> T model(Class<T> kind, String node) {
    Study study = parse("models: {x: " + node + "}");
    assertThat(errors(study)).isEmpty();
    return kind.cast(study.modelAt(List.of("models", "x")).orElseThrow().typical());
  }

  static String errors(Study study) {
    return study.problems().stream()
        .filter(Problem::isError)
        .map(Problem::toString)
        .collect(Collectors.joining("\n"));
  }

  static Output command(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Beachmark.execute(
            new Terminal(
                new PrintWriter(out),
                new PrintWriter(err),
                false,
                folders -> folders.isEmpty() ? LIBRARY : Installation.load(folders)),
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Output(status, out.toString(), err.toString());
  }

  static Path write(Path folder, String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
