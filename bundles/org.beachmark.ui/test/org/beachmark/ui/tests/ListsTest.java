package org.beachmark.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.beachmark.ui.tests.Edits.bound;
import static org.beachmark.ui.tests.Edits.item;
import static org.beachmark.ui.tests.Edits.path;
import static org.beachmark.ui.tests.Edits.yamlAt;

import java.io.IOException;
import java.util.List;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.problem.Problem;
import org.beachmark.tests.Studies;
import org.beachmark.ui.model.edits.StudyEdits;
import org.beachmark.ui.model.nodes.NumberText;
import org.beachmark.ui.model.nodes.ResolvedNode;
import org.beachmark.ui.model.sheets.GroupSheet;
import org.beachmark.ui.model.sheets.ListSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists as they are typed and pasted. */
class ListsTest {
  private static final List<String> MODEL = path("models.h");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "37.5, 60|2",
        "37.5;60; 80|3",
        "[1e6, 2e6,]|2",
        "min(1, 2), 30|2",
        "37,5, 60|0",
        "37,5|0",
        "1,000, 2,000|0",
        "10,20,30|0",
        "37 60|0"
      })
  void aCommaBetweenDigitsIsNeverGuessedAt(String typed, int count) {
    StudyEdits edits = Edits.of("models:\n  h: {}");
    edits.set(
        path("models.h"),
        "{type: histogram, ranges: %s, counts: %1$s}".formatted(NumberText.listYaml(typed)));
    assertThat(bound(edits).hasErrors()).isEqualTo(count == 0);
    assertThat(count == 0 || edits.root().at(MODEL).items("ranges").size() == count).isTrue();
  }

  @Test
  void theSameInAFileIsWarnedOf() {
    assertThat(doubts("ranges: [37,5, 60], counts: [1, 2, 3]"))
        .singleElement()
        .asString()
        .contains("37,5 is read as two numbers");
    assertThat(doubts("ranges: [37,50,60], counts: [1, 2, 3]")).isEmpty();
  }

  @Test
  void aPasteTakesThePlaceOfSamplesAndItsSumIsShown() {
    StudyEdits edits = Edits.of("models:\n  h: " + item("histogram").yaml());
    edits.set(path("models.h.cyclesPerYear"), "2e6");
    ListSheet sheet = sheet(edits);
    sheet.paste(
        edits,
        3,
        sheet.columns().get(0),
        "Range [MPa]\tCycles\r\n37,5\t9000\r\n60\t1000\r\n\t\r\n");
    assertThat(yamlAt(edits, "models.h"))
        .isEqualTo(
            "{type: histogram, ranges: [37.5, 60], counts: [9000, 1000], cyclesPerYear: 2e6}");
    assertThat(sheet.sum(edits.root())).hasValue(10_000);
    assertThat(bound(edits).modelAt(MODEL).orElseThrow().notes())
        .containsExactly(
            "the counts add up to 1e4, and are scaled by 200 to the 2e6 cycles of a year");
  }

  @Test
  void aGapLetsNoRowSlip() {
    StudyEdits edits =
        Edits.of("models:\n  h: {type: histogram, ranges: [10, 20, 30], counts: [1, 2, 3]}");
    ListSheet sheet = sheet(edits);
    sheet.set(edits, 1, sheet.columns().get(1), "");
    assertThat(yamlAt(edits, "models.h.counts")).isEqualTo("[1, \"\", 3]");
    assertThat(bound(edits).hasErrors()).isTrue();
    sheet.deleteRows(edits, List.of(1));
    assertThat(yamlAt(edits, "models.h"))
        .isEqualTo("{type: histogram, ranges: [10, 30], counts: [1, 3]}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Cycles\tRange\n900\t40",
        "Range [ksi]\tCount\n4\t900",
        "Amplitude\tCount\n40\t900",
        "37,5\t1.000",
        "1\t2\t3\t4"
      })
  void aPasteThatMayMeanSomethingElseIsRefused(String cells) {
    StudyEdits edits = Edits.of("models:\n  h: {type: histogram}");
    ListSheet sheet = sheet(edits);
    assertThatThrownBy(() -> sheet.paste(edits, 0, sheet.columns().get(0), cells))
        .hasMessageContaining("nothing was pasted");
  }

  @Test
  void inspectionsArePastedInWords() throws IOException {
    StudyEdits edits = Edits.ofExample("inspection-plan.yaml");
    List<String> list = path("analyses.updated.inspections");
    edits.set(list, "");
    GroupSheet sheet =
        GroupSheet.of(
            Edits.pipeline(edits),
            Studies.LIBRARY,
            list,
            ResolvedNode.parameterAt(edits.root(), Studies.LIBRARY, list).orElseThrow());
    sheet.paste(
        edits, 0, sheet.columns().get(0), "15\t\tno\tEddy current\n30\t\tYes\t\t1,5\t0,4\tyes");
    assertThat(yamlAt(edits, "analyses.updated.inspections"))
        .isEqualTo(
            "[{years: 15, found: false, pod: {use: eddyCurrent}}, {years: 30, found: true, depth: 1.5, depthSd: 0.4, repaired: true}]");
  }

  private static ListSheet sheet(StudyEdits edits) {
    List<Parameter> keys = ResolvedNode.parametersAt(edits.root(), Studies.LIBRARY, MODEL);
    return ListSheet.of(MODEL, keys, keys.get(0));
  }

  private static List<Problem> doubts(String keys) {
    return Studies.parse("models:\n  h: {type: histogram, " + keys + "}").problemsWithDoubts();
  }
}
