package org.beachmark.ui.form;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.beachmark.study.library.Library;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlEditor;
import org.beachmark.ui.model.nodes.StudyInput;

/** Finds the fixed variables by which a study gives one number to several keys. */
public final class SharedValues {
  private SharedValues() {}

  /** The path of the variable that is the whole value of a key, unless that is random. */
  public static Optional<List<String>> variableAt(Node root, List<String> field) {
    return root.at(field) instanceof Node.Scalar name
            && root.at(List.of("variables", name.text())) instanceof Node.Scalar
        ? Optional.of(List.of("variables", name.text()))
        : Optional.empty();
  }

  /** Whether no key before this one has the same variable as its value. */
  public static boolean isFirstUse(Node root, Library library, List<String> field) {
    String name =
        Objects.requireNonNull(root.at(YamlEditor.up(field))).text(YamlEditor.last(field));
    return StudyInput.firstUseOf(name, root, library).equals(Optional.of(field));
  }
}
