package org.beachmark.report.sketch;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes XML in which only the names of elements and attributes are not escaped. */
final class Markup {
  private final StringBuilder xml = new StringBuilder();

  /** Attributes from their names and values in turn. Numbers are rounded to hundredths. */
  static Map<String, String> attributes(Object... pairs) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      Object value = pairs[i + 1];
      attributes.put(
          pairs[i].toString(), value instanceof Double real ? number(real) : value.toString());
    }
    return attributes;
  }

  static String number(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_EVEN);
    return rounded.stripTrailingZeros().toPlainString();
  }

  Markup open(String element, Map<String, String> attributes) {
    xml.append('<').append(element);
    attributes.forEach(
        (name, value) -> {
          xml.append(' ').append(name).append("=\"");
          text(value);
          xml.append('"');
        });
    xml.append('>');
    return this;
  }

  Markup close(String element) {
    xml.append("</").append(element).append('>');
    return this;
  }

  Markup empty(String element, Map<String, String> attributes) {
    return open(element, attributes).close(element);
  }

  /** Appends text. A character that XML does not allow becomes a space. */
  Markup text(String text) {
    for (int character : text.codePoints().toArray()) {
      if ("<>&\"'".indexOf(character) >= 0) {
        xml.append("&#").append(character).append(';');
      } else {
        xml.appendCodePoint(isAllowed(character) ? character : ' ');
      }
    }
    return this;
  }

  private static boolean isAllowed(int character) {
    return character >= ' '
        && character != 0xFFFE
        && character != 0xFFFF
        && Character.getType(character) != Character.SURROGATE;
  }

  @Override
  public String toString() {
    return xml.toString();
  }
}
