package org.beachmark.ui.model.batch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.result.Field;
import org.beachmark.data.table.Column;
import org.beachmark.engine.batch.DetailTable;
import org.beachmark.study.Settings;
import org.beachmark.study.expression.Units;
import org.beachmark.study.library.Library;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.problem.Place;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlEditor;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.nodes.ResolvedNode;
import org.beachmark.ui.model.nodes.Wording;

/** What the columns of a table of details set in a study, and what further columns could. */
public final class BatchColumns {
  private static final int MOST_VARIANTS = 100;

  private final Node root;
  private final Library library;
  private final Map<List<String>, BatchInput> inputs = new LinkedHashMap<>();
  private final List<BatchColumn> columns = new ArrayList<>();

  /** Reads a table's headings against a study. */
  public BatchColumns(BatchTable table, Node root, Library library) {
    this.root = root;
    this.library = library;
    BatchInput.all(root, library).forEach(input -> inputs.putIfAbsent(input.path(), input));
    for (int i = 1; i < table.headings().size(); i++) {
      Stream<String> cells = table.cells(i);
      inputOf(table.headings().get(i))
          .filter(BatchInput::choosesModel)
          .ifPresent(input -> addInputsOfOtherModels(input, cells));
    }
    columns.add(new BatchColumn(BatchTable.NAME, Optional.empty(), "", ""));
    table.headings().stream().skip(1).forEach(heading -> columns.add(read(heading)));
  }

  /** The columns, in order. */
  public List<BatchColumn> list() {
    return Collections.unmodifiableList(columns);
  }

  /** All that a column can set, the likeliest first. */
  public List<BatchInput> inputs() {
    return inputs.values().stream()
        .sorted(
            Comparator.comparing((BatchInput input) -> !input.isMain())
                .thenComparing(input -> input.value().isEmpty()))
        .toList();
  }

  /** The index of the column that sets an input, if one does. */
  public OptionalInt indexOf(BatchInput input) {
    return IntStream.range(0, columns.size())
        .filter(
            i -> columns.get(i).input().filter(its -> its.path().equals(input.path())).isPresent())
        .findFirst();
  }

  /** A column's heading for people: the shortest name that no other column has, and its unit. */
  public String title(int index) {
    BatchColumn column = columns.get(index);
    int steps =
        IntStream.range(1, 9)
            .filter(
                count ->
                    columns.stream()
                            .filter(other -> other.name(count).equals(column.name(count)))
                            .count()
                        == 1)
            .findFirst()
            .orElse(9);
    return column.name(steps) + (column.unit().isEmpty() ? "" : " [" + column.unit() + "]");
  }

  /** The same with its symbol in place of its name, if it has one that no other column has. */
  public String shortTitle(int index) {
    BatchColumn column = columns.get(index);
    String symbol = symbolOf(column);
    boolean isClear =
        !symbol.isEmpty()
            && columns.stream().filter(other -> symbolOf(other).equals(symbol)).count() == 1;
    return isClear ? new Field("", symbol, column.unit()).heading() : title(index);
  }

  /** A sentence for each column that cannot be calculated. */
  public List<String> faults() {
    return columns.stream()
        .filter(column -> !column.fault().isEmpty())
        .map(column -> "the column “" + column.name(1) + "” " + column.fault())
        .toList();
  }

  /**
   * The heading for one that was pasted or loaded. One that is exactly the name for people of an
   * input, or of a column here, becomes that input's. Any other stays as it is.
   */
  public String adopted(String written) {
    Column heading = Column.at(0, written);
    List<BatchInput> named =
        Stream.concat(
                inputs.values().stream().filter(input -> isCalled(heading, input.label())),
                IntStream.range(0, columns.size())
                    .filter(i -> isCalled(heading, title(i).replaceFirst(" \\[.*]$", "")))
                    .mapToObj(columns::get)
                    .flatMap(column -> column.input().stream()))
            .distinct()
            .toList();
    if (inputOf(written).isPresent() || named.size() != 1) {
      return written;
    }
    BatchInput input = named.get(0);
    return heading.bracket().isEmpty()
            || input.label().equalsIgnoreCase(written)
            || input.label().endsWith(" › " + written)
        ? input.heading()
        : input.heading(heading.bracket());
  }

  /** The input that a heading names, as {@code beachmark batch} reads it. */
  public Optional<BatchInput> inputOf(String heading) {
    String name = Column.at(0, heading).name();
    try {
      List<String> path = Settings.path(root, name);
      return Optional.ofNullable(inputs.get(path)).or(() -> unlisted(path, name));
    } catch (InvalidInput fitsNothing) {
      return Optional.empty();
    }
  }

  private String symbolOf(BatchColumn column) {
    return column
        .input()
        .flatMap(input -> ResolvedNode.parameterAt(root, library, input.path()))
        .map(key -> key.meta().symbol())
        .orElse("");
  }

  private static boolean isCalled(Column heading, String label) {
    return label.equalsIgnoreCase(heading.heading()) || label.equalsIgnoreCase(heading.name());
  }

  /** A file may also set a whole model, a list or a random variable. */
  private Optional<BatchInput> unlisted(List<String> path, String name) {
    Node node = root.at(path);
    Optional<Parameter> key = ResolvedNode.parameterAt(root, library, path);
    if (node == null && (key.isEmpty() || root.at(YamlEditor.up(path)) == null)) {
      return Optional.empty();
    }
    Wording wording = new Wording(root, library);
    String value = "";
    if (node != null) {
      value =
          key.isPresent()
              ? wording.value(key.get(), node)
              : node instanceof Node.Scalar text
                  ? text.text()
                  : ResolvedNode.at(root, library, path).label();
    }
    boolean isNumber =
        key.map(one -> one.shape() == Parameter.Shape.NUMBER)
            .orElse(NodePaths.isIn(path, "variables"));
    String unit = key.map(one -> one.meta().unit()).orElse("");
    return Optional.of(
        new BatchInput(path, name, wording.place(path), unit, value, isNumber, false, Map.of()));
  }

  /** An entry or a type in a cell may need inputs that the study's own does not have. */
  private void addInputsOfOtherModels(BatchInput chooser, Stream<String> cells) {
    List<String> model = YamlEditor.up(chooser.path());
    List<String> others =
        cells.distinct().filter(chooser.choices()::containsKey).limit(MOST_VARIANTS).toList();
    for (String other : others) {
      Node variant =
          root.map(
              scalar ->
                  scalar.place().path().equals(chooser.path())
                      ? new Node.Scalar(other, true, scalar.place(), scalar.scope())
                      : scalar);
      for (Parameter key : ResolvedNode.parametersAt(variant, library, model)) {
        List<String> path = Place.append(model, key.key());
        if (key.shape() == Parameter.Shape.NUMBER && !key.list() && !inputs.containsKey(path)) {
          String label = new Wording(variant, library).place(path);
          inputs.put(
              path,
              new BatchInput(
                  path,
                  Settings.nameOf(root, path),
                  label,
                  key.meta().unit(),
                  key.meta().orElse(),
                  true,
                  key.required(),
                  Map.of()));
        }
      }
    }
  }

  private BatchColumn read(String heading) {
    Optional<BatchInput> input = inputOf(heading);
    if (input.isEmpty()) {
      String fault =
          DetailTable.isLabel(heading) ? "" : "fits no input; choose what it sets, or remove it";
      return new BatchColumn(heading, input, "", fault);
    }
    String stated = Column.at(0, heading).bracket();
    String own = input.get().unit();
    String fault = "";
    if (indexOf(input.get()).isPresent()) {
      fault = "sets the same input as another; remove one of them";
    } else if (!input.get().takes(stated)) {
      fault =
          "is in “"
              + stated
              + "”, which "
              + (own.isEmpty() ? "a plain value cannot be" : "cannot be converted to " + own)
              + "; change its unit";
    }
    return new BatchColumn(heading, input, stated.isEmpty() ? baseUnit(own) : stated, fault);
  }

  /** A number with no unit is in N, mm and MPa, even if the study writes its own in inches. */
  private static String baseUnit(String unit) {
    return Stream.of("mm", "MPa", "N", "N/mm^1.5", "°C")
        .filter(base -> Units.fits(unit, base))
        .findFirst()
        .orElse(unit.equals("%") ? "" : unit);
  }
}
