package org.beachmark.study.yaml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.beachmark.study.yaml.Written.Entry;
import org.beachmark.study.yaml.Written.Form;

/** Gathers the characters that an edit changes, in each of YAML's styles, and applies them. */
final class TextEdits {
  private static final String BLANKS = " \t";

  private final String text;
  private final Lines lines;
  private final Written root;
  private final List<Splice> splices = new ArrayList<>();

  private record Splice(int from, int to, String replacement) {}

  TextEdits(String text, Written root) {
    this.text = text;
    this.root = root;
    lines = new Lines(text);
  }

  /** The text with all changes made. */
  String result() {
    StringBuilder changed = new StringBuilder();
    int copied = 0;
    splices.sort(Comparator.comparingInt(Splice::from));
    for (Splice splice : splices) {
      changed.append(text, copied, splice.from).append(splice.replacement);
      copied = splice.to;
    }
    return changed.append(text, copied, text.length()).toString();
  }

  /** Gives an entry another value. Its anchor and a comment stay, but not the tag of a sample. */
  void replace(Entry entry, String value) {
    Written old = entry.value();
    if (old.isSample()) {
      int tag = text.indexOf(YamlText.SAMPLE, old.start());
      int afterTag = tag + YamlText.SAMPLE.length();
      splice(tag, old.body() == old.end() ? afterTag : lines.skip(afterTag, BLANKS), "");
    }
    int head = old.afterProperties() > old.start() ? old.afterProperties() : entry.afterIndicator();
    if (old.body() == old.end()) {
      boolean lacksColon = !entry.key().isEmpty() && entry.afterIndicator() == entry.keyEnd();
      splice(head, head, (lacksColon ? ": " : " ") + value);
    } else if (old.isBlock() && lines.end(head) < old.body()) {
      splice(head, head, " " + value);
      deleteLines(old.body(), old.end());
    } else if (old.form() == Form.BLOCK_SCALAR) {
      splice(old.body(), lines.skip(old.body() + 1, "+-123456789"), value);
      splice(lines.end(old.body()), Math.max(lines.end(old.body()), old.end()), "");
    } else {
      splice(old.body(), old.end(), value);
    }
  }

  /** Puts a first entry, on a line of its own, where a section has a scalar or nothing. */
  void startBlock(Entry section, String entry) {
    Written old = section.value();
    if (old.body() < old.end()) {
      int from = lines.skipBack(old.body(), BLANKS);
      splice(from, old.end(), "");
    }
    int at = lines.end(old.end());
    splice(at, at, lines.breakAt(at) + " ".repeat(lines.column(section.start()) + 2) + entry);
  }

  /** Adds an entry after all others. */
  void add(Written parent, String entry) {
    List<Entry> entries = parent.entries();
    if (parent.isBlock()) {
      addLines(parent, entries.size(), List.of(parent.isList() ? "- " + entry : entry));
    } else if (entries.isEmpty()) {
      splice(parent.body() + 1, parent.body() + 1, entry);
    } else {
      int at = entries.get(entries.size() - 1).value().end();
      if (parent.form() == Form.PAIR) {
        splice(parent.body(), parent.body(), "{");
      }
      splice(at, at, ", " + entry + (parent.form() == Form.PAIR ? "}" : ""));
    }
  }

  /** Adds lines to a block after so many of its entries, which is at least one. */
  void addLines(Written parent, int after, List<String> added) {
    Written before = parent.entries().get(after - 1).value();
    addLinesAfter(before, lines.column(parent.body()), added);
  }

  /** Makes a list of an entry's value and one more item. */
  void makeList(Entry entry, String item) {
    Written old = entry.value();
    if (old.isBlock()) {
      splice(old.body(), old.body(), "- ");
      for (int line = lines.next(old.body()); line < old.end(); line = lines.next(line)) {
        splice(line, line, lines.end(line) > line ? "  " : "");
      }
      addLinesAfter(old, lines.column(old.body()), List.of("- " + item));
    } else if (old.form() == Form.SCALAR || old.form() == Form.BLOCK_SCALAR) {
      splice(old.start(), old.start(), "[");
      replace(entry, old.text() + ", " + item + "]");
    } else {
      splice(old.start(), old.start(), "[");
      splice(old.end(), old.end(), ", " + item + "]");
    }
  }

  /** Takes an entry out of a block with its lines, or out of brackets with its comma. */
  void remove(Written parent, int index) {
    Entry entry = parent.entries().get(index);
    int end = entry.value().end();
    if (!parent.isBlock()) {
      removeFromBrackets(parent, index);
    } else if (lines.skipBack(entry.start(), " ") == lines.start(entry.start())) {
      deleteLines(entry.start(), end);
    } else {
      // The entry shares its line with a dash, so the next moves up unless a comment lies between.
      int following = lines.skip(lines.end(end), " \t\r\n");
      splice(entry.start(), lines.isAt(following, "#") ? lines.end(end) : following, "");
    }
  }

  /** Gives an entry another key. */
  void rename(Entry entry, String key) {
    splice(entry.keyStart(), entry.keyEnd(), key);
    // Only a key in quotes may touch its value, as in JSON.
    int value = entry.afterIndicator();
    if (value > entry.keyEnd() && lines.find(value, " \t\r\n") > value) {
      splice(value, value, " ");
    }
  }

  private void addLinesAfter(Written before, int column, List<String> added) {
    int at = lines.end(before.end());
    Written last = before.lastValue();
    if (last.form() == Form.BLOCK_SCALAR && at == text.length()) {
      // The scalar ends the text with no line break, and '-' keeps it from gaining one.
      int header = lines.skip(last.body() + 1, "+-123456789");
      String digit = text.substring(last.body() + 1, header).replaceAll("[-+]", "");
      splice(last.body() + 1, header, digit + "-");
    }
    StringBuilder inserted = new StringBuilder();
    for (String line : added) {
      inserted.append(lines.breakAt(at)).append(line.isEmpty() ? "" : " ".repeat(column) + line);
    }
    splice(at, at, inserted.toString());
  }

  private void removeFromBrackets(Written parent, int index) {
    Entry entry = parent.entries().get(index);
    int end = entry.value().end();
    int following = lines.nextToken(end);
    if (lines.isAt(following, ",")) {
      if (lines.skip(end, BLANKS) == following) {
        deleteWithin(entry.start(), lines.skip(following + 1, BLANKS));
      } else {
        splice(entry.start(), end, "");
        splice(following, following + 1, "");
      }
    } else if (index == 0) {
      deleteWithin(entry.start(), end);
    } else {
      int comma = lines.nextToken(parent.entries().get(index - 1).value().end());
      if (lines.skip(comma + 1, " \t\r\n") == entry.start()) {
        splice(comma, end, "");
      } else {
        splice(comma, comma + 1, "");
        deleteWithin(entry.start(), end);
      }
    }
  }

  /** Deletes characters inside brackets, and their line if nothing else is on it. */
  private void deleteWithin(int from, int to) {
    boolean alone =
        lines.skipBack(from, BLANKS) == lines.start(from)
            && lines.skip(to, BLANKS) == lines.end(to);
    splice(alone ? lines.start(from) : from, alone ? lines.next(to) : to, "");
  }

  private void deleteLines(int first, int last) {
    int from = lines.start(first);
    int to = lines.next(last);
    boolean afterBlockScalar =
        root.all()
            .anyMatch(
                value ->
                    value.form() == Form.BLOCK_SCALAR
                        && lines.skip(value.end(), " \t\r\n") == first);
    if (!afterBlockScalar) {
      splice(from, to, "");
      return;
    }
    // The blank lines and the indented comment that follow would become part of the scalar.
    int following = lines.skip(to, " \t\r\n");
    if (lines.isAt(following, "#")) {
      splice(from, following, " ".repeat(Math.min(lines.column(first), lines.column(following))));
    } else {
      splice(from, following == text.length() ? following : lines.start(following), "");
    }
  }

  /** A '#' starts a comment only after a blank, so one is supplied where it would be missing. */
  private void splice(int from, int to, String replacement) {
    boolean afterBlank =
        replacement.isEmpty()
            ? from == 0 || lines.isAt(from - 1, " \t\r\n")
            : replacement.endsWith(" ");
    splices.add(
        new Splice(from, to, replacement + (lines.isAt(to, "#") && !afterBlank ? " " : "")));
  }
}
