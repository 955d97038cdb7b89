package org.beachmark.ui.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.api.record.Channel;
import org.beachmark.api.record.RecordReader;
import org.beachmark.api.record.Recording;
import org.beachmark.api.record.Samples;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.Series;
import org.beachmark.data.columns.Columns;
import org.beachmark.data.record.ChannelSignal;
import org.beachmark.data.table.Column;
import org.beachmark.data.table.TableFile;
import org.beachmark.data.text.CellKind;
import org.beachmark.data.text.FileBytes;
import org.beachmark.data.workbook.Workbook;
import org.beachmark.report.CellText;
import org.beachmark.study.bind.InstalledReaders;
import org.beachmark.study.library.Library;

/**
 * The start of a data file, to look at and to pick columns in.
 *
 * @param columns its columns or channels; none if it cannot be taken apart
 * @param rows its first rows; without columns, each is one line as it is written
 * @param sheets the names of its sheets, if it is a workbook
 * @param chart a plot of the first rows of a table, if they hold numbers
 */
public record FileGlimpse(
    List<Heading> columns, List<List<String>> rows, List<String> sheets, Optional<Chart> chart) {
  /** That of a file which has not been read yet. */
  static final FileGlimpse NONE =
      new FileGlimpse(List.of(), List.of(), List.of(), Optional.empty());

  private static final int MOST_CURVES = 6;
  private static final int MOST_MARKERS = 60;
  private static final int MOST_ROWS = 200;
  private static final int MOST_CHANNELS = 100;
  private static final int HEAD_BYTES = 1 << 14;

  /**
   * A column or a channel.
   *
   * @param title its name for people
   * @param choice the value of a key that picks it and no other
   * @param names the other values that may pick it
   */
  public record Heading(String title, String choice, List<String> names) {}

  /**
   * Reads a file as the keys say: with the reader that is named or recognises it, or as a table.
   */
  public static FileGlimpse of(DataChoice choice, Library library) {
    List<String> sheets = Workbook.sheetNames(choice.file());
    try {
      FileBytes file = FileBytes.of(choice.file());
      Map<String, RecordReader> readers = InstalledReaders.of(library);
      Optional<RecordReader> reader =
          choice
              .reader()
              .map(readers::get)
              .or(() -> ChannelSignal.readerOf(file, List.copyOf(readers.values())));
      return reader.isPresent()
          ? of(reader.get().open(file))
          : of(TableFile.open(file, choice.format()), sheets);
    } catch (IOException | RuntimeException | LinkageError refused) {
      // The model's own reading tells what is wrong. Its lines as they are written help to mend it.
      return new FileGlimpse(List.of(), firstLines(choice.file()), sheets, Optional.empty());
    }
  }

  /** The index of the column that a key's value picks, if it picks one. */
  public OptionalInt indexOf(String value) {
    List<Predicate<Heading>> tests =
        List.of(
            column -> column.choice.equals(value),
            column -> column.names.stream().anyMatch(value::equalsIgnoreCase));
    List<Heading> found = Columns.bestMatches(columns, tests);
    return found.size() == 1 ? OptionalInt.of(columns.indexOf(found.get(0))) : OptionalInt.empty();
  }

  private static FileGlimpse of(TableFile table, List<String> sheets) {
    List<Heading> columns = new ArrayList<>();
    for (Column column : table.columns()) {
      String number = String.valueOf(column.index() + 1);
      String heading = column.heading();
      boolean isUnique =
          !heading.isEmpty()
              && !heading.equals("none")
              && table.columns().stream().filter(other -> other.heading().equals(heading)).count()
                  == 1;
      columns.add(
          new Heading(
              isUnique
                  ? heading
                  : (heading + " (column " + number + ")").replaceFirst("^ \\(c(.*)\\)", "C$1"),
              isUnique ? heading : number,
              Stream.concat(column.names().stream(), Stream.of(number)).toList()));
    }
    return new FileGlimpse(
        columns, table.sample().stream().limit(MOST_ROWS).toList(), sheets, plot(table));
  }

  /** Plots each column of numbers against the first one, or a single one against the row number. */
  private static Optional<Chart> plot(TableFile table) {
    List<Column> numbers =
        table.columns().stream()
            .filter(column -> column.content() == Column.Content.NUMBERS)
            .toList();
    // The columns of a matrix, which numbers head, are no curves.
    if (numbers.isEmpty()
        || numbers.stream().filter(column -> CellKind.of(column.heading()).isValue()).count() > 1) {
      return Optional.empty();
    }
    boolean alone =
        numbers.size() == 1
            || table.columns().stream()
                .anyMatch(column -> column.content() == Column.Content.TIME_STAMPS);
    double[] first = table.sample(numbers.get(0));
    double[] x = alone ? IntStream.rangeClosed(1, first.length).asDoubleStream().toArray() : first;
    Series.Style style = x.length > MOST_MARKERS ? Series.Style.LINE : Series.Style.POINTS;
    List<Series> curves =
        numbers.stream()
            .skip(alone ? 0 : 1)
            .limit(MOST_CURVES)
            .map(column -> Series.of(column.toString(), style, x, table.sample(column)))
            .toList();
    return Optional.of(
        new Chart(
            "First " + x.length + " rows",
            Axis.linear(alone ? "Row" : numbers.get(0).heading(), ""),
            Axis.linear(curves.size() == 1 ? curves.get(0).name() : "", ""),
            curves));
  }

  private static FileGlimpse of(Recording recording) throws IOException {
    List<Heading> columns = new ArrayList<>();
    List<List<String>> values = new ArrayList<>();
    for (Channel channel : recording.channels()) {
      String name = channel.name();
      String number = String.valueOf(channel.number());
      boolean isUnique =
          !name.isEmpty()
              && recording.channels().stream().filter(other -> other.name().equals(name)).count()
                  == 1;
      String title =
          new Field("", isUnique ? name : name + " (channel " + number + ")", channel.unit())
              .heading();
      columns.add(
          new Heading(
              title,
              isUnique ? name : number,
              List.of(name, title, name.replaceFirst(".*/", ""), number)));
      values.add(values.size() < MOST_CHANNELS ? firstValues(recording, channel) : List.of());
    }
    List<List<String>> rows =
        IntStream.range(0, values.stream().mapToInt(List::size).max().orElse(0))
            .mapToObj(
                row -> values.stream().map(one -> row < one.size() ? one.get(row) : "").toList())
            .toList();
    return new FileGlimpse(columns, rows, List.of(), Optional.empty());
  }

  private static List<String> firstValues(Recording recording, Channel channel) throws IOException {
    List<String> values = new ArrayList<>();
    try (Samples samples = recording.samples(channel)) {
      while (values.size() < MOST_ROWS && samples.next()) {
        values.add(Double.isNaN(samples.value()) ? "" : Figures.of(samples.value(), 6));
      }
    }
    return values;
  }

  private static List<List<String>> firstLines(Path file) {
    if (!Files.isRegularFile(file)) {
      return List.of();
    }
    try (InputStream in = Files.newInputStream(file)) {
      String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8);
      return head.contains("\0")
          ? List.of()
          : head.lines().limit(MOST_ROWS).map(line -> List.of(CellText.printable(line))).toList();
    } catch (IOException unreadable) {
      return List.of();
    }
  }
}
