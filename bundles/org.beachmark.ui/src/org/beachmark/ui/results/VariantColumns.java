package org.beachmark.ui.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beachmark.ui.results.compare.Difference;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;

/** Variants side by side: their names, their cards, and below these the inputs that differ. */
final class VariantColumns {
  private static final int LEAST_WIDTH = 215;
  private static final int MOST_DIFFERENCES = 60;

  private final ScrolledComposite scroller;
  private final Composite grid;
  private final int count;

  /**
   * One column.
   *
   * @param title the name of the variant
   * @param finding empty if it has no result for its inputs
   * @param remark why it has none, or which analysis it is of; may be empty
   * @param actions what its menu offers
   */
  record Column(
      String title, Optional<Finding> finding, String remark, Map<String, Runnable> actions) {}

  VariantColumns(Composite parent, List<Column> columns, List<Difference> differences) {
    count = columns.size();
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL);
    grid = Widgets.column(scroller, 0);
    GridLayoutFactory.fillDefaults()
        .numColumns(count)
        .equalWidth(true)
        .margins(6, 2)
        .spacing(8, 2)
        .applyTo(grid);
    scroller.setContent(grid);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.addListener(
        SWT.Resize,
        event ->
            scroller.setMinSize(count * LEAST_WIDTH, heightAt(scroller.getClientArea().width)));
    columns.forEach(this::addTitle);
    columns.forEach(this::addCard);
    if (count > 1) {
      addDifferences(differences);
    }
  }

  Control control() {
    return scroller;
  }

  /** The height that shows all at a width. */
  int heightAt(int width) {
    return grid.computeSize(Math.max(width, count * LEAST_WIDTH), SWT.DEFAULT).y;
  }

  private void addTitle(Column column) {
    Composite row = Widgets.row(grid, 2, 0);
    Widgets.label(row, column.title, Theme.INK).setFont(Theme.font(1.1, true));
    if (!column.actions.isEmpty()) {
      Link link = Widgets.link(row, "More ▾", () -> showMenu(column.actions));
      link.setData(column);
      GridDataFactory.swtDefaults().applyTo(link);
    }
  }

  private void showMenu(Map<String, Runnable> actions) {
    Menu menu = new Menu(grid);
    // An action builds the columns anew, so it waits until their menu has closed.
    actions.forEach(
        (name, action) -> Widgets.item(menu, name, () -> Widgets.later(menu.getDisplay(), action)));
    menu.setVisible(true);
  }

  private void addCard(Column column) {
    Composite cell = Widgets.column(grid, 0);
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(cell);
    if (!column.remark.isEmpty()) {
      Widgets.smallLabel(
          cell, column.remark, column.finding.isPresent() ? Theme.QUIET : Theme.WARNING);
    }
    VerdictCard card = new VerdictCard(cell);
    card.show(column.finding);
    ((GridData) card.control().getLayoutData()).grabExcessVerticalSpace = true;
  }

  private void addDifferences(List<Difference> differences) {
    String heading =
        switch (differences.size()) {
          case 0 -> "No input differs yet. Change one, and run again.";
          case 1 -> "1 input differs";
          default -> differences.size() + " inputs differ";
        };
    Label title = across(heading, differences.isEmpty() ? Theme.QUIET : Theme.INK);
    title.setFont(Theme.font(1, !differences.isEmpty()));
    ((GridData) title.getLayoutData()).verticalIndent = 6;
    for (Difference difference : differences.stream().limit(MOST_DIFFERENCES).toList()) {
      across(difference.label(), Theme.QUIET).setFont(Theme.font(0.9, false));
      for (String value : difference.values()) {
        boolean changed = !value.equals(difference.values().get(0));
        Label cell = Widgets.label(grid, " " + value, Theme.INK);
        cell.setBackground(changed ? Theme.ACCENT_GROUND : Theme.CANVAS);
      }
    }
    if (differences.size() > MOST_DIFFERENCES) {
      across("And " + (differences.size() - MOST_DIFFERENCES) + " more.", Theme.QUIET);
    }
  }

  private Label across(String text, Color colour) {
    Label label = Widgets.label(grid, text, colour);
    ((GridData) label.getLayoutData()).horizontalSpan = count;
    return label;
  }
}
