package org.beachmark.ui.model.edits;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import org.beachmark.study.yaml.YamlText;
import org.beachmark.ui.model.nodes.NumberText;

/** What new studies and random variables start from, as the folder {@code templates} gives it. */
public final class Templates {
  private static final Properties INDEX = readIndex();

  /** The sign of a number, which decides the distribution that it gets when it is made random. */
  private enum Sign {
    POSITIVE,
    NEGATIVE,
    ZERO;

    /** A value may be an expression or have a unit, so its sign is told from its text. */
    static Sign of(String value) {
      if (value.matches("[-+]?[0.]+([eE][-+]?\\d+)?( .*)?")) {
        return ZERO;
      }
      // A temperature may cross zero, wherever its mean lies.
      return value.startsWith("-") || value.contains("°") ? NEGATIVE : POSITIVE;
    }
  }

  /**
   * A study to start from.
   *
   * @param fileName the name that its file is given
   * @param title what it is offered as
   * @param about what it asks for and gives, in a sentence
   * @param columns the inputs in which the details of a structure differ; empty for a single detail
   */
  public record StudyTemplate(
      String fileName, String title, String about, String text, List<String> columns) {}

  private Templates() {}

  /** The whole jobs, in the order in which they are offered. */
  public static List<StudyTemplate> jobs() {
    return listed("jobs");
  }

  /** The pipelines to start from, in the order in which they are offered. */
  public static List<StudyTemplate> studies() {
    return listed("studies");
  }

  private static List<StudyTemplate> listed(String key) {
    return NumberText.items(entry(key)).stream()
        .map(
            name ->
                new StudyTemplate(
                    name + ".yaml",
                    entry(name + ".title"),
                    entry(name + ".about"),
                    read(name + ".yaml"),
                    NumberText.items(INDEX.getProperty(name + ".columns", ""))))
        .toList();
  }

  /** The node of a new random variable as one line of YAML. Its scatter is a sample value. */
  public static String randomVariable(String mean, boolean isSample) {
    Sign sign = Sign.of(mean);
    return "{type: %s, mean: %s, %s}"
        .formatted(
            variableEntry(sign, "type"),
            YamlText.tagged(YamlText.scalar(mean), isSample),
            variableEntry(sign, "scatter"));
  }

  private static String variableEntry(Sign sign, String key) {
    return entry("variable." + sign.name().toLowerCase(Locale.ROOT) + "." + key);
  }

  private static String entry(String key) {
    return Objects.requireNonNull(INDEX.getProperty(key), key);
  }

  private static Properties readIndex() {
    Properties index = new Properties();
    try (InputStream in = open("index.properties")) {
      index.load(new InputStreamReader(in, StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return index;
  }

  private static String read(String fileName) {
    try (InputStream in = open(fileName)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static InputStream open(String fileName) {
    return Objects.requireNonNull(
        Templates.class.getResourceAsStream("/templates/" + fileName), fileName);
  }
}
