package org.beachmark.ui.model.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beachmark.report.output.FileNames;
import org.beachmark.study.library.Library;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.problem.Problems;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlEditor;
import org.beachmark.study.yaml.YamlReader;
import org.beachmark.ui.model.edits.StudyEdits;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.nodes.ResolvedNode;

/**
 * Rewrites the names of data files for a study that moves, so that each still names the same file.
 *
 * @param from the folder that the names are relative to
 * @param to the folder that they are to be relative to
 * @param library tells which keys name files
 */
public record Relocation(Path from, Path to, Library library) {
  private static final Pattern LIKE_A_FILE = Pattern.compile("[^\\s,{}\\[\\]'\"=#]++");

  /** A study's text. In one that is not valid YAML, every word that names a file is rewritten. */
  public String ofStudy(String text) {
    if (from.equals(to)) {
      return text;
    } else if (YamlReader.parse("", text, new Problems()) instanceof Node.Mapping root) {
      return new YamlEditor(text).replaceAll(scalar -> ofScalar(root, scalar)).text();
    }
    return LIKE_A_FILE
        .matcher(text)
        .replaceAll(word -> Matcher.quoteReplacement(ifFile(word.group())));
  }

  /**
   * A value that a sweep or a batch sets, which is taken to name a file if there is such a file.
   */
  public String ofSetting(String value) {
    return from.equals(to) ? value : FileNames.rewrite(value, this::ifFile);
  }

  private String ofScalar(Node root, Node.Scalar scalar) {
    List<String> path = scalar.place().path();
    Optional<Parameter> parameter = ResolvedNode.parameterAt(root, library, path);
    if (scalar.isEmpty() || parameter.isEmpty()) {
      // The keys of a model that is not installed are not known, and may name files too.
      return NodePaths.isInline(path) ? ifFile(scalar.text()) : scalar.text();
    } else if (parameter.get().shape() == Parameter.Shape.FILE) {
      return FileNames.resolve(from, scalar.text())
          .map(file -> StudyEdits.nameOf(file, to))
          .orElse(scalar.text());
    }
    boolean holdsSettings =
        parameter.get().shape() == Parameter.Shape.TEXT && parameter.get().list();
    return holdsSettings ? ofSetting(scalar.text()) : scalar.text();
  }

  private String ifFile(String name) {
    return FileNames.resolve(from, name)
        .filter(file -> !name.matches("(?s)[/\\\\]{2}.*|[-+.\\deE]*") && Files.isRegularFile(file))
        .map(file -> StudyEdits.nameOf(file, to))
        .orElse(name);
  }
}
