package org.beachmark.ui.model.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.beachmark.api.InvalidInput;
import org.beachmark.study.expression.Units;
import org.beachmark.study.library.Descriptor;
import org.beachmark.study.library.Library;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlEditor;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.nodes.StudyInput;

/**
 * Something of a study that a column of the table of details can set.
 *
 * @param path the keys that lead to it
 * @param setting its name in the heading of a file
 * @param label its name for people, with its place
 * @param unit its unit; may be empty
 * @param value as the study has it; empty if it has none
 * @param isNumber whether it takes a number
 * @param isMain whether details are likely to differ in it
 * @param choices the names for people of the values that it takes, by those values
 */
public record BatchInput(
    List<String> path,
    String setting,
    String label,
    String unit,
    String value,
    boolean isNumber,
    boolean isMain,
    Map<String, String> choices) {
  /** All of a study: its numbers, its other keys, and which entry or type each model is. */
  public static List<BatchInput> all(Node root, Library library) {
    List<BatchInput> all = new ArrayList<>();
    for (StudyInput number : StudyInput.all(root, library)) {
      String unit = number.unit().isEmpty() ? unitOf(number.value()) : number.unit();
      all.add(
          new BatchInput(
              number.path(),
              number.setting(),
              number.label(),
              unit,
              number.value(),
              true,
              number.isMain(),
              Map.of()));
    }
    all.addAll(new ModelInputs(root, library).all());
    return all;
  }

  /** Whether it is the catalogue entry or the type of a model, on which its other keys depend. */
  public boolean choosesModel() {
    return Descriptor.HOST_KEYS.contains(YamlEditor.last(path));
  }

  /** The heading of its column, in the unit in which the study writes it. */
  public String heading() {
    return heading(unitOf(value).isEmpty() ? unit : unitOf(value));
  }

  /** The same for cells that are in another unit. */
  public String heading(String other) {
    boolean isStated = !other.isEmpty() && !(other.equals(unit) && unitOf("1 " + unit).isEmpty());
    return isStated ? setting + " [" + other + "]" : setting;
  }

  /** Whether its cells can be in a unit. Nothing tells what a variable of no known use measures. */
  public boolean takes(String other) {
    if (other.isEmpty() || other.equals(unit)) {
      return true;
    }
    return isNumber
        && !unitOf("1 " + other).isEmpty()
        && (unit.isEmpty()
            ? NodePaths.isIn(path, "variables") || other.equals("%")
            : Units.fits(other, unit));
  }

  private static String unitOf(String literal) {
    try {
      return Units.of(literal).orElse("");
    } catch (InvalidInput noLiteral) {
      return "";
    }
  }
}
