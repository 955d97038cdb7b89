package org.beachmark.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beachmark.ui.tests.OpenStudy.RECORD;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.beachmark.report.export.Json;
import org.beachmark.ui.model.Recovery;
import org.beachmark.ui.model.StudyDocument.State;
import org.beachmark.ui.model.StudyText;
import org.beachmark.ui.model.runs.ReportExport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Neither saving, recovering nor exporting overwrites work unasked. */
class LostWorkTest {
  @TempDir Path folder;

  @BeforeEach
  void writeRecord() throws IOException {
    OpenStudy.record(folder.resolve("a.csv"), 100);
  }

  @Test
  void recoveredWorkKnowsWhetherItsFileIsNewer() throws IOException {
    OpenStudy study = OpenStudy.of(folder, RECORD);
    study.set("title", "Unsaved");
    study.paste("name\tweld.stressFactor\nA\t2");
    study.settle();
    StudyText untouched = afterCrash();
    assertThat(untouched.changedOnDisk()).isEmpty();
    assertThat(untouched.draft()).isEqualTo(study.document.text().draft());

    Files.writeString(folder.resolve("study.yaml"), RECORD + "# newer\n");
    StudyText overtaken = afterCrash();
    assertThat(overtaken.changedOnDisk()).hasValue(RECORD + "# newer\n");
    overtaken.updateRecoveryCopy();
    assertThat(afterCrash().changedOnDisk()).isPresent();
  }

  @Test
  void aCopyOfAnEarlierReleaseOpensAndOverwritesNothingUnasked() throws IOException {
    Path file = Files.writeString(folder.resolve("study.yaml"), RECORD);
    Files.writeString(
        Files.createDirectory(folder.resolve("recovery")).resolve("old.json"),
        Json.text(
            Map.of(
                "name",
                "s",
                "file",
                file.toString(),
                "folder",
                folder.toString(),
                "text",
                "format: 1",
                "owner",
                "999999999 0")));
    StudyText text = afterCrash();
    assertThat(text.text()).isEqualTo("format: 1");
    assertThat(text.changedOnDisk()).hasValue(RECORD);
  }

  @Test
  void aTextThatIsNoYamlKeepsItsFilesWhenItIsSavedElsewhere() throws IOException {
    OpenStudy study = OpenStudy.of(folder, RECORD + "[");
    study.save(folder.resolve("below/copy.yaml"));
    assertThat(study.document.text().text()).isEqualTo(RECORD.replace("a.csv", "../a.csv") + "[");
  }

  @Test
  void theTableOfDetailsIsUnsavedWorkAndIsSavedBesideTheStudy() throws IOException {
    OpenStudy study = OpenStudy.of(folder, RECORD);
    study.paste("name\tweld.stressFactor\nTotal\t2\n# \"3\", süd\t1,5");
    assertThat(study.document.text().isDirty()).isTrue();
    study.save(folder.resolve("study.yaml"));
    assertThat(study.document.text().isDirty()).isFalse();
    assertThat(OpenStudy.open(folder.resolve("study.yaml")).document.text().details().rows())
        .containsExactly(List.of("Total", "2"), List.of("# \"3\", süd", "1.5"));

    Files.writeString(folder.resolve("other.details.csv"), "name;B\nmine;1\n");
    study.save(folder.resolve("other.yaml"));
    assertThat(folder.resolve("other.details.csv.bak")).hasContent("name;B\nmine;1\n");
    assertThat(study.document.notice()).contains("other.details.csv.bak");
  }

  @Test
  void aTableThatASpreadsheetHasChangedIsLoadedAndOutdatesTheRanking() throws IOException {
    Path table =
        Files.writeString(folder.resolve("study.details.csv"), "name,weld.stressFactor\nA,2\n");
    OpenStudy study = OpenStudy.of(folder, RECORD);
    study.run();
    Files.writeString(table, "name;weld.stressFactor\nA;2,5\n");
    study.awaitFileChange();
    assertThat(study.document.text().details().rows()).containsExactly(List.of("A", "2.5"));
    assertThat(study.state("details by life")).isEqualTo(State.STALE);
  }

  @Test
  void exportAsksBeforeItReplacesAnotherStudysReport() throws IOException {
    Path out = folder.resolve("out");
    OpenStudy first = OpenStudy.of(folder, RECORD.replace("Gauge A", "Pier <3> & \"4\""));
    assertThat(new ReportExport(first.document, out).question()).isEmpty();
    OpenStudy second = OpenStudy.open(Files.writeString(folder.resolve("b.yaml"), RECORD));
    ReportExport late = new ReportExport(second.document, out);
    export(first, new ReportExport(first.document, out));
    assertThat(first.document.notice())
        .startsWith("The report is in " + out.resolve("report.html"));

    first.set("assessments.weld.stressFactor", "2");
    assertThat(new ReportExport(first.document, out).question()).isEmpty();
    assertThat(new ReportExport(second.document, out).question().orElseThrow())
        .contains("“Pier <3> & \"4\"”");
    export(second, late);
    assertThat(second.document.notice()).startsWith("No report was written");
    first.save(folder.resolve("variant.yaml"));
    assertThat(new ReportExport(first.document, out).question()).isPresent();
  }

  @Test
  void theReportHasTheRankingAndTheInputsOfTheDetails() throws IOException {
    OpenStudy study = OpenStudy.of(folder, RECORD);
    study.paste("name\tweld.stressFactor\nNorth toe\t1.75");
    export(study, new ReportExport(study.document, folder.resolve("out")));
    assertThat(study.document.notice()).startsWith("The report is in");
    assertThat(folder.resolve("out/report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("North toe", "1.75", "Inputs of the details");
    assertThat(folder.resolve("out/ranked-details.csv"))
        .content(StandardCharsets.UTF_8)
        .isEqualTo(study.document.text().details().csv());
  }

  @Test
  void theReportWarnsOfANodeThatFeedsNothing() throws IOException {
    OpenStudy study = OpenStudy.of(folder, RECORD);
    study.set("models.forgotten", "{type: uniform, stress: 300}");
    export(study, new ReportExport(study.document, folder.resolve("out")));
    assertThat(folder.resolve("out/report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("models.forgotten: this feeds nothing");
  }

  private static void export(OpenStudy study, ReportExport export) {
    export.start(file -> {});
    study.settle();
  }

  /** Takes up the one copy as a later workbench would, to which its owner is a stranger. */
  private StudyText afterCrash() throws IOException {
    Path copy = folder.resolve("recovery").toFile().listFiles()[0].toPath();
    Files.writeString(
        copy,
        Files.readString(copy).replace("\"" + ProcessHandle.current().pid() + " ", "\"999999999 "));
    Recovery recovery = new Recovery(copy.getParent());
    Map.Entry<String, Recovery.Copy> orphan = recovery.orphans().entrySet().iterator().next();
    return StudyText.recovered(orphan.getKey(), orphan.getValue(), recovery);
  }
}
