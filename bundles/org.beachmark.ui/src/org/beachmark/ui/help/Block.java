package org.beachmark.ui.help;

import java.util.List;
import java.util.stream.Collectors;
import org.beachmark.ui.text.Span;

/** A part of a chapter. */
public sealed interface Block {
  /** All its words, for a search. */
  String text();

  /** A heading, whose level counts from one, and which a link finds by its anchor. */
  record Heading(int level, List<Span> spans, String anchor) implements Block {
    @Override
    public String text() {
      return Span.textOf(spans);
    }
  }

  /** A paragraph within so many lists, with the marker of the item that it starts, if any. */
  record Paragraph(List<Span> spans, int depth, String marker) implements Block {
    @Override
    public String text() {
      return Span.textOf(spans);
    }
  }

  /** Lines that stay as they are written, within so many lists. */
  record Listing(String text, int depth) implements Block {}

  /** Rows of cells, the first of which holds the headings. */
  record Grid(List<List<List<Span>>> rows) implements Block {
    @Override
    public String text() {
      return rows.stream().flatMap(List::stream).map(Span::textOf).collect(Collectors.joining(" "));
    }
  }

  /** A picture, whose file is named as a link would be, with its caption. */
  record Picture(String link, String text) implements Block {}
}
