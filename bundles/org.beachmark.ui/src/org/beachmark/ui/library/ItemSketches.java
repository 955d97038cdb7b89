package org.beachmark.ui.library;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beachmark.api.Component;
import org.beachmark.api.load.SnCurve;
import org.beachmark.report.sketch.Drawing;
import org.beachmark.study.BoundStudy;
import org.beachmark.study.bind.DataFiles;
import org.beachmark.study.library.Library;
import org.beachmark.ui.model.nodes.LibraryItem;

/** The sketches of items that are in no study yet. */
public final class ItemSketches {
  private ItemSketches() {}

  /**
   * An entry's own sketch, or else that of the model with its sample values.
   *
   * @throws IllegalArgumentException if it has one that cannot be drawn
   */
  public static Optional<Drawing> of(LibraryItem item, Library library) {
    Optional<Drawing> own = item.entry().flatMap(entry -> Drawing.of(entry, Map.of()));
    if (own.isPresent() || !mayDrawItself(item.descriptor().type())) {
      return own;
    }
    String study = "format: 1\n" + item.section() + ":\n  sample: " + item.yaml() + "\n";
    return BoundStudy.parse("sample", study, Path.of("."), library, new DataFiles())
        .modelAt(List.of(item.section(), "sample"))
        .flatMap(use -> Drawing.of(use, Map.of()));
  }

  /** The same, but empty if it cannot be drawn, so that one faulty item does not spoil a list. */
  public static Optional<Drawing> ifSound(LibraryItem item, Library library) {
    try {
      return of(item, library);
    } catch (RuntimeException | LinkageError e) {
      return Optional.empty();
    }
  }

  /**
   * The items of the gallery: details, models that have a sketch, and the classes that have none.
   */
  public static List<LibraryItem> gallery(List<LibraryItem> items, Library library) {
    return items.stream()
        .filter(item -> isCurve(item) || ifSound(item, library).isPresent())
        .sorted(Comparator.comparing(item -> hasOwnSketch(item) ? 0 : isCurve(item) ? 2 : 1))
        .toList();
  }

  private static boolean isCurve(LibraryItem item) {
    return item.entry().isPresent() && item.descriptor().kind() == SnCurve.class;
  }

  private static boolean hasOwnSketch(LibraryItem item) {
    return item.entry().filter(entry -> !entry.sketch().isBlank()).isPresent();
  }

  /** Spares building the many models that keep the default of no sketch. */
  private static boolean mayDrawItself(Class<?> model) {
    try {
      return model.getMethod("dimensionedSketch").getDeclaringClass() != Component.class;
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(model + " is no component", e);
    }
  }
}
