package org.beachmark.ui.text;

import java.util.ArrayList;
import java.util.List;

/** Breaks text into lines at its spaces. A word that is wider than a line is broken too. */
public record Wrapping(Measure measure) {
  /** The lines of a text in one style. */
  public List<String> lines(String text, Face face, int width) {
    return lines(List.of(new Span(text, face)), width).stream().map(Span::textOf).toList();
  }

  /** The lines of a text in several styles. */
  public List<List<Span>> lines(List<Span> text, int width) {
    List<List<Span>> lines = new ArrayList<>();
    List<Span> line = new ArrayList<>();
    int used = 0;
    for (List<Span> word : words(text)) {
      for (List<Span> piece : pieces(word, width)) {
        if (!line.isEmpty() && used + measure.width(trimmed(piece)) > width) {
          lines.add(trimmed(line));
          line = new ArrayList<>();
          used = 0;
        }
        line.addAll(piece);
        used += measure.width(piece);
      }
    }
    if (!line.isEmpty()) {
      lines.add(trimmed(line));
    }
    return lines;
  }

  /** The least width at which no word is broken. */
  public int widestWord(List<Span> text) {
    return words(text).stream().mapToInt(word -> measure.width(trimmed(word))).max().orElse(0);
  }

  /** The least width at which it all stands on one line. */
  public int wholeWidth(List<Span> text) {
    return words(text).stream().mapToInt(measure::width).sum();
  }

  /** Each word ends with the space after it, which is a span of its own. */
  private static List<List<Span>> words(List<Span> text) {
    List<List<Span>> words = new ArrayList<>();
    List<Span> word = new ArrayList<>();
    for (Span span : text) {
      for (String part : span.text().split("(?<=\\s)|(?=\\s)")) {
        if (!part.isBlank()) {
          word.add(span.with(part));
        } else if (!part.isEmpty() && !word.isEmpty()) {
          word.add(span.with(" "));
          words.add(word);
          word = new ArrayList<>();
        }
      }
    }
    if (!word.isEmpty()) {
      words.add(word);
    }
    return words;
  }

  /** A word as a whole if it fits a line, or else letter by letter. */
  private List<List<Span>> pieces(List<Span> word, int width) {
    if (measure.width(trimmed(word)) <= width) {
      return List.of(word);
    }
    return word.stream()
        .flatMap(span -> span.text().codePoints().mapToObj(Character::toString).map(span::with))
        .map(letter -> List.of(letter))
        .toList();
  }

  private static List<Span> trimmed(List<Span> spans) {
    int last = spans.size() - 1;
    return spans.get(last).text().isBlank() ? spans.subList(0, last) : spans;
  }
}
