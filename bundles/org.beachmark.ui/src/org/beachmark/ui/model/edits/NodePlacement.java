package org.beachmark.ui.model.edits;

import java.util.List;
import java.util.stream.Stream;
import org.beachmark.study.library.Library;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.problem.Place;
import org.beachmark.study.yaml.Node;
import org.beachmark.ui.model.nodes.LibraryItem;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.nodes.Pipeline;
import org.beachmark.ui.model.nodes.ResolvedNode;
import org.beachmark.ui.model.nodes.Wiring;

/** Puts a new node into a study, and connects it where there is an obvious place. */
record NodePlacement(StudyEdits edits, Library library) {
  List<String> add(LibraryItem item, List<String> selected) {
    List<String> selection = edits.pipeline().owner(selected).orElse(List.of());
    List<String> path = edits.unusedPath(item.section(), suggestedName(item));
    edits.set(path, item.yaml());
    Pipeline pipeline = edits.pipeline();
    if (!pipeline.nodes().containsKey(path)) {
      return path;
    }
    List<List<String>> others =
        Stream.concat(Stream.of(selection), pipeline.nodes().keySet().stream())
            .filter(other -> pipeline.nodes().containsKey(other) && NodePaths.isNamed(other))
            .distinct()
            .toList();
    // A model replaces an input of the selected node, but elsewhere it only fills an empty one.
    if (item.section().equals("models") && pipeline.slotFor(path, selection).isPresent()) {
      takeOverValues(path, item, selection);
      edits.connect(path, selection);
    } else {
      others.stream()
          .filter(other -> isVacant(path, other))
          .findFirst()
          .ifPresent(other -> edits.connect(path, other));
    }
    for (List<String> other : others) {
      if (isVacant(other, path)) {
        if (!other.equals(selection) && hasRival(other, path)) {
          edits.remark(
              edits.quoted(path)
                  + " takes "
                  + edits.quoted(other)
                  + ", the first of several that fit.");
        }
        edits.connect(other, path);
      }
    }
    fillOpenInputs(path);
    return path;
  }

  /** Gives a new model the values of the one whose place in a node it is about to take. */
  private void takeOverValues(List<String> path, LibraryItem item, List<String> user) {
    Parameter slot = edits.pipeline().slotFor(path, user).orElseThrow();
    List<String> at = Place.append(user, slot.key());
    if (!slot.list() && edits.root().at(at) instanceof Node.Mapping) {
      ModelChange change =
          new ModelChange(edits.root(), library, ResolvedNode.at(edits.root(), library, at), item);
      edits.set(path, change.yaml());
      change.remarks().forEach(edits::remark);
    }
  }

  /** Connects a new node where leaving it, or the study's other models, out would be flagged. */
  private void fillOpenInputs(List<String> added) {
    for (List<String> model : List.copyOf(edits.pipeline().nodes().keySet())) {
      if (!NodePaths.isNamedIn(model, "models")) {
        continue;
      }
      for (List<String> assessment : Wiring.missedBy(edits.pipeline(), model)) {

        // Between several that fit, the user must choose, and is warned until then.
        if (model.equals(added) || assessment.equals(added) && !hasRival(model, assessment)) {
          edits.connect(model, assessment);
          edits.remark(
              edits.quoted(model) + " was connected to " + edits.quoted(assessment) + " too.");
        }
      }
    }
  }

  /** Whether another named node fits the same key of a node as this one does. */
  private boolean hasRival(List<String> input, List<String> user) {
    Pipeline pipeline = edits.pipeline();
    return pipeline.nodes().keySet().stream()
        .anyMatch(
            other ->
                NodePaths.isNamed(other)
                    && !other.equals(input)
                    && pipeline.slotFor(other, user).equals(pipeline.slotFor(input, user)));
  }

  /** Whether one node fits a required parameter of the other that has no value yet. */
  private boolean isVacant(List<String> from, List<String> to) {
    Pipeline pipeline = edits.pipeline();
    return pipeline
        .slotFor(from, to)
        .filter(slot -> pipeline.nodes().get(to).lacks(slot))
        .isPresent();
  }

  private static String suggestedName(LibraryItem item) {
    String section = item.section();
    if (item.entry().isPresent() || section.equals("analyses") || section.equals("assessments")) {
      return item.id().replaceAll(".*/", "");
    }
    // The last word of a kind, such as 'law' of 'growth law', names a model.
    return section.equals("variables") ? "x" : item.descriptor().kindLabel().replaceAll(".* ", "");
  }
}
