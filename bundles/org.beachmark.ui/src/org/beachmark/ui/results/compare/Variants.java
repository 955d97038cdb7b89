package org.beachmark.ui.results.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.api.InvalidInput;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.files.Draft;
import org.beachmark.ui.model.files.FileStates;

/** The variants that the user has kept of one open study. For the display's thread. */
public final class Variants {
  /** More columns than this cannot be read side by side. */
  private static final int MOST = 8;

  /** The variants hold no reference to their document, and so go with it. */
  private static final Map<StudyDocument, Variants> OF_DOCUMENT =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final List<Variant> kept = new ArrayList<>();

  private Variants() {}

  /** Those of a study. */
  public static Variants of(StudyDocument document) {
    return OF_DOCUMENT.computeIfAbsent(document, any -> new Variants());
  }

  /** All, the oldest first. */
  public List<Variant> all() {
    return List.copyOf(kept);
  }

  /** Keeps a study as it stands, and returns what the user is to be told. */
  public String keep(StudyDocument document) {
    Variant now = Variant.of(unusedName(), document);
    if (now.outcomes().isEmpty()) {
      return "There is no result for these inputs yet. Run the study, and then keep it.";
    }
    for (Variant earlier : kept) {
      if (earlier.draft().equals(now.draft()) && earlier.files().equals(now.files())) {
        Map<String, StudyDocument.Outcome> both = new LinkedHashMap<>(earlier.outcomes());
        both.putAll(now.outcomes());
        kept.set(
            kept.indexOf(earlier),
            new Variant(earlier.name(), now.draft(), now.root(), now.files(), both));
        return "These inputs are already kept as “" + earlier.name() + "”.";
      }
    }
    if (kept.size() == MOST) {
      return "At most " + MOST + " variants can be kept. Remove one under Compare.";
    }
    kept.add(now);
    return "Kept as “"
        + now.name()
        + "” while this study is open. Change an input, run, and see Compare.";
  }

  /**
   * Gives a variant another name.
   *
   * @throws InvalidInput if that is empty or taken
   */
  public void rename(Variant variant, String name) {
    if (name.isBlank() || !name.equals(variant.name()) && isTaken(name)) {
      throw new InvalidInput("", "a variant needs a name of its own; choose another");
    }
    kept.replaceAll(one -> one == variant ? variant.named(name) : one);
  }

  /** Forgets a variant. */
  public void remove(Variant variant) {
    kept.removeIf(one -> one == variant);
  }

  /**
   * Gives a study the inputs of a variant, as one step of undo. Its results come along, unless a
   * data file has changed since.
   */
  public static void restore(Variant variant, StudyDocument document) {
    Path folder = document.text().folder();
    Draft draft =
        variant.draft().folder().equals(folder)
            ? variant.draft()
            : variant.draft().movedTo(folder, document.library());
    document.text().replace(draft.text(), "");
    document.changed();
    List<Path> changed = variant.files().map(FileStates::changed).orElse(List.of());
    if (changed.isEmpty()) {
      variant.outcomes().forEach(document::record);
    }
    String files =
        changed.stream()
            .map(file -> String.valueOf(file.getFileName()))
            .collect(Collectors.joining(" and "));
    document.notice(
        "The study has the inputs of “"
            + variant.name()
            + "” again"
            + (changed.isEmpty()
                ? ". Undo brings back those before."
                : ", but not its data: " + files + " has changed since, and cannot be restored."));
  }

  private String unusedName() {
    return IntStream.iterate('A', letter -> letter + 1)
        .mapToObj(letter -> "Variant " + (char) letter)
        .filter(name -> !isTaken(name))
        .findFirst()
        .orElseThrow();
  }

  private boolean isTaken(String name) {
    return kept.stream().anyMatch(one -> one.name().equals(name));
  }
}
