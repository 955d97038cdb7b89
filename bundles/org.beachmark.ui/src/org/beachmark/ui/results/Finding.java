package org.beachmark.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.beachmark.api.result.KeyFigure;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Summary;
import org.beachmark.api.result.Verdict;
import org.beachmark.report.CellText;
import org.beachmark.report.Standing;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.nodes.Wording;

/**
 * What a run came to, as every card, list and node shows it.
 *
 * @param standing its verdict, with the sign and the tone
 * @param result the result, unless the run failed
 * @param headline its conclusion in one line, or why the run failed
 * @param warnings the doubts that a reader must weigh
 */
public record Finding(
    Standing standing, Optional<Result> result, String headline, List<String> warnings) {
  /** The finding of a result whose inputs have not changed. */
  public static Finding of(Result result) {
    return new Finding(
        Standing.of(result), Optional.of(result), result.headline(), result.warnings());
  }

  /** The finding of a run that gave no result. */
  public static Finding failed(String reason) {
    return new Finding(Standing.FAILED, Optional.empty(), reason, List.of());
  }

  /** The finding of a study's analysis or batch; empty if it has not been run. */
  public static Optional<Finding> of(StudyDocument document, String analysis) {
    if (!document.outcomes().containsKey(analysis)) {
      return Optional.empty();
    }
    StudyDocument.Outcome outcome = document.outcomes().get(analysis);
    Finding finding =
        outcome
            .result()
            .map(Finding::of)
            .orElseGet(() -> failed(outcome.headline()))
            .inWords(document.pipeline().wording(), List.of("analyses", analysis));
    StudyDocument.State state = document.state(List.of("analyses", analysis));
    boolean holds =
        state
                == (outcome.result().isPresent()
                    ? StudyDocument.State.DONE
                    : StudyDocument.State.ERROR)
            && document.isWellFormed();
    return Optional.of(holds ? finding : finding.stale());
  }

  /** The same after its inputs have changed. */
  public Finding stale() {
    return new Finding(Standing.STALE, result, headline, warnings);
  }

  /** The same with labels in its messages, for the analysis or the assessment at a path. */
  public Finding inWords(Wording wording, List<String> path) {
    // A failure starts with the place of its analysis, which whoever shows the finding has named.
    String reason =
        result.isPresent()
            ? headline
            : wording
                .message(path, headline)
                .replaceFirst("^" + Pattern.quote(wording.place(path) + ": "), "");
    return new Finding(
        standing,
        result,
        reason,
        warnings.stream().map(warning -> wording.message(path, warning)).toList());
  }

  /** Its colour, which {@link org.beachmark.ui.widgets.Tones} supplies. */
  public Standing.Tone tone() {
    return standing.tone();
  }

  /** One character that stands for it. */
  public String sign() {
    return standing.sign();
  }

  /** Its verdict in words. */
  public String verdict() {
    return standing.words();
  }

  /** Its key figures, and what governs them. */
  public Summary summary() {
    return result.map(Result::summary).orElse(new Summary(List.of(), "", List.of()));
  }

  /**
   * All in one line, without the sign: "NOT acceptable: utilisation 1.2 (target ≤ 1), life 83
   * years".
   */
  public String text() {
    String line =
        standing == Standing.NO_TARGET
            ? CellText.sentence(figures())
            : verdict() + ": " + figures();
    return warnings.isEmpty() ? line : line + "; " + warningCount();
  }

  /** Whether its figures are those of the inputs as they stand, and no one has doubted them. */
  public boolean isReliable() {
    return standing != Standing.STALE
        && standing != Standing.REFUTED
        && result.filter(found -> Standing.sampleValues(found) == 0).isPresent();
  }

  /** Its first two key figures in one line, or its headline if it has none. */
  public String figures() {
    List<KeyFigure> figures = summary().figures();
    return figures.isEmpty()
        ? headline.replace('\n', ' ')
        : figures.stream().limit(2).map(Finding::describe).collect(Collectors.joining(", "));
  }

  /** Such as "2 warnings"; empty if there are none. */
  public String warningCount() {
    int count = warnings().size();
    return count == 0 ? "" : count + (count == 1 ? " warning" : " warnings");
  }

  /** What governs it and which values it holds for, in sentences; may be empty. */
  public String grounds() {
    Summary summary = summary();
    String governing =
        summary.governing().isEmpty()
            ? ""
            : "Governed by " + String.join("; ", summary.governing()) + ". ";
    return (governing + (summary.basis().isEmpty() ? "" : "With " + summary.basis() + ".")).strip();
  }

  /** Why its figures are not to be relied on, and what to do about it; empty if they are. */
  public String caution() {
    int samples = result.map(Standing::sampleValues).orElse(0);
    if (standing == Standing.STALE) {
      return "The inputs have changed since this was calculated.";
    } else if (standing == Standing.REFUTED) {
      return "Do not use this result until you know why.";
    } else if (samples == 0) {
      return "";
    }
    String outcome =
        result.orElseThrow().verdict() == Verdict.ACCEPTABLE ? "The target is met, but " : "";
    return outcome
        + (samples == 1
            ? "1 input is a sample value. Confirm or replace it."
            : samples + " inputs are sample values. Confirm or replace them.");
  }

  private static String describe(KeyFigure figure) {
    // Only a word loses its capital, and no symbol.
    String label =
        figure.label().matches("[A-Z][a-z]{2}.*")
            ? Character.toLowerCase(figure.label().charAt(0)) + figure.label().substring(1)
            : figure.label();
    String joint = label.matches(".*\\d( \\w+)?") ? " is " : " ";
    return label
        + joint
        + figure.value()
        + (figure.target().isEmpty() ? "" : " (" + figure.target() + ")");
  }
}
