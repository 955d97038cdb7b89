package org.beachmark.data.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.beachmark.data.workbook.Contents.Tab;

/**
 * Opens a sheet of an xlsx workbook, as ECMA-376 lays it out.
 *
 * <p>It uses the JDK's zip and XML readers, since the values of cells are a small part of the
 * format. The light library fastexcel-reader fails on valid files without row numbers or styles,
 * and takes quadratic time over array formulas. Apache POI would add many megabytes for features
 * that a table of numbers does not need.
 */
public final class Workbook {

  private Workbook() {}

  /**
   * Reads the sheet with a name, or else with a number from 1 among all tabs. If none is wanted, it
   * reads the only one that holds data; hidden sheets count only if no visible one does.
   *
   * @throws IOException if the file is no workbook, there is not exactly one such sheet, a formula
   *     in it was never calculated, or a part unpacks to more than 512 MB. The message gives cause
   *     and remedy, and is worded to follow the file's name.
   */
  public static Sheet open(Path file, Optional<String> wanted) throws IOException {
    try (Archive archive = new Archive(file)) {
      Contents book = Contents.of(archive);
      List<String> notes = new ArrayList<>();
      Tab tab = wanted.isPresent() ? named(book.tabs(), wanted.get()) : only(archive, book, notes);
      if (!holds(archive, book, tab, cell -> true)) {
        String what = tab.hasCells() ? "' is empty" : "' is a chart, or another kind without cells";
        throw choose("the sheet '" + tab.name() + what, book.tabs());
      }
      if (tab.hidden()) {
        notes.add("the sheet '" + tab.name() + "' is hidden");
      }
      return archive.read(tab.part(), xml -> new SheetReader(book, tab.name()).read(xml, notes));
    }
  }

  /** The names of the sheets that can hold cells; none if the file is no workbook. */
  public static List<String> sheetNames(Path file) {
    try (Archive archive = new Archive(file)) {
      return Contents.of(archive).tabs().stream().filter(Tab::hasCells).map(Tab::name).toList();
    } catch (IOException noWorkbook) {
      return List.of();
    }
  }

  private static Tab named(List<Tab> tabs, String wanted) throws IOException {
    String name = wanted.strip();
    int number = name.matches("\\d{1,9}") ? Integer.parseInt(name) : 0;
    return tabs.stream()
        .filter(tab -> tab.name().equals(wanted))
        .findFirst()
        .or(
            () ->
                tabs.stream().filter(tab -> tab.name().strip().equalsIgnoreCase(name)).findFirst())
        .or(() -> number > 0 ? tabs.stream().skip(number - 1L).findFirst() : Optional.empty())
        .orElseThrow(() -> choose("there is no sheet '" + wanted + "'", tabs));
  }

  private static Tab only(Archive archive, Contents book, List<String> notes) throws IOException {
    List<Tab> visible = new ArrayList<>();
    List<Tab> hidden = new ArrayList<>();
    for (Tab tab : book.tabs()) {
      if (holds(archive, book, tab, cell -> true)) {
        (tab.hidden() ? hidden : visible).add(tab);
      }
    }
    List<Tab> candidates = visible.isEmpty() ? hidden : visible;
    if (candidates.isEmpty()) {
      throw new IOException("no sheet of the workbook holds data; check that it is the right file");
    }
    if (candidates.size() > 1) {
      candidates = withNumbers(archive, book, candidates, notes);
    }
    if (!visible.isEmpty() && !hidden.isEmpty()) {
      notes.add(
          "%s not read (%s)"
              .formatted(
                  hidden.size() == 1 ? "1 hidden sheet is" : hidden.size() + " hidden sheets are",
                  hidden.stream().map(Tab::name).collect(Collectors.joining(", "))));
    }
    return candidates.get(0);
  }

  /** A sheet of notes forces no choice. */
  private static List<Tab> withNumbers(
      Archive archive, Contents book, List<Tab> tabs, List<String> notes) throws IOException {
    List<Tab> numeric = new ArrayList<>();
    for (Tab tab : tabs) {
      if (holds(archive, book, tab, StoredCell::isNumeric)) {
        numeric.add(tab);
      }
    }
    if (numeric.size() != 1) {
      throw choose("several sheets hold data", book.tabs());
    }
    notes.add(
        "not read, as they hold no numbers: "
            + tabs.stream()
                .filter(tab -> !numeric.contains(tab))
                .map(Tab::name)
                .collect(Collectors.joining(", ")));
    return numeric;
  }

  private static boolean holds(
      Archive archive, Contents book, Tab tab, Predicate<StoredCell> wanted) throws IOException {
    return tab.hasCells()
        && (archive.isTooLarge(tab.part())
            || archive.peek(tab.part(), xml -> SheetReader.holdsData(xml, book, wanted)));
  }

  private static IOException choose(String cause, List<Tab> tabs) {
    return new IOException(
        cause
            + "; choose one with 'sheet': "
            + tabs.stream()
                .filter(Tab::hasCells)
                .map(tab -> tab.name() + (tab.hidden() ? " (hidden)" : ""))
                .collect(Collectors.joining(", ")));
  }
}
