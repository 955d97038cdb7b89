package org.beachmark.ui.batch;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.ui.model.batch.BatchColumn;
import org.beachmark.ui.model.batch.BatchColumns;
import org.beachmark.ui.model.batch.BatchInput;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** Tells for each column what it sets, in which unit, and what an empty cell keeps. */
final class ColumnsPreview {
  private static final int MOST_HEIGHT = 170;

  private final Composite body;
  private final BatchActions actions;
  private List<BatchColumn> shown = List.of();

  ColumnsPreview(Composite parent, BatchActions actions) {
    this.actions = actions;
    body = Widgets.scrolled(parent, 0);
    body.getParent().setScrollbarsMode(SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(5)
        .extendedMargins(0, 12, 4, 0)
        .spacing(14, 4)
        .applyTo(body);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, 0).applyTo(body.getParent());
  }

  void show(BatchColumns columns) {
    if (!columns.list().equals(shown)) {
      shown = columns.list();
      Widgets.clear(body);
      if (shown.size() > 1) {
        Stream.of("Column", "What it sets", "Unit", "An empty cell keeps", "")
            .forEach(heading -> cell(heading, Theme.QUIET).setFont(Theme.font(0.9, true)));
      }
      // Those that need the user come first, where they are seen.
      IntStream.range(1, shown.size())
          .boxed()
          .sorted(Comparator.comparing(index -> shown.get(index).fault().isEmpty()))
          .forEach(index -> addRow(index, shown.get(index)));
      fit();
    }
  }

  /** Takes the height that its rows need at the page's width, within a limit. */
  void fit() {
    Composite page = body.getParent().getParent();
    int needed = body.computeSize(Math.max(300, page.getClientArea().width - 20), SWT.DEFAULT).y;
    ((GridData) body.getParent().getLayoutData()).heightHint = Math.min(MOST_HEIGHT, needed);
    page.layout();
    Widgets.reflow(body);
  }

  private void addRow(int index, BatchColumn column) {
    cell(
        (index + 1) + (column.input().isPresent() ? "" : "  " + column.name(1)),
        column.fault().isEmpty() ? Theme.INK : Theme.ERROR);
    String sets =
        column
            .input()
            .map(BatchInput::label)
            .orElse(column.isLabel() ? "Nothing: it has remarks" : "Choose what it sets…");
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(150, SWT.DEFAULT)
        .applyTo(link(sets, () -> actions.assign(index)));
    if (column.input().filter(BatchInput::isNumber).isPresent()) {
      link(column.unit().isEmpty() ? "none" : column.unit(), () -> actions.changeUnit(index));
    } else {
      cell("", Theme.INK);
    }
    String kept = column.kept("");
    GridDataFactory.fillDefaults()
        .hint(150, SWT.DEFAULT)
        .applyTo(cell(kept.isEmpty() && column.input().isPresent() ? "no value" : kept, Theme.INK));
    link("Remove", () -> actions.remove(index));
    if (column.input().isPresent() && !column.fault().isEmpty()) {
      Label fault = Widgets.label(body, "This column " + column.fault() + ".", Theme.ERROR);
      ((GridData) fault.getLayoutData()).horizontalSpan = 5;
    }
  }

  private Label cell(String text, Color colour) {
    Label label = Widgets.label(body, text, colour);
    GridDataFactory.fillDefaults().applyTo(label);
    return label;
  }

  /** The action may build the rows anew, and a link must outlive its own event. */
  private Link link(String text, Runnable action) {
    Link link = Widgets.link(body, text, () -> Widgets.later(body.getDisplay(), action));
    GridDataFactory.fillDefaults().applyTo(link);
    return link;
  }
}
