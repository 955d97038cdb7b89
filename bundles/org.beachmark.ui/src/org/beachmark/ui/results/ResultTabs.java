package org.beachmark.ui.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Table;
import org.beachmark.report.CellText;
import org.beachmark.ui.widgets.ChartView;
import org.beachmark.ui.widgets.Dialogs;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.beachmark.ui.widgets.tables.TableView;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;

/** Tabs for each chart of some results, for their tables and for their notes. */
public final class ResultTabs {
  /** With more values than this, and no points, a result's values are the table to show first. */
  private static final int FEW_VALUES = 4;

  private final Supplier<Dialogs> dialogs;

  /**
   * The title of the tab that the user chose last, which comes to the front for other results too.
   */
  private String frontTab = "";

  /** A table in the list of tables, which has no green rows unless its result is reliable. */
  private record Listed(String title, Table table, boolean reliable) {}

  /** Makes tabs that remember which of them was in front. */
  public ResultTabs(Supplier<Dialogs> dialogs) {
    this.dialogs = dialogs;
  }

  /**
   * Adds the tabs for findings that have results, which are given by the names of their analyses.
   */
  public void show(Composite parent, Map<String, Finding> findings, ResultWords words) {
    Map<String, Result> results = new LinkedHashMap<>();
    List<Listed> tables = new ArrayList<>();
    List<Listed> checks = new ArrayList<>();
    for (Map.Entry<String, Finding> named : findings.entrySet()) {
      Result result = named.getValue().result().orElseThrow();
      String name = words.name(named.getKey());
      results.put(results.containsKey(name) ? named.getKey() : name, result);
      for (Table table : tablesOf(result)) {
        String title = (findings.size() > 1 ? name + ": " : "") + table.title();
        (table.key().equals(SecondCalculation.TABLE) ? checks : tables)
            .add(new Listed(title, words.table(table), named.getValue().isReliable()));
      }
    }
    CTabFolder tabs = Widgets.tabs(parent);
    Charts.overlay(results).forEach(chart -> addChart(tabs, words.chart(chart)));
    addTables(tabs, "Tables", tables);
    addTables(tabs, "Second calculation", checks);
    addNotes(tabs, findings, words);
    selectFront(tabs);
  }

  /** Adds the tabs of a comparison: its charts, and its one table. */
  void show(Composite parent, List<Chart> charts, Table table) {
    CTabFolder tabs = Widgets.tabs(parent);
    charts.forEach(chart -> addChart(tabs, chart));
    if (!table.rows().isEmpty()) {
      Widgets.tab(tabs, table.title(), new TableView(tabs, table, dialogs.get()).control());
    }
    selectFront(tabs);
  }

  private void selectFront(CTabFolder tabs) {
    List<String> titles = Arrays.stream(tabs.getItems()).map(CTabItem::getText).toList();
    tabs.setSelection(Math.max(0, titles.indexOf(frontTab)));
    tabs.addListener(SWT.Selection, event -> frontTab = tabs.getSelection().getText());
  }

  private void addChart(CTabFolder tabs, Chart chart) {
    Composite page = Widgets.column(tabs, 0);
    ChartView view = new ChartView(page, dialogs);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(view.control());
    view.show(Optional.of(chart));
    String formats =
        Arrays.stream(ChartView.Format.values())
            .map(format -> "<a>" + format.name() + "</a>")
            .collect(Collectors.joining("  "));
    Link export = new Link(page, SWT.NONE);
    export.setText("Drag to zoom, double-click to reset.   Export " + formats);
    export.setFont(Theme.font(0.9, false));
    export.setForeground(Theme.QUIET);
    export.setLinkForeground(Theme.ACCENT);
    export.addListener(SWT.Selection, event -> view.export(ChartView.Format.valueOf(event.text)));
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(export);
    Widgets.tab(tabs, chart.name(), page);
  }

  private void addTables(CTabFolder tabs, String title, List<Listed> tables) {
    if (tables.isEmpty()) {
      return;
    }
    Composite page = Widgets.column(tabs, 4);
    if (tables.size() == 1) {
      Widgets.smallLabel(page, tables.get(0).title, Theme.QUIET);
    } else {
      Combo choice = new Combo(page, SWT.READ_ONLY);
      choice.setItems(tables.stream().map(Listed::title).toArray(String[]::new));
      choice.select(0);
      choice.addListener(
          SWT.Selection, event -> showTable(page, tables.get(choice.getSelectionIndex())));
    }
    showTable(page, tables.get(0));
    Widgets.tab(tabs, title, page);
  }

  private void showTable(Composite page, Listed listed) {
    Arrays.stream(page.getChildren()).skip(1).forEach(Control::dispose);
    TableView view = new TableView(page, listed.table, dialogs.get(), listed.reliable);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(view.control());
    page.layout();
  }

  private static void addNotes(CTabFolder tabs, Map<String, Finding> findings, ResultWords words) {
    Composite page = Widgets.scrolled(tabs, 8);
    for (Map.Entry<String, Finding> named : findings.entrySet()) {
      Finding finding = named.getValue();
      String prefix = findings.size() > 1 ? words.name(named.getKey()) + ": " : "";
      Widgets.label(page, CellText.sentence(prefix + finding.headline()) + ".", Theme.INK)
          .setFont(Theme.font(1, true));
      finding.warnings().forEach(warning -> Widgets.label(page, warningOf(warning), Theme.WARNING));
      finding
          .result()
          .orElseThrow()
          .notes()
          .forEach(note -> Widgets.label(page, words.sentence(named.getKey(), note), Theme.INK));
    }
    Widgets.tab(tabs, "Notes", page.getParent());
  }

  /** A warning as a sentence with its sign. */
  public static String warningOf(String warning) {
    return "⚠ " + CellText.sentence(warning) + ".";
  }

  /**
   * The tables of a result that have rows, with its single values as one more; the main one first.
   */
  private static List<Table> tablesOf(Result result) {
    Table values = CellText.values(result);
    boolean hasPoints = result.tables().stream().anyMatch(table -> table.key().equals("points"));
    boolean valuesFirst = result.values().size() > FEW_VALUES && !hasPoints;
    return Stream.concat(result.tables().stream(), Stream.of(values))
        .filter(table -> !table.rows().isEmpty())
        .sorted(
            Comparator.comparing(
                table -> valuesFirst ? table != values : !table.key().equals("points")))
        .toList();
  }
}
