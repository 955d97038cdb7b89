package org.beachmark.study.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.api.crack.Geometry;
import org.beachmark.api.crack.GrowthLaw;
import org.beachmark.api.crack.TipCycle;
import org.beachmark.api.crack.Toughness;
import org.beachmark.api.math.Normal;
import org.beachmark.study.BoundStudy;
import org.beachmark.study.bind.DataFiles;
import org.beachmark.study.variables.RandomVariable;
import org.beachmark.tests.Studies;
import org.beachmark.ui.model.nodes.Pipeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyFileTest {
  @Test
  void everyErrorIsReportedInOnePassWithItsLine() {
    String errors =
        Studies.errors(
            Studies.parse(
                """
        variables: {a: {type: normal, mean: 0, sd: 1}, b: {type: normal, mean: 0, sd: 1}, c: {type: normal, mean: 0, sd: 1}}
        correlations: [{between: [a, b], rho: 0.9}, {between: [a, c], rho: 0.9}, {between: [b, c], rho: -0.9}]
        models:
          typo: {type: rayleigh, procesSd: 40}
          thin: {type: surface-crack, thickness: -25, width: 100, depth: 1, aspect: 1}
          deep: {type: surface-crack, thickness: 25, width: 100, depth: 30, aspect: 1}
          unknown: {type: constant, range: stress}
          first: {use: second}
          second: {use: first}
          missing: {type: histogram, file: nowhere.csv}
        """));
    assertThat(errors)
        .contains(
            "study.yaml:3: correlations.2: the correlations of 'c' contradict",
            ":5: models.typo.procesSd: unknown key 'procesSd'; did you mean 'processSd'?",
            ":6: models.thin.thickness: '-25' is out of range; give a number above 0",
            ":7: models.deep.depth: the crack's depth, 30 mm, is not below the thickness, 25 mm",
            ":8: models.unknown.range: unknown variable 'stress'",
            "circular use: first -> second -> first",
            ":11: models.missing.file: the file 'nowhere.csv' is missing");
    assertThat(errors).doesNotContain("'processSd' is missing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-2^2|-4",
        "2^3^2|512",
        "2 - 3 - 4|-5",
        "2^-1 * 8 / 2|2",
        "max(1, 2, 3) + min(4, abs(-2))|5",
        "sqrt(16) * ln(exp(2)) + log10(1e3)|11",
        "k * pi / pi|7",
        "\u22121.5e1|-15"
      })
  void expressionsFollowArithmetic(String g, double value) {
    assertThat(
            Studies.run("k: 3 + 4", "{type: expression, g: \"" + g + "\"}", "type: deterministic")
                .number("margin"))
        .isCloseTo(value, within(1e-12));
  }

  @Test
  void unitsAreConvertedAndChecked() {
    assertThat(
            Studies.model(Geometry.class, "{type: constant-y, y: 1, depth: 1 in}")
                .initialCrack()
                .depth())
        .isEqualTo(25.4);
    assertThat(
            Studies.model(Toughness.class, "{type: measured, kmat: 100 MPa*m^0.5}")
                .of(OptionalDouble.empty()))
        .isCloseTo(3162.278, within(1e-3));
    assertThat(Studies.errors(Studies.parse("models: {x: {type: constant, range: 3 mm}}")))
        .contains("give a value in MPa");
    // 1 MPa m^0.5 is 31.623 N/mm^1.5, where the rate must be the coefficient itself.
    assertThat(
            Studies.model(GrowthLaw.class, "{type: paris, a: 1e-11, m: 3, basis: m-mpa}")
                .rate(TipCycle.of(Math.sqrt(1000), 0, 1)))
        .isCloseTo(1e-8, withinPercentage(1e-9));
    assertThat(
            Studies.parse("models: {x: {type: paris, a: 1e-8, m: 3}}")
                .problemsWithDoubts()
                .toString())
        .contains("'basis'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "models: {x: {type: constant, range: 1,5}}|a comma ends a value",
        "models: {x: {type: constant, range: 1/0}}|division by zero",
        "models: {x: {type: constant, range: 1, range: 2}}|also on line",
        "variables: {a: b, b: a}|in a circle",
        "models: {x: {type: constant, range: {type: normal}}}|declare it under 'variables'",
        "models: {x: {use: en1993/cover-plate, flange: 30}}|no rule",
        "models: {x: {type: pariss}}|did you mean 'paris'",
        "models: {x: !!java.io.File [a]}|is not a model",
        "analyses: [a]|named nodes"
      })
  void badInputNamesItsCause(String body, String cause) {
    assertThat(Studies.errors(Studies.parse(body))).contains(cause);
  }

  @Test
  void oversizedStudiesAreRefused() {
    String aliases =
        "a0: &a0 [x, x, x, x, x, x]\n"
            + IntStream.range(1, 30)
                .mapToObj(
                    i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(6) + "]\n")
                .collect(Collectors.joining());
    String doubling =
        "variables:\n  v0: {type: normal, mean: 0, sd: 1}\n"
            + IntStream.range(1, 38)
                .mapToObj(i -> "  v" + i + ": v" + (i - 1) + " + v" + (i - 1) + "\n")
                .collect(Collectors.joining());
    assertThat(Studies.errors(Studies.parse(aliases))).contains("counting what aliases repeat");
    assertThat(Studies.errors(Studies.parse(doubling))).contains("operations");
    assertThat(Studies.errors(Studies.parse("models: " + "[".repeat(100_000))))
        .contains("nested more than");
    assertThat(Studies.errors(Studies.parse("variables: {x: " + "(".repeat(100_000) + "}")))
        .contains("nested more than");
    assertThat(Studies.errors(Studies.parse("# " + "x".repeat(3 << 20)))).contains("2 MB");
  }

  @Test
  void damagedStudiesGiveProblemsAndNeverCrash() throws IOException {
    String text = Files.readString(Studies.ROOT.resolve("examples/inspection-plan.yaml"));
    Random random = new Random(1);
    for (int i = 0; i < 600; i++) {
      StringBuilder damaged = new StringBuilder(text);
      int at = random.nextInt(text.length() - 8);
      damaged.replace(
          at,
          at + random.nextInt(8),
          new String[] {"", "{", "}", ":", ", ", "\n", "- ", "[]", "~", "*a", "0", "-1", "\"", "\0"}
              [random.nextInt(14)]);
      BoundStudy study =
          BoundStudy.parse("x", damaged.toString(), Studies.ROOT, Studies.LIBRARY, new DataFiles());
      assertThat(Studies.errors(study)).as(damaged.toString()).doesNotContain("Exception");
      assertThat(
              new Pipeline(study.root(), Studies.LIBRARY)
                  .columns().stream().mapToInt(List::size).sum())
          .isGreaterThanOrEqualTo(study.analyses().size());
    }
  }

  @Test
  void correlationIsThatOfTheVariablesThemselves() {
    BoundStudy study =
        Studies.parse(
            "variables: {a: {type: lognormal, mean: 1, cov: 1}, b: {type: lognormal, mean: 1, cov: 0.5}}\ncorrelations: [{between: [a, b], rho: 0.6}]");
    // The closed form for two lognormals.
    assertThat(study.correlations().get(0).normalRho())
        .isCloseTo(Math.log(1 + 0.6 * 0.5) / Math.sqrt(Math.log(2) * Math.log(1.25)), within(1e-8));
    assertThat(Studies.errors(study.with(Map.of("correlations.0.rho", "-0.9"))))
        .contains("cannot have the correlation");
  }

  @Test
  void fullyCorrelatedVariablesShareANormalAndItsCorrelations() {
    BoundStudy study =
        Studies.parse(
            """
        variables: {a: {type: normal, mean: 0, sd: 1}, b: {type: normal, mean: 0, sd: 1}, c: {type: normal, mean: 0, sd: 1}}
        correlations: [{between: [a, b], rho: -1}, {between: [a, c], rho: 0.5}]
        assessments: {x: {type: expression, g: 6 + a - b + c}}
        analyses: {y: {type: reliability, of: x}}
        """);
    assertThat(study.subject("x").orElseThrow().dimension()).isEqualTo(2);
    // The variance of 2a + c is 4 + 1 + 2.
    assertThat(Studies.run(study, "y").number("beta")).isCloseTo(6 / Math.sqrt(7), within(1e-4));
  }

  @Test
  void samplesOutOfBoundsAreCountedAsFailures() {
    Studies.Answer answer =
        Studies.run(
            "D: {type: normal, mean: 1, sd: 0.5}",
            "{type: sn-damage, spectrum: {type: constant, range: 100}, curve: {use: bs7608/D}, criticalDamage: D}",
            "type: reliability, cycles: [1], solver: {type: monte-carlo}");
    assertThat(answer.number("invalidSamples") / 1e5)
        .isCloseTo(Normal.cdf(-2), within(0.002))
        .isEqualTo(answer.number("points.0.pf"));
    assertThat(answer.warnings()).contains("criticalDamage must be above 0");
  }

  @Test
  void characteristicValuesFollowTheirRules() {
    List<RandomVariable> variables =
        Studies.parse(
                "variables: {a: {type: normal, mean: 10, sd: 2, characteristic: {quantile: 0.05}}, b: {use: jcss/dK0}, c: {use: jcss/R}, d: {use: jcss/a0}}")
            .variables();
    assertThat(variables.stream().mapToDouble(RandomVariable::characteristic).toArray())
        .containsExactly(new double[] {10 - 2 * 1.644854, 28, 1, 0.15}, within(1e-5));
  }
}
