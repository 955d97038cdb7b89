package org.beachmark.ui.model.edits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.api.Param;
import org.beachmark.api.crack.Geometry;
import org.beachmark.study.library.Kinds;
import org.beachmark.study.library.Labels;
import org.beachmark.study.library.Library;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.problem.Problems;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlEditor;
import org.beachmark.study.yaml.YamlReader;
import org.beachmark.study.yaml.YamlText;
import org.beachmark.ui.model.nodes.LibraryItem;
import org.beachmark.ui.model.nodes.NumberText;
import org.beachmark.ui.model.nodes.ResolvedNode;
import org.beachmark.ui.model.nodes.Wording;

/**
 * Puts one model in the place of another. A value carries over to a key of the same meaning, no
 * other key is filled in, and all that is lost is told.
 */
final class ModelChange {
  private final Node root;
  private final Library library;
  private final Wording wording;
  private final ResolvedNode old;
  private final ResolvedNode next;
  private final LibraryItem item;
  private final Map<String, Node> carried = new LinkedHashMap<>();
  private final Set<String> keptKeys = new HashSet<>();
  private final List<String> dropped = new ArrayList<>();

  ModelChange(Node root, Library library, ResolvedNode old, LibraryItem item) {
    this.root = root;
    this.library = library;
    this.old = old;
    this.item = item;
    wording = new Wording(root, library);
    next =
        ResolvedNode.of(
            root, library, new YamlEditor(item.yaml(List.of())).root(), item.descriptor().kind());
    // How a file is read holds only for that file, so the files go first.
    old.parameters().stream()
        .sorted(Comparator.comparing(key -> key.shape() != Parameter.Shape.FILE))
        .forEach(this::carry);
    carryOtherKeys();
  }

  /** The new node. */
  String yaml() {
    return item.yaml(
        carried.keySet().stream()
            .map(key -> YamlText.scalar(key) + ": " + carried.get(key).toYaml())
            .toList());
  }

  /** The key of the new model that has the meaning of one of the old. */
  Optional<String> keyFor(String oldKey) {
    return old.parameters().stream()
        .filter(from -> from.key().equals(oldKey))
        .findFirst()
        .flatMap(this::target)
        .map(Parameter::key);
  }

  /** Whether the value of a key of the old model is in the new one. */
  boolean keeps(String oldKey) {
    return keptKeys.contains(oldKey);
  }

  /** What the user must know of the change, in sentences. */
  List<String> remarks() {
    List<String> missing = new ArrayList<>();
    List<String> defaults = new ArrayList<>();
    for (Parameter key : next.parameters()) {
      if (carried.containsKey(key.key()) || isFromEntry(key)) {
        continue;
      }
      Node orElse = YamlReader.parse("", key.meta().orElse(), new Problems());
      if (key.required()) {
        missing.add(key.label());
      } else if (key.isMain()
          && orElse != null
          && !orElse.isEmpty()
          && !orElse.scalars().isEmpty()
          && isOpenQuestion(key)) {
        defaults.add(key.label() + " = " + wording.value(key, orElse));
      }
    }
    List<String> lists =
        Stream.of(
                listed("Dropped", dropped),
                listed("Still to give", missing),
                listed("By default", defaults),
                otherSize())
            .filter(list -> !list.isEmpty())
            .toList();
    return lists.isEmpty()
        ? List.of()
        : Stream.concat(Stream.of(old.label() + " is now " + next.label() + "."), lists.stream())
            .toList();
  }

  /** Criteria and inspections name a crack's first size, whatever that is in its geometry. */
  private String otherSize() {
    boolean differs = !hasDepth(old) || !hasDepth(next);
    return item.descriptor().kind() == Geometry.class && differs
        ? "Check each critical, detectable or measured depth, which now stands for this crack's own size."
        : "";
  }

  private static boolean hasDepth(ResolvedNode geometry) {
    return geometry.parameters().stream()
        .anyMatch(key -> List.of(key.meta().quantity()).contains("crack depth"));
  }

  /**
   * A default is no news if the old model had it too, or if it only qualifies an entry's values.
   */
  private boolean isOpenQuestion(Parameter key) {
    return old.parameters().stream()
            .noneMatch(
                from ->
                    meanTheSame(from, key)
                        && old.keys().get(from.key()) == null
                        && from.meta().orElse().equals(key.meta().orElse()))
        && (item.entry().isEmpty() || isInput(key) || key.meta().quantity().length > 0);
  }

  private void carry(Parameter from) {
    Node value = old.keys().get(from.key());
    boolean isOwn = value != null && value.place().file().equals(root.place().file());
    if (value == null && !old.isRuled(from.key()) || !isOwn && item.entry().isPresent()) {
      // What an entry gives is part of that entry, and goes with it when another is chosen.
      return;
    }
    Optional<Node> known =
        value == null ? Optional.empty() : isOwn ? Optional.of(value) : outOfEntry(from, value);
    Optional<Parameter> to =
        target(from)
            .filter(
                key ->
                    !carried.containsKey(key.key())
                        && known.filter(node -> fits(node, key)).isPresent());
    if (to.isPresent()) {
      Node kept = known.orElseThrow();
      carried.put(
          to.get().key(),
          kept instanceof Node.Sequence list && !to.get().list() ? list.items().get(0) : kept);
      keptKeys.add(from.key());
    } else if (known.isEmpty()) {
      dropped.add(from.label() + " from the catalogue");
    } else if (!known.get().isEmpty() && !isPassedOn(from)) {
      dropped.add(from.label() + " = " + wording.value(from, known.get()));
    }
  }

  /** Whether an entry's input has been carried over as the value of a key that it stands for. */
  private boolean isPassedOn(Parameter input) {
    return item.entry().isEmpty()
        && old.parameters().stream()
            .anyMatch(
                key -> old.keys().text(key.key()).equals(input.key()) && target(key).isPresent());
  }

  /**
   * A value of a catalogue entry as a study would write it; empty if only the entry can tell it.
   */
  private Optional<Node> outOfEntry(Parameter from, Node value) {
    if (old.isRuled(from.key())
        || from.shape() == Parameter.Shape.MODEL
        || from.shape() == Parameter.Shape.GROUP) {
      return Optional.empty();
    }
    String text = old.keys().text(from.key());
    if (old.entry().filter(entry -> entry.inputs().containsKey(text)).isPresent()) {
      Node given = old.keys().get(text);
      return given == null || given == value ? Optional.empty() : Optional.of(given);
    }
    boolean namesNothing =
        from.shape() != Parameter.Shape.NUMBER
            || value.scalars().stream().allMatch(scalar -> NumberText.isLiteral(scalar.text()));
    return namesNothing ? Optional.of(value) : Optional.empty();
  }

  /** Carries the keys that belong to no model, and tells of those of a model that is unknown. */
  private void carryOtherKeys() {
    Set<String> known = old.parameters().stream().map(Parameter::key).collect(Collectors.toSet());
    old.keys()
        .without(known)
        .without(List.of("type", "use"))
        .entries()
        .forEach(
            (key, entry) -> {
              Node value = entry.value();
              boolean isOwn = value.place().file().equals(root.place().file());
              boolean isCharacteristic =
                  key.equals("characteristic") && item.section().equals("variables");
              if (key.equals("description") ? isOwn : isCharacteristic && item.entry().isEmpty()) {
                carried.put(key, value);
              } else if (isOwn) {
                dropped.add(
                    Labels.words(key)
                        + " = "
                        + value.asSample(false).toYaml().replaceAll("[{}]", ""));
              }
            });
  }

  private Optional<Parameter> target(Parameter from) {
    boolean hasFile =
        next.parameters().stream()
            .anyMatch(key -> key.shape() == Parameter.Shape.FILE && carried.containsKey(key.key()));
    return next.parameters().stream()
        .filter(to -> meanTheSame(from, to) && !isFromEntry(to))
        .filter(to -> hasFile || to.meta().section() != Param.Section.READING)
        // An entry is complete in itself. Any other key might change what its figures mean, as the
        // units of a coefficient or a cut-off would, unless it is declared as a quantity of its
        // own.
        .filter(to -> item.entry().isEmpty() || isInput(to) || sharesQuantity(from, to))
        .findFirst();
  }

  private boolean isInput(Parameter key) {
    return item.entry().filter(entry -> entry.inputs().containsKey(key.key())).isPresent();
  }

  /** Whether the new catalogue entry gives a key, or its alternative. */
  private boolean isFromEntry(Parameter key) {
    return !isInput(key)
        && next.parameters().stream()
            .filter(other -> other.key().equals(key.key()) || other.isAlternativeTo(key))
            .anyMatch(other -> next.keys().get(other.key()) != null || next.isRuled(other.key()));
  }

  private boolean fits(Node value, Parameter to) {
    List<Node> items = value instanceof Node.Sequence list ? list.items() : List.of(value);
    if (!to.list() && items.size() != 1) {
      return false;
    }
    return switch (to.shape()) {
      case MODEL ->
          items.stream()
              .allMatch(
                  model ->
                      model.isEmpty()
                          || isUnknownOrFits(
                              ResolvedNode.of(
                                  root, library, model, Kinds.of(to.type()).orElseThrow()),
                              to));
      case SUBJECT ->
          value.scalars().stream()
              .allMatch(
                  name ->
                      isUnknownOrFits(
                          ResolvedNode.at(root, library, List.of("assessments", name.text())), to));
      default -> true;
    };
  }

  private static boolean isUnknownOrFits(ResolvedNode node, Parameter to) {
    return node.descriptor().isEmpty() || node.fits(to.type());
  }

  /** Two models may use one key for different quantities, so the key alone does not decide. */
  static boolean meanTheSame(Parameter from, Parameter to) {
    if (from.shape() != to.shape() || !from.meta().unit().equals(to.meta().unit())) {
      return false;
    }
    boolean sameKey = from.key().equals(to.key());
    if (from.namesNode() || from.shape() == Parameter.Shape.MODEL) {
      return sameKey && Kinds.of(from.type()).equals(Kinds.of(to.type()));
    }
    boolean bothDeclare = from.meta().quantity().length > 0 && to.meta().quantity().length > 0;
    boolean sameValues =
        from.list() == to.list()
            && from.choices().equals(to.choices())
            && (from.shape() != Parameter.Shape.GROUP || from.type() == to.type());
    return sameValues
        && (bothDeclare
            ? sharesQuantity(from, to)
            : sameKey && from.meta().doc().equals(to.meta().doc()));
  }

  private static boolean sharesQuantity(Parameter from, Parameter to) {
    return !Collections.disjoint(List.of(from.meta().quantity()), List.of(to.meta().quantity()));
  }

  private static String listed(String heading, List<String> items) {
    return items.isEmpty() ? "" : heading + ": " + String.join("; ", items) + ".";
  }
}
