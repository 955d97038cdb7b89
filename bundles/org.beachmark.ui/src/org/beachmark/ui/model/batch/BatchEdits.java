package org.beachmark.ui.model.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.beachmark.api.InvalidInput;
import org.beachmark.data.heading.Unit;
import org.beachmark.data.table.Column;
import org.beachmark.study.Settings;
import org.beachmark.study.library.Library;
import org.beachmark.study.yaml.Node;
import org.beachmark.ui.model.nodes.NumberText;

/**
 * The edits of a table of details that need to know its study. Each returns the changed table, or
 * throws {@link InvalidInput} and says why it cannot be made.
 *
 * @param table the table as it stands
 * @param root the study's tree
 * @param library the installed models
 */
public record BatchEdits(BatchTable table, Node root, Library library) {
  /** Types into one cell. */
  public BatchTable set(int row, int column, String typed) {
    return enter(table, row, List.of(column), List.of(List.of(typed.strip())));
  }

  /**
   * Pastes cells from a spreadsheet. Under a row of headings each column goes where its heading
   * says; without one they go from the given column on. No cell is dropped: columns are added.
   */
  public BatchTable paste(int row, int column, String text) {
    List<List<String>> rows = PastedCells.rows(text);
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    if (rows.isEmpty()) {
      return table;
    } else if (startsWithHeadings(rows, column)) {
      return merge(
          row,
          new BatchTable(
              IntStream.range(0, width).mapToObj(i -> cell(rows.get(0), i)).toList(),
              rows.subList(1, rows.size())));
    }
    BatchTable wider = table;
    while (wider.headings().size() < column + width) {
      wider = wider.withColumn(unnamed(wider));
    }
    return enter(wider, row, IntStream.range(column, column + width).boxed().toList(), rows);
  }

  /** Takes a table from a file in the place of this one. Its numbers have decimal points. */
  public BatchTable load(BatchTable loaded) {
    BatchColumns before = columns(table);
    BatchTable adopted = loaded;
    for (int i = 1; i < loaded.headings().size(); i++) {
      String heading = loaded.headings().get(i);
      adopted =
          adopted.withHeading(i, heading.isEmpty() ? "Column " + (i + 1) : before.adopted(heading));
    }
    List<BatchColumn> columns = columns(adopted).list();
    for (int i = 1; i < columns.size(); i++) {
      adopted = adopted.withColumnChanged(i, columns.get(i)::stored);
    }
    OptionalInt labels =
        IntStream.range(1, columns.size())
            .filter(i -> columns.get(i).isLabel() && isOfNames(columns.get(i).heading()))
            .findFirst();
    return adopted.isEmpty(0) && labels.isPresent()
        ? adopted.withNamesFrom(labels.getAsInt())
        : adopted;
  }

  /** Adds a column for an input. */
  public BatchTable add(BatchInput input) {
    return columns(table).indexOf(input).isPresent() ? table : table.withColumn(input.heading());
  }

  /**
   * Makes a column set an input, in the unit that its heading states, if any. An empty column for
   * that input gives way.
   */
  public BatchTable assign(int column, BatchInput input) {
    BatchColumns columns = columns(table);
    int other = columns.indexOf(input).orElse(column);
    if (other != column && !table.isEmpty(other)) {
      throw new InvalidInput(
          "", "the column “" + columns.title(other) + "” sets that already; remove it first");
    }
    Column written = Column.at(column, table.headings().get(column));
    String unit = written.meaning().unit().map(Unit::text).orElse(written.bracket());
    BatchTable assigned =
        table.withHeading(column, unit.isEmpty() ? input.heading() : input.heading(unit));
    assigned =
        assigned.withColumnChanged(column, new BatchColumn("", Optional.of(input), "", "")::stored);
    return other == column ? assigned : assigned.withoutColumn(other);
  }

  /** Makes a column hold the names of the details, or if they have names, remarks. */
  public BatchTable assignLabels(int column) {
    return table.isEmpty(0)
        ? table.withNamesFrom(column)
        : table.withHeading(column, "# " + columns(table).list().get(column).name(1));
  }

  /** States the unit that a column's numbers are in. They are not converted. */
  public BatchTable setUnit(int column, String unit) {
    BatchInput input = columns(table).list().get(column).input().orElseThrow();
    if (!input.takes(unit)) {
      throw new InvalidInput(
          "",
          "“"
              + unit
              + "” is not a unit of "
              + input.label()
              + "; give "
              + (input.unit().isEmpty() ? "none" : "one such as " + input.unit()));
    }
    return table.withHeading(column, input.heading(unit));
  }

  /** The table for the study after an edit: a heading follows the node that has been renamed. */
  public BatchTable following(Node after) {
    BatchTable followed = table;
    for (int i = 1; i < table.headings().size(); i++) {
      String heading = table.headings().get(i);
      String name = Column.at(i, heading).name();
      Optional<String> renamed = renamed(name, after);
      if (renamed.isPresent() && heading.startsWith(name)) {
        followed = followed.withHeading(i, renamed.get() + heading.substring(name.length()));
      }
    }
    return followed;
  }

  private Optional<String> renamed(String setting, Node after) {
    List<String> path;
    try {
      path = new ArrayList<>(Settings.path(root, setting));
    } catch (InvalidInput fitsNothing) {
      return Optional.empty();
    }
    List<String> old = List.copyOf(root.children(path.get(0)).keySet());
    List<String> now = List.copyOf(after.children(path.get(0)).keySet());
    int place = old.indexOf(path.get(1));
    if (now.size() != old.size() || now.contains(path.get(1)) || old.contains(now.get(place))) {
      return Optional.empty();
    }
    path.set(1, now.get(place));
    return Optional.of(Settings.nameOf(after, path));
  }

  private BatchColumns columns(BatchTable of) {
    return new BatchColumns(of, root, library);
  }

  /** Headings hold no number, and one of them is known, or stands above a number. */
  private boolean startsWithHeadings(List<List<String>> rows, int column) {
    List<String> first = rows.get(0);
    if (first.stream().anyMatch(PastedCells::isNumber)) {
      return false;
    }
    BatchColumns columns = columns(table);
    List<String> second = rows.size() > 1 ? rows.get(1) : List.of();
    return IntStream.range(0, first.size())
        .filter(i -> !first.get(i).isEmpty())
        .anyMatch(
            i ->
                column + i == 0 && isOfNames(first.get(i))
                    || first.size() > 1
                        && columns.inputOf(columns.adopted(first.get(i))).isPresent()
                    || column + i > 0 && PastedCells.isNumber(cell(second, i))
                    || first.size() == 1 && PastedCells.isNumber(cell(second, i)));
  }

  private BatchTable merge(int row, BatchTable pasted) {
    BatchColumns columns = columns(table);
    BatchTable wider = table;
    BatchTable cells = pasted;
    List<Integer> targets = new ArrayList<>();
    for (int i = 0; i < pasted.headings().size(); i++) {
      String heading = columns.adopted(pasted.headings().get(i));
      Optional<BatchInput> input = columns.inputOf(heading);
      int target =
          input.isPresent()
              ? columns.indexOf(input.get()).orElse(-1)
              : wider.headings().indexOf(heading);
      if (input.isEmpty() && isOfNames(heading) && !targets.contains(0)) {
        target = 0;
      } else if (target < 0 || targets.contains(target)) {
        target = wider.headings().size();
        wider = wider.withColumn(heading.isEmpty() ? unnamed(wider) : heading);
      } else if (table.headings().size() > target && table.isEmpty(target)) {
        wider = wider.withHeading(target, heading);
      } else if (input.isPresent()) {
        cells =
            withOwnUnit(
                cells,
                i,
                columns(BatchTable.of(List.of(heading))).list().get(1),
                columns.list().get(target));
      }
      targets.add(target);
    }
    return enter(wider, row, targets, cells.rows());
  }

  /** Numbers that join a column in another unit each keep their own. */
  private static BatchTable withOwnUnit(
      BatchTable cells, int index, BatchColumn from, BatchColumn to) {
    if (from.unit().equals(to.unit())) {
      return cells;
    } else if (from.unit().isEmpty()) {
      throw new InvalidInput(
          "",
          "nothing was entered, since “"
              + from.heading()
              + "” states no unit, and its column is in "
              + to.unit()
              + "; add the unit in brackets");
    }
    return cells.withColumnChanged(
        index,
        cell -> NumberText.isPlain(cell.replace(',', '.')) ? cell + " " + from.unit() : cell);
  }

  /** Puts rows of cells into the columns with the given indices. */
  private BatchTable enter(
      BatchTable into, int row, List<Integer> targets, List<List<String>> rows) {
    List<BatchColumn> columns = columns(into).list();
    List<String> values = new ArrayList<>();
    for (int i = 0; i < targets.size(); i++) {
      int index = i;
      if (!columns.get(targets.get(i)).isLabel()) {
        rows.forEach(cells -> values.add(cell(cells, index)));
      }
    }
    UnaryOperator<String> withPoint = PastedCells.withDecimalPoints(values);
    BatchTable changed = into;
    for (int i = 0; i < targets.size(); i++) {
      int index = i;
      BatchColumn column = columns.get(targets.get(i));
      UnaryOperator<String> stored =
          cell -> column.isLabel() ? cell : column.stored(withPoint.apply(cell));
      changed =
          changed.withCells(
              row,
              targets.get(i),
              rows.stream().map(cells -> stored.apply(cell(cells, index))).toList());
    }
    return changed;
  }

  private static boolean isOfNames(String heading) {
    return heading.matches("(?i)(name|id|detail|label|description)s?");
  }

  private static String unnamed(BatchTable table) {
    return "Column " + (table.headings().size() + 1);
  }

  private static String cell(List<String> row, int index) {
    return index < row.size() ? row.get(index) : "";
  }
}
