package org.beachmark.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.beachmark.api.Param;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.problem.Place;
import org.beachmark.study.yaml.Node;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.nodes.ResolvedNode;
import org.beachmark.ui.model.sheets.GroupSheet;

/** What decides which fields a form has. While it stays the same, the form need not be rebuilt. */
final class FormStructure {
  private FormStructure() {}

  static Object of(StudyDocument document, List<String> path) {
    Node node = document.root().at(path);
    return List.of(
        path.isEmpty() || node == null ? "" : shape(document, path, node),
        List.copyOf(document.pipeline().nodes().keySet()));
  }

  /** The types, uses and nesting of a node, without the plain values that typing changes. */
  private static Object shape(StudyDocument document, List<String> path, Node node) {
    if (node instanceof Node.Sequence list) {
      return IntStream.range(0, list.items().size())
          .mapToObj(i -> shape(document, Place.append(path, "" + i), list.items().get(i)))
          .toList();
    }
    if (!(node instanceof Node.Mapping)) {
      return node instanceof Node.Scalar item ? item.text().replaceFirst("(?s)=.*|[^=]*$", "") : "";
    }
    List<Object> parts = new ArrayList<>(List.of(node.text("type"), node.text("use")));
    for (Parameter key : ResolvedNode.parametersAt(document.root(), document.library(), path)) {
      Node value = node.get(key.key());
      boolean nests =
          key.shape() == Parameter.Shape.MODEL
              || key.shape() == Parameter.Shape.GROUP && !GroupSheet.suits(key)
              || key.meta().role() == Param.Role.ASSIGNMENT;
      if (value != null && nests) {
        parts.add(List.of(key.key(), shape(document, Place.append(path, key.key()), value)));
      } else if (value != null && key.shape() == Parameter.Shape.FILE) {
        parts.add(key.key());
      }
    }
    return parts;
  }
}
