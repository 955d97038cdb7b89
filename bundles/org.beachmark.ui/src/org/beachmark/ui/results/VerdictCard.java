package org.beachmark.ui.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.api.result.KeyFigure;
import org.beachmark.api.result.Result;
import org.beachmark.report.CellText;
import org.beachmark.report.Standing;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Tones;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/**
 * A finding at a glance: the verdict by colour and sign, the key figures, and what governs. It
 * fills the width of a column, and is as high as it needs to be.
 */
public final class VerdictCard {
  private static final int STRIPE = 4;

  private final Composite card;
  private final Size size;
  private final Map<String, Runnable> actions = new LinkedHashMap<>();
  private Optional<Finding> shown = Optional.empty();

  /** How much room the card has. */
  public enum Size {
    /** The width of a page, with the figures side by side. */
    WIDE,
    /** From 240 pixels, with the figures below each other. */
    NARROW
  }

  /** A narrow card in a column, hidden until it has something to show. */
  public VerdictCard(Composite parent) {
    this(parent, Size.NARROW);
  }

  /** A card in a column, hidden until it has something to show. */
  public VerdictCard(Composite parent, Size size) {
    this.size = size;
    card = Widgets.column(parent, 0);
    card.setData(this);
    GridLayoutFactory.fillDefaults()
        .extendedMargins(STRIPE + 8, 8, 6, 7)
        .spacing(0, size == Size.WIDE ? 4 : 1)
        .applyTo(card);
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(card);
    card.addListener(
        SWT.Paint, event -> shown.ifPresent(finding -> paintStripe(finding, event.gc)));
    Widgets.show(card, false);
  }

  /** Its widget. */
  public Composite control() {
    return card;
  }

  /** What it shows. */
  public Optional<Finding> finding() {
    return shown;
  }

  /** Offers a link beside the verdict of each finding that is shown from now on. */
  public void offer(String name, Runnable action) {
    actions.put(name, action);
  }

  /** Shows a current result. */
  public void show(Result result) {
    show(Optional.of(Finding.of(result)));
  }

  /** Shows a finding, or hides the card. */
  public void show(Optional<Finding> finding) {
    if (finding.equals(shown)) {
      return;
    }
    shown = finding;
    Widgets.clear(card);
    finding.ifPresent(this::fill);
    Widgets.show(card, finding.isPresent());
    card.redraw();
    card.getParent().layout(true, true);
  }

  private void fill(Finding finding) {
    card.setBackground(Tones.ground(finding.tone()));
    card.setToolTipText(CellText.sentence(finding.headline()).replace("&", "&&"));
    addVerdict(finding);
    List<KeyFigure> figures = finding.summary().figures();
    Color ink = finding.standing() == Standing.STALE ? Theme.QUIET : Theme.INK;
    if (figures.isEmpty()) {
      Widgets.label(card, CellText.sentence(finding.headline()) + ".", ink);
    } else if (size == Size.WIDE) {
      addTiles(figures, ink);
    } else {
      addLines(figures, ink);
    }
    addSentence(finding.grounds(), ink);
    addSentence(
        finding.caution(), finding.tone() == Standing.Tone.BAD ? Theme.ERROR : Theme.WARNING);
    finding
        .result()
        .filter(result -> finding.standing() != Standing.STALE)
        .flatMap(SecondCalculation::of)
        .ifPresent(
            second ->
                addSentence(
                    second.sentence(),
                    second.tone() == Standing.Tone.GOOD ? Theme.INK : Tones.ink(second.tone())));
  }

  private void addVerdict(Finding finding) {
    Composite row = plain(card);
    GridLayoutFactory.fillDefaults().numColumns(2 + actions.size()).spacing(14, 0).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    Widgets.label(row, finding.sign() + "  " + finding.verdict(), Tones.ink(finding.tone()))
        .setFont(Theme.font(size == Size.WIDE ? 1.3 : 1.1, true));
    if (!finding.warnings().isEmpty()) {
      Label count = text(row, "⚠ " + finding.warningCount(), Theme.WARNING, 0.9, true);
      count.setToolTipText(
          finding.warnings().stream()
              .map(CellText::sentence)
              .collect(Collectors.joining("\n\n"))
              .replace("&", "&&"));
    }
    actions.forEach(
        (name, action) -> GridDataFactory.swtDefaults().applyTo(Widgets.link(row, name, action)));
  }

  private void addTiles(List<KeyFigure> figures, Color ink) {
    Composite tiles = plain(card);
    RowLayout flow = new RowLayout();
    flow.marginLeft = 0;
    flow.marginTop = 0;
    flow.marginBottom = 0;
    flow.spacing = 4;
    tiles.setLayout(flow);
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(tiles);
    for (KeyFigure figure : figures) {
      Composite tile = plain(tiles);
      GridLayoutFactory.fillDefaults()
          .numColumns(2)
          .extendedMargins(0, 18, 0, 0)
          .spacing(6, 0)
          .applyTo(tile);
      GridDataFactory.swtDefaults()
          .span(2, 1)
          .applyTo(text(tile, figure.label(), Theme.QUIET, 0.9, false));
      text(tile, figure.value(), ink, 1.4, true);
      text(tile, figure.target(), ink, 0.9, false);
      if (!figure.remark().isEmpty()) {
        GridDataFactory.swtDefaults()
            .span(2, 1)
            .applyTo(text(tile, figure.remark(), Theme.QUIET, 0.9, false));
      }
    }
  }

  private void addLines(List<KeyFigure> figures, Color ink) {
    for (KeyFigure figure : figures) {
      Composite line = plain(card);
      GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 0).applyTo(line);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
      // A β or an age means little without the age or the target that it holds at.
      boolean needsRemark = figure.remark().startsWith("at ");
      String detail =
          Stream.of(needsRemark ? figure.remark() : "", figure.target())
              .filter(part -> !part.isEmpty())
              .collect(Collectors.joining(", "));
      Widgets.smallLabel(line, figure.label() + (detail.isEmpty() ? "" : " (" + detail + ")"), ink)
          .setToolTipText(figure.remark());
      GridDataFactory.swtDefaults()
          .align(SWT.END, SWT.BEGINNING)
          .applyTo(text(line, figure.value(), ink, 1, true));
    }
  }

  private void addSentence(String sentence, Color colour) {
    if (!sentence.isEmpty()) {
      Widgets.label(card, sentence, colour).setFont(Theme.font(size == Size.WIDE ? 1 : 0.9, false));
    }
  }

  private void paintStripe(Finding finding, GC gc) {
    gc.setBackground(
        finding.tone() == Standing.Tone.NEUTRAL ? Theme.LINE : Tones.ink(finding.tone()));
    gc.fillRectangle(0, 0, STRIPE, card.getSize().y);
  }

  private Composite plain(Composite parent) {
    Composite composite = Widgets.column(parent, 0);
    composite.setBackground(card.getBackground());
    return composite;
  }

  private static Label text(
      Composite parent, String text, Color colour, double scale, boolean bold) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(text.replace("&", "&&"));
    label.setForeground(colour);
    label.setFont(Theme.font(scale, bold));
    return label;
  }
}
