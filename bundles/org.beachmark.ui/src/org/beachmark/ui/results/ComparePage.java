package org.beachmark.ui.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.result.Result;
import org.beachmark.report.CellText;
import org.beachmark.ui.editor.OpenStudies;
import org.beachmark.ui.model.Page;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.nodes.Wording;
import org.beachmark.ui.results.compare.Difference;
import org.beachmark.ui.results.compare.ResultsTable;
import org.beachmark.ui.results.compare.Variant;
import org.beachmark.ui.results.compare.Variants;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;

/** Variants of a study, and other open studies, side by side with the study as it stands. */
public final class ComparePage {
  private static final String THIS_STUDY = "This study";

  /** The share of the page that the columns may take from the charts. */
  private static final double COLUMNS_SHARE = 0.55;

  private final OpenStudies openStudies;
  private final StudyDocument document;
  private final Variants variants;
  private final ResultTabs tabs;
  private final List<StudyDocument> others = new ArrayList<>();
  private final Composite body;
  private final Combo choice;
  private final Composite content;
  private List<String> analyses = List.of();

  /** All that the content was built from. It is built anew only when this changes. */
  private Object contentInputs = "";

  /** A variant, and what can be done with it. */
  private record Entry(Variant variant, Map<String, Runnable> actions) {}

  /** Builds the page, which follows the document from then on. */
  public ComparePage(Composite parent, OpenStudies openStudies, StudyDocument document) {
    this.openStudies = openStudies;
    this.document = document;
    variants = Variants.of(document);
    tabs = new ResultTabs(openStudies::dialogs);
    body = Widgets.column(parent, 0);
    body.setData(this);
    Composite bar = Widgets.row(body, 3, 6);
    Widgets.button(bar, "Keep as a variant", () -> document.notice(variants.keep(document)));
    Widgets.button(bar, "Add an open study…", this::offerOpenStudies);
    choice = new Combo(bar, SWT.READ_ONLY);
    choice.setToolTipText("The analysis to compare");
    choice.addListener(SWT.Selection, event -> refresh());
    GridDataFactory.swtDefaults()
        .align(SWT.END, SWT.CENTER)
        .grab(true, false)
        .hint(200, SWT.DEFAULT)
        .applyTo(choice);
    content = Widgets.column(body, 0);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(content);
    Widgets.follow(body, document, this::refresh);
    openStudies.follow(body, this::refresh);
  }

  /** Its widget. */
  public Control control() {
    return body;
  }

  private void refresh() {
    if (document.page() != Page.COMPARE) {
      return;
    }
    listAnalyses();
    String analysis = analyses.isEmpty() ? "" : analyses.get(choice.getSelectionIndex());
    List<Entry> entries = entries();
    Object inputs = List.of(analysis, entries.stream().map(Entry::variant).toList());
    if (!inputs.equals(contentInputs)) {
      contentInputs = inputs;
      Widgets.clear(content);
      fill(entries, analysis);
      body.layout(true, true);
    }
  }

  private void listAnalyses() {
    List<String> names = List.copyOf(document.root().children("analyses").keySet());
    if (!names.equals(analyses)) {
      String chosen = analyses.isEmpty() ? "" : analyses.get(choice.getSelectionIndex());
      Wording wording = document.pipeline().wording();
      analyses = names;
      choice.setItems(
          names.stream()
              .map(name -> wording.node(List.of("analyses", name)))
              .toArray(String[]::new));
      choice.select(Math.max(0, names.indexOf(chosen)));
    }
    choice.setVisible(names.size() > 1);
  }

  private List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    variants.all().forEach(variant -> entries.add(new Entry(variant, actionsOf(variant))));
    entries.add(new Entry(Variant.of(THIS_STUDY, document), Map.of()));
    others.removeIf(other -> !openStudies.editors().documents().contains(other));
    for (StudyDocument other : others) {
      entries.add(
          new Entry(
              Variant.of(other.text().name(), other),
              Map.of(
                  "Remove from the Comparison",
                  () -> {
                    others.remove(other);
                    refresh();
                  })));
    }
    return entries;
  }

  private void fill(List<Entry> entries, String analysis) {
    List<Variant> compared = entries.stream().map(Entry::variant).toList();
    VariantColumns columns =
        new VariantColumns(
            content,
            entries.stream().map(entry -> column(entry, analysis)).toList(),
            Difference.among(compared, document.library()));
    GridData room = GridDataFactory.fillDefaults().grab(true, false).hint(100, 100).create();
    columns.control().setLayoutData(room);
    Composite below = Widgets.column(content, 0);
    GridDataFactory.fillDefaults().grab(true, true).indent(0, 4).applyTo(below);
    Map<String, Result> results = new LinkedHashMap<>();
    for (Variant variant : compared) {
      String name =
          results.containsKey(variant.name())
              ? variant.name() + " (" + (results.size() + 1) + ")"
              : variant.name();
      variant
          .counterpart(analysis, document.root())
          .flatMap(variant::result)
          .ifPresent(result -> results.put(name, result));
    }
    if (entries.size() == 1) {
      Widgets.label(
          Widgets.row(below, 1, 6),
          "To compare: run the study, keep it as a variant, change an input, and run again.\n\nVariants last only while this study is open. To save one, open it as a study.",
          Theme.QUIET);
    } else if (!results.isEmpty()) {
      ResultWords words = new ResultWords(document.root(), document.library());
      tabs.show(
          below,
          Charts.withOwners(results).stream().map(words::chart).toList(),
          ResultsTable.of(results));
    }
    Listener fit =
        event -> {
          Point size = content.getSize();
          room.heightHint = Math.min(columns.heightAt(size.x), (int) (COLUMNS_SHARE * size.y));
          content.layout();
        };
    content.addListener(SWT.Resize, fit);
    below.addListener(SWT.Dispose, event -> content.removeListener(SWT.Resize, fit));
    fit.handleEvent(new Event());
  }

  private VariantColumns.Column column(Entry entry, String analysis) {
    Variant variant = entry.variant;
    Wording wording = new Wording(variant.root(), document.library());
    Optional<String> own = variant.counterpart(analysis, document.root());
    List<String> path = List.of("analyses", own.orElse(analysis));
    Optional<Finding> finding =
        own.flatMap(variant::result).map(result -> Finding.of(result).inWords(wording, path));
    String remark = "";
    if (own.isEmpty()) {
      remark = "It has no analysis of this kind.";
    } else if (finding.isEmpty()) {
      remark =
          variants.all().contains(variant)
              ? "It was kept with no result of this analysis."
              : "No result for these inputs yet. Run the study.";
    } else if (!own.get().equals(analysis)) {
      remark = "Its analysis “" + wording.node(path) + "”";
    }
    return new VariantColumns.Column(variant.name(), finding, remark, entry.actions);
  }

  private Map<String, Runnable> actionsOf(Variant variant) {
    Map<String, Runnable> actions = new LinkedHashMap<>();
    actions.put("Rename…", () -> rename(variant));
    actions.put("Restore into the Study", () -> Variants.restore(variant, document));
    actions.put(
        "Open as a Study, to Save It",
        () ->
            openStudies.create(
                variant.name().replaceAll("[^\\p{L}\\p{N}]+", "-") + ".yaml",
                variant.draft().text(),
                variant.draft().folder()));
    actions.put(
        "Remove",
        () -> {
          variants.remove(variant);
          refresh();
        });
    return actions;
  }

  private void rename(Variant variant) {
    try {
      openStudies
          .dialogs()
          .text("Rename", "Name of the variant:", variant.name())
          .ifPresent(name -> variants.rename(variant, name));
      refresh();
    } catch (InvalidInput e) {
      document.notice(CellText.sentence(e.getMessage()) + ".");
    }
  }

  private void offerOpenStudies() {
    List<StudyDocument> open =
        openStudies.editors().documents().stream()
            .filter(other -> other != document && !others.contains(other))
            .toList();
    if (open.isEmpty()) {
      document.notice("Open the other study first, and run it.");
      return;
    }
    Menu menu = new Menu(body);
    open.forEach(
        other ->
            Widgets.item(
                menu,
                other.text().name(),
                () -> {
                  others.add(other);
                  refresh();
                }));
    menu.setVisible(true);
  }
}
