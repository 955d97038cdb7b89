package org.beachmark.study.library;

import java.util.Locale;
import java.util.regex.Pattern;

/** Makes names for people where an author has given only a key and a description. */
public final class Labels {
  private static final int LONGEST_LABEL = 28;

  private Labels() {}

  /** The declared label, or else the description's first clause if it is short, or else the key. */
  public static String of(String key, String label, String doc, String symbol) {
    String clause = doc.replaceFirst("[,;:.(].*", "").strip();
    boolean isShort = !clause.isEmpty() && clause.length() <= LONGEST_LABEL;
    String name = label.isEmpty() ? isShort ? clause : words(key) : label;
    return symbol.isEmpty() || name.endsWith(" " + symbol) ? name : name + " " + symbol;
  }

  /** A key or a name in words: "Residual stress" for residualStress. Symbols such as a0 stay. */
  public static String words(String key) {
    String spaced =
        Pattern.compile("(?<=\\p{L}\\p{Ll})\\p{Lu}(?=\\p{Ll})")
            .matcher(key)
            .replaceAll(capital -> " " + capital.group().toLowerCase(Locale.ROOT));
    return spaced.matches("\\p{Ll}{2}([\\p{Ll} ].*)?")
        ? Character.toUpperCase(spaced.charAt(0)) + spaced.substring(1)
        : spaced;
  }
}
