package org.beachmark.ui.results;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beachmark.api.result.Verdict;
import org.beachmark.report.CellText;
import org.beachmark.report.Standing;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Tones;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/**
 * The analyses of a study with their verdicts, under one line for them all. A single one needs no
 * list.
 */
public final class AnalysisList {
  private static final int MOST_LINES = 4;

  private final Composite body;
  private final Label overview;
  private final Table list;
  private List<Line> listed = List.of();

  /** Until the user has chosen, the selection goes to the finding that most needs attention. */
  private boolean chosen;

  /**
   * An analysis or a batch.
   *
   * @param name its key among the outcomes
   * @param label its name for people
   * @param finding empty if it has not been run
   * @param status what it is doing, or why it has no finding; empty if the finding tells all
   */
  public record Line(String name, String label, Optional<Finding> finding, String status) {}

  /** Builds the list in a column. */
  public AnalysisList(Composite parent, Runnable onSelection) {
    body = Widgets.row(parent, 1, 4);
    body.setData(this);
    overview = Widgets.label(body, "", Theme.INK);
    overview.setFont(Theme.font(1, true));
    list = new Table(body, SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
    list.setBackground(Theme.PAPER);
    list.setForeground(Theme.INK);
    overview.setToolTipText("Select several analyses to overlay their charts");
    IntStream.range(0, 3).forEach(column -> new TableColumn(list, SWT.NONE));
    list.addListener(
        SWT.Selection,
        event -> {
          chosen = true;
          onSelection.run();
        });
    Widgets.show(body, false);
  }

  /** Lists other lines, and keeps the user's selection. */
  public void show(List<Line> lines) {
    if (lines.equals(listed)) {
      return;
    }
    List<String> known = listed.stream().map(Line::name).toList();
    // A line that arrives with its finding, as a ranking does, is what the user has just asked for.
    List<String> arrived =
        lines.stream()
            .filter(
                line -> !known.isEmpty() && !known.contains(line.name) && line.finding.isPresent())
            .map(Line::name)
            .toList();
    chosen |= !arrived.isEmpty();
    List<String> before = arrived.isEmpty() ? selected() : arrived;
    listed = lines;
    list.removeAll();
    lines.forEach(this::addItem);
    Arrays.stream(list.getColumns()).forEach(TableColumn::pack);
    // GTK packs a column for its texts before, which would cut a number off.
    list.getColumn(2).setWidth(Math.max(list.getColumn(2).getWidth(), widestFigures()));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, Math.min(MOST_LINES, lines.size()) * (list.getItemHeight() + 1))
        .applyTo(list);
    Overview all = Overview.of(lines.stream().map(Line::finding).toList());
    overview.setText(all.standing().sign() + "  " + all.text());
    overview.setForeground(Tones.ink(all.standing().tone()));
    Widgets.show(body, lines.size() > 1);
    body.getParent().layout(true, true);
    list.setSelection(
        IntStream.range(0, lines.size())
            .filter(i -> chosen && before.contains(lines.get(i).name))
            .toArray());
    if (list.getSelectionCount() == 0) {
      IntStream.range(0, lines.size())
          .boxed()
          .min(Comparator.comparingInt(i -> urgency(lines.get(i))))
          .ifPresent(list::setSelection);
    }
  }

  /** Selects a line, as if the user had. */
  public void choose(String name) {
    chosen = true;
    list.setSelection(listed.stream().map(Line::name).toList().indexOf(name));
  }

  /** The names of the selected lines. */
  public List<String> selected() {
    return Arrays.stream(list.getSelectionIndices()).mapToObj(i -> listed.get(i).name).toList();
  }

  private int widestFigures() {
    GC gc = new GC(list);
    int widest =
        Arrays.stream(list.getItems())
            .mapToInt(item -> gc.stringExtent(item.getText(2) + "    ").x)
            .max()
            .orElse(0);
    gc.dispose();
    return widest;
  }

  /** Lower numbers come first: a miss or a failure, then a verdict, then any result. */
  private static int urgency(Line line) {
    return line.finding
        .map(
            finding ->
                finding.tone() == Standing.Tone.BAD
                    ? 0
                    : finding
                            .result()
                            .filter(result -> result.verdict() != Verdict.NONE)
                            .isPresent()
                        ? 1
                        : 2)
        .orElse(3);
  }

  private void addItem(Line line) {
    TableItem item = new TableItem(list, SWT.NONE);
    Optional<Finding> finding = line.finding.filter(any -> line.status.isEmpty());
    String verdict = finding.map(found -> found.sign() + " " + found.verdict()).orElse(line.status);
    String figures =
        finding
            .map(
                found ->
                    (found.result().isEmpty() ? "" : CellText.sentence(found.figures()))
                        + (found.warnings().isEmpty() ? "" : "   ⚠ " + found.warningCount()))
            .orElse("");
    item.setText(new String[] {line.label + "  ", verdict + "  ", figures});
    item.setFont(0, Theme.font(1, true));
    item.setForeground(1, finding.map(found -> Tones.ink(found.tone())).orElse(Theme.QUIET));
  }
}
