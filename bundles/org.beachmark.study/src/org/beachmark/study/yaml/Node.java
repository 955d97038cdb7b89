package org.beachmark.study.yaml;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.ProblemCode;
import org.beachmark.study.problem.Problems;
import org.eclipse.jdt.annotation.Nullable;

/** A value in a YAML file. */
public sealed interface Node permits Node.Scalar, Node.Mapping, Node.Sequence {
  /** Where it stands. */
  Place place();

  /** Whether it is YAML's null. */
  default boolean isEmpty() {
    return false;
  }

  /** The value under a key, or at an index written as a key. */
  default @Nullable Node get(String key) {
    return null;
  }

  /** The value at the end of a path. */
  default @Nullable Node at(List<String> path) {
    Node node = this;
    for (String key : path) {
      node = node == null ? null : node.get(key);
    }
    return node;
  }

  /** The text under a key; empty if there is none. */
  default String text(String key) {
    return get(key) instanceof Scalar scalar && !scalar.isEmpty() ? scalar.text : "";
  }

  /** The named values under a key, in order; empty if it holds no mapping. */
  default Map<String, Node> children(String key) {
    Map<String, Node> children = new LinkedHashMap<>();
    if (get(key) instanceof Mapping mapping) {
      mapping.entries.forEach((name, entry) -> children.put(name, entry.value));
    }
    return children;
  }

  /** The items under a key; a single value counts as a list of one. */
  default List<Node> items(String key) {
    Node node = get(key);
    if (node == null || node.isEmpty()) {
      return List.of();
    }
    return node instanceof Sequence list ? list.items : List.of(node);
  }

  /** The value on one line of YAML. */
  String toYaml();

  /** Its scalars, in order. */
  default List<Scalar> scalars() {
    List<Scalar> found = new ArrayList<>();
    map(
        scalar -> {
          found.add(scalar);
          return scalar;
        });
    return found;
  }

  /** Whether it is or holds a sample value. */
  default boolean hasSample() {
    return scalars().stream().anyMatch(Scalar::sample);
  }

  /** A copy in which all values are samples, or none is. */
  default Node asSample(boolean sample) {
    return map(
        scalar -> new Scalar(scalar.text, scalar.quoted, scalar.place, scalar.scope, sample));
  }

  /** A copy in which every scalar is replaced. */
  Node map(UnaryOperator<Scalar> change);

  /**
   * Where the names in an expression are looked up.
   *
   * @param catalogue the catalogue it was written in; empty in a study
   * @param inputs what the study gave for the inputs of the catalogue's entry
   */
  record Scope(String catalogue, Map<String, Node> inputs) {
    /** The scope of a study's own text. */
    public static final Scope STUDY = new Scope("", Map.of());
  }

  /**
   * A single value as text; the key that it is given for decides what it means.
   *
   * @param sample whether it is tagged as a value that nobody has confirmed
   */
  record Scalar(String text, boolean quoted, Place place, Scope scope, boolean sample)
      implements Node {
    /** A value that is no sample. */
    public Scalar(String text, boolean quoted, Place place, Scope scope) {
      this(text, quoted, place, scope, false);
    }

    /** A copy whose names are looked up in another scope. */
    public Scalar in(Scope other) {
      return new Scalar(text, quoted, place, other, sample);
    }

    @Override
    public boolean isEmpty() {
      return !quoted && YamlText.isNull(text);
    }

    @Override
    public String toYaml() {
      return YamlText.tagged(isEmpty() ? "~" : YamlText.scalar(text), sample);
    }

    @Override
    public Node map(UnaryOperator<Scalar> change) {
      return change.apply(this);
    }
  }

  /** A key's place, and its value. */
  record Entry(Place key, Node value) {}

  /** Keys and values in the order of the file. */
  record Mapping(Map<String, Entry> entries, boolean flow, Place place) implements Node {
    /** A mapping with no keys. */
    public static Mapping empty(Place place) {
      return new Mapping(Map.of(), true, place);
    }

    @Override
    public @Nullable Node get(String key) {
      return entries.containsKey(key) ? entries.get(key).value : null;
    }

    /** Reports each of its keys that is not known. */
    public void checkKeys(Collection<String> known, Problems problems) {
      for (String key : entries.keySet()) {
        if (!known.contains(key)) {
          Entry entry = entries.get(key);
          String remedy =
              flow && entry.value.isEmpty()
                  ? "inside { } a comma ends a value, so write a decimal point, and put quotes around a value with commas"
                  : problems.remedy(key, () -> known);
          problems.error(
              ProblemCode.UNKNOWN_KEY,
              entry.key,
              "unknown key " + Problems.quote(key) + "; " + remedy);
        }
      }
    }

    /** A copy with a key set. */
    public Mapping with(String key, Node value) {
      return overriddenBy(new Mapping(Map.of(key, new Entry(value.place(), value)), flow, place));
    }

    /** A copy that has the other's keys too, and its place. */
    public Mapping overriddenBy(Mapping other) {
      Map<String, Entry> merged = new LinkedHashMap<>(entries);
      merged.putAll(other.entries);
      return new Mapping(merged, other.flow, other.place);
    }

    /** A copy without some keys. */
    public Mapping without(Collection<String> keys) {
      Map<String, Entry> rest = new LinkedHashMap<>(entries);
      rest.keySet().removeAll(keys);
      return new Mapping(rest, flow, place);
    }

    @Override
    public String toYaml() {
      return entries.entrySet().stream()
          .map(e -> YamlText.scalar(e.getKey()) + ": " + e.getValue().value.toYaml())
          .collect(Collectors.joining(", ", "{", "}"));
    }

    @Override
    public Mapping map(UnaryOperator<Scalar> change) {
      Map<String, Entry> changed = new LinkedHashMap<>();
      entries.forEach(
          (key, entry) -> changed.put(key, new Entry(entry.key, entry.value.map(change))));
      return new Mapping(changed, flow, place);
    }
  }

  /** A list. */
  record Sequence(List<Node> items, boolean flow, Place place) implements Node {
    @Override
    public @Nullable Node get(String key) {
      int index = key.matches("\\d{1,8}") ? Integer.parseInt(key) : items.size();
      return index < items.size() ? items.get(index) : null;
    }

    @Override
    public String toYaml() {
      return items.stream().map(Node::toYaml).collect(Collectors.joining(", ", "[", "]"));
    }

    @Override
    public Node map(UnaryOperator<Scalar> change) {
      return new Sequence(items.stream().map(item -> item.map(change)).toList(), flow, place);
    }
  }
}
