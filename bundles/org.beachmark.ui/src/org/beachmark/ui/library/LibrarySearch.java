package org.beachmark.ui.library;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import org.beachmark.api.Model;
import org.beachmark.study.library.Catalogue;
import org.beachmark.study.library.Library;
import org.beachmark.study.library.Parameter;
import org.beachmark.ui.model.nodes.LibraryItem;

/**
 * Finds the items that mention every word of a search. It knows no words itself: they come from the
 * names, keywords and descriptions that models and catalogues declare.
 */
public final class LibrarySearch {
  /** Where a word stands, and what it is worth there. */
  private enum Place {
    NAME(10),
    /** The name in a study, and the first keyword, which is taken to be the most telling. */
    ALIAS(9),
    KEYWORD(8),
    GROUP(6),
    DESCRIPTION(3),
    KEY(2),
    SOURCE(2);

    private final int weight;

    Place(int weight) {
      this.weight = weight;
    }
  }

  private record Text(Place place, Words words) {
    /**
     * The start of a word counts too, since the search follows the typing; in prose, not at once.
     */
    double worthOf(String word) {
      boolean isProse = place.weight <= Place.DESCRIPTION.weight;
      return switch (words.find(word)) {
        case WHOLE -> place.weight;
        case START -> isProse && word.length() < SHORTEST_START ? 0 : place.weight / 4.0;
        case NONE -> 0;
      };
    }
  }

  private record Indexed(LibraryItem item, List<Text> texts) {}

  private record Scored(LibraryItem item, double score) {}

  private static final int SHORTEST_START = 4;

  /** Words beyond these are ignored, so that a pasted page is searched at once. */
  private static final int MOST_WORDS = 12;

  /** Words that a phrase may hold although nothing in the library does. */
  private static final Set<String> FILLERS =
      Set.of("a", "an", "and", "at", "for", "in", "of", "on", "the", "to", "with");

  private final List<Indexed> index;

  /** Prepares to search some items of a library. */
  public LibrarySearch(List<LibraryItem> items, Library library) {
    index = items.stream().map(item -> new Indexed(item, textsOf(item, library))).toList();
  }

  /**
   * The items that match, the best first and equal ones in their order. All, for a blank search.
   */
  public List<LibraryItem> find(String search) {
    if (search.isBlank()) {
      return index.stream().map(Indexed::item).toList();
    }
    Words typed = new Words(Words.of(search).list().stream().limit(MOST_WORDS).toList());
    return index.stream()
        .map(
            indexed ->
                new Scored(indexed.item, score(indexed, typed) + worthOfId(indexed.item, search)))
        .filter(scored -> scored.score > 0)
        .sorted(Comparator.comparingDouble(Scored::score).reversed())
        .map(Scored::item)
        .toList();
  }

  /** Those who know an item from a study's text get it by that name. */
  private static double worthOfId(LibraryItem item, String search) {
    return item.id().equalsIgnoreCase(search.strip()) ? 2 * Place.NAME.weight : 0;
  }

  private static double score(Indexed indexed, Words typed) {
    double score = meanWorth(indexed.texts, typed);
    for (Words variant : typed.withOnePairJoined()) {
      score = Math.max(score, meanWorth(indexed.texts, variant));
    }
    if (score == 0) {
      return 0;
    }
    // A whole name or phrase is worth more than its words here and there.
    String whole = typed.joined();
    double asPhrase =
        indexed.texts.stream()
            .filter(text -> text.place == Place.NAME || typed.list().size() > 1)
            .filter(text -> text.words.joined().equals(whole))
            .mapToDouble(text -> text.place.weight)
            .max()
            .orElse(0);
    return score + asPhrase;
  }

  /** Zero unless every word is found. */
  private static double meanWorth(List<Text> texts, Words typed) {
    double sum = 0;
    for (String word : typed.list()) {
      DoubleSummaryStatistics worth =
          texts.stream().mapToDouble(text -> text.worthOf(word)).summaryStatistics();
      if (worth.getMax() == 0 && !FILLERS.contains(word)) {
        return 0;
      }
      // Further mentions decide between equals, and never outweigh a better place.
      double further = worth.getSum() - worth.getMax();
      sum += worth.getMax() + further / (further + Place.NAME.weight);
    }
    return sum / Math.max(1, typed.list().size());
  }

  /** An entry does not get its model's keywords, which may name the standard of another entry. */
  private static List<Text> textsOf(LibraryItem item, Library library) {
    List<Text> texts = new ArrayList<>();
    Model model = item.descriptor().meta();
    String ownName = item.id().substring(item.id().indexOf('/') + 1);
    List<String> keywords =
        item.entry().map(Catalogue.Entry::keywords).orElse(List.of(model.keywords()));
    add(texts, Place.NAME, List.of(item.label()));
    add(texts, Place.ALIAS, List.of(ownName));
    add(texts, Place.ALIAS, keywords.stream().limit(1).toList());
    add(texts, Place.KEYWORD, keywords.stream().skip(1).toList());
    add(texts, Place.GROUP, List.of(item.descriptor().kindLabel()));
    if (item.entry().isPresent()) {
      Catalogue.Entry entry = item.entry().get();
      add(texts, Place.GROUP, List.of(ItemGroup.titleOf(item, library), item.id()));
      add(texts, Place.DESCRIPTION, List.of(entry.description(), model.label()));
      add(texts, Place.SOURCE, List.of(entry.source()));
      add(texts, Place.KEY, entry.parameters().stream().map(Parameter::label).toList());
    } else {
      add(texts, Place.DESCRIPTION, List.of(model.doc()));
      add(texts, Place.SOURCE, List.of(model.source(), model.equation(), model.range()));
      add(texts, Place.SOURCE, List.of(item.descriptor().bundle()));
      for (Parameter parameter : item.descriptor().parameters()) {
        add(texts, Place.KEY, List.of(parameter.label(), parameter.key()));
      }
    }
    return texts;
  }

  private static void add(List<Text> texts, Place place, List<String> more) {
    more.forEach(text -> texts.add(new Text(place, Words.of(text))));
  }
}
