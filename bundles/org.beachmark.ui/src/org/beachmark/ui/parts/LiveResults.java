package org.beachmark.ui.parts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Verdict;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.nodes.Pipeline;
import org.beachmark.ui.model.nodes.Wording;
import org.beachmark.ui.results.Finding;
import org.beachmark.ui.results.VerdictCard;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The findings of the analyses that the selected node bears on, which follow the typing. */
final class LiveResults {
  private static final int MOST = 3;

  private final Composite body;
  private final List<Slot> slots = new ArrayList<>();

  private record Slot(Label title, VerdictCard card) {}

  LiveResults(Composite parent) {
    body = Widgets.row(parent, 1, 0);
    GridLayoutFactory.fillDefaults().margins(6, 4).spacing(0, 2).applyTo(body);
    for (int i = 0; i < MOST; i++) {
      slots.add(new Slot(Widgets.smallLabel(body, "", Theme.QUIET), new VerdictCard(body)));
    }
    clear();
  }

  void clear() {
    slots.forEach(slot -> fill(slot, "", Optional.empty()));
  }

  /**
   * Shows so many analyses. One that misses its target comes first, and then those that have one.
   */
  void show(StudyDocument document, List<String> node, int most) {
    Pipeline pipeline = document.pipeline();
    List<String> analyses =
        document.root().children("analyses").keySet().stream()
            .filter(
                name ->
                    !pipeline.nodes().containsKey(node)
                        || most > 1
                        || pipeline.upstream(List.of("analyses", name)).contains(node))
            .limit(2 * MOST)
            .sorted(Comparator.comparingInt(name -> urgency(document.estimate(name))))
            .limit(most)
            .toList();
    boolean isWaiting =
        analyses.stream()
            .anyMatch(
                name ->
                    document.estimate(name).isEmpty() && document.whyNoEstimate(name).isEmpty());
    for (int i = 0; i < MOST; i++) {
      if (i >= analyses.size()) {
        fill(slots.get(i), "", Optional.empty());
      } else {
        showAnalysis(slots.get(i), document, analyses.get(i), isWaiting);
      }
    }
  }

  private void showAnalysis(Slot slot, StudyDocument document, String name, boolean isWaiting) {
    List<String> path = List.of("analyses", name);
    Wording wording = document.pipeline().wording();
    if (document.ranksDetailsBy(name)) {
      // The study's own values are then no detail, and their verdict would pass for the
      // structure's.
      Optional<Finding> ranking =
          document.batches().stream()
              .flatMap(batch -> Finding.of(document, batch).stream())
              .findFirst();
      fill(
          slot,
          ranking.isPresent() ? "The details" : "Rank the details to see their verdict.",
          ranking);
      return;
    }
    Optional<Result> result = document.estimate(name);
    String reason = document.whyNoEstimate(name);
    if (result.isPresent()) {
      fill(
          slot,
          wording.node(path) + ", as you type",
          Optional.of(Finding.of(result.get()).inWords(wording, path)));
    } else if (reason.isEmpty() && isWaiting) {
      // The old card stays, greyed, so that the view does not jump at each keystroke.
      boolean isSame =
          slot.title.getText().startsWith(wording.node(path).replace("&", "&&") + ", ");
      fill(
          slot,
          wording.node(path) + ", calculating…",
          slot.card.finding().filter(old -> isSame).map(Finding::stale));
    } else {
      fill(
          slot,
          wording.node(path) + ": " + wording.message(path, reason) + atTheMeans(document, path),
          Optional.empty());
    }
  }

  private static String atTheMeans(StudyDocument document, List<String> analysis) {
    return document.pipeline().upstream(analysis).stream()
        .filter(
            node ->
                NodePaths.isNamedIn(node, "assessments")
                    && document.state(node) != StudyDocument.State.ERROR)
        .map(document::headline)
        .filter(headline -> !headline.isEmpty())
        .limit(1)
        .map(headline -> "\nAt the mean values: " + headline + ".")
        .collect(Collectors.joining());
  }

  private static int urgency(Optional<Result> result) {
    List<Verdict> order = List.of(Verdict.NOT_ACCEPTABLE, Verdict.ACCEPTABLE, Verdict.NONE);
    return result.map(found -> order.indexOf(found.verdict())).orElse(order.size());
  }

  private void fill(Slot slot, String title, Optional<Finding> finding) {
    String text = title.replace("&", "&&");
    if (!text.equals(slot.title.getText())
        || !finding.equals(slot.card.finding())
        || slot.title.getVisible() == text.isEmpty()) {
      slot.title.setText(text);
      Widgets.show(slot.title, !text.isEmpty());
      slot.card.show(finding);
      body.getParent().layout(true, true);
    }
  }
}
