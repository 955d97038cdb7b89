package org.beachmark.ui.model.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beachmark.api.Param;
import org.beachmark.study.library.Library;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.yaml.Node;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.nodes.ResolvedNode;
import org.beachmark.ui.model.nodes.Wording;

/** Finds the sweeps and columns whose values an edit has given another meaning. */
public final class MovedSettings {
  private MovedSettings() {}

  /**
   * A sentence for each input that is set from elsewhere, and now means something else.
   *
   * @param columns the names of the settings of the table of details
   */
  public static List<String> remarks(
      Node before, Node after, Library library, List<String> columns) {
    List<String> remarks = new ArrayList<>();
    for (String column : columns) {
      change(column, before, after, library)
          .ifPresent(text -> remarks.add("Check the table of details: " + text));
    }
    for (Node.Scalar value :
        after.items("analyses").stream().flatMap(section -> section.scalars().stream()).toList()) {
      List<String> path = value.place().path();
      Param.Role role =
          ResolvedNode.parameterAt(after, library, path)
              .map(key -> key.meta().role())
              .orElse(Param.Role.PLAIN);
      if (role == Param.Role.SETTING || role == Param.Role.ASSIGNMENT) {
        change(value.text().replaceFirst("=.*", "").strip(), before, after, library)
            .ifPresent(
                text ->
                    remarks.add(
                        "Check “"
                            + new Wording(after, library).node(NodePaths.namedNode(path))
                            + "”: "
                            + text));
      }
    }
    return remarks.stream().distinct().toList();
  }

  private static Optional<String> change(String setting, Node before, Node after, Library library) {
    Optional<Parameter> old = parameterOf(setting, before, library);
    Optional<Parameter> now = parameterOf(setting, after, library);
    if (old.isEmpty() || now.filter(key -> ModelChange.meanTheSame(old.get(), key)).isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        "its values for “"
            + old.get().label()
            + "” now set "
            + now.map(key -> "“" + key.label() + "”.").orElse("nothing."));
  }

  private static Optional<Parameter> parameterOf(String setting, Node root, Library library) {
    return References.pathOf(root, setting)
        .flatMap(path -> ResolvedNode.parameterAt(root, library, path));
  }
}
