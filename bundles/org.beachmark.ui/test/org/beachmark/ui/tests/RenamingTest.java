package org.beachmark.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beachmark.ui.tests.Edits.bound;
import static org.beachmark.ui.tests.Edits.path;

import java.util.List;
import org.beachmark.tests.Studies;
import org.beachmark.ui.model.edits.StudyEdits;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A node or a variable that gets another name leaves every result as it was. */
class RenamingTest {
  private static final String STUDY =
      """
      variables:
        m: 25
        k: 1.2
      models:
        calm: {type: constant, range: 60}
        rough: {type: traffic, model: flm4-long, vehiclesPerYear: 5e5, span: 30 m, sectionModulus: 2e7}
      assessments:
        toe:
          type: crack-growth
          spectrum: {use: calm}
          geometry: {type: edge-crack, section: m, depth: 1, weld: {type: toe-2d, length: 40}}
          law: {type: paris, a: 5e-13, m: 3}
          failure: {type: crack-size, depth: 0.5 * m}
        weld: {type: sn-damage, spectrum: {use: rough}, curve: {use: bs7608/F}}
      analyses:
        life: {type: deterministic, of: toe}
        sweep:
          type: sweep
          analysis: life
          over:
            - {set: calm.range, values: [50, 50 * k]}
            - {set: assessments.toe.geometry.weld.length, values: [20, 90]}
            - {set: m, values: [20, 30]}
          cases:
            - {name: a, set: ["toe.spectrum={use: rough}", toe.stressFactor=k]}
            - {name: b, set: [life.of=weld]}
            - {name: c}
      """;

  @ParameterizedTest
  @CsvSource({
    "variables.m, t",
    "variables.k, scf",
    "models.calm, quiet",
    "models.rough, lorries",
    "assessments.toe, joint",
    "assessments.weld, other",
    "analyses.life, mean",
    "assessments.toe.geometry, crack",
    "assessments.toe.spectrum, same",
    "models.rough, toe",
    "assessments.toe, m"
  })
  void aSweepFollows(String node, String name) {
    StudyEdits edits = Edits.of(STUDY);
    List<Double> before = numbers(edits);
    edits.rename(path(node), name);
    assertThat(numbers(edits)).as(edits.text()).hasSize(24).isEqualTo(before);
  }

  private static List<Double> numbers(StudyEdits edits) {
    return Studies.result(bound(edits), "sweep", 1).tables().get(0).keyedRows().stream()
        .map(row -> row.number("value").orElseThrow())
        .toList();
  }
}
