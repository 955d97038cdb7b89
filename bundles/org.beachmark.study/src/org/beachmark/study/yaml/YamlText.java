package org.beachmark.study.yaml;

import java.util.regex.Pattern;

/** Writes users' text so that YAML reads it back unchanged. */
public final class YamlText {
  private static final Pattern PLAIN =
      Pattern.compile(
          "(?!null$)(-?[\\p{L}\\p{N}_(.+/])([\\p{L}\\p{N}_ ()./*^+=<>°²%-]*[\\p{L}\\p{N}_).°²%*])?");

  private YamlText() {}

  /** A scalar that is safe in block and flow style, quoted only if it must be. */
  public static String scalar(String text) {
    if (PLAIN.matcher(text).matches()) {
      return text;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (char c : text.toCharArray()) {
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
        quoted.append(String.format("\\u%04x", (int) c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
