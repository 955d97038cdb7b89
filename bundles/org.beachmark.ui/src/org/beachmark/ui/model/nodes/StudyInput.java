package org.beachmark.ui.model.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beachmark.study.Settings;
import org.beachmark.study.library.Library;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.problem.Place;
import org.beachmark.study.yaml.Node;

/**
 * A number of a study that a sweep, a batch or {@code --set} can replace.
 *
 * @param path the keys that lead to it
 * @param setting its name in a setting
 * @param label its name for people
 * @param unit its unit; may be empty
 * @param value as the study, its catalogue or its default has it; empty if it has none
 * @param isMain whether the study states it as a number, or it is a main key of its model
 */
public record StudyInput(
    List<String> path, String setting, String label, String unit, String value, boolean isMain) {
  /** All of a study, in the order of its forms. */
  public static List<StudyInput> all(Node root, Library library) {
    Search search = new Search(root, library, new Wording(root, library), new ArrayList<>());
    for (String section : List.of("variables", "models", "assessments", "analyses")) {
      root.children(section).forEach((name, node) -> search.visit(List.of(section, name), node));
    }
    return List.copyOf(search.found);
  }

  /** The first key whose whole value is a variable, and which so tells what that measures. */
  public static Optional<List<String>> firstUseOf(String variable, Node root, Library library) {
    return root.scalars().stream()
        .filter(scalar -> scalar.text().equals(variable))
        .map(scalar -> scalar.place().path())
        .filter(
            path ->
                ResolvedNode.parameterAt(root, library, path)
                    .filter(key -> key.shape() == Parameter.Shape.NUMBER)
                    .isPresent())
        .findFirst();
  }

  /** The parameter of that key. */
  public static Optional<Parameter> meaningOf(String variable, Node root, Library library) {
    return firstUseOf(variable, root, library)
        .flatMap(path -> ResolvedNode.parameterAt(root, library, path));
  }

  private record Search(Node root, Library library, Wording wording, List<StudyInput> found) {
    void visit(List<String> path, Node node) {
      if (node instanceof Node.Sequence list) {
        for (int i = 0; i < list.items().size(); i++) {
          visit(Place.append(path, "" + i), list.items().get(i));
        }
      } else if (node instanceof Node.Mapping) {
        Node merged = ResolvedNode.at(root, library, path).keys();
        // The keys of a named model are listed with that model, unless they are overridden here.
        boolean onlyGiven = root.children("models").containsKey(node.text("use"));
        for (Parameter parameter :
            Wording.inOrder(ResolvedNode.parametersAt(root, library, path))) {
          if (!onlyGiven || node.get(parameter.key()) != null) {
            visitKey(Place.append(path, parameter.key()), parameter, merged);
          }
        }
      } else if (NodePaths.isNamedIn(path, "variables") && node instanceof Node.Scalar fixed) {
        String name = NodePaths.nodeName(path);
        Optional<Parameter> meaning = meaningOf(name, root, library);

        found.add(
            new StudyInput(
                path,
                name,
                wording.place(path),
                meaning.map(key -> key.meta().unit()).orElse(""),
                fixed.text(),
                true));
      }
    }

    private void visitKey(List<String> path, Parameter parameter, Node merged) {
      Node own = root.at(path);
      Parameter.Shape shape = parameter.shape();
      if (own != null && (shape == Parameter.Shape.MODEL || shape == Parameter.Shape.GROUP)) {
        visit(path, own);
      } else if (!parameter.list()
          && (shape == Parameter.Shape.NUMBER || shape == Parameter.Shape.WHOLE)) {
        String given = merged.text(parameter.key());
        boolean isMain =
            own == null
                ? parameter.isMain() && given.isEmpty() && !parameter.meta().orElse().isEmpty()
                : NumberText.isLiteral(given);
        found.add(
            new StudyInput(
                path,
                Settings.nameOf(root, path),
                wording.place(path),
                parameter.meta().unit(),
                given.isEmpty() ? parameter.meta().orElse() : given,
                isMain));
      }
    }
  }
}
