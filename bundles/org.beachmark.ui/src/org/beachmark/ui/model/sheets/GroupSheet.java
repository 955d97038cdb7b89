package org.beachmark.ui.model.sheets;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Param;
import org.beachmark.study.library.Library;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.library.Signature;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.Problems;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlText;
import org.beachmark.ui.model.edits.StudyEdits;
import org.beachmark.ui.model.nodes.LibraryItem;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.nodes.NumberText;
import org.beachmark.ui.model.nodes.Pipeline;
import org.beachmark.ui.model.nodes.Wording;

/**
 * A list of groups, such as past inspections, with a row for each.
 *
 * @param list the path of the list
 * @param columns the keys of a group
 * @param models for each key that takes a model, the YAML of those on offer, by their names
 */
public record GroupSheet(
    Library library,
    List<String> list,
    List<KeyColumn> columns,
    Map<Parameter, Map<String, String>> models)
    implements Sheet<KeyColumn> {
  /**
   * The sheet of the list at a path. A cell takes a named model, or an entry that needs no input.
   */
  public static GroupSheet of(
      Pipeline pipeline, Library library, List<String> list, Parameter parameter) {
    List<Parameter> keys = Wording.inOrder(Signature.of(parameter.type()).parameters());
    Map<Parameter, Map<String, String>> models = new HashMap<>();
    for (Parameter key :
        keys.stream().filter(one -> one.shape() == Parameter.Shape.MODEL).toList()) {
      Map<String, String> offered = new LinkedHashMap<>();
      pipeline
          .nodes()
          .forEach(
              (path, node) -> {
                if (NodePaths.isNamedIn(path, "models") && node.fits(key.type())) {
                  offered.put(pipeline.wording().node(path), StudyEdits.useOf(path));
                }
              });
      for (LibraryItem item : LibraryItem.all(library)) {
        boolean isComplete =
            item.entry()
                .filter(entry -> entry.parameters().stream().noneMatch(Parameter::required))
                .isPresent();
        if (isComplete && key.type().isAssignableFrom(item.descriptor().type())) {
          String label = item.entry().orElseThrow().labelWithOrigin();
          offered.put(offered.containsKey(label) ? item.id() : label, item.yaml());
        }
      }
      models.put(key, offered);
    }
    return new GroupSheet(library, list, keys.stream().map(KeyColumn::new).toList(), models);
  }

  /** Whether a table suits a list of groups: none must hold a model, a group or a name to pick. */
  public static boolean suits(Parameter list) {
    return list.list()
        && list.shape() == Parameter.Shape.GROUP
        && Signature.of(list.type()).parameters().stream()
            .noneMatch(
                key ->
                    key.shape() == Parameter.Shape.GROUP
                        || key.shape() == Parameter.Shape.MODEL && key.required()
                        || key.meta().role() == Param.Role.SETTING
                        || key.meta().role() == Param.Role.ASSIGNMENT);
  }

  @Override
  public List<List<String>> rows(Node root) {
    if (root.at(list) instanceof Node.Sequence items) {
      return IntStream.range(0, items.items().size())
          .mapToObj(i -> Place.append(list, "" + i))
          .toList();
    }
    return root.at(list) instanceof Node.Mapping ? List.of(list) : List.of();
  }

  @Override
  public List<String> pathOf(Node root, List<String> row, KeyColumn column) {
    return Place.append(row, column.parameter().key());
  }

  @Override
  public List<String> choices(KeyColumn column) {
    return models.containsKey(column.parameter())
        ? List.copyOf(models.get(column.parameter()).keySet())
        : column.parameter().choices().stream().map(Wording::choice).toList();
  }

  @Override
  public String get(Node root, List<String> row, KeyColumn column) {
    Node value = root.at(pathOf(root, row, column));
    if (value == null || value.isEmpty()) {
      return "";
    } else if (!choices(column).isEmpty()) {
      return new Wording(root, library).value(column.parameter(), value);
    }
    return value.scalars().stream().map(Node.Scalar::text).collect(Collectors.joining(", "));
  }

  @Override
  public void set(StudyEdits edits, int index, KeyColumn column, String value) {
    if (index == rows(edits.root()).size()) {
      edits.append(list, "{}");
    }
    List<String> row = rows(edits.root()).get(index);
    List<String> cell = pathOf(edits.root(), row, column);
    if (value.equals(get(edits.root(), row, column))) {
      edits.confirm(cell);
    } else {
      edits.set(cell, value.isEmpty() ? "" : yaml(column, value));
    }
  }

  private String yaml(KeyColumn column, String value) {
    Parameter key = column.parameter();
    if (models.containsKey(key)) {
      return models.get(key).entrySet().stream()
          .filter(
              model ->
                  model.getKey().equalsIgnoreCase(value)
                      || model.getValue().equals("{use: " + YamlText.scalar(value) + "}"))
          .map(Map.Entry::getValue)
          .findFirst()
          .orElseThrow(
              () ->
                  new InvalidInput(
                      "",
                      "there is no "
                          + Problems.quote(value)
                          + " for “"
                          + key.label()
                          + "”; "
                          + Problems.suggestion(value, choices(column))));
    } else if (key.list()) {
      return NumberText.listYaml(value);
    }
    return YamlText.scalar(
        key.choices().stream()
            .filter(word -> Wording.choice(word).equalsIgnoreCase(value))
            .findFirst()
            .orElse(NumberText.withDecimalPoint(value)));
  }
}
