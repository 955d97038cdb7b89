package org.beachmark.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Series;
import org.beachmark.report.Standing;
import org.beachmark.tests.Studies;
import org.beachmark.ui.model.Recovery;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.StudyText;
import org.beachmark.ui.results.Charts;
import org.beachmark.ui.results.Finding;
import org.beachmark.ui.results.Overview;
import org.beachmark.ui.results.SecondCalculation;
import org.beachmark.ui.results.compare.Difference;
import org.beachmark.ui.results.compare.Variant;
import org.beachmark.ui.results.compare.Variants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Variants of a study: what they keep, what differs between them, and how one comes back. */
class VariantsTest {
  /** By hand: category 80 lasts 2e6 cycles at 80 MPa, and an eighth of that at 160 MPa. */
  private static final String TEXT =
      """
      format: 1
      assessments:
        toe:
          type: sn-damage
          spectrum: {type: constant, range: 80, cyclesPerYear: 2e4}
          curve: {type: en1993-1-9, category: 80}
          designYears: 50
      analyses:
        check: {type: deterministic, of: toe}
      """;

  private final BlockingQueue<Runnable> display = new LinkedBlockingQueue<>();
  @TempDir Path folder;

  private StudyDocument open(String text) {
    return new StudyDocument(
        StudyText.untitled("s.yaml", text, folder, new Recovery(folder.resolve("recovery"))),
        Studies.ENGINE,
        display::add);
  }

  private void settle(StudyDocument document) throws InterruptedException {
    while (!document.isChecked() || document.progress().isPresent() || !display.isEmpty()) {
      Objects.requireNonNull(display.poll(1, TimeUnit.MINUTES)).run();
    }
  }

  private StudyDocument run(StudyDocument document) throws InterruptedException {
    document.run(List.of());
    settle(document);
    return document;
  }

  private static void set(StudyDocument document, String path, String yaml) {
    document.edit(edits -> edits.set(List.of(path.split("\\.")), yaml));
  }

  private static double years(Variant variant) {
    return variant.result("check").orElseThrow().number("lifeYears").orElseThrow();
  }

  private List<String> differences(String first, String second) {
    return differences(Variant.of("a", open(first)), Variant.of("b", open(second)));
  }

  private static List<String> differences(Variant first, Variant second) {
    return Difference.among(List.of(first, second), Studies.LIBRARY).stream()
        .map(one -> one.label() + ": " + String.join(" | ", one.values()))
        .toList();
  }

  @Test
  void variantNeverHasAResultOfOtherInputs() throws InterruptedException {
    StudyDocument document = run(open(TEXT));
    Variants variants = Variants.of(document);
    variants.keep(document);
    set(document, "assessments.toe.spectrum.range", "160");
    assertThat(Variant.of("before the check", document).outcomes()).isEmpty();
    settle(document);
    assertThat(Finding.of(document, "check").orElseThrow().standing()).isEqualTo(Standing.STALE);
    assertThat(variants.keep(document)).contains("Run the study");
    variants.keep(run(document));
    assertThat(variants.keep(document)).contains("already kept as “Variant B”");
    assertThat(variants.all()).hasSize(2);
    assertThat(years(variants.all().get(0))).isCloseTo(100, within(1e-9));
    assertThat(years(variants.all().get(1))).isCloseTo(12.5, within(1e-9));
  }

  @Test
  void restoringIsOneStepOfUndoAndBringsTheResultBack() throws InterruptedException {
    StudyDocument document = run(open(TEXT));
    Variant first = Variant.of("first", document);
    set(document, "assessments.toe.spectrum.range", "160");
    set(document, "assessments.toe.curve.gammaMf", "1.35");
    String changed = run(document).text().text();
    Variants.restore(first, document);
    settle(document);
    assertThat(document.text().text()).isEqualTo(TEXT);
    assertThat(Finding.of(document, "check").orElseThrow().standing())
        .isEqualTo(Standing.ACCEPTABLE);
    document.text().step(true);
    document.changed();
    assertThat(document.text().text()).isEqualTo(changed);
    assertThat(Finding.of(document, "check").orElseThrow().standing()).isEqualTo(Standing.STALE);
  }

  @Test
  void differencesAreInLabelsWithDefaultsAndTypes() {
    assertThat(differences(TEXT, TEXT + "# a remark\ntitle: Other\n")).isEmpty();
    assertThat(differences(TEXT, TEXT.replace("category: 80", "category: 71, gammaMf: 1.35")))
        .containsExactly(
            "Toe › S-N curve › Detail category ΔσC: 80 MPa | 71 MPa",
            "Toe › S-N curve › Partial factor γMf: 1 | 1.35");
    assertThat(
            differences(TEXT, TEXT.replace("en1993-1-9, category: 80", "bs7608, detailClass: F")))
        .contains("Toe › S-N curve: EN 1993-1-9 | BS 7608", "Toe › S-N curve › Class: — | F");
  }

  @Test
  void nodeThatOneVariantLacksIsOneDifference() {
    assertThat(differences(TEXT, TEXT + "models: {spare: {type: constant, range: 9, ratio: 0}}\n"))
        .containsExactly("Spare: — | Constant amplitude");
  }

  @Test
  void changeAtTheEndOfALongListIsSeen() {
    String study =
        "format: 1\nmodels: {s: {type: histogram, ranges: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]}}";
    assertThat(differences(study, study.replace("10]", "11]")))
        .singleElement()
        .asString()
        .endsWith("10 items, number 10 is 10 | 10 items, number 10 is 11");
  }

  @Test
  void changedDataFileIsADifference() throws InterruptedException {
    Studies.write(folder, "h.csv", "range [MPa],count\n80,1\n");
    StudyDocument document =
        run(open(TEXT.replace("constant, range: 80", "histogram, file: h.csv")));
    Variant before = Variant.of("before", document);
    Studies.write(folder, "h.csv", "range [MPa],count\n160,1\n");
    Variant after = Variant.of("after", run(document));
    assertThat(years(before) / years(after)).isCloseTo(8, within(1e-9));
    assertThat(differences(before, after))
        .singleElement()
        .asString()
        .endsWith("h.csv, version 1 | h.csv, version 2");
  }

  @Test
  void overlayDrawsWhatIsSharedOnceAndMatchesBarsByName() {
    Axis axis = Axis.linear("x", "");
    Series target =
        Series.of("Target", Series.Style.DASHED, new double[] {0, 1}, new double[] {3, 3});
    Map<String, Result> results = new LinkedHashMap<>();
    for (List<String> order : List.of(List.of("R", "S"), List.of("S", "R"))) {
      Series line =
          Series.of("β", Series.Style.LINE, new double[] {0}, new double[] {results.size()});
      results.put(
          "V" + results.size(),
          new Result.Builder()
              .chart(new Chart("Lines", axis, axis, List.of(line, target)))
              .chart(
                  new Chart(
                      "Bars",
                      axis,
                      axis,
                      List.of(Series.bars("α", order, new double[] {0.8, 0.6}))))
              .build());
    }
    List<Chart> charts = Charts.overlay(results);
    assertThat(charts.get(0).series())
        .extracting(Series::name)
        .containsExactly("V0: β", "Target", "V1: β");
    assertThat(charts.get(1).series())
        .extracting(bars -> bars.labels().get(0) + " " + bars.x(0))
        .containsExactly("R 0.8", "R 0.6");
  }

  @Test
  void verifiedResultSaysHowTheSecondCalculationCameOut() throws InterruptedException {
    StudyDocument document = run(open(TEXT));
    assertThat(SecondCalculation.of(document.outcomes().get("check").result().orElseThrow()))
        .isEmpty();
    document.verify(List.of("check"));
    settle(document);
    assertThat(
            SecondCalculation.of(document.outcomes().get("check").result().orElseThrow())
                .orElseThrow()
                .sentence())
        .startsWith("✓ The second calculation agrees in");
    Result fit = Studies.verified(Studies.example("sn-fit.yaml"), "fit", 1, 1);
    assertThat(SecondCalculation.of(fit).orElseThrow().sentence())
        .startsWith("! Could not be checked");
  }

  @Test
  void overviewIsGoodOnlyIfNothingIsOpen() {
    Optional<Finding> met = Optional.of(Finding.of(new Result.Builder().verdict("", true).build()));
    Optional<Finding> missed =
        Optional.of(Finding.of(new Result.Builder().verdict("", false).build()));
    assertThat(Overview.of(List.of(met, met)).standing()).isEqualTo(Standing.ACCEPTABLE);
    assertThat(Overview.of(List.of(met, Optional.empty())).standing().tone())
        .isEqualTo(Standing.Tone.CAUTION);
    assertThat(Overview.of(List.of(met, Optional.empty(), missed)))
        .isEqualTo(
            new Overview(
                Standing.NOT_ACCEPTABLE, "3 analyses: 1 NOT acceptable, 1 acceptable, 1 not run"));
  }
}
