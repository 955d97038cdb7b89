package org.beachmark.ui.text;

import java.util.List;

/** The size of text in points. */
public interface Measure {
  /** The width of a text on one line. */
  int width(String text, Face face);

  /** The height of a line. */
  int height(Face face);

  /** The width of spans that follow each other. */
  default int width(List<Span> spans) {
    return spans.stream().mapToInt(span -> width(span.text(), span.face())).sum();
  }
}
