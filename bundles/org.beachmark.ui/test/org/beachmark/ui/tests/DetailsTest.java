package org.beachmark.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.beachmark.ui.tests.OpenStudy.path;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.beachmark.api.Notes;
import org.beachmark.api.result.Verdict;
import org.beachmark.data.table.TableFormat;
import org.beachmark.engine.RunOptions;
import org.beachmark.engine.batch.Batch;
import org.beachmark.engine.batch.DetailResult;
import org.beachmark.engine.batch.DetailTable;
import org.beachmark.study.BoundStudy;
import org.beachmark.tests.Studies;
import org.beachmark.ui.model.StudyDocument.State;
import org.beachmark.ui.model.batch.BatchColumns;
import org.beachmark.ui.model.batch.BatchEdits;
import org.beachmark.ui.model.batch.BatchFiles;
import org.beachmark.ui.model.batch.BatchInput;
import org.beachmark.ui.model.batch.BatchTable;
import org.beachmark.ui.model.nodes.NumberText;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table of details, from a paste to its ranking. */
class DetailsTest {
  private static final String STUDY =
      """
      format: 1
      variables:
        S: 100
      models:
        load: {type: constant, range: S}
        detail: {use: en1993/transverse-attachment, length: 40, gammaMf: 1.35}
      assessments:
        weld: {type: sn-damage, spectrum: {use: load}, curve: {use: detail}, designCycles: 5e5}
      analyses:
        life: {type: deterministic, of: weld}
      """;

  @TempDir Path folder;
  private OpenStudy study;

  @BeforeEach
  void open() throws IOException {
    study = OpenStudy.of(folder, STUDY);
  }

  @Test
  void aHeadingThatFitsNothingIsAssignedAndKeepsItsUnit() {
    study.paste("Weld\tRange (ksi)\tComment\r\nA\t14,5\tgood\r\nB\t20\t\r\n");
    study.run();
    assertThat(study.state("details by life")).isEqualTo(State.ERROR);
    assertThat(study.problems()).anyMatch(row -> row.contains("“Range (ksi)” fits no input"));
    study.document.editDetails(edits -> edits.assign(2, input("S")));
    study.document.editDetails(edits -> edits.assignLabels(1));
    assertThat(columns().faults()).isEmpty();
    assertThat(columns().list().get(1).kept("ksi")).isEqualTo("100 MPa");
    study.run();
    // A ksi is 6.894757 MPa. An attachment of 40 mm is of category 80 in EN 1993-1-9, table 8.4.
    assertThat(lives())
        .containsExactly(
            new double[] {life(80, 14.5 * 6.894757), life(80, 20 * 6.894757)}, within(1.0));
    assertThat(study.result("details by life").verdict()).isEqualTo(Verdict.NOT_ACCEPTABLE);
  }

  @Test
  void detailsMayDifferInTheirEntryAndKeepThePartialFactor() throws IOException {
    study.document.editDetails(edits -> edits.add(input("detail.use")));
    study.document.editDetails(edits -> edits.add(input("detail.length")));
    study.paste("A\t\t60\nB\t" + input("detail.use").choices().get("en1993/stud") + "\nC");
    study.run();
    // A stud has the category 90 on the slope 8.
    double stud = 2e6 * Math.pow(90 / 1.35 / 100, 8);
    assertThat(lives())
        .containsExactly(new double[] {life(71, 100), stud, life(80, 100)}, within(1.0));

    study.save(folder.resolve("study.yaml"));
    Batch.Outcome ofFile =
        new Batch(
                Studies.ENGINE.read(folder.resolve("study.yaml")),
                "life",
                folder.resolve("study.details.csv"),
                TableFormat.AUTOMATIC)
            .run(folder.resolve("out"), RunOptions.DEFAULT);
    assertThat(ofFile.details().stream().mapToDouble(detail -> detail.main().value()).toArray())
        .isEqualTo(lives());
  }

  @Test
  void anEntryAsksForItsOwnInputsAndDoubtsOneThatMeansSomethingElse() {
    study.paste("name\tdetail.use\nA\ten1993/cover-plate\nB\ten1993/longitudinal-attachment");
    study.run();
    String flange = input("detail.flange").label().replaceFirst(".* › ", "");
    assertThat(study.problems())
        .hasSize(2)
        .anyMatch(row -> row.contains("“" + flange + "” is missing; give it in a column"))
        .anyMatch(row -> row.contains("is taken from the study's"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "37,5|2|37.5",
        "1,500|2,5|1.500",
        "0,125|2|0.125",
        "1.500|2|1.500",
        "1,5e2|2|1.5e2",
        "14,5 ksi|2|14.5 ksi",
        "1,500|2|",
        "1,500|2.5|",
        "1.500|2,5|"
      })
  void aNumberThatCanBeReadInTwoWaysIsRefused(String first, String second, String read) {
    BatchEdits edits =
        new BatchEdits(BatchTable.of(List.of("S")), study.document.root(), Studies.LIBRARY);
    if (read == null) {
      assertThatThrownBy(() -> edits.paste(0, 1, first + "\n" + second))
          .hasMessageContaining("“" + first + "” may be");
    } else {
      assertThat(edits.paste(0, 1, first + "\n" + second).cells(1).toList())
          .hasSize(2)
          .startsWith(read);
    }
  }

  @Test
  void aPasteGoesWhereItsHeadingsSayAndLosesNoCell() {
    study.paste("name\tS [MPa]\tdetail.length\nA\t90\t45");
    study.document.editDetails(
        edits -> edits.paste(1, 0, columns().title(2) + "\tID\tS [ksi]\n55\tB\t10"));
    study.document.editDetails(edits -> edits.paste(2, 0, "C\t70\t\t5"));
    assertThat(study.document.text().details().rows())
        .containsExactly(
            List.of("A", "90", "45", ""),
            List.of("B", "10 ksi", "55", ""),
            List.of("C", "70", "", "5"));
    assertThat(columns().faults()).singleElement().asString().contains("Column 4");
    study.document.editDetails(edits -> edits.table().withoutColumn(3));
    study.run();
    assertThat(lives()[1]).isCloseTo(life(71, 68.94757), within(1.0));
  }

  @Test
  void aFileIsLoadedWithItsDecimalCommasAndLabels() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("t.csv"), "S [MPa];Detail;Thickness [mm]\n37,5;1.10;20\n60;1.2;25\n");
    study.document.editDetails(
        edits -> edits.load(BatchFiles.read(file, TableFormat.AUTOMATIC, Notes.NONE)));
    assertThat(study.document.text().details().rows().get(0)).containsExactly("1.10", "37.5", "20");
    assertThat(columns().faults()).singleElement().asString().contains("Thickness");
  }

  @Test
  void aWorkbookIsLoadedWithEntriesByTheirNames() throws IOException {
    Path file = folder.resolve("t.xlsx");
    BatchInput entry = input("detail.use");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      Worksheet cells = book.newWorksheet("Details");
      cells.value(0, 0, "ID");
      cells.value(0, 1, entry.label());
      cells.value(0, 2, "S [MPa]");
      cells.value(1, 0, "A");
      cells.value(1, 1, entry.choices().get("en1993/stud"));
      cells.value(1, 2, 37.5);
    }
    study.document.editDetails(
        edits -> edits.load(BatchFiles.read(file, TableFormat.AUTOMATIC, Notes.NONE)));
    assertThat(study.document.text().details())
        .isEqualTo(
            new BatchTable(
                List.of("name", "detail.use", "S [MPa]"),
                List.of(List.of("A", "en1993/stud", "37.5"))));
  }

  @Test
  void aUnitThatDoesNotFitIsAFault() {
    study.paste("name\tS [mm]\nA\t1");
    assertThat(columns().faults())
        .singleElement()
        .asString()
        .contains("cannot be converted to MPa");
    assertThat(study.document.editDetails(edits -> edits.setUnit(1, "kN"))).isFalse();
    assertThat(study.document.editDetails(edits -> edits.setUnit(1, "GPa"))).isTrue();
    assertThat(columns().faults()).isEmpty();
  }

  @Test
  void columnsFollowARenamingAndItsUndo() {
    study.paste("name\tS [MPa]\tdetail.length\nA\t90\t45");
    study.document.edit(edits -> edits.rename(path("variables.S"), "range"));
    study.document.edit(edits -> edits.rename(path("models.detail"), "toe"));
    assertThat(study.document.text().details().headings())
        .containsExactly("name", "range [MPa]", "toe.length");
    study.step(true);
    assertThat(columns().faults()).isEmpty();
  }

  @Test
  void theErrorsOfDetailsReachProblemsOnceForAllThatShareThem() {
    study.paste("name\tS\nA\t-1\nB\t-1\nC\t50");
    study.run();
    assertThat(study.problems())
        .singleElement()
        .asString()
        .startsWith("Life: Details “A”, “B”: ")
        .doesNotContain("models.");
  }

  @Test
  void everyInputOfEveryExampleIsAColumnThatKeepsTheStudyWhenItHasTheStudysValue()
      throws IOException {
    Path examples = Studies.ROOT.resolve("examples");
    for (String name : List.of("girder", "road-bridge", "found-flaw", "strain-record")) {
      BoundStudy example = BoundStudy.read(examples.resolve(name + ".yaml"), Studies.LIBRARY);
      List<BatchInput> inputs = BatchInput.all(example.root(), Studies.LIBRARY);
      BatchTable table = BatchTable.of(inputs.stream().map(BatchInput::heading).toList());
      BatchColumns columns = new BatchColumns(table, example.root(), Studies.LIBRARY);
      assertThat(columns.faults()).as(name).isEmpty();
      assertThat(IntStream.rangeClosed(0, inputs.size()).mapToObj(columns::title))
          .doesNotHaveDuplicates();
      List<String> row = new ArrayList<>(List.of("same"));
      inputs.forEach(
          input ->
              row.add(
                  input.isNumber() && !NumberText.isLiteral(input.value()) ? "" : input.value()));
      DetailTable.Detail detail =
          DetailTable.of(table.headings(), List.of(row), example).rows().get(0);
      assertThat(Studies.errors(example.with(detail.settings()))).as(name).isEmpty();
    }
  }

  /** On the first slope of EN 1993-1-9, with the study's partial factor. */
  private static double life(double category, double range) {
    return 2e6 * Math.pow(category / 1.35 / range, 3);
  }

  private double[] lives() {
    List<DetailResult> details = study.document.ranking().orElseThrow().details();
    assertThat(details).extracting(DetailResult::error).containsOnly("");
    return details.stream().mapToDouble(detail -> detail.main().value()).toArray();
  }

  private BatchColumns columns() {
    return new BatchColumns(
        study.document.text().details(), study.document.root(), Studies.LIBRARY);
  }

  private BatchInput input(String setting) {
    return columns().inputs().stream()
        .filter(input -> input.setting().equals(setting))
        .findFirst()
        .orElseThrow();
  }
}
