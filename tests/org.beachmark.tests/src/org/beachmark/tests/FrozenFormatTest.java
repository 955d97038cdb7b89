package org.beachmark.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The studies of format 1, with values from independent calculations. Never edit them. */
class FrozenFormatTest {
  private static final Path FOLDER = Studies.ROOT.resolve("tests/frozen/format-1");

  @TestFactory
  Stream<DynamicTest> everyExpectedValueHolds() throws IOException {
    return ExpectedValues.of(FOLDER);
  }

  @Test
  void frozenCatalogueStillWorks() {
    Path frozen = FOLDER.getParent();
    Studies.Answer answer =
        Studies.command(
                "run",
                frozen.resolve("catalogue-study.yaml"),
                "--dropins",
                frozen.resolve("dropins"),
                "--json")
            .json();
    // Closed forms: 2e6 (63/100)^3, and a margin with mean 3 and variance 1 + 1 - 2 x 0.5.
    assertThat(answer.number("analyses.life.life")).isCloseTo(500_094, within(1.0));
    assertThat(answer.number("analyses.margin.points.0.beta")).isCloseTo(3, within(1e-4));
  }
}
