package org.beachmark.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Runs the commands of a folder's expected.tsv, with a test for each of its rows. */
final class ExpectedValues {
  private ExpectedValues() {}

  /** A tolerance is absolute, or with %, or "-" for equal text, or "holds" for a part of it. */
  static Stream<DynamicTest> of(Path folder) throws IOException {
    Map<String, Studies.Answer> answers = new HashMap<>();
    return Files.readAllLines(folder.resolve("expected.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row[1] + " " + row[2],
                    () -> check(answers.computeIfAbsent(row[1], line -> run(line, folder)), row)));
  }

  private static Studies.Answer run(String line, Path folder) {
    return Studies.command(
            Arrays.stream((line + " --json").split(" "))
                .map(
                    word -> word.contains(".") && !word.contains("=") ? folder.resolve(word) : word)
                .toArray())
        .json();
  }

  private static void check(Studies.Answer answer, String[] row) {
    if (row[4].equals("-")) {
      assertThat(answer.text(row[2])).as(row[5]).isEqualTo(row[3]);
    } else if (row[4].equals("holds")) {
      assertThat(answer.text(row[2])).as(row[5]).contains(row[3]);
    } else {
      double expected = Double.parseDouble(row[3]);
      double allowed =
          Double.parseDouble(row[4].replace("%", ""))
              * (row[4].endsWith("%") ? Math.abs(expected) / 100 : 1);
      assertThat(answer.number(row[2])).as(row[5]).isCloseTo(expected, within(allowed));
    }
  }
}
