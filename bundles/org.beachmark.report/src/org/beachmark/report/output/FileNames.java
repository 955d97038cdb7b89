package org.beachmark.report.output;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.beachmark.api.InvalidInput;
import org.beachmark.study.yaml.YamlEditor;

/**
 * Finds the names of files in a value of a study. A sweep or a batch may hold one inside a text, as
 * in {@code spectrum.file=a.csv} or {@code {type: history, file: a.csv}}.
 */
public final class FileNames {
  private static final String KEY = "value: ";

  private FileNames() {}

  /** The value after each part that could name a file has been offered for replacement. */
  public static String rewrite(String value, UnaryOperator<String> change) {
    String whole = change.apply(value);
    int equals = value.indexOf('=');
    if (!whole.equals(value)) {
      return whole;
    } else if (value.matches("(?s)\\s*[{\\['\"].*")) {
      return rewriteYaml(value, change);
    } else if (equals > 0) {
      return value.substring(0, equals + 1) + rewriteYaml(value.substring(equals + 1), change);
    }
    return value;
  }

  /** The path that a text would stand for, as the name of a file of a study in that folder. */
  public static Optional<Path> resolve(Path folder, String name) {
    try {
      return Optional.of(folder.resolve(name.replace('\\', '/')).normalize());
    } catch (InvalidPathException otherText) {
      return Optional.empty();
    }
  }

  private static String rewriteYaml(String yaml, UnaryOperator<String> change) {
    try {
      return new YamlEditor(KEY + yaml)
          .replaceAll(
              scalar ->
                  scalar.text().equals(yaml) ? change.apply(yaml) : rewrite(scalar.text(), change))
          .text()
          .substring(KEY.length());
    } catch (InvalidInput otherText) {
      return yaml;
    }
  }
}
