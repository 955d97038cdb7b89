package org.beachmark.ui.form;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.beachmark.api.Param;
import org.beachmark.study.library.Library;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.yaml.Node;
import org.beachmark.ui.model.nodes.ResolvedNode;
import org.beachmark.ui.model.nodes.Wording;

/**
 * The keys of a model or a group, sorted into the parts of its form.
 *
 * @param main those that are in sight at once: all that are given or required, and the main ones
 * @param further those that are shown on request
 * @param reading those that say how its data file is read; none while it has no file
 */
public record FormKeys(List<Parameter> main, List<Parameter> further, List<Parameter> reading) {
  /** The keys of what stands at a path. Of a table's lists, only the first is among them. */
  public static FormKeys at(Node root, Library library, List<String> path) {
    Node own = Objects.requireNonNullElse(root.at(path), Node.Mapping.empty(root.place()));
    ResolvedNode node = ResolvedNode.at(root, library, path);
    List<Parameter> all = Wording.inOrder(ResolvedNode.parametersAt(root, library, path));
    boolean hasFile =
        all.stream()
            .anyMatch(
                key -> key.shape() == Parameter.Shape.FILE && node.keys().get(key.key()) != null);
    FormKeys keys = new FormKeys(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    Set<String> tables = new HashSet<>();
    for (Parameter key : all) {
      String table = key.meta().table();
      if (!table.isEmpty() && !tables.add(table)) {
        continue;
      }
      boolean isGiven =
          all.stream()
              .anyMatch(
                  other ->
                      (other == key || !table.isEmpty() && other.meta().table().equals(table))
                          && own.get(other.key()) != null);
      if (isGiven || isAskedFor(key, all, own, node, hasFile)) {
        keys.main.add(key);
      } else if (key.meta().section() != Param.Section.READING) {
        keys.further.add(key);
      } else if (hasFile) {
        keys.reading.add(key);
      }
    }
    return keys;
  }

  private static boolean isAskedFor(
      Parameter key, List<Parameter> all, Node own, ResolvedNode node, boolean hasFile) {
    if (own.get("use") != null) {
      // A catalogue entry is complete but for its inputs, and for quantities such as a partial
      // factor.
      boolean isInput =
          node.entry().filter(entry -> entry.inputs().containsKey(key.key())).isPresent();
      boolean isOpen =
          all.stream()
              .noneMatch(
                  other ->
                      (other == key || other.isAlternativeTo(key))
                          && (node.keys().get(other.key()) != null || node.isRuled(other.key())));
      return own.text("use").contains("/")
          && (isInput || key.isMain() && isOpen && key.meta().quantity().length > 0);
    } else if (!key.meta().table().isEmpty()) {
      return !hasFile;
    } else if (key.meta().role() == Param.Role.COLUMN && !hasFile) {
      return false;
    }
    boolean isReplaced =
        key.shape() != Parameter.Shape.FILE
            && all.stream()
                .anyMatch(
                    other ->
                        other.isAlternativeTo(key)
                            && own.get(other.key()) instanceof Node.Scalar value
                            && !value.sample());
    boolean replacesTable =
        key.shape() == Parameter.Shape.FILE
            && all.stream().anyMatch(other -> !other.meta().table().isEmpty());
    // A plugin that declares no labels has not said which keys are its main ones.
    boolean isUnsorted =
        key.meta().label().isEmpty() && (all.size() <= 8 || !key.meta().example().isEmpty());
    return key.isMain() && !isReplaced || replacesTable || isUnsorted;
  }
}
