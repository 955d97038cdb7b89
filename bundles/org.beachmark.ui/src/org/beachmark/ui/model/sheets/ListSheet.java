package org.beachmark.ui.model.sheets;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.beachmark.api.Param;
import org.beachmark.api.result.Figures;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.problem.Place;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlEditor;
import org.beachmark.study.yaml.YamlText;
import org.beachmark.ui.model.edits.StudyEdits;
import org.beachmark.ui.model.nodes.NumberText;

/**
 * Lists of a model that belong together, such as ranges and their counts, as the columns of a
 * sheet.
 *
 * @param model the path of the model
 * @param columns its lists
 * @param rate the path of the model's cycles a year, if it has such a key
 */
public record ListSheet(List<String> model, List<KeyColumn> columns, Optional<List<String>> rate)
    implements Sheet<KeyColumn> {
  /** The quantity by which a spectrum declares its rate. */
  private static final String RATE = "cycles a year";

  private static final String EMPTY = YamlText.scalar("");

  /** The sheet of all lists among a model's keys that are in the table of one of them. */
  public static ListSheet of(List<String> model, List<Parameter> parameters, Parameter list) {
    return new ListSheet(
        model,
        parameters.stream()
            .filter(other -> other.list() && other.meta().table().equals(list.meta().table()))
            .map(KeyColumn::new)
            .toList(),
        parameters.stream()
            .filter(key -> List.of(key.meta().quantity()).contains(RATE))
            .findFirst()
            .map(key -> Place.append(model, key.key())));
  }

  /** A row has no node of its own, so its path is the model's with its number. */
  @Override
  public List<List<String>> rows(Node root) {
    int count = columns.stream().mapToInt(column -> items(root, column).size()).max().orElse(0);
    return new AbstractList<>() {
      @Override
      public List<String> get(int index) {
        return Place.append(model, "" + index);
      }

      @Override
      public int size() {
        return count;
      }
    };
  }

  @Override
  public List<String> pathOf(Node root, List<String> row, KeyColumn column) {
    return Place.append(pathOf(column), YamlEditor.last(row));
  }

  @Override
  public boolean isOneNodeARow() {
    return false;
  }

  @Override
  public String get(Node root, List<String> row, KeyColumn column) {
    List<Node> items = items(root, column);
    int index = Integer.parseInt(YamlEditor.last(row));
    if (index >= items.size()) {
      return "";
    }
    return items.get(index) instanceof Node.Scalar cell ? cell.text() : items.get(index).toYaml();
  }

  @Override
  public void set(StudyEdits edits, int row, KeyColumn column, String value) {
    List<String> cells = cells(edits.root(), column);
    put(cells, row, NumberText.withDecimalPoint(value));
    keepingYearly(edits, () -> write(edits, column, cells));
  }

  /** Each list is written once, so that a long paste is quick. Rows of samples make way for it. */
  @Override
  public void setAll(StudyEdits edits, int row, KeyColumn column, List<List<String>> block) {
    keepingYearly(edits, () -> writeBlock(edits, row, column, block));
  }

  /** Puts pasted cells in the place of the whole table. */
  public void replaceAll(StudyEdits edits, String text) {
    keepingYearly(
        edits,
        () -> {
          columns.forEach(column -> edits.set(pathOf(column), ""));
          paste(edits, 0, columns.get(0), text);
        });
  }

  /** Whether the counts add up to the cycles of a year that the model states. */
  public boolean isYearly(Node root) {
    return rate.isPresent()
        && root.at(rate.get()) instanceof Node.Scalar stated
        && NumberText.isPlain(stated.text())
        && sum(root).stream()
            .anyMatch(sum -> Math.abs(sum - Double.parseDouble(stated.text())) <= 1e-9 * sum);
  }

  /**
   * Counts that were those of a year stay so; as mere shares, more cycles could lengthen a life.
   */
  private void keepingYearly(StudyEdits edits, Runnable change) {
    boolean wasYearly = isYearly(edits.root());
    change.run();
    if (wasYearly && !isYearly(edits.root())) {
      OptionalDouble sum = sum(edits.root());
      String cycles = Figures.of(sum.orElse(0), 12);
      edits.set(rate.orElseThrow(), sum.isPresent() ? cycles : "");
      edits.remark(
          sum.isPresent()
              ? "The cycles of a year follow the sum of the counts, and are now " + cycles + "."
              : "The counts have no sum now, so the cycles of a year are to be given again.");
    }
  }

  private void writeBlock(StudyEdits edits, int row, KeyColumn column, List<List<String>> block) {
    Node root = edits.root();
    boolean onlySamples =
        columns.stream().flatMap(one -> items(root, one).stream()).allMatch(Node::hasSample);
    int first = columns.indexOf(column);
    int width = block.stream().mapToInt(List::size).max().orElse(0);
    for (int k = 0; k < width; k++) {
      KeyColumn target = columns.get(first + k);
      List<String> cells = onlySamples ? new ArrayList<>() : cells(root, target);
      for (int i = 0; i < block.size(); i++) {
        put(cells, (onlySamples ? 0 : row) + i, k < block.get(i).size() ? block.get(i).get(k) : "");
      }
      write(edits, target, cells);
    }
  }

  @Override
  public void deleteRows(StudyEdits edits, List<Integer> indices) {
    keepingYearly(edits, () -> removeRows(edits, indices));
  }

  private void removeRows(StudyEdits edits, List<Integer> indices) {
    for (KeyColumn column : columns) {
      List<String> cells = cells(edits.root(), column);
      indices.stream()
          .filter(index -> index < cells.size())
          .forEach(index -> cells.remove((int) index));
      write(edits, column, cells);
    }
  }

  /** The sum of the column of counts, if there is one, and it holds nothing but plain numbers. */
  public OptionalDouble sum(Node root) {
    List<String> counts =
        columns.stream()
            .filter(column -> column.parameter().meta().role() == Param.Role.COUNT)
            .flatMap(column -> items(root, column).stream())
            .flatMap(item -> item.scalars().stream())
            .map(Node.Scalar::text)
            .filter(count -> !count.isEmpty())
            .toList();
    return !counts.isEmpty() && counts.stream().allMatch(NumberText::isPlain)
        ? OptionalDouble.of(counts.stream().mapToDouble(Double::parseDouble).sum())
        : OptionalDouble.empty();
  }

  /** The path of a column's list. */
  public List<String> pathOf(KeyColumn column) {
    return Place.append(model, column.parameter().key());
  }

  private List<Node> items(Node root, KeyColumn column) {
    Node owner = root.at(model);
    return owner == null ? List.of() : owner.items(column.parameter().key());
  }

  private List<String> cells(Node root, KeyColumn column) {
    return items(root, column).stream()
        .map(Node::toYaml)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** A gap stays in the list as an empty text, which is refused, so that no row slips by one. */
  private static void put(List<String> cells, int row, String value) {
    while (cells.size() <= row) {
      cells.add(EMPTY);
    }
    cells.set(row, YamlText.scalar(value));
  }

  private void write(StudyEdits edits, KeyColumn column, List<String> cells) {
    while (!cells.isEmpty() && cells.get(cells.size() - 1).equals(EMPTY)) {
      cells.remove(cells.size() - 1);
    }
    edits.set(pathOf(column), cells.isEmpty() ? "" : "[" + String.join(", ", cells) + "]");
  }
}
