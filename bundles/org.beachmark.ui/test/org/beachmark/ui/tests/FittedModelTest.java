package org.beachmark.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.api.result.Result;
import org.beachmark.tests.Studies;
import org.beachmark.ui.model.edits.StudyEdits;
import org.beachmark.ui.model.nodes.Pipeline;
import org.beachmark.ui.results.fit.FittedModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A fitted curve or law goes into a study, which then runs with no installed catalogue. */
class FittedModelTest {
  private static final String TEXT =
      """
      format: 1
      variables: {fitE: 7}
      models: {code: {type: en1993-1-9, category: 80, gammaMf: 1.35}}
      assessments:
        toe: {type: sn-damage, spectrum: {type: constant, range: 100}, curve: {use: code, gammaFf: 1.1}}
      analyses:
        life: {type: deterministic, of: toe}
      """;
  private static final List<String> CODE = List.of("models", "code");

  private final Result fit = Studies.result(Studies.example("sn-fit.yaml"), "fit", 1);
  private final List<FittedModel> offered = FittedModel.allOf(fit, Studies.LIBRARY);
  @TempDir Path folder;

  private static Result run(StudyEdits edits, String analysis) {
    return Studies.result(Studies.parse(edits.text().replace("format: 1\n", "")), analysis, 1);
  }

  /** With the slope 3, a curve with the strength S at 2e6 cycles lasts 2e6 (S/100)³ at 100 MPa. */
  private double lifeBy(String strength) {
    return 2e6 * Math.pow(fit.number(strength).orElseThrow() / 100, 3);
  }

  @Test
  void characteristicCurveReplacesACodeCurveAndTellsOfEveryFactorThatGoes() {
    StudyEdits edits = new StudyEdits(TEXT, Studies.LIBRARY);
    assertThat(offered).hasSize(2);
    assertThat(offered.get(0).places(new Pipeline(edits.root(), Studies.LIBRARY)))
        .containsExactly(CODE);
    offered.get(0).putInto(edits, CODE, Studies.LIBRARY);
    assertThat(run(edits, "life").number("life").orElseThrow() / lifeBy("characteristic.strength"))
        .isCloseTo(1, within(1e-8));
    assertThat(String.join(" ", edits.remarks()))
        .contains("for design", "Dropped: EN 1993-1-9", "γMf = 1.35", "γFf 1.1");
  }

  @Test
  void meanCurveBringsItsScatterAndTakesNoNameOfTheStudy() {
    StudyEdits edits = new StudyEdits(TEXT, Studies.LIBRARY);
    offered.get(1).putInto(edits, CODE, Studies.LIBRARY);
    assertThat(edits.root().children("variables").get("fitE").toYaml()).isEqualTo("7");
    assertThat(edits.root().items("correlations")).hasSize(1);
    assertThat(String.join(" ", edits.remarks())).contains("mean curve, NOT one for design");
    assertThat(run(edits, "life").number("life").orElseThrow() / lifeBy("meanStrength"))
        .isCloseTo(1, within(1e-8));
    // The characteristic curve is the 95% prediction limit, which 24 tests put a little beyond β
    // 1.645.
    edits.set(
        List.of("analyses", "beta"),
        "{type: reliability, of: toe, cycles: [" + lifeBy("characteristic.strength") + "]}");
    assertThat(run(edits, "beta").number("beta").orElseThrow()).isBetween(1.645, 1.8);
  }

  @Test
  void fittedLawBecomesANewNode() {
    String rows =
        IntStream.range(0, 12)
            .mapToObj(
                i ->
                    (200 + 100 * i)
                        + ","
                        + 3e-13 * Math.pow(200 + 100 * i, 3) * (i % 2 == 0 ? 1.1 : 1 / 1.1))
            .collect(Collectors.joining("\n"));
    Studies.write(folder, "rates.csv", "ΔK [N/mm^1.5],da/dN [mm/cycle]\n" + rows);
    Result law =
        Studies.result(
            Studies.parse(
                "analyses: {fit: {type: fit-growth, file: rates.csv, m: 3}}",
                folder,
                Studies.LIBRARY),
            "fit",
            1);
    StudyEdits edits = new StudyEdits("format: 1\n", Studies.LIBRARY);
    assertThat(
            FittedModel.allOf(law, Studies.LIBRARY)
                .get(0)
                .putInto(edits, List.of(), Studies.LIBRARY))
        .containsExactly("models", "fittedLaw");
    assertThat(Studies.errors(Studies.parse(edits.text().replace("format: 1\n", "")))).isEmpty();
    assertThat(Double.parseDouble(edits.root().children("variables").get("fitLogA").text("mean")))
        .isCloseTo(Math.log10(3e-13), within(1e-6));
  }
}
