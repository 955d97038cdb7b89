package org.beachmark.ui.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.ui.text.Face;
import org.beachmark.ui.text.Measure;
import org.beachmark.ui.text.Span;
import org.beachmark.ui.text.Wrapping;

/**
 * A card whose text has been set to a width. Distances count from its top left corner.
 *
 * @param portLevels the height of each of the card's ports
 * @param statusTop where the band of its status starts; its height if it has none
 */
public record SetCard(
    NodeCard card,
    int width,
    int height,
    List<Line> lines,
    List<Integer> portLevels,
    int statusTop) {
  /** The room between its edge and its text. */
  public static final int PADDING = 8;

  /** The room that an icon takes before a text. */
  static final int ICON = 21;

  /**
   * Longer texts are cut, so that one of any length is set quickly. The tool tip has them whole.
   */
  private static final int MOST_LETTERS = 600;

  /** A value with its symbol and unit stays on one line if it is no longer than this. */
  private static final int LONGEST_UNBROKEN = 20;

  /** What a line tells, which decides its colour. */
  public enum Part {
    TITLE,
    TYPE,
    VALUES,
    PORT,
    EMPTY_PORT,
    MISSING_PORT,
    MARK,
    STATUS;

    boolean isPort() {
      return this == PORT || this == EMPTY_PORT || this == MISSING_PORT;
    }
  }

  /** A line of text. */
  public record Line(String text, Face face, Part part, int x, int y) {}

  /** Sets a card. Only its values are cut, and only if they need more than so many lines. */
  static SetCard of(NodeCard card, int width, int valueLines, Measure measure) {
    Setter setter = new Setter(measure, width);
    setter.add(card.title(), Face.BOLD, Part.TITLE, ICON, Integer.MAX_VALUE);
    setter.y += 2;
    setter.add(card.type(), Face.SMALL, Part.TYPE, 0, Integer.MAX_VALUE);
    setter.add(unbroken(card.values()), Face.SMALL, Part.VALUES, 0, valueLines);
    List<Integer> levels = new ArrayList<>();
    for (NodeCard.Port port : card.ports()) {
      setter.y += levels.isEmpty() ? 7 : 2;
      levels.add(setter.y + measure.height(Face.SMALL) / 2);
      Part empty = port.required() ? Part.MISSING_PORT : Part.EMPTY_PORT;
      setter.add(
          port.text(),
          Face.SMALL,
          port.sources().isEmpty() ? empty : Part.PORT,
          0,
          Integer.MAX_VALUE);
    }
    setter.y += card.mark().isEmpty() ? 0 : 3;
    setter.add(card.mark(), Face.SMALL, Part.MARK, ICON, Integer.MAX_VALUE);
    int statusTop = setter.y + 5;
    setter.y += card.status().text().isEmpty() ? 0 : 9;
    setter.add(card.status().text(), Face.SMALL, Part.STATUS, 0, Integer.MAX_VALUE);
    return new SetCard(card, width, setter.y + 5, setter.lines, levels, statusTop);
  }

  /** The width at which none of its names is broken within a word. */
  static int leastWidth(NodeCard card, Measure measure) {
    Wrapping wrapping = new Wrapping(measure);
    int title = ICON + wrapping.widestWord(List.of(new Span(cut(card.title()), Face.BOLD)));
    return 2 * PADDING
        + Math.max(title, wrapping.widestWord(List.of(new Span(cut(card.type()), Face.SMALL))));
  }

  /** The width at which only its status is wrapped, which changes too often to set the width. */
  static int wholeWidth(NodeCard card, Measure measure) {
    Wrapping wrapping = new Wrapping(measure);
    int small =
        Stream.concat(
                Stream.of(card.type(), unbroken(card.values())),
                card.ports().stream().map(NodeCard.Port::text))
            .mapToInt(text -> wrapping.wholeWidth(List.of(new Span(cut(text), Face.SMALL))))
            .max()
            .orElse(0);
    return 2 * PADDING
        + Math.max(
            small, ICON + wrapping.wholeWidth(List.of(new Span(cut(card.title()), Face.BOLD))));
  }

  private static String unbroken(String values) {
    return Arrays.stream(values.split(", "))
        .map(value -> value.length() <= LONGEST_UNBROKEN ? value.replace(' ', '\u00A0') : value)
        .collect(Collectors.joining(", "));
  }

  private static String cut(String text) {
    return text.length() > MOST_LETTERS ? text.substring(0, MOST_LETTERS) + "…" : text;
  }

  private static final class Setter {
    private final Measure measure;
    private final int width;
    private final List<Line> lines = new ArrayList<>();
    private int y = 6;

    Setter(Measure measure, int width) {
      this.measure = measure;
      this.width = width;
    }

    void add(String text, Face face, Part part, int indent, int mostLines) {
      Wrapping wrapping = new Wrapping(measure);
      int room = width - 2 * PADDING - indent;
      List<String> wrapped = wrapping.lines(cut(text), face, room);
      for (int i = 0; i < Math.min(mostLines, wrapped.size()); i++) {
        String line = wrapped.get(i);
        if (i == mostLines - 1 && wrapped.size() > mostLines) {
          line = wrapping.lines(line, face, room - measure.width(" …", face)).get(0) + " …";
        }
        lines.add(new Line(line, face, part, PADDING + indent, y));
        y += measure.height(face);
      }
    }
  }
}
