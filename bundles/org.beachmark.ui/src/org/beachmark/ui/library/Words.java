package org.beachmark.ui.library;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A text as a search sees it: letters and numbers apart, in lower case, in the singular and without
 * accents. So "BS7910" is "bs 7910", and "S-N curves" is "s n curve".
 */
record Words(List<String> list) {
  /** How well a word was found, from worst to best. */
  enum Hit {
    NONE,
    START,
    WHOLE
  }

  private static final Pattern WORD = Pattern.compile("\\p{L}+|\\p{N}+");
  private static final Pattern ACCENT_OR_POSSESSIVE = Pattern.compile("\\p{M}|['’]s\\b");

  static Words of(String text) {
    String parted = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    String plain = ACCENT_OR_POSSESSIVE.matcher(parted).replaceAll("");
    return new Words(WORD.matcher(plain).results().map(MatchResult::group).toList());
  }

  /** The words with no spaces between them, for comparing whole names however they are parted. */
  String joined() {
    return singular(String.join("", list));
  }

  /** Looks for one word, which may also be two of these written as one, like "montecarlo". */
  Hit find(String word) {
    String wanted = singular(word);
    Hit best = Hit.NONE;
    for (int i = 0; i < list.size(); i++) {
      String own = list.get(i);
      String pair = i + 1 < list.size() ? own + list.get(i + 1) : own;
      if (singular(own).equals(wanted) || singular(pair).equals(wanted)) {
        return Hit.WHOLE;
      } else if (own.startsWith(word) || own.length() > 3 && pair.startsWith(word)) {
        best = Hit.START;
      }
    }
    return best;
  }

  /** The same words with two neighbours written as one, in each way that they can be. */
  List<Words> withOnePairJoined() {
    List<Words> variants = new ArrayList<>();
    for (int i = 0; i + 1 < list.size(); i++) {
      List<String> variant = new ArrayList<>(list);
      variant.set(i, list.get(i) + variant.remove(i + 1));
      variants.add(new Words(variant));
    }
    return variants;
  }

  /** A stem that singular and plural share. It need not be a word. */
  private static String singular(String word) {
    if (word.length() <= 3) {
      return word;
    } else if (word.endsWith("ies")) {
      return word.substring(0, word.length() - 3) + "y";
    } else if (word.endsWith("sis") || word.endsWith("yses")) {
      return word.substring(0, word.length() - 2);
    } else if (word.endsWith("trum")) {
      return word.substring(0, word.length() - 2) + "a";
    } else if (word.endsWith("sses") || word.endsWith("ches") || word.endsWith("xes")) {
      return word.substring(0, word.length() - 2);
    }
    return word.endsWith("s") && !word.endsWith("ss") ? word.substring(0, word.length() - 1) : word;
  }
}
