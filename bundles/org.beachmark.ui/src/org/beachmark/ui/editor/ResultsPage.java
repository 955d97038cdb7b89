package org.beachmark.ui.editor;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.beachmark.api.result.Result;
import org.beachmark.report.Standing;
import org.beachmark.study.problem.Problem;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.results.AnalysisList;
import org.beachmark.ui.results.Finding;
import org.beachmark.ui.results.ResultTabs;
import org.beachmark.ui.results.ResultWords;
import org.beachmark.ui.results.SecondCalculation;
import org.beachmark.ui.results.VerdictCard;
import org.beachmark.ui.results.compare.Variants;
import org.beachmark.ui.results.fit.FittedModel;
import org.beachmark.ui.results.fit.UseFitDialog;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/**
 * The results: the verdict of each analysis, and the card, charts and tables of the selected one.
 */
public final class ResultsPage {
  private static final int MOST_WARNINGS_ON_TOP = 2;

  private final OpenStudies openStudies;
  private final StudyDocument document;
  private final Composite body;
  private final AnalysisList list;
  private final Composite details;
  private final ResultTabs tabs;

  private List<String> selectedNode = List.of();

  /** All that the details were built from. They are built anew only when this changes. */
  private Object detailsInputs = "";

  /** Builds the page, which follows the document from then on. */
  public ResultsPage(Composite parent, OpenStudies openStudies, StudyDocument document) {
    this.openStudies = openStudies;
    this.document = document;
    tabs = new ResultTabs(openStudies::dialogs);
    body = Widgets.column(parent, 0);
    body.setData(this);
    list = new AnalysisList(body, this::showSelected);
    details = Widgets.column(body, 4);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(details);
    Widgets.follow(body, document, this::refresh);
  }

  /** Its widget. */
  public Control control() {
    return body;
  }

  private void refresh() {
    Set<String> names = new LinkedHashSet<>(document.root().children("analyses").keySet());
    names.addAll(document.batches());
    list.show(names.stream().map(this::lineOf).toList());
    List<String> node = document.pipeline().owner(document.selection()).orElse(List.of());
    if (!node.equals(selectedNode)
        && NodePaths.isIn(node, "analyses")
        && document.batches().isEmpty()) {
      list.choose(NodePaths.nodeName(node));
    }
    selectedNode = node;
    showSelected();
  }

  private AnalysisList.Line lineOf(String name) {
    List<String> path = List.of("analyses", name);
    Optional<Finding> finding = Finding.of(document, name);
    String status =
        switch (document.state(path)) {
          case RUNNING -> "Running…";
          case READY -> "Not run";
          case ERROR -> finding.isEmpty() ? "An input has an error" : "";
          case STALE, DONE -> "";
        };
    boolean isNoDetail = document.ranksDetailsBy(name);
    String label =
        document.pipeline().wording().node(path) + (isNoDetail ? ", with no row’s values" : "");
    return new AnalysisList.Line(name, label, finding, status);
  }

  private void showSelected() {
    Map<String, Finding> findings = new LinkedHashMap<>();
    list.selected()
        .forEach(name -> Finding.of(document, name).ifPresent(found -> findings.put(name, found)));
    String status = findings.isEmpty() ? status() : "";
    Object inputs = List.of(Map.copyOf(findings), status);
    if (inputs.equals(detailsInputs)) {
      return;
    }
    detailsInputs = inputs;
    Widgets.clear(details);
    if (findings.isEmpty()) {
      Widgets.label(details, status, Theme.QUIET);
    } else if (findings.size() == 1) {
      findings.forEach(this::addCard);
    }
    findings.values().removeIf(finding -> finding.result().isEmpty());
    if (!findings.isEmpty()) {
      tabs.show(details, findings, new ResultWords(document.root(), document.library()));
    }
    details.layout(true, true);
  }

  private String status() {
    if (document.progress().isPresent()) {
      return "Running…";
    }
    return document.problems().stream().anyMatch(Problem::isError)
        ? "No result yet. Problems lists what must be mended first."
        : "No result yet. Press Run, or F5.";
  }

  private void addCard(String name, Finding finding) {
    VerdictCard card = new VerdictCard(details, VerdictCard.Size.WIDE);
    if (!document.batches().contains(name)) {
      offerActions(card, name, finding);
    }
    card.show(Optional.of(finding));
    List<String> warnings = finding.warnings();
    for (int i = 0; i < Math.min(MOST_WARNINGS_ON_TOP, warnings.size()); i++) {
      boolean pointsOn = i == MOST_WARNINGS_ON_TOP - 1 && warnings.size() > MOST_WARNINGS_ON_TOP;
      Widgets.smallLabel(
          details,
          ResultTabs.warningOf(warnings.get(i)) + (pointsOn ? " More under Notes." : ""),
          Theme.WARNING);
    }
  }

  private void offerActions(VerdictCard card, String name, Finding finding) {
    if (finding.standing() == Standing.STALE || finding.result().isEmpty()) {
      card.offer("Run again", () -> document.run(List.of(name)));
      return;
    }
    Result result = finding.result().get();
    List<FittedModel> fitted = FittedModel.allOf(result, document.library());
    if (!fitted.isEmpty()) {
      card.offer(
          "Use this " + fitted.get(0).noun() + "…",
          () -> UseFitDialog.open(body.getShell(), openStudies, document, finding, fitted));
    } else if (SecondCalculation.of(result).isEmpty()) {
      card.offer("Verify", () -> document.verify(List.of(name)));
    }
    card.offer("Keep as a variant", () -> document.notice(Variants.of(document).keep(document)));
  }
}
