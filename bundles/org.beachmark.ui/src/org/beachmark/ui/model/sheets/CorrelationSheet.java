package org.beachmark.ui.model.sheets;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.study.problem.Place;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlText;
import org.beachmark.ui.model.edits.StudyEdits;

/** The correlations as a sheet. */
public record CorrelationSheet() implements Sheet<CorrelationSheet.Column> {
  /** The columns, each with the path of its value within a correlation. */
  public enum Column implements SheetColumn {
    FIRST("Variable", 35, List.of("between", "0")),
    SECOND("Other variable", 35, List.of("between", "1")),
    RHO("Correlation ρ", 30, List.of("rho"));

    private final String heading;
    private final int widthPercent;
    private final List<String> path;

    Column(String heading, int widthPercent, List<String> path) {
      this.heading = heading;
      this.widthPercent = widthPercent;
      this.path = path;
    }

    @Override
    public String heading() {
      return heading;
    }

    @Override
    public int widthPercent() {
      return widthPercent;
    }
  }

  @Override
  public List<Column> columns() {
    return List.of(Column.values());
  }

  @Override
  public List<List<String>> rows(Node root) {
    int count = root.get("correlations") instanceof Node.Sequence list ? list.items().size() : 0;
    return IntStream.range(0, count).mapToObj(i -> List.of("correlations", "" + i)).toList();
  }

  @Override
  public String get(Node root, List<String> row, Column column) {
    return Objects.requireNonNull(root.at(row)).at(column.path) instanceof Node.Scalar cell
        ? cell.text()
        : "";
  }

  @Override
  public List<String> pathOf(Node root, List<String> row, Column column) {
    return Stream.concat(row.stream(), column.path.stream()).toList();
  }

  @Override
  public void set(StudyEdits edits, int index, Column column, String value) {
    if (index == rows(edits.root()).size()) {
      edits.append(List.of("correlations"), "{between: [\"\", \"\"], rho: !sample 0}");
    }
    List<String> row = rows(edits.root()).get(index);
    if (column == Column.RHO) {
      edits.set(Place.append(row, "rho"), YamlText.scalar(value));
      return;
    }
    String first = column == Column.FIRST ? value : get(edits.root(), row, Column.FIRST);
    String second = column == Column.SECOND ? value : get(edits.root(), row, Column.SECOND);
    edits.set(
        Place.append(row, "between"),
        "[" + YamlText.scalar(first) + ", " + YamlText.scalar(second) + "]");
  }
}
