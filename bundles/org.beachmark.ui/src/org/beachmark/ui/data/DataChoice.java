package org.beachmark.ui.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.api.Param;
import org.beachmark.api.record.RecordReader;
import org.beachmark.data.table.TableFormat;
import org.beachmark.report.output.FileNames;
import org.beachmark.study.library.Library;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.library.Signature;
import org.beachmark.study.problem.Place;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlEditor;
import org.beachmark.study.yaml.YamlText;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.edits.StudyEdits;
import org.beachmark.ui.model.nodes.NumberText;
import org.beachmark.ui.model.nodes.ResolvedNode;
import org.beachmark.ui.model.nodes.Wording;

/**
 * A data file for a model, with the way that it is to be read, before it goes into the study. A new
 * file starts with no reading key, since those of the file before mean nothing for it.
 */
public final class DataChoice {
  private static final List<Parameter> FORMAT_KEYS = Signature.of(TableFormat.class).parameters();

  private final Node root;
  private final Library library;
  private final Path folder;
  private final List<String> field;
  private final Optional<Path> chosen;
  private final Map<String, String> values;

  private DataChoice(
      Node root,
      Library library,
      Path folder,
      List<String> field,
      Optional<Path> chosen,
      Map<String, String> values) {
    this.root = root;
    this.library = library;
    this.folder = folder;
    this.field = field;
    this.chosen = chosen;
    this.values = Map.copyOf(values);
  }

  /** The file that a field of a study names, as it is read now; empty if it names none. */
  public static Optional<DataChoice> named(StudyDocument document, List<String> field) {
    DataChoice choice = blank(document, field, Optional.empty());
    return choice.namedFiles().isEmpty() ? Optional.empty() : Optional.of(choice.asBefore());
  }

  /** A file for a field of a study. */
  public static DataChoice of(StudyDocument document, List<String> field, Path file) {
    DataChoice choice = blank(document, field, Optional.of(file.toAbsolutePath().normalize()));
    return choice.isNewFile() ? choice : choice.asBefore();
  }

  /** The file; of a record in several pieces, the first. */
  public Path file() {
    return chosen.orElseGet(() -> namedFiles().get(0));
  }

  /** Whether the field names another file so far, or none. */
  public boolean isNewFile() {
    return chosen.filter(file -> !namedFiles().equals(List.of(file))).isPresent();
  }

  /** The path of the model, or the group of keys, that the file is for. */
  public List<String> owner() {
    return YamlEditor.up(
        root.at(YamlEditor.up(field)) instanceof Node.Sequence ? YamlEditor.up(field) : field);
  }

  /** The keys that name a column, in order. */
  public List<Parameter> columnKeys() {
    return parameters().stream().filter(DataChoice::namesColumn).toList();
  }

  /** All keys that tell how the file is read, first those that name a column. */
  public List<Parameter> readingKeys() {
    return parameters().stream()
        .filter(key -> namesColumn(key) || key.meta().section() == Param.Section.READING)
        .sorted(Comparator.comparing(key -> !namesColumn(key)))
        .toList();
  }

  /** A reading key's value as it is typed, or for a model its id; empty if it is not given. */
  public String value(Parameter key) {
    return values.getOrDefault(key.key(), "");
  }

  /** The same with another value of a key. A column serves one key, so it leaves any other. */
  public DataChoice with(Parameter key, String typed) {
    Map<String, String> changed = new HashMap<>(values);
    if (namesColumn(key) && !typed.equals("none")) {
      columnKeys().forEach(other -> changed.remove(other.key(), typed));
    }
    changed.put(key.key(), typed.strip());
    return new DataChoice(root, library, folder, field, chosen, changed);
  }

  /** The same file, read as the study has it so far. */
  public DataChoice asBefore() {
    Map<String, String> before = new HashMap<>();
    readingKeys().forEach(key -> before.put(key.key(), valueBefore(key)));
    return new DataChoice(root, library, folder, field, chosen, before);
  }

  /** How the file before was read and this one is not, in words; empty if there is no such key. */
  public String droppedKeys() {
    return inWords(readingKeys().stream().filter(key -> isNewFile() && value(key).isEmpty()));
  }

  /** The values that the file takes the place of, in words. */
  public String replacedValues() {
    return inWords(replacedKeys().stream());
  }

  /** The other numbers of the model that stay as they are for a new file, in words. */
  public String keptKeys() {
    return inWords(
        parameters().stream()
            .filter(key -> isNewFile() && key.shape() == Parameter.Shape.NUMBER)
            .filter(key -> !readingKeys().contains(key) && !replacedKeys().contains(key)));
  }

  /** Whether a key is that of the sheet of a workbook. */
  public static boolean isSheet(Parameter key) {
    return FORMAT_KEYS.contains(key) && key.key().equals("sheet");
  }

  /**
   * How the keys say that a table is laid out.
   *
   * @throws InvalidInput if one has a value that it cannot have
   */
  public TableFormat format() {
    if (!parameters().containsAll(FORMAT_KEYS)) {
      return TableFormat.AUTOMATIC;
    }
    Optional<String> line = given("dataLine").filter(NumberText::isPlain);
    return new TableFormat(
        constant("decimal", TableFormat.Decimal.values()),
        given("sheet"),
        constant("separator", TableFormat.Separator.values()),
        given("encoding"),
        line.isPresent()
            ? OptionalDouble.of(Double.parseDouble(line.get()))
            : OptionalDouble.empty(),
        constant("sums", TableFormat.Sums.values()));
  }

  /** The id of the reader of the file's format, if a key names one. */
  public Optional<String> reader() {
    return readingKeys().stream()
        .filter(key -> key.type() == RecordReader.class)
        .flatMap(key -> given(key.key()).stream())
        .findFirst();
  }

  /** Writes the file and its reading into the study, and takes out what the file replaces. */
  public void applyTo(StudyEdits edits) {
    chosen.ifPresent(file -> edits.set(field, YamlText.scalar(StudyEdits.nameOf(file, folder))));
    replacedKeys().forEach(key -> clear(edits, key));
    for (Parameter key : readingKeys()) {
      if (value(key).equals(valueBefore(key))) {
        continue;
      } else if (value(key).isEmpty()) {
        clear(edits, key);
      } else {
        edits.set(Place.append(owner(), key.key()), yaml(key));
      }
    }
  }

  /** Sentences on what {@link #applyTo} takes out of the study. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    String name = String.valueOf(file().getFileName());
    if (!replacedKeys().isEmpty()) {
      remarks.add(
          name + " takes the place of these values, which were removed: " + replacedValues() + ".");
    }
    if (isNewFile() && namedFiles().size() > 1) {
      remarks.add(name + " takes the place of all " + namedFiles().size() + " files before.");
    }
    if (!droppedKeys().isEmpty()) {
      remarks.add("This was for the file before, and was dropped: " + droppedKeys() + ".");
    }
    return remarks;
  }

  private static DataChoice blank(StudyDocument document, List<String> field, Optional<Path> file) {
    return new DataChoice(
        document.root(), document.library(), document.text().folder(), field, file, Map.of());
  }

  private static boolean namesColumn(Parameter key) {
    return key.meta().role() == Param.Role.COLUMN;
  }

  private List<Parameter> parameters() {
    return Wording.inOrder(ResolvedNode.parametersAt(root, library, owner()));
  }

  private String fileKey() {
    return field.get(owner().size());
  }

  /** The model's keys, with those that it gets from a model that it uses. */
  private Node keys() {
    return ResolvedNode.at(root, library, owner()).keys();
  }

  private List<Path> namedFiles() {
    return keys().items(fileKey()).stream()
        .flatMap(item -> item.scalars().stream())
        .flatMap(name -> FileNames.resolve(folder, name.text()).stream())
        .toList();
  }

  private List<Parameter> replacedKeys() {
    List<Parameter> all = parameters();
    return all.stream()
        .filter(key -> chosen.isPresent() && !keys().items(key.key()).isEmpty())
        .filter(
            key ->
                all.stream()
                    .anyMatch(file -> file.key().equals(fileKey()) && file.isAlternativeTo(key)))
        .toList();
  }

  private String valueBefore(Parameter key) {
    return keys().items(key.key()).stream()
        .map(
            item ->
                item instanceof Node.Scalar scalar
                    ? scalar.text()
                    : ResolvedNode.of(root, library, item, key.type()).keys().text("type"))
        .collect(Collectors.joining("; "));
  }

  private String inWords(Stream<Parameter> some) {
    Wording wording = new Wording(root, library);
    return some.filter(key -> !keys().items(key.key()).isEmpty())
        .map(
            key ->
                key.label()
                    + " ("
                    + wording.value(key, Objects.requireNonNull(keys().get(key.key())))
                    + ")")
        .collect(Collectors.joining(", "));
  }

  /** A value that comes from a model that is used cannot be removed, so null is put over it. */
  private void clear(StudyEdits edits, Parameter key) {
    List<String> path = Place.append(owner(), key.key());
    edits.set(path, "");
    if (!ResolvedNode.at(edits.root(), library, owner()).keys().items(key.key()).isEmpty()) {
      edits.set(path, "~");
    }
  }

  private String yaml(Parameter key) {
    if (key.shape() == Parameter.Shape.MODEL) {
      return "{type: " + YamlText.scalar(value(key)) + "}";
    }
    return key.list()
        ? NumberText.items(value(key)).stream()
            .map(YamlText::scalar)
            .collect(Collectors.joining(", ", "[", "]"))
        : YamlText.scalar(value(key));
  }

  private Optional<String> given(String key) {
    return Optional.ofNullable(values.get(key)).filter(value -> !value.isEmpty());
  }

  private <T extends Enum<T>> Optional<T> constant(String key, T[] all) {
    return Arrays.stream(all)
        .filter(one -> one.name().equalsIgnoreCase(values.get(key)))
        .findFirst();
  }
}
