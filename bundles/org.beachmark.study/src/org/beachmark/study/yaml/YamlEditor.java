package org.beachmark.study.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.api.InvalidInput;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.Problems;
import org.beachmark.study.yaml.Written.Entry;
import org.beachmark.study.yaml.Written.Form;

/**
 * Changes one value in a YAML text and leaves every other character alone, so that comments, order
 * and unknown content survive. Values are given as one line of YAML.
 *
 * <p>Each edit reads its result back, and throws {@link InvalidInput} unless that says what was
 * meant. A value is edited where it is written, and its aliases follow it.
 */
public final class YamlEditor {
  private static final List<String> SECTIONS =
      Stream.of(
              "format",
              "title",
              "description",
              "variables",
              "correlations",
              "models",
              "assessments",
              "analyses")
          .map(Written::key)
          .toList();

  private final String text;
  private final Node root;
  private final Written written;

  /**
   * Prepares to edit a text.
   *
   * @throws InvalidInput if it is not a YAML mapping
   */
  public YamlEditor(String text) {
    this.text = text;
    if (!(YamlReader.parse("", text, new Problems()) instanceof Node.Mapping mapping)) {
      throw refusal("the text is not valid YAML, or would not be after this edit");
    }
    root = mapping;
    written = WrittenReader.read(text);
  }

  /** The text as it now stands. */
  public String text() {
    return text;
  }

  /** Its tree. */
  public Node root() {
    return root;
  }

  /** Sets a value, adding the keys that lead to it. A key that is merged in gets an override. */
  public YamlEditor set(List<String> path, String value) {
    Optional<Written> parent = own(up(path));
    Optional<Entry> old = parent.flatMap(found -> found.entry(last(path)));
    String key = Written.key(last(path));
    if (old.isPresent()) {
      Written replaced = old.get().value();
      keepAnchors(replaced, replaced.all().skip(1));
      return edit(replaced, outline(value), edits -> edits.replace(old.get(), value));
    } else if (parent.filter(Written::isList).isPresent()) {
      throw refusal(String.join(".", up(path)) + " is a list, and has no " + last(path));
    } else if (parent.filter(Written::isMapping).isEmpty()) {
      return start(up(path), key + value, "{" + key + value + "}");
    } else if (path.size() == 1 && written.isBlock()) {
      return addSection(key, outline(value), List.of(key + value));
    }
    return add(parent.get(), key, value);
  }

  /** Adds an item to a list; a single value becomes the first item. */
  public YamlEditor append(List<String> path, String value) {
    Optional<Written> present = own(path).filter(found -> !found.isNothing());
    if (present.isEmpty()) {
      return start(path, "- " + value, "[" + value + "]");
    }
    Written old = present.get();
    if (old.isList()) {
      return add(old, "", value);
    }
    if (old.isBlock()) {
      // The anchor of a block would come to stand for the whole list.
      keepAnchors(old, Stream.of(old));
    }
    Entry entry = entry(path).orElseThrow();
    String both = "[" + old.outline() + ", " + outline(value) + "]";
    return edit(old, both, edits -> edits.makeList(entry, value));
  }

  /** Removes a key or an item, if it is there. A value that it overrode takes its place. */
  public YamlEditor remove(List<String> path) {
    if (root.at(path) == null) {
      return this;
    }
    Entry old = entry(path).orElseThrow();
    Written parent = own(up(path)).orElseThrow();
    keepAnchors(old.value(), old.value().all());
    int index = parent.entries().indexOf(old);
    List<String> rest = outlines(parent);
    rest.remove(index);
    boolean vanishes = rest.isEmpty() && (parent.isBlock() || parent.form() == Form.PAIR);
    if (vanishes && path.size() > 2) {
      return set(up(path), parent.outlineWith(rest));
    }
    // A section with no entries is left with no value.
    String expected = vanishes ? Written.NOTHING : parent.outlineWith(rest);
    return edit(parent, expected, edits -> edits.remove(parent, index));
  }

  /** Gives a key another name. */
  public YamlEditor rename(List<String> path, String name) {
    Entry old = entry(path).orElseThrow();
    Written parent = own(up(path)).orElseThrow();
    if (name.equals(last(path))) {
      return this;
    } else if (root.at(Place.append(up(path), name)) != null) {
      throw new InvalidInput("", Problems.quote(name) + " is taken; choose another name");
    }
    List<String> entries = outlines(parent);
    entries.set(parent.entries().indexOf(old), Written.key(name) + old.value().outline());
    return edit(
        parent, parent.outlineWith(entries), edits -> edits.rename(old, YamlText.scalar(name)));
  }

  /** Replaces the text of every scalar for which the function gives another. */
  public YamlEditor replaceAll(Function<Node.Scalar, String> change) {
    Map<Integer, Node.Scalar> scalars = new HashMap<>();
    root.scalars().forEach(scalar -> scalars.put(scalar.place().start(), scalar));
    TextEdits edits = new TextEdits(text, written);
    Map<Written, String> expected = new IdentityHashMap<>();
    for (Entry entry : written.all().flatMap(value -> value.entries().stream()).toList()) {
      Written old = entry.value();
      Node.Scalar scalar = old.entries().isEmpty() ? scalars.get(old.start()) : null;
      String other = scalar == null ? "" : change.apply(scalar);
      if (scalar != null && !other.equals(scalar.text())) {
        String yaml = YamlText.tagged(YamlText.scalar(other), scalar.sample());
        edits.replace(entry, yaml);
        expected.put(old, yaml);
      }
    }
    return checked(edits, expected);
  }

  /** A path without its last key. */
  public static List<String> up(List<String> path) {
    return path.subList(0, path.size() - 1);
  }

  /** A path's last key. */
  public static String last(List<String> path) {
    return path.get(path.size() - 1);
  }

  /** The value at a path, whose content is to be edited and so must be written there. */
  private Optional<Written> own(List<String> path) {
    Optional<Written> value = path.isEmpty() ? Optional.of(written) : entry(path).map(Entry::value);
    if (value.isPresent() && value.get().form() == Form.ALIAS) {
      throw refusal(String.join(".", path) + " is the YAML alias *" + value.get().text());
    }
    return value;
  }

  private Optional<Entry> entry(List<String> path) {
    Optional<Entry> entry = own(up(path)).flatMap(parent -> parent.entry(last(path)));
    if (entry.isEmpty() && root.at(path) != null) {
      throw refusal(String.join(".", path) + " comes from elsewhere, through the merge key '<<'");
    }
    return entry;
  }

  /** Refuses to drop an anchor that an alias outside the dropped part refers to. */
  private void keepAnchors(Written part, Stream<Written> dropped) {
    Set<String> anchors = dropped.map(Written::anchor).collect(Collectors.toSet());
    for (Written value : written.all().toList()) {
      if (value.form() == Form.ALIAS
          && value.start() >= part.end()
          && anchors.contains(value.text())) {
        throw refusal("the YAML alias *" + value.text() + " refers to this value");
      }
    }
  }

  /** Starts a mapping or a list with one entry: as a block if it is a section, else in brackets. */
  private YamlEditor start(List<String> path, String line, String bracketed) {
    if (path.size() > 1 || !written.isBlock()) {
      return set(path, bracketed);
    }
    if (entry(path).isEmpty()) {
      String key = Written.key(last(path));
      return addSection(key, outline(bracketed), List.of("", key.strip(), "  " + line));
    }
    Entry section = entry(path).orElseThrow();
    return edit(section.value(), outline(bracketed), edits -> edits.startBlock(section, line));
  }

  private YamlEditor add(Written parent, String key, String value) {
    List<String> entries = outlines(parent);
    entries.add(key + outline(value));
    return edit(parent, parent.outlineWith(entries), edits -> edits.add(parent, key + value));
  }

  /** Inserts a section after those that usually come before it. */
  private YamlEditor addSection(String key, String outline, List<String> lines) {
    List<Entry> sections = written.entries();
    int after = sections.size();
    while (after > 0 && SECTIONS.indexOf(sections.get(after - 1).key()) >= SECTIONS.indexOf(key)) {
      after--;
    }
    int index = after == 0 ? sections.size() : after;
    List<String> entries = outlines(written);
    entries.add(index, key + outline);
    // After '|+', an empty line would be part of the text.
    boolean afterText = sections.get(index - 1).value().lastValue().form() == Form.BLOCK_SCALAR;
    List<String> added = lines.stream().filter(line -> !(afterText && line.isEmpty())).toList();
    return edit(
        written, written.outlineWith(entries), edits -> edits.addLines(written, index, added));
  }

  /** Makes a change, after which one value must have a new outline and all others their old. */
  private YamlEditor edit(Written value, String outline, Consumer<TextEdits> change) {
    TextEdits edits = new TextEdits(text, written);
    change.accept(edits);
    Map<Written, String> expected = new IdentityHashMap<>();
    expected.put(value, outline);
    return checked(edits, expected);
  }

  private YamlEditor checked(TextEdits edits, Map<Written, String> expected) {
    YamlEditor changed = new YamlEditor(edits.result());
    if (!changed.written.outline().equals(written.outline(expected))) {
      throw refusal("as the text is written, this edit would change other values too");
    }
    return changed;
  }

  private static List<String> outlines(Written parent) {
    return parent.entries().stream()
        .map(Entry::outline)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static String outline(String value) {
    return new YamlEditor("value: " + value).written.entries().get(0).value().outline();
  }

  private static InvalidInput refusal(String reason) {
    return new InvalidInput("", reason + "; make the change on the Source page");
  }
}
