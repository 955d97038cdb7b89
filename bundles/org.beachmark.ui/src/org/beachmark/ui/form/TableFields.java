package org.beachmark.ui.form;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.beachmark.api.result.Figures;
import org.beachmark.study.library.Parameter;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.nodes.ResolvedNode;
import org.beachmark.ui.model.sheets.GroupSheet;
import org.beachmark.ui.model.sheets.ListSheet;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.beachmark.ui.widgets.tables.SheetGrid;
import org.beachmark.ui.widgets.tables.SheetTable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;

/** The tables of a form: lists that belong together, and lists of groups. Both take a paste. */
final class TableFields {
  private static final int MOST_ROWS_IN_SIGHT = 7;

  private final Form form;
  private final StudyDocument document;

  TableFields(Form form) {
    this.form = form;
    document = form.document();
  }

  /** Adds the table that a list is a column of. */
  void lists(Composite parent, List<String> owner, Parameter list) {
    ListSheet sheet =
        ListSheet.of(
            owner, ResolvedNode.parametersAt(document.root(), document.library(), owner), list);
    List<List<String>> paths = sheet.columns().stream().map(sheet::pathOf).toList();
    FieldRow row =
        form.row(
                parent,
                paths.get(0),
                list.meta().table(),
                "Type into the last row, or paste from a spreadsheet with Ctrl+V")
            .editing(paths);
    row.button(
        "Paste", "Replace the table with the cells on the clipboard", () -> pasteOver(sheet));
    add(row, sheet);
    addSum(row, sheet);
  }

  /** Shows the sum of a column of counts, and offers it as the cycles of a year if those differ. */
  private void addSum(FieldRow row, ListSheet sheet) {
    Link link =
        Form.link(
            row.below(),
            "",
            () -> document.edit(edits -> edits.give(sheet.rate().orElseThrow(), sum(sheet))));
    row.onRefresh(
        () -> {
          String sum = sum(sheet);
          String stated = sheet.rate().map(form::textAt).orElse(sum);
          boolean agrees = sheet.rate().isEmpty() || sheet.isYearly(document.root());
          String scaling =
              stated.isEmpty()
                  ? ""
                  : " They count as shares of " + stated.replaceAll("[&<]", " ") + " a year.";
          String text =
              "The counts add up to "
                  + sum
                  + "."
                  + (agrees ? "" : scaling + " <a>They are one year’s</a>");
          if (!text.equals(link.getText())) {
            link.setText(text);
          }
          link.setForeground(agrees || stated.isEmpty() ? Theme.INK : Theme.WARNING);
          Widgets.show(link.getParent(), !sum.isEmpty());
        });
  }

  private String sum(ListSheet sheet) {
    return sheet.sum(document.root()).stream()
        .mapToObj(sum -> Figures.of(sum, 12))
        .findFirst()
        .orElse("");
  }

  /** Adds a list of groups, which is too wide for a narrow form and so has a window of its own. */
  void groups(Composite parent, List<String> at, Parameter list) {
    FieldRow row = form.row(parent, at, list.label(), list.meta().doc()).editing(List.of(at));
    GroupSheet sheet = GroupSheet.of(document.pipeline(), document.library(), at, list);
    row.choice(
        () -> count(sheet),
        button -> new TableDialog(button.getShell(), document, sheet, list.label()).open());
    row.remark(
        () ->
            sheet.rows(document.root()).stream()
                .limit(MOST_ROWS_IN_SIGHT)
                .map(item -> describe(sheet, item))
                .collect(Collectors.joining("\n")));
  }

  private String count(GroupSheet sheet) {
    int rows = sheet.rows(document.root()).size();
    return rows == 0 ? "none" : rows + (rows == 1 ? " row" : " rows");
  }

  private String describe(GroupSheet sheet, List<String> item) {
    return sheet.columns().stream()
        .filter(column -> !sheet.get(document.root(), item, column).isEmpty())
        .map(column -> column.heading() + ": " + sheet.get(document.root(), item, column))
        .collect(Collectors.joining("; "));
  }

  private void add(FieldRow row, ListSheet sheet) {
    SheetTable table = new SheetGrid<>(document, sheet).table(row.below());
    row.onRefresh(
        () ->
            GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(
                    100,
                    SheetTable.heightFor(
                        Math.max(
                            2, Math.min(MOST_ROWS_IN_SIGHT, sheet.rows(document.root()).size()))))
                .applyTo(table.control()));
  }

  private void pasteOver(ListSheet sheet) {
    Optional<String> cells = SheetTable.clipboardText();
    if (cells.isEmpty()) {
      document.notice("The clipboard holds no cells. Copy them in a spreadsheet first.");
      return;
    }
    document.edit(edits -> sheet.replaceAll(edits, cells.get()));
  }
}
