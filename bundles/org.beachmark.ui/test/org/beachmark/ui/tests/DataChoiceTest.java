package org.beachmark.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.beachmark.ui.tests.OpenStudy.RECORD;
import static org.beachmark.ui.tests.OpenStudy.path;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Series;
import org.beachmark.data.record.Envelope;
import org.beachmark.study.BoundStudy;
import org.beachmark.study.bind.DataFiles;
import org.beachmark.study.library.Parameter;
import org.beachmark.tests.Studies;
import org.beachmark.ui.data.DataChoice;
import org.beachmark.ui.data.DataTrial;
import org.beachmark.ui.data.FileGlimpse;
import org.beachmark.ui.data.RecordCharts;
import org.beachmark.ui.model.edits.StudyEdits;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Choosing a data file, and the pictures of a record. */
class DataChoiceTest {
  private static final List<String> FILE = path("models.gauge.file");

  @TempDir Path folder;

  @BeforeEach
  void writeRecord() throws IOException {
    OpenStudy.record(folder.resolve("a.csv"), 100);
  }

  @Test
  void aNewFileDropsTheReadingOfTheOldOneAndSaysSo() throws IOException {
    OpenStudy study =
        OpenStudy.of(folder, RECORD.replace("a.csv", "a.csv, scale: 2, column: 1, gate: 5"));
    DataChoice same = DataChoice.of(study.document, FILE, folder.resolve("a.csv"));
    assertThat(applied(study, same)).isEqualTo(study.document.text().text());
    assertThat(same.remarks()).isEmpty();

    DataChoice other =
        DataChoice.of(study.document, FILE, OpenStudy.record(folder.resolve("b.csv"), 50));
    assertThat(applied(study, other)).contains("{type: history, file: b.csv, gate: 5}");
    assertThat(other.remarks())
        .singleElement()
        .asString()
        .contains("MPa per unit (2)", "Column or channel (1)");
    assertThat(other.keptKeys()).isEqualTo("Smallest range counted (5 MPa)");
    assertThat(applied(study, other.asBefore())).contains("file: b.csv, scale: 2, column: 1");
    assertThat(other.asBefore().remarks()).isEmpty();
  }

  @Test
  void aReadingThatIsInheritedIsDroppedToo() throws IOException {
    OpenStudy study = OpenStudy.of(folder, RECORD.replace("a.csv", "a.csv, scale: 2"));
    Path other = OpenStudy.record(folder.resolve("b.csv"), 50);
    study.document.edit(
        DataChoice.of(study.document, path("assessments.weld.spectrum.file"), other)::applyTo);
    study.run();
    assertThat(study.life("life")).isCloseTo(1e12 / (50 * 50 * 50), within(1e-3));
  }

  @Test
  void aRefusalIsMendedByPickingColumnsAndTheListsGiveWay() throws IOException {
    OpenStudy study =
        OpenStudy.of(
            folder, RECORD.replace("history, file: a.csv", "histogram, ranges: [40], counts: [7]"));
    Path file = Files.writeString(folder.resolve("h.csv"), "P;Q;Q\n1;100;3\n2;200;1\n5;100;4\n");
    DataChoice choice = DataChoice.of(study.document, FILE, file);
    DataTrial refused = trial(study, choice);
    assertThat(refused.errors())
        .singleElement()
        .asString()
        .doesNotContain("Column'", folder.toString());
    assertThat(refused.keysAtFault()).isNotEmpty();

    FileGlimpse glimpse = FileGlimpse.of(choice, Studies.LIBRARY);
    for (int key = 0; key < 2; key++) {
      choice = choice.with(choice.columnKeys().get(key), glimpse.columns().get(key + 1).choice());
    }
    assertThat(trial(study, choice).errors()).isEmpty();
    assertThat(choice.remarks()).singleElement().asString().contains("40 MPa", "(7)");
    study.document.edit(choice::applyTo);
    study.run();
    assertThat(study.life("life")).isCloseTo(8 * 1e12 / (7 * 1e6 + 8e6), within(1e-3));
  }

  @Test
  void theRowsAreShownAsTheKeysSay() throws IOException {
    OpenStudy study = OpenStudy.of(folder, RECORD);
    Path file = Files.writeString(folder.resolve("b.csv"), "1,5\n2,5\n1,25\n");
    DataChoice choice = DataChoice.of(study.document, FILE, file);
    Parameter separator =
        choice.readingKeys().stream()
            .filter(key -> key.key().equals("separator"))
            .findFirst()
            .orElseThrow();
    assertThat(FileGlimpse.of(choice.with(separator, "comma"), Studies.LIBRARY).columns())
        .hasSize(2);
    assertThat(FileGlimpse.of(choice.with(separator, "none"), Studies.LIBRARY).rows().get(0))
        .containsExactly("1,5");
  }

  @Test
  void aSheetIsChosenByItsNameAndItsRowsAreShown() throws IOException {
    OpenStudy study = OpenStudy.of(folder, RECORD);
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      for (String name : List.of("North", "South")) {
        Worksheet cells = book.newWorksheet(name);
        cells.value(0, 0, "Stress [MPa]");
        cells.value(1, 0, 0);
        cells.value(2, 0, name.equals("South") ? 70 : 30);
        cells.value(3, 0, 0);
      }
    }
    DataChoice choice = DataChoice.of(study.document, FILE, file);
    Parameter sheet =
        choice.readingKeys().stream().filter(DataChoice::isSheet).findFirst().orElseThrow();
    assertThat(trial(study, choice).keysAtFault()).contains(sheet.key());
    assertThat(FileGlimpse.of(choice, Studies.LIBRARY).sheets()).containsExactly("North", "South");
    DataChoice south = choice.with(sheet, "South");
    assertThat(FileGlimpse.of(south, Studies.LIBRARY).rows().get(1)).containsExactly("70");
    assertThat(trial(study, south).errors()).isEmpty();
  }

  @Test
  void aRecordShowsItsLengthItsMatrixAndItsDamage() throws IOException {
    // Eight cycles of 50 MPa and one of 100, with the range and the mean of each class known.
    Files.writeString(
        folder.resolve("a.csv"), "stress [MPa]\n0\n" + "25\n0\n".repeat(8) + "50\n0\n");
    String text =
        RECORD
            .replace("a.csv", "a.csv, scale: 2, sampleRate: 2, permanentStress: 10")
            .replace("m: 3", "m: 5");
    List<Chart> charts = charts(text);
    Series whole = charts.get(0).series().get(0);
    assertThat(List.of(whole.size(), whole.x(17), whole.y(17))).containsExactly(19, 8.5, 110.0);
    Series matrix = charts.get(1).series().get(0);
    assertThat(IntStream.range(0, matrix.size()).mapToObj(matrix::value)).containsExactly(8.0, 1.0);
    assertThat(matrix.x(1)).isCloseTo(60, within(matrix.cellWidth() / 2));
    assertThat(matrix.y(1)).isCloseTo(100, within(matrix.cellHeight() / 2));
    // On the slope 5 the large cycle does 32 / (32 + 8) of the damage, and on the slope 3 half.
    assertThat(charts.get(2).title()).contains("S-N curve of “Weld”");
    assertThat(lastShare(charts.get(2))).isCloseTo(80, within(1e-9));
    Chart unconnected = charts(text.replaceFirst("(?s)assessments.*", "")).get(2);
    assertThat(unconnected.title()).contains("slope m = 3");
    assertThat(lastShare(unconnected)).isCloseTo(50, within(1e-9));
  }

  @Test
  void theEnvelopeKeepsTheExtremesOfEveryPartOfALongRecord() {
    Random random = new Random(1);
    double[] values = random.doubles(300_001).toArray();
    List<Integer> spikes =
        IntStream.range(0, 300).map(i -> 1000 * i + random.nextInt(500)).boxed().toList();
    spikes.forEach(at -> values[at] = at % 2 == 0 ? 2 + at : -2 - at);
    Envelope envelope = new Envelope();
    for (int from = 0; from < values.length; ) {
      int length = Math.min(values.length - from, random.nextInt(5000));
      envelope.add(Arrays.copyOfRange(values, from, from + length + 1), length);
      from += length;
    }
    assertThat(envelope.points())
        .hasSizeLessThanOrEqualTo(4096)
        .allMatch(point -> point.value() == values[(int) point.index()])
        .extracting(point -> (int) point.index())
        .isSorted()
        .containsAll(spikes);
  }

  private List<Chart> charts(String text) {
    BoundStudy study = BoundStudy.parse("s", text, folder, Studies.LIBRARY, new DataFiles());
    return RecordCharts.of(study.modelAt(path("models.gauge")).orElseThrow(), study);
  }

  private static double lastShare(Chart damage) {
    Series steps = damage.series().get(0);
    return steps.y(steps.size() - 2);
  }

  private static DataTrial trial(OpenStudy study, DataChoice choice) {
    return DataTrial.of(choice, study.document.text().text(), study.document);
  }

  private static String applied(OpenStudy study, DataChoice choice) {
    StudyEdits edits = new StudyEdits(study.document.text().text(), Studies.LIBRARY);
    choice.applyTo(edits);
    return edits.text();
  }
}
