package org.beachmark.ui.batch;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beachmark.ui.editor.OpenStudies;
import org.beachmark.ui.model.Page;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.batch.BatchColumns;
import org.beachmark.ui.model.batch.BatchTable;
import org.beachmark.ui.model.nodes.Wording;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.beachmark.ui.widgets.tables.SheetTable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The details of a structure, each with its own values, and the way to rank them. */
public final class BatchPage {
  private final StudyDocument document;
  private final Composite body;
  private final Label analysisLabel;
  private final Combo analysis;
  private final Button rank;
  private final Label hint;
  private final ScrolledComposite holder;
  private final ColumnsPreview preview;
  private final DetailsGrid grid;
  private Optional<SheetTable> sheet = Optional.empty();
  private BatchTable table = BatchTable.EMPTY;
  private BatchColumns columns;
  private Object columnsInputs = "";
  private Object sheetInputs = "";
  private int[] widths = {};
  private int rows;

  /** Builds the page, which follows the document from then on. */
  public BatchPage(Composite parent, OpenStudies openStudies, StudyDocument document) {
    this.document = document;
    columns = new BatchColumns(table, document.root(), document.library());
    grid = new DetailsGrid(document, () -> columns, () -> table, this::textWidth);
    body = Widgets.column(parent, 10);
    body.setData(this);
    BatchActions actions = new BatchActions(openStudies, document, body);
    Composite bar = Widgets.row(body, 6, 0);
    Widgets.button(bar, "Add Columns…", actions::addColumns)
        .setToolTipText("Choose the inputs in which the details differ");
    Widgets.button(bar, "Load…", actions::load)
        .setToolTipText("Take the details from a CSV or Excel file");
    Widgets.button(bar, "Save a Template…", actions::saveTemplate)
        .setToolTipText(
            "Write this table as a CSV file, to fill in a spreadsheet or for ‘beachmark batch’");
    analysisLabel = new Label(bar, SWT.RIGHT);
    analysisLabel.setForeground(Theme.QUIET);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .applyTo(analysisLabel);
    analysis = new Combo(bar, SWT.READ_ONLY);
    analysis.setToolTipText("The analysis that is run for each detail");
    analysis.addListener(
        SWT.Selection, event -> document.rankBy(analyses().get(analysis.getSelectionIndex())));
    GridDataFactory.swtDefaults().hint(140, SWT.DEFAULT).applyTo(analysis);
    rank = Widgets.button(bar, "Rank the Details", this::rank);
    rank.setFont(Theme.font(1, true));
    hint = Widgets.label(body, "", Theme.QUIET);
    holder = new ScrolledComposite(body, SWT.BORDER | SWT.H_SCROLL);
    // A bar that shows only under the pointer would hide that there are further columns.
    holder.setScrollbarsMode(SWT.NONE);
    holder.setExpandHorizontal(true);
    holder.setExpandVertical(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(holder);
    preview = new ColumnsPreview(body, actions);
    body.addListener(SWT.Resize, event -> preview.fit());
    Widgets.follow(body, document, this::refresh);
  }

  /** Its widget. */
  public Control control() {
    return body;
  }

  private List<String> analyses() {
    return List.copyOf(document.root().children("analyses").keySet());
  }

  private void rank() {
    document.runDetails();
    if (document.validated().filter(now -> now.study().hasErrors()).isEmpty()) {
      document.show(Page.RESULTS);
    }
  }

  private void refresh() {
    if (document.page() != Page.BATCH) {
      return;
    }
    if (!columnsInputs.equals(document.text().draft())) {
      columnsInputs = document.text().draft();
      table = document.text().details();
      columns = new BatchColumns(table, document.root(), document.library());
      showTable();
      preview.show(columns);
    }
    showAnalyses();
    rank.setEnabled(
        table.hasDetails()
            && columns.faults().isEmpty()
            && !analyses().isEmpty()
            && document.progress().isEmpty());
    if (!hint.getText().equals(advice())) {
      hint.setText(advice());
      hint.setForeground(columns.faults().isEmpty() ? Theme.QUIET : Theme.ERROR);
      body.layout();
    }
  }

  private String advice() {
    int faults = columns.faults().size();
    if (faults > 0) {
      return (faults == 1 ? "One column needs" : faults + " columns need")
          + " your choice below, before the details can be ranked.";
    } else if (analyses().isEmpty()) {
      return "The study has no analysis to rank by yet. Add one from the Library.";
    } else if (table.headings().size() == 1) {
      return "Add a column for each input in which the details differ, or paste a table with its headings.";
    }
    return table.hasDetails()
        ? "Each row is calculated as the study with these values. Grey values are the study's own."
        : "Type a row for each detail, or paste the rows from a spreadsheet.";
  }

  private void showAnalyses() {
    Wording wording = document.pipeline().wording();
    String[] names =
        analyses().stream()
            .map(name -> wording.node(List.of("analyses", name)))
            .toArray(String[]::new);
    if (!Arrays.equals(names, analysis.getItems())) {
      analysis.setItems(names);
      analysisLabel.setText(names.length > 1 ? "By" : "");
      Widgets.show(analysis, names.length > 1);
      body.layout(true, true);
    }
    document.rankedBy().ifPresent(name -> analysis.select(analyses().indexOf(name)));
  }

  /**
   * The table is built anew for other columns or widths, but not under the user who types in it.
   */
  private void showTable() {
    int count = columns.list().size();
    Object inputs =
        List.of(grid.headings(), IntStream.range(0, count).mapToObj(grid::choices).toList());
    int[] needed = IntStream.range(0, count).map(grid::weight).toArray();
    boolean isTyping = sheet.filter(old -> old.control().isFocusControl()).isPresent();
    if (inputs.equals(sheetInputs)
        && (Arrays.equals(needed, widths) || isTyping && Math.abs(rows - grid.rowCount()) < 2)) {
      rows = grid.rowCount();
      sheet.ifPresent(SheetTable::refresh);
      return;
    }
    sheetInputs = inputs;
    widths = needed;
    rows = grid.rowCount();
    sheet.map(SheetTable::control).ifPresent(BatchPage::retire);
    sheet = Optional.of(new SheetTable(holder, grid));
    holder.setContent(sheet.get().control());
    holder.setMinWidth(IntStream.of(needed).sum());
    if (isTyping) {
      sheet.get().control().setFocus();
    }
  }

  private int textWidth(String text, boolean isHeading) {
    GC gc = new GC(body);
    gc.setFont(isHeading ? Theme.font(0.9, true) : Theme.font(1, false));
    int width = gc.stringExtent(text).x;
    gc.dispose();
    return width;
  }

  /** A paste may change the columns, and the table that takes it must outlive its own event. */
  private static void retire(Control old) {
    old.setVisible(false);
    Widgets.later(old.getDisplay(), old::dispose);
  }
}
