package org.beachmark.study.yaml;

import java.util.Optional;
import java.util.regex.Pattern;

/** Writes users' text so that YAML reads it back unchanged. */
public final class YamlText {
  /** The tag of a sample value, which stays a guess until its user confirms it. */
  public static final String SAMPLE = "!sample";

  private static final Pattern PLAIN =
      Pattern.compile(
          "(?!null$)(-?[\\p{L}\\p{N}_(.+/])([\\p{L}\\p{N}_ ()./*^+=<>°²%-]*[\\p{L}\\p{N}_).°²%*])?");

  private YamlText() {}

  /** Whether a scalar with no quotes is YAML's null. */
  static boolean isNull(String plain) {
    return plain.isEmpty() || plain.equals("~") || plain.equals("null");
  }

  /** A scalar that is safe in block and flow style, quoted only if it must be. */
  public static String scalar(String text) {
    if (PLAIN.matcher(text).matches()) {
      return text;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (int c : text.codePoints().toArray()) {
      if (c == '"' || c == '\\') {
        quoted.append('\\').appendCodePoint(c);
      } else if (isUnprintable(c)) {
        quoted.append(String.format("\\u%04x", c));
      } else {
        quoted.appendCodePoint(c);
      }
    }
    return quoted.append('"').toString();
  }

  /** The YAML of a scalar, with the tag of a sample value if it is one. */
  public static String tagged(String scalar, boolean sample) {
    return sample ? SAMPLE + " " + scalar : scalar;
  }

  static boolean isSample(Optional<String> tag) {
    return tag.equals(Optional.of(SAMPLE));
  }

  /** Whether YAML allows a character only as an escape, or an editor may take it for a break. */
  private static boolean isUnprintable(int c) {
    return Character.isISOControl(c)
        || Character.getType(c) == Character.SURROGATE
        || "\u2028\u2029\uFEFF\uFFFE\uFFFF".indexOf(c) >= 0;
  }
}
