package org.beachmark.ui.model.sheets;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.beachmark.api.InvalidInput;
import org.beachmark.study.expression.ExpressionParser;
import org.beachmark.study.library.Library;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.Problems;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlEditor;
import org.beachmark.study.yaml.YamlText;
import org.beachmark.ui.model.edits.StudyEdits;
import org.beachmark.ui.model.nodes.LibraryItem;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.nodes.ResolvedNode;
import org.beachmark.ui.model.nodes.Wording;
import org.eclipse.jdt.annotation.Nullable;

/** The variables as a sheet. */
public record VariableSheet(Library library) implements Sheet<VariableSheet.Column> {
  /** Stands in the column of distributions for a variable that is a number or an expression. */
  private static final String FIXED = "fixed";

  /** The columns, each with the key of the node that it shows; empty if it shows no single key. */
  public enum Column implements SheetColumn {
    NAME("Name", 12, ""),
    DISTRIBUTION("Distribution", 17, ""),
    MEAN("Mean or value", 17, "mean"),
    COV("CoV", 8, "cov"),
    SD("SD", 8, "sd"),
    OTHER_KEYS("Other figures", 21, ""),
    CHARACTERISTIC("Characteristic", 17, "characteristic");

    private final String heading;
    private final int widthPercent;
    private final String key;

    Column(String heading, int widthPercent, String key) {
      this.heading = heading;
      this.widthPercent = widthPercent;
      this.key = key;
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
  public List<String> choices(Column column) {
    if (column != Column.DISTRIBUTION) {
      return List.of();
    }
    return Stream.concat(Stream.of(FIXED), distributions().map(LibraryItem::id)).toList();
  }

  @Override
  public List<List<String>> rows(Node root) {
    return root.children("variables").keySet().stream()
        .map(name -> List.of("variables", name))
        .toList();
  }

  @Override
  public String get(Node root, List<String> row, Column column) {
    Node node = Objects.requireNonNull(root.at(row));
    if (node instanceof Node.Scalar fixed) {
      return switch (column) {
        case NAME -> NodePaths.nodeName(row);
        case DISTRIBUTION -> FIXED;
        case MEAN -> fixed.text();
        case COV, SD, OTHER_KEYS, CHARACTERISTIC -> "";
      };
    }
    return switch (column) {
      case NAME -> NodePaths.nodeName(row);
      case DISTRIBUTION -> node.text("use") + node.text("type");
      case OTHER_KEYS -> cellText(otherKeys(resolvedKeys(root, row)));
      case MEAN, COV, SD, CHARACTERISTIC -> cellText(resolvedKeys(root, row).get(column.key));
    };
  }

  @Override
  public List<String> pathOf(Node root, List<String> row, Column column) {
    return column == Column.MEAN && root.at(row) instanceof Node.Scalar
        ? row
        : Place.append(row, column.key);
  }

  /** A variable from a catalogue is a row of words too. */
  @Override
  public boolean isWords(List<String> cells) {
    return false;
  }

  @Override
  public boolean isInherited(Node root, List<String> row, Column column) {
    return column != Column.NAME
        && column != Column.DISTRIBUTION
        && root.at(Place.append(row, "use")) != null
        && root.at(Place.append(row, column.key)) == null;
  }

  @Override
  public void set(StudyEdits edits, int index, Column column, String value) {
    List<List<String>> rows = rows(edits.root());
    if (index < rows.size()) {
      set(edits, rows.get(index), column, value);
      return;
    }
    List<String> added = List.of("variables", value);
    if (column != Column.NAME || !ExpressionParser.isName(value) || rows.contains(added)) {
      throw new InvalidInput(
          "", "start a new row with a name that is not taken, of letters, digits and '_'");
    }
    edits.set(added, YamlText.tagged("1", true));
  }

  /** Changes a cell of the variable at a path. */
  public void set(StudyEdits edits, List<String> row, Column column, String value) {
    if (value.equals(get(edits.root(), row, column))) {
      edits.confirm(pathOf(edits.root(), row, column));
      return;
    }
    boolean fixed = edits.root().at(row) instanceof Node.Scalar;
    if (column == Column.NAME) {
      edits.rename(row, value);
    } else if (column == Column.DISTRIBUTION) {
      setDistribution(edits, row, value);
    } else if (fixed && column == Column.MEAN) {
      edits.set(row, YamlText.scalar(value));
    } else if (fixed) {
      throw new InvalidInput("", "a fixed variable has only a value; choose a distribution first");
    } else if (column == Column.OTHER_KEYS) {
      setOtherKeys(edits, row, value);
    } else {
      setKey(edits, row, column.key, toYaml(value));
      // The scatter is given in one way only.
      if (!value.isEmpty() && (column == Column.COV || column == Column.SD)) {
        setKey(edits, row, column == Column.SD ? Column.COV.key : Column.SD.key, "");
      }
    }
  }

  private void setOtherKeys(StudyEdits edits, List<String> row, String value) {
    if (!(edits.root().at(row) instanceof Node.Mapping own)) {
      throw new InvalidInput(
          "", "this variable is neither a number nor a distribution; choose a distribution first");
    }
    otherKeys(own).entries().keySet().forEach(key -> edits.set(Place.append(row, key), ""));
    Node.Mapping typed = (Node.Mapping) new YamlEditor("{" + value + "}").root();
    typed
        .entries()
        .forEach((key, entry) -> edits.set(Place.append(row, key), entry.value().toYaml()));
  }

  /** Sets a key. To empty one that comes from a catalogue, it is overridden with YAML's null. */
  private void setKey(StudyEdits edits, List<String> row, String key, String yaml) {
    ResolvedNode node = ResolvedNode.at(edits.root(), library, row);
    if (!yaml.isEmpty()
        && !key.equals(Column.CHARACTERISTIC.key)
        && node.descriptor().isPresent()
        && node.parameters().stream().noneMatch(known -> known.key().equals(key))) {
      throw new InvalidInput(
          "",
          "the distribution " + node.label() + " has no such figure; give its own in Properties");
    }
    edits.set(Place.append(row, key), yaml);
    if (yaml.isEmpty() && resolvedKeys(edits.root(), row).get(key) != null) {
      edits.set(Place.append(row, key), "~");
    }
  }

  /** Changes the distribution, and keeps those values of the old one that the new one can take. */
  private void setDistribution(StudyEdits edits, List<String> row, String id) {
    Node before = Objects.requireNonNull(edits.root().at(row));
    String name = NodePaths.nodeName(row);
    if (id.isEmpty() || id.equalsIgnoreCase(FIXED)) {
      Node mean =
          before instanceof Node.Scalar
              ? before
              : resolvedKeys(edits.root(), row).get(Column.MEAN.key);
      if (before != mean) {
        edits.remark(
            name
                + " is now fixed. Dropped: "
                + new Wording(edits.root(), library).summary(row)
                + (resolvedKeys(edits.root(), row).get(Column.CHARACTERISTIC.key) == null
                    ? ""
                    : ", its characteristic value")
                + (mean == null ? "." : ", but for the mean."));
      }
      edits.set(row, mean == null ? YamlText.scalar("") : mean.toYaml());
      return;
    }
    LibraryItem item = distribution(id);
    edits.replace(row, item);
    if (before instanceof Node.Scalar fixed) {
      boolean hasMean =
          item.entry().isEmpty()
              && item.descriptor().parameters().stream()
                  .anyMatch(key -> key.key().equals(Column.MEAN.key));
      if (hasMean) {
        edits.set(Place.append(row, Column.MEAN.key), fixed.toYaml());
      } else if (!fixed.sample()) {
        edits.remark(name + " is now random. Dropped: its value of " + fixed.text() + ".");
      }
    }
  }

  private LibraryItem distribution(String id) {
    Optional<LibraryItem> found =
        distributions().filter(item -> item.id().equalsIgnoreCase(id)).findFirst();
    if (found.isEmpty()) {
      String remedy = Problems.suggestion(id, choices(Column.DISTRIBUTION));
      throw new InvalidInput("", "unknown distribution " + Problems.quote(id) + "; " + remedy);
    }
    return found.get();
  }

  private Stream<LibraryItem> distributions() {
    return LibraryItem.all(library).stream().filter(item -> item.section().equals("variables"));
  }

  private Node.Mapping resolvedKeys(Node root, List<String> row) {
    return ResolvedNode.at(root, library, row).keys();
  }

  /** The keys of a variable that no other column shows. */
  private Node.Mapping otherKeys(Node.Mapping keys) {
    return keys.without(columns().stream().map(column -> column.key).toList())
        .without(List.of("type", "use"));
  }

  /** A cell shows a mapping without its braces, as in 'sd: 2'. */
  private static String cellText(@Nullable Node value) {
    if (value == null || value.isEmpty()) {
      return "";
    }
    return value instanceof Node.Scalar scalar
        ? scalar.text()
        : value.asSample(false).toYaml().replaceAll("^\\{|}$", "");
  }

  private static String toYaml(String cell) {
    if (cell.contains(":")) {
      return "{" + cell.replaceAll("[{}]", "") + "}";
    }
    return cell.isEmpty() ? "" : YamlText.scalar(cell);
  }
}
