package org.beachmark.ui.model.runs;

import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.report.CellText;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.Problem;
import org.beachmark.study.problem.ProblemCode;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.files.DetailsFile;
import org.beachmark.ui.model.nodes.Wording;

/** The rows of the Problems view: errors first, in labels, and all sample values as one. */
public final class ProblemList {
  /** Stands for the file in the place of a problem of the table of details. */
  public static final String DETAILS = "Table of details";

  private static final int MOST_SAMPLES_NAMED = 3;

  private ProblemList() {}

  /**
   * A row.
   *
   * @param place where, for people
   * @param message a sentence
   * @param problem the problem that it leads to
   */
  public record Entry(String place, String message, Problem problem) {}

  /** Those of a study's inputs and of its current results. */
  public static List<Entry> of(StudyDocument document) {
    Wording wording = document.pipeline().wording();
    List<Problem> samples = document.problems().stream().filter(ProblemList::isSample).toList();
    String folder = document.text().folder() + File.separator;
    List<Entry> entries = new ArrayList<>();
    if (samples.size() > 1) {
      entries.add(gathered(samples, wording));
    }
    Stream.concat(document.problems().stream(), document.problemsOfRuns().stream())
        .filter(problem -> samples.size() == 1 || !isSample(problem))
        .forEach(problem -> entries.add(entry(problem, wording, folder)));
    for (String doubt : document.text().detailsFile().map(DetailsFile::doubts).orElse(List.of())) {
      entries.add(
          entry(new Problem(ProblemCode.DOUBT, Place.of(DETAILS), doubt, false), wording, folder));
    }
    entries.sort(Comparator.comparing(entry -> !entry.problem.isError()));
    return entries;
  }

  /** Those that belong to no study, such as a plugin's. */
  public static List<Entry> of(List<Problem> problems) {
    return problems.stream()
        .map(problem -> new Entry(problem.place().toString(), sentence(problem.message()), problem))
        .toList();
  }

  /** What to say of a study whose list is empty. What has not been calculated may still fail. */
  public static String ofNone(StudyDocument document) {
    if (document.validated().isEmpty()) {
      return "Checking…";
    }
    boolean allRun =
        Stream.concat(
                document.root().children("analyses").keySet().stream(), document.batches().stream())
            .allMatch(
                name -> document.state(List.of("analyses", name)) == StudyDocument.State.DONE);
    boolean ranked = !document.text().details().hasDetails() || !document.batches().isEmpty();
    return allRun && ranked
        ? "No problems"
        : "No problems in the inputs. Run the study to check its results too.";
  }

  private static boolean isSample(Problem problem) {
    return problem.code() == ProblemCode.SAMPLE_VALUE;
  }

  private static Entry entry(Problem problem, Wording wording, String folder) {
    Place place = problem.place();
    String where = wording.place(place.path());
    if (place.path().isEmpty() && (place.hasLine() || place.file().equals(DETAILS))) {
      where = place.hasLine() ? "Line " + place.line() : DETAILS;
    }
    // A file beside the study needs no path, unless the message is about where it was looked for.
    String text =
        problem.code() == ProblemCode.UNREADABLE_FILE || folder.length() < 3
            ? problem.message()
            : problem.message().replace(folder, "");
    return new Entry(where, sentence(wording.message(place.path(), text)), problem);
  }

  private static Entry gathered(List<Problem> samples, Wording wording) {
    String names =
        samples.stream()
            .limit(MOST_SAMPLES_NAMED)
            .map(sample -> wording.place(sample.place().path()).replaceFirst(".* › ", ""))
            .collect(Collectors.joining(", "));
    int more = samples.size() - MOST_SAMPLES_NAMED;
    return new Entry(
        samples.size() + " sample values",
        "Give the real values, or confirm these: "
            + names
            + (more > 0 ? " and " + more + " more." : "."),
        samples.get(0));
  }

  private static String sentence(String message) {
    return CellText.sentence(message) + (message.matches("(?s).*[.?]") ? "" : ".");
  }
}
