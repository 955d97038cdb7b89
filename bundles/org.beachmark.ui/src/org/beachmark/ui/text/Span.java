package org.beachmark.ui.text;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Text in one style.
 *
 * @param link where it leads; empty if it is no link
 */
public record Span(String text, Face face, String link) {
  /** Text that is no link. */
  public Span(String text, Face face) {
    this(text, face, "");
  }

  /** Another text in the same style. */
  public Span with(String other) {
    return new Span(other, face, link);
  }

  /** The text of spans that follow each other. */
  public static String textOf(List<Span> spans) {
    return spans.stream().map(Span::text).collect(Collectors.joining());
  }
}
