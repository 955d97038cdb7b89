package org.beachmark.ui.model.sheets;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A column of a {@link Sheet}. */
public interface SheetColumn {
  /** The text above the column. */
  String heading();

  /** The column's share of the sheet's width, in per cent. */
  int widthPercent();

  /**
   * Whether a pasted heading says nothing that this column's own does not, such as another unit.
   */
  default boolean isHeadedBy(String pasted) {
    return !wordsOf(pasted).isEmpty()
        && wordsOf(heading() + " " + synonyms()).containsAll(wordsOf(pasted));
  }

  /** Further words that may head it. */
  default String synonyms() {
    return "";
  }

  private static List<String> wordsOf(String heading) {
    return Arrays.stream(heading.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}%]+"))
        .filter(word -> !word.isEmpty())
        .map(word -> word.replaceFirst("(?<=...)s$", ""))
        .toList();
  }
}
