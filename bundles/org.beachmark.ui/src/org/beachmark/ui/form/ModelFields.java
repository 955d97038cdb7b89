package org.beachmark.ui.form;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.api.Component;
import org.beachmark.api.Param;
import org.beachmark.study.library.Catalogue;
import org.beachmark.study.library.Kinds;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.library.Signature;
import org.beachmark.study.problem.Place;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlEditor;
import org.beachmark.ui.library.ItemChooser;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.nodes.DerivedValues;
import org.beachmark.ui.model.nodes.LibraryItem;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.nodes.ResolvedNode;
import org.beachmark.ui.model.nodes.Wording;
import org.beachmark.ui.model.sheets.GroupSheet;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** The choice of a model with its keys below it, and so on for the models and groups within. */
final class ModelFields {
  private static final int MOST_NAMED_IN_LINK = 3;

  private final Form form;
  private final StudyDocument document;
  private final ValueFields values;
  private final SettingFields settings;
  private final Set<Object> expanded;
  private final Runnable onExpansion;
  private final Map<List<String>, Runnable> expanders = new HashMap<>();

  ModelFields(Form form, Set<Object> expanded, Runnable onExpansion) {
    this.form = form;
    this.expanded = expanded;
    this.onExpansion = onExpansion;
    document = form.document();
    values = new ValueFields(form);
    settings = new SettingFields(form);
  }

  /** Opens the part of the form that a key is folded into, if it is. */
  void reveal(List<String> field) {
    expanders.getOrDefault(field, () -> {}).run();
  }

  /**
   * Opens the parts with a key that has got a value from elsewhere, as from a dialog or by undo.
   */
  void revealGiven() {
    List.copyOf(expanders.keySet()).stream()
        .filter(field -> document.root().at(field) != null)
        .forEach(this::reveal);
  }

  /** Adds the form's own node. A guided form leaves the type of an assessment or analysis alone. */
  void node(Composite parent) {
    List<String> path = form.path();
    ResolvedNode node = ResolvedNode.at(document.root(), document.library(), path);
    Optional<Parameter> slot = ResolvedNode.parameterAt(document.root(), document.library(), path);
    Class<?> kind =
        slot.<Class<?>>map(Parameter::type)
            .orElse(
                node.descriptor()
                    .<Class<?>>map(model -> model.kind())
                    .orElse(ResolvedNode.kindWantedAt(path)));
    if (!form.isGuided() || NodePaths.sectionWhenNamed(path).equals("models")) {
      String label = kind == Component.class ? "Model" : Kinds.heading(kind);
      new ModelChoice(form, path, kind, slot).addTo(form.row(parent, path, label, about(node, "")));
    }
    keys(parent, path);
    if (NodePaths.isNamedIn(path, "variables")) {
      values.characteristic(
          parent, Place.append(path, "characteristic"), node.keys().get("characteristic"));
    }
  }

  private static String about(ResolvedNode node, String otherwise) {
    return node.entry()
        .map(Catalogue.Entry::description)
        .or(
            () ->
                node.descriptor()
                    .map(model -> model.meta().doc().replaceFirst("(?<=[a-z]{2})\\. .*", ".")))
        .filter(text -> !text.isEmpty())
        .orElse(otherwise);
  }

  /** Adds the main keys, what a catalogue gives, and links that open the other keys. */
  private void keys(Composite parent, List<String> at) {
    FormKeys keys = FormKeys.at(document.root(), document.library(), at);
    Node merged = ResolvedNode.at(document.root(), document.library(), at).keys();
    keys.main().forEach(key -> key(parent, at, key, merged));
    if (ResolvedNode.at(document.root(), document.library(), at).entry().isPresent()) {
      FieldRow derived = form.row(parent, Place.append(at, ""), "From the catalogue", "");
      derived.remark(
          () ->
              document
                  .validated()
                  .map(now -> String.join("\n", DerivedValues.ofEntry(now.study(), at)))
                  .orElse(""));
    }
    boolean inherits = Objects.requireNonNull(document.root().at(at)).get("use") != null;
    folded(
        parent,
        at,
        (inherits ? "Override: " : "More: ") + firstLabels(keys.further()),
        keys.further(),
        merged);
    folded(parent, at, "How the file is read", keys.reading(), merged);
  }

  private static String firstLabels(List<Parameter> keys) {
    int others = keys.size() - MOST_NAMED_IN_LINK;
    return keys.stream()
            .limit(others > 1 ? MOST_NAMED_IN_LINK : keys.size())
            .map(Parameter::label)
            .collect(Collectors.joining(", "))
        + (others > 1 ? " and " + others + " others" : "");
  }

  private void folded(
      Composite parent, List<String> at, String title, List<Parameter> keys, Node merged) {
    if (keys.isEmpty()) {
      return;
    }
    Composite room = Widgets.row(parent, 1, 0);
    List<List<String>> fields = keys.stream().map(key -> Place.append(at, key.key())).toList();
    Object part = List.of(at, keys.get(0).meta().section() == Param.Section.READING);
    Runnable open =
        () -> {
          fields.forEach(expanders::remove);
          expanded.add(part);
          Widgets.clear(room);
          keys.forEach(key -> key(room, at, key, merged));
        };
    if (expanded.contains(part)) {
      open.run();
      return;
    }
    fields.forEach(
        field ->
            expanders.put(
                field,
                () -> {
                  open.run();
                  onExpansion.run();
                }));
    Form.link(room, title, () -> reveal(fields.get(0)));
  }

  private void key(Composite parent, List<String> owner, Parameter key, Node merged) {
    List<String> at = Place.append(owner, key.key());
    if (form.isGuided() && isConnection(at, key)) {
      return;
    }
    if (key.shape() == Parameter.Shape.MODEL) {
      models(parent, at, key);
    } else if (GroupSheet.suits(key)) {
      new TableFields(form).groups(parent, at, key);
    } else if (key.shape() == Parameter.Shape.GROUP) {
      groups(parent, at, key);
    } else if (key.list() && !key.meta().table().isEmpty()) {
      new TableFields(form).lists(parent, owner, key);
    } else if (key.meta().role() == Param.Role.SETTING) {
      settings.setting(parent, at, key);
    } else if (key.meta().role() == Param.Role.ASSIGNMENT) {
      settings.assignments(parent, at);
    } else {
      values.parameter(parent, owner, key, merged);
    }
  }

  /** Whether a key is a link of the diagram, whose other end is asked for in a step of its own. */
  private boolean isConnection(List<String> at, Parameter key) {
    return (key.namesNode() || key.shape() == Parameter.Shape.MODEL)
        && document.pipeline().links().stream()
            .anyMatch(
                link ->
                    link.to().equals(form.path())
                        && (link.slot().equals(at) || YamlEditor.up(link.slot()).equals(at))
                        && isPlainUse(link.slot()));
  }

  /** Whether a model is a node of the diagram, or only refers to one, and so is edited there. */
  private boolean isPlainUse(List<String> at) {
    Set<List<String>> nodes = document.pipeline().nodes().keySet();
    return nodes.contains(at)
        || !(document.root().at(at) instanceof Node.Mapping own)
        || own.entries().size() == 1 && nodes.contains(List.of("models", own.text("use")));
  }

  private void models(Composite parent, List<String> at, Parameter key) {
    List<List<String>> items = itemPaths(at);
    for (List<String> item : items.isEmpty() ? List.of(at) : items) {
      String label = key.label() + (items.size() > 1 ? " " + (items.indexOf(item) + 1) : "");
      new ModelChoice(form, item, key.type(), Optional.of(key))
          .addTo(form.row(parent, item, label, key.meta().doc()));
      if (!isPlainUse(item)) {
        keys(Form.indented(parent), item);
      }
    }
    if (key.list() && !items.isEmpty()) {
      Shell shell = parent.getShell();
      Form.link(
          parent,
          "Add another " + Kinds.label(key.type()) + "…",
          () ->
              ItemChooser.choose(
                      shell, key.label(), ModelChoice.itemsFor(form, key.type()), Optional.empty())
                  .ifPresent(item -> document.edit(edits -> edits.append(at, item.yaml()))));
    }
  }

  private void groups(Composite parent, List<String> at, Parameter key) {
    form.row(parent, at, key.label(), key.meta().doc());
    List<List<String>> items = itemPaths(at);
    for (List<String> item : items) {
      Composite inner = Form.indented(parent);
      if (document.root().at(item) instanceof Node.Mapping) {
        Wording.inOrder(Signature.of(key.type()).parameters())
            .forEach(part -> key(inner, item, part, Node.Mapping.empty(document.root().place())));
      }
      Form.link(inner, "Remove", () -> document.edit(edits -> edits.set(item, "")));
    }
    if (key.list() || items.isEmpty()) {
      String yaml =
          "{"
              + String.join(", ", LibraryItem.examples(Signature.of(key.type()).parameters()))
              + "}";
      Form.link(
          parent,
          items.isEmpty() ? "Add one" : "Add another",
          () ->
              document.edit(
                  key.list() ? edits -> edits.append(at, yaml) : edits -> edits.set(at, yaml)));
    }
  }

  /** The paths of the items of a list, or the key's own path if it has a single value. */
  private List<List<String>> itemPaths(List<String> at) {
    Node given = document.root().at(at);
    if (given instanceof Node.Sequence list) {
      return IntStream.range(0, list.items().size())
          .mapToObj(i -> Place.append(at, "" + i))
          .toList();
    }
    return given == null || given.isEmpty() ? List.of() : List.of(at);
  }
}
