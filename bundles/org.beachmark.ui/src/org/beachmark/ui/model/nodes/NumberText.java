package org.beachmark.ui.model.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.beachmark.api.InvalidInput;
import org.beachmark.study.expression.Units;
import org.beachmark.study.yaml.YamlText;

/** Reads numbers and lists as people type and paste them. */
public final class NumberText {
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private NumberText() {}

  /** Whether a text is a number with no unit. */
  public static boolean isPlain(String text) {
    return PLAIN.matcher(text).matches();
  }

  /** Whether a text is a number with or without a unit, and so names no variable. */
  public static boolean isLiteral(String text) {
    try {
      return isPlain(text) || Units.of(text).isPresent();
    } catch (InvalidInput unreadable) {
      return false;
    }
  }

  /**
   * The items of a typed list, which end at a semicolon, a tab, a line break or a comma. A comma
   * between two digits may be a decimal comma or a thousands separator, so it ends nothing, and its
   * item is refused when the study is checked.
   */
  public static List<String> items(String typed) {
    String text = typed.strip().replaceAll("(?s)^\\[(.*)]$", "$1");
    List<String> items = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char sign = text.charAt(i);
      depth += "({[".indexOf(sign) >= 0 ? 1 : ")}]".indexOf(sign) >= 0 ? -1 : 0;
      if (depth <= 0
          && (";\t\r\n".indexOf(sign) >= 0 || sign == ',' && !isBetweenDigits(text, i))) {
        items.add(text.substring(start, i));
        start = i + 1;
      }
    }
    items.add(text.substring(start));
    return items.stream().map(String::strip).filter(item -> !item.isEmpty()).toList();
  }

  /** A typed list as YAML. Each item is a text to it, with or without quotes. */
  public static String listYaml(String typed) {
    return items(typed).stream()
        .map(item -> item.matches("\"[^\"\\\\]*\"") ? item : YamlText.scalar(item))
        .collect(Collectors.joining(", ", "[", "]"));
  }

  /** A decimal comma is converted only where it cannot be a thousands separator. */
  public static String withDecimalPoint(String cell) {
    boolean decimalComma =
        cell.matches("-?\\d+,\\d+([eE][-+]?\\d+)?") && !cell.matches("-?[1-9]\\d{0,2},\\d{3}");
    return decimalComma ? cell.replace(',', '.') : cell;
  }

  private static boolean isBetweenDigits(String text, int at) {
    return at > 0
        && at + 1 < text.length()
        && Character.isDigit(text.charAt(at - 1))
        && Character.isDigit(text.charAt(at + 1));
  }
}
