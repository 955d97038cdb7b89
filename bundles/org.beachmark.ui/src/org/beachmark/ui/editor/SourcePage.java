package org.beachmark.ui.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.Problem;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.VerifyEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The study's YAML, with highlighting and marks at its problems. */
public final class SourcePage {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<comment>(?<!\\S)#.*)|(?<text>\"(?:[^\"\\\\]++|\\\\.)*+\")|(?<key>[\\p{L}\\p{N}_.-]++(?=:(\\s|$)))|(?<number>(?<![\\p{L}\\p{N}_./-])-?\\d[\\d.]*+(e[-+]?\\d+)?(?![\\p{L}_/-]))");
  private final StudyDocument document;
  private final SourceViewer viewer;
  private final StyledText widget;
  private List<Problem> marked = List.of();
  private boolean showingOutsideChange;

  /** Builds the page, which follows the document from then on. */
  public SourcePage(Composite parent, StudyDocument document) {
    this.document = document;
    CompositeRuler ruler = new CompositeRuler();
    LineNumberRulerColumn numbers = new LineNumberRulerColumn();
    numbers.setForeground(Theme.WIRE);
    numbers.setBackground(Theme.PAPER);
    numbers.setFont(JFaceResources.getTextFont());
    ruler.addDecorator(0, numbers);
    viewer = new SourceViewer(parent, ruler, SWT.H_SCROLL | SWT.V_SCROLL);
    viewer.setDocument(new Document(document.text().text()));
    widget = viewer.getTextWidget();
    widget.setFont(JFaceResources.getTextFont());
    widget.setBackground(Theme.PAPER);
    widget.setForeground(Theme.INK);
    widget.setLeftMargin(8);
    widget.addLineStyleListener(event -> event.styles = styles(event.lineText, event.lineOffset));
    widget.addLineBackgroundListener(event -> event.lineBackground = background(event.lineOffset));
    widget.addListener(SWT.MouseMove, event -> showProblemsAt(event.y));
    viewer.appendVerifyKeyListener(event -> indentWithSpaces(Objects.requireNonNull(event)));
    widget.addListener(SWT.Modify, event -> commit());
    Widgets.follow(widget, document, this::refresh);
  }

  /** Its widget. */
  public Control control() {
    return viewer.getControl();
  }

  /** Puts the caret at a place. */
  public void goTo(Place place) {
    if (place.line() > 0 && place.line() <= widget.getLineCount()) {
      widget.setSelection(widget.getOffsetAtLine(place.line() - 1));
    }
  }

  private void commit() {
    if (!showingOutsideChange) {
      document.text().replace(widget.getText(), this);
      document.changed();
    }
  }

  /** YAML allows no tabs in its indentation, so Tab gives spaces. Enter keeps the indentation. */
  private void indentWithSpaces(VerifyEvent event) {
    if (event.character != '\t' && event.character != '\r') {
      return;
    }
    event.doit = false;
    String line = widget.getLine(widget.getLineAtOffset(widget.getCaretOffset()));
    String newline = document.text().text().contains("\r\n") ? "\r\n" : "\n";
    String inserted = event.character == '\t' ? "  " : newline + line.replaceFirst("\\S.*", "");
    int start = widget.getSelection().x;
    widget.insert(inserted);
    widget.setSelection(start + inserted.length());
  }

  private void showProblemsAt(int y) {
    String tip =
        problemsOn(widget.getLineIndex(y)).map(Problem::message).collect(Collectors.joining("\n"));
    widget.setToolTipText(tip.isEmpty() ? null : tip.replace("&", "&&"));
  }

  private @Nullable Color background(int lineOffset) {
    return problemsOn(widget.getLineAtOffset(lineOffset)).anyMatch(Problem::isError)
        ? Theme.ERROR_GROUND
        : null;
  }

  private void refresh() {
    String text = document.text().text();
    if (!text.equals(widget.getText())) {
      int top = widget.getTopIndex();
      int line = widget.getLineAtOffset(widget.getCaretOffset());
      showingOutsideChange = true;
      viewer.getDocument().set(text);
      showingOutsideChange = false;
      widget.setCaretOffset(widget.getOffsetAtLine(Math.min(line, widget.getLineCount() - 1)));
      widget.setTopIndex(top);
    }
    if (marked != document.problems()) {
      marked = document.problems();
      widget.redraw();
    }
  }

  /** The problems on a line of the widget, which counts from zero where a place counts from one. */
  private Stream<Problem> problemsOn(int line) {
    return marked.stream()
        .filter(problem -> problem.place().line() == line + 1)
        .filter(problem -> problem.place().file().equals(document.text().name()));
  }

  private StyleRange[] styles(String line, int offset) {
    Color[] colours = new Color[line.length()];
    Arrays.fill(colours, Theme.INK);
    Matcher token = TOKEN.matcher(line);
    while (line.length() < 2000 && token.find()) {
      Arrays.fill(colours, token.start(), token.end(), colourOf(token));
    }
    List<Problem> here = problemsOn(widget.getLineAtOffset(offset)).toList();
    List<StyleRange> ranges = new ArrayList<>();
    for (int i = 0; i < colours.length; i++) {
      int at = offset + i;
      StyleRange range = new StyleRange(at, 1, colours[i], null);
      here.stream()
          .filter(problem -> covers(problem.place(), at))
          .findFirst()
          .ifPresent(problem -> underline(range, problem));
      if (i > 0 && ranges.get(ranges.size() - 1).similarTo(range)) {
        ranges.get(ranges.size() - 1).length++;
      } else {
        ranges.add(range);
      }
    }
    return ranges.toArray(StyleRange[]::new);
  }

  private static Color colourOf(Matcher token) {
    if (token.group("comment") != null) {
      return Theme.QUIET;
    } else if (token.group("key") != null) {
      return Theme.ACCENT;
    }
    return token.group("text") != null ? Theme.WARNING : Theme.GOOD;
  }

  /** A place with no length still covers the character that it starts at. */
  private static boolean covers(Place place, int offset) {
    return offset >= place.start() && offset <= Math.max(place.start(), place.end() - 1);
  }

  private static void underline(StyleRange range, Problem problem) {
    range.underline = true;
    range.underlineStyle = SWT.UNDERLINE_SQUIGGLE;
    range.underlineColor = problem.isError() ? Theme.ERROR : Theme.WARNING;
  }
}
