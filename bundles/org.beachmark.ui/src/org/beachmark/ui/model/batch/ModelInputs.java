package org.beachmark.ui.model.batch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.beachmark.api.Param;
import org.beachmark.study.Settings;
import org.beachmark.study.library.Catalogue;
import org.beachmark.study.library.Descriptor;
import org.beachmark.study.library.Library;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.problem.Place;
import org.beachmark.study.yaml.Node;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.nodes.ResolvedNode;
import org.beachmark.ui.model.nodes.Wording;

/** Finds the inputs of a study that are no numbers: entries, types, choices and files. */
final class ModelInputs {
  private final Node root;
  private final Library library;
  private final Wording wording;
  private final List<BatchInput> found = new ArrayList<>();

  ModelInputs(Node root, Library library) {
    this.root = root;
    this.library = library;
    wording = new Wording(root, library);
  }

  List<BatchInput> all() {
    for (String section : List.of("variables", "models", "assessments", "analyses")) {
      root.children(section).forEach((name, node) -> visit(List.of(section, name), node));
    }
    return found;
  }

  private void visit(List<String> path, Node node) {
    if (node instanceof Node.Sequence list) {
      for (int i = 0; i < list.items().size(); i++) {
        visit(Place.append(path, "" + i), list.items().get(i));
      }
    } else if (node instanceof Node.Mapping mapping) {
      ResolvedNode resolved = ResolvedNode.at(root, library, path);
      if (resolved.descriptor().isPresent()) {
        addModel(path, mapping, resolved);
      }
      mapping.entries().forEach((key, entry) -> visit(Place.append(path, key), entry.value()));
    }
  }

  private void addModel(List<String> path, Node.Mapping own, ResolvedNode resolved) {
    Descriptor model = resolved.descriptor().orElseThrow();
    String use = own.text("use");
    if (root.children("models").containsKey(use)) {
      // Its keys are listed with the named model.
      addChoice(path, "use", "Model", use, false, namedModels(model.kind()));
      return;
    } else if (resolved.entry().isPresent()) {
      boolean isMain = !NodePaths.isIn(path, "variables");
      addChoice(
          path,
          "use",
          "Catalogue entry",
          use,
          isMain,
          entries(model.kind(), resolved.entry().get()));
    } else {
      addChoice(path, "type", "Type of " + model.kindLabel(), model.id(), false, types(model, own));
    }
    for (Parameter key : Wording.inOrder(resolved.parameters())) {
      boolean isFile = key.shape() == Parameter.Shape.FILE;
      if (isFile
          || key.meta().role() == Param.Role.COLUMN
          || !key.list() && !key.choices().isEmpty()) {
        List<String> at = Place.append(path, key.key());
        Map<String, String> choices = new LinkedHashMap<>();
        key.choices().forEach(choice -> choices.put(choice, Wording.choice(choice)));
        Node given = resolved.keys().get(key.key());
        String value =
            given == null
                ? key.meta().orElse()
                : given.scalars().stream().map(Node.Scalar::text).collect(Collectors.joining("; "));
        found.add(
            new BatchInput(
                at,
                Settings.nameOf(root, at),
                wording.place(at),
                "",
                value,
                false,
                isFile && given != null,
                choices));
      }
    }
  }

  private void addChoice(
      List<String> path,
      String key,
      String what,
      String value,
      boolean isMain,
      Map<String, String> choices) {
    List<String> at = Place.append(path, key);
    if (choices.size() > 1) {
      String label = wording.place(path) + " › " + what;
      found.add(
          new BatchInput(at, Settings.nameOf(root, at), label, "", value, false, isMain, choices));
    }
  }

  private Map<String, String> namedModels(Class<?> kind) {
    Map<String, String> names = new LinkedHashMap<>();
    root.children("models").keySet().stream()
        .filter(name -> ResolvedNode.at(root, library, List.of("models", name)).fits(kind))
        .forEach(name -> names.put(name, wording.node(List.of("models", name))));
    return names;
  }

  /** Those of the present entry's catalogue come first, and the others name theirs. */
  private Map<String, String> entries(Class<?> kind, Catalogue.Entry present) {
    Map<String, String> names = new LinkedHashMap<>();
    Predicate<Catalogue.Entry> isOwn = entry -> entry.catalogue().equals(present.catalogue());
    for (Catalogue.Entry entry :
        library.entries().stream().sorted(Comparator.comparing(isOwn.negate()::test)).toList()) {
      Node id = new Node.Scalar(entry.id(), true, root.place(), Node.Scope.STUDY);
      Node user = Node.Mapping.empty(root.place()).with("use", id);
      if (ResolvedNode.of(root, library, user, kind).fits(kind)) {
        String name = entry.label() + (isOwn.test(entry) ? "" : " (" + entry.catalogue() + ")");
        names.put(entry.id(), names.containsValue(name) ? entry.id() : name);
      }
    }
    return names;
  }

  /** The types for which every key that the study gives means what it means now. */
  private Map<String, String> types(Descriptor present, Node.Mapping own) {
    List<Parameter> given =
        present.parameters().stream().filter(key -> own.get(key.key()) != null).toList();
    Map<String, String> names = new LinkedHashMap<>();
    library.models(present.kind()).stream()
        .filter(
            other ->
                given.stream()
                    .allMatch(
                        key -> other.parameters().stream().anyMatch(its -> meanTheSame(key, its))))
        .forEach(other -> names.put(other.id(), other.meta().label()));
    return names;
  }

  private static boolean meanTheSame(Parameter one, Parameter other) {
    return one.key().equals(other.key())
        && one.shape() == other.shape()
        && one.meta().unit().equals(other.meta().unit())
        && (one.meta().doc().equals(other.meta().doc())
            || !Collections.disjoint(
                List.of(one.meta().quantity()), List.of(other.meta().quantity())));
  }
}
