package org.beachmark.ui.library;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beachmark.study.library.Catalogue;
import org.beachmark.study.library.Library;
import org.beachmark.ui.model.nodes.LibraryItem;

/**
 * Items under one heading.
 *
 * @param title that of their catalogue, or the name of their kind if they are models
 * @param items at least one
 */
public record ItemGroup(String title, List<LibraryItem> items) {
  /** Groups items and keeps their order, so that the first item is still the first. */
  public static List<ItemGroup> of(List<LibraryItem> items, Library library) {
    Map<String, List<LibraryItem>> groups = new LinkedHashMap<>();
    for (LibraryItem item : items) {
      String key = item.entry().map(entry -> entry.catalogue() + "/").orElse(item.kindHeading());
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(item);
    }
    return groups.values().stream()
        .map(group -> new ItemGroup(titleOf(group.get(0), library), List.copyOf(group)))
        .toList();
  }

  /** The title of an item's group. A catalogue that has none goes by its name. */
  public static String titleOf(LibraryItem item, Library library) {
    if (item.entry().isEmpty()) {
      return item.kindHeading();
    }
    String name = item.entry().get().catalogue();
    return library.catalogues().stream()
        .filter(catalogue -> catalogue.id().equals(name) && !catalogue.title().isBlank())
        .map(Catalogue::title)
        .findFirst()
        .orElse(name);
  }
}
