package org.beachmark.ui.help;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.beachmark.ui.text.Span;
import org.beachmark.ui.widgets.Fonts;
import org.beachmark.ui.widgets.Theme;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** A chapter as text that can be selected and copied, with its links, tables and pictures. */
final class ChapterView {
  private static final int MARGIN = 24;
  private static final int WIDEST_TEXT = 900;
  private static final int RESIZE_PAUSE_MILLIS = 80;

  private final Manual manual;
  private final StyledText text;
  private final Fonts fonts;
  private final Runnable refit = this::refit;

  /** The pictures, by the index of the line that they stand above. */
  private final Map<Integer, Image> pictures = new HashMap<>();

  private Optional<Manual.Chapter> chapter = Optional.empty();
  private List<Typesetter.Line> lines = List.of();
  private List<String> marked = List.of();
  private int width;

  ChapterView(Composite parent, Manual manual, Consumer<String> follow) {
    this.manual = manual;
    text = new StyledText(parent, SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL);
    fonts = new Fonts(text);
    text.setData(this);
    text.setAlwaysShowScrollBars(false);
    text.setBackground(Theme.PAPER);
    text.setForeground(Theme.INK);
    text.setMargins(MARGIN, MARGIN / 2, MARGIN / 2, MARGIN / 2);
    text.setLineSpacing(3);
    text.setCaret(null);
    text.setKeyBinding(SWT.MOD1 | 'A', ST.SELECT_ALL);
    text.addListener(SWT.Paint, event -> decorate(event.gc));
    text.addListener(SWT.Resize, event -> text.getDisplay().timerExec(RESIZE_PAUSE_MILLIS, refit));
    text.addListener(SWT.MouseMove, this::hover);
    text.addListener(
        SWT.MouseUp,
        event ->
            linkAt(event)
                .filter(link -> event.button == 1 && text.getSelectionCount() == 0)
                .ifPresent(follow));
    text.addListener(SWT.Dispose, event -> pictures.values().forEach(Image::dispose));
  }

  Control control() {
    return text;
  }

  /** The block at the top of the view. */
  Optional<Manual.Spot> spot() {
    int top = Math.min(text.getTopIndex(), lines.size() - 1);
    return chapter.map(shown -> new Manual.Spot(shown, top < 0 ? 0 : lines.get(top).block()));
  }

  /** Scrolls to a spot, and marks some words wherever they stand. */
  void show(Manual.Spot spot, List<String> words) {
    if (!chapter.equals(Optional.of(spot.chapter()))
        || !words.equals(marked)
        || width != roomForText()) {
      chapter = Optional.of(spot.chapter());
      marked = words;
      width = roomForText();
      lines = Typesetter.set(spot.chapter().blocks(), fonts, width);
      fill(spot.chapter());
    }
    int top = (int) lines.stream().takeWhile(line -> line.block() < spot.block()).count();
    text.setCaretOffset(text.getOffsetAtLine(Math.min(top, text.getLineCount() - 1)));
    text.setTopIndex(top);
    // With lines of different heights, that can leave the line partly hidden.
    text.setTopPixel(text.getTopPixel() + text.getLinePixel(top) - text.getTopMargin());
  }

  private int roomForText() {
    return Math.max(200, Math.min(WIDEST_TEXT, text.getSize().x - 2 * MARGIN - 8));
  }

  private void refit() {
    if (!text.isDisposed() && width != roomForText()) {
      spot().ifPresent(spot -> show(spot, marked));
    }
  }

  private void fill(Manual.Chapter shown) {
    StringBuilder all = new StringBuilder();
    List<StyleRange> styles = new ArrayList<>();
    for (Typesetter.Line line : lines) {
      for (int i = 0; i < line.cells().size(); i++) {
        all.append(i > 0 ? "\t" : "");
        for (Span span : line.cells().get(i)) {
          addStyle(styles, span, all.length());
          all.append(span.text());
        }
      }
      all.append('\n');
    }
    text.setText(all.toString());
    text.setStyleRanges(styles.toArray(StyleRange[]::new));
    pictures.values().forEach(Image::dispose);
    pictures.clear();
    for (int i = 0; i < lines.size(); i++) {
      boolean startsBlock = i == 0 || lines.get(i - 1).block() != lines.get(i).block();
      if (startsBlock
          && shown.blocks().get(lines.get(i).block()) instanceof Block.Picture picture) {
        loadPicture(i, manual.fileOf(shown, picture.link()));
      }
      shape(i, lines.get(i));
    }
  }

  private void shape(int index, Typesetter.Line line) {
    int indent = line.stops().get(0);
    text.setLineIndent(index, 1, indent);
    if (line.stops().size() > 1) {
      text.setLineTabStops(
          index, 1, line.stops().stream().skip(1).mapToInt(stop -> stop).toArray());
    }
    int picture =
        pictures.containsKey(index) ? sizeOf(pictures.get(index)).y + line.spaceAbove() : 0;
    text.setLineVerticalIndent(index, line.spaceAbove() + picture);
    if (line.look() == Typesetter.Look.SHADED) {
      text.setLineBackground(index, 1, Theme.CANVAS);
    }
  }

  private void addStyle(List<StyleRange> styles, Span span, int start) {
    StyleRange style = new StyleRange(start, span.text().length(), null, null);
    style.font = Fonts.of(span.face());
    if (!span.link().isEmpty()) {
      style.foreground = Theme.ACCENT;
      style.underline = true;
      style.data = span.link();
    }
    String lower = span.text().toLowerCase(Locale.ROOT);
    if (marked.stream().anyMatch(word -> lower.contains(word.toLowerCase(Locale.ROOT)))) {
      style.background = Theme.WARNING_GROUND;
    }
    StyleRange last = styles.isEmpty() ? null : styles.get(styles.size() - 1);
    if (last != null
        && last.start + last.length == start
        && last.similarTo(style)
        && Objects.equals(last.data, style.data)) {
      last.length += style.length;
    } else if (style.length > 0) {
      styles.add(style);
    }
  }

  /** Where a picture cannot be read, its caption stands alone. */
  private void loadPicture(int line, Optional<Path> file) {
    file.map(path -> ImageDescriptor.createFromFile(null, path.toString()).createImage(false))
        .ifPresent(image -> pictures.put(line, image));
  }

  private Point sizeOf(Image picture) {
    Rectangle whole = picture.getBounds();
    int shown = Math.min(width, whole.width);
    return new Point(shown, whole.height * shown / whole.width);
  }

  /** Draws the rules of tables and the pictures, which stand in the room above their lines. */
  private void decorate(GC gc) {
    int left = MARGIN - text.getHorizontalPixel();
    int last = Math.min(lines.size() - 1, text.getLineIndex(text.getClientArea().height));
    gc.setClipping(
        0,
        text.getTopMargin(),
        text.getSize().x,
        text.getClientArea().height - text.getTopMargin() - text.getBottomMargin());
    gc.setInterpolation(SWT.HIGH);
    gc.setForeground(Theme.RULE);
    for (int i = Math.max(0, text.getTopIndex() - 1); i <= last; i++) {
      int top = text.getLinePixel(i);
      if (pictures.containsKey(i)) {
        Point size = sizeOf(pictures.get(i));
        int y = top + lines.get(i).spaceAbove();
        gc.drawImage(pictures.get(i), left, y, size.x, size.y);
        gc.drawRectangle(left, y, size.x, size.y);
      } else if (lines.get(i).look() == Typesetter.Look.FIRST_OF_ROW) {
        gc.drawLine(left, top, text.getClientArea().width - text.getRightMargin(), top);
      }
    }
  }

  private void hover(Event event) {
    text.setCursor(
        text.getDisplay()
            .getSystemCursor(linkAt(event).isPresent() ? SWT.CURSOR_HAND : SWT.CURSOR_IBEAM));
  }

  private Optional<String> linkAt(Event event) {
    int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
    StyleRange style =
        offset < 0 || offset >= text.getCharCount() ? null : text.getStyleRangeAtOffset(offset);
    return style != null && style.data instanceof String link
        ? Optional.of(link)
        : Optional.empty();
  }
}
