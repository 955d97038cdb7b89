package org.beachmark.ui.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import org.beachmark.study.yaml.YamlText;

/** What new studies and random variables start from, as the folder {@code templates} gives it. */
public final class Templates {
  private static final Properties INDEX = readIndex();

  /** The sign of a number, which decides the distribution that it gets when it is made random. */
  public enum Sign {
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

  /** A study to start from, with the name that its file is given. */
  public record StudyTemplate(String fileName, String text) {}

  private Templates() {}

  /** The studies to start from, in the order in which they are offered. */
  public static List<StudyTemplate> studies() {
    return Arrays.stream(entry("studies").split(","))
        .map(name -> name.strip() + ".yaml")
        .map(fileName -> new StudyTemplate(fileName, read(fileName)))
        .toList();
  }

  /** The id of the distribution that a number of this sign gets. */
  public static String distributionFor(Sign sign) {
    return variableEntry(sign, "type");
  }

  /** The node of a new random variable as one line of YAML. Its scatter is a sample value. */
  public static String randomVariable(String mean, boolean isSample) {
    Sign sign = Sign.of(mean);
    return "{type: %s, mean: %s, %s}"
        .formatted(
            distributionFor(sign),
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
      index.load(in);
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
