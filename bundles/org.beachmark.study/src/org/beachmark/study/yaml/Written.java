package org.beachmark.study.yaml;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A value as it stands in the text. Unlike a {@link Node}, it follows no alias and no merge key.
 *
 * @param form how it is written
 * @param text a scalar on one line of YAML, or an alias's name
 * @param anchor its anchor's name, or empty
 * @param entries those of a mapping or a list
 * @param start its first character, which may be that of an anchor or a tag
 * @param afterProperties the end of its anchor and tag; its start if it has none
 * @param body the first character of the value itself
 * @param end the character after its last
 */
record Written(
    Form form,
    String text,
    String anchor,
    List<Entry> entries,
    int start,
    int afterProperties,
    int body,
    int end) {
  /** The outline of YAML's null. */
  static final String NOTHING = "~";

  enum Form {
    SCALAR,
    BLOCK_SCALAR,
    ALIAS,
    BLOCK_MAPPING,
    BLOCK_LIST,
    FLOW_MAPPING,
    FLOW_LIST,
    /** A mapping of one key with no braces, as in {@code [a: 1]}. */
    PAIR
  }

  /**
   * A key with its value, or an item.
   *
   * @param key on one line of YAML, with a colon; empty for an item
   * @param start its first character, which in a block list is the dash
   * @param keyStart the key's first character
   * @param keyEnd the character after the key
   * @param afterIndicator the character after its colon or dash; {@code keyEnd} if it has neither
   */
  record Entry(String key, int start, int keyStart, int keyEnd, int afterIndicator, Written value) {
    String outline() {
      return key + value.outline();
    }
  }

  /** A name as an entry's key. */
  static String key(String name) {
    return YamlText.scalar(name) + ": ";
  }

  boolean isMapping() {
    return form == Form.BLOCK_MAPPING || form == Form.FLOW_MAPPING || form == Form.PAIR;
  }

  boolean isList() {
    return form == Form.BLOCK_LIST || form == Form.FLOW_LIST;
  }

  boolean isBlock() {
    return form == Form.BLOCK_MAPPING || form == Form.BLOCK_LIST;
  }

  boolean isSample() {
    return text.startsWith(YamlText.SAMPLE + " ");
  }

  boolean isNothing() {
    return form == Form.SCALAR && text.equals(NOTHING);
  }

  /** The entry under a key or at an index. Of a key that stands twice, the last counts. */
  Optional<Entry> entry(String name) {
    if (isList()) {
      return name.matches("\\d{1,8}")
          ? entries.stream().skip(Integer.parseInt(name)).findFirst()
          : Optional.empty();
    }
    String key = key(name);
    return entries.stream().filter(entry -> entry.key.equals(key)).reduce((first, last) -> last);
  }

  /** The value that its text ends with. */
  Written lastValue() {
    return isBlock() ? entries.get(entries.size() - 1).value.lastValue() : this;
  }

  /** Itself, and every value in it. */
  Stream<Written> all() {
    return Stream.concat(Stream.of(this), entries.stream().flatMap(entry -> entry.value.all()));
  }

  /** What it says, on one line that is the same for all ways of writing it. */
  String outline() {
    return outline(Map.of());
  }

  /** Its outline with other outlines for some values, which an identity map gives. */
  String outline(Map<Written, String> replaced) {
    if (!replaced.isEmpty() && replaced.containsKey(this)) {
      return replaced.get(this);
    }
    if (isMapping() || isList()) {
      return outlineWith(
          entries.stream().map(entry -> entry.key + entry.value.outline(replaced)).toList());
    }
    return form == Form.ALIAS ? "*" + text : text;
  }

  /** The outline that it would have with other entries. */
  String outlineWith(List<String> others) {
    return others.stream()
        .collect(Collectors.joining(", ", isList() ? "[" : "{", isList() ? "]" : "}"));
  }
}
