package org.beachmark.ui.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beachmark.api.record.Channel;
import org.beachmark.api.record.RecordReader;
import org.beachmark.api.record.Recording;
import org.beachmark.api.record.Samples;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Series;
import org.beachmark.api.result.Table;
import org.beachmark.api.result.TableBuilder;
import org.beachmark.data.record.ChannelSignal;
import org.beachmark.data.table.Column;
import org.beachmark.data.table.TableFile;
import org.beachmark.data.table.TableFormat;
import org.beachmark.data.text.CellKind;
import org.beachmark.data.text.FileBytes;

/**
 * The start of a data file, to look at.
 *
 * @param rows its first rows
 * @param chart a plot of them, if they hold numbers
 * @param series the names of its channels, or of its columns of numbers
 */
record FileGlimpse(Table rows, Optional<Chart> chart, List<String> series) {
  private static final int MOST_ROWS = 200;
  private static final int MOST_SAMPLES = 2000;
  private static final int MOST_CHANNELS = 12;
  private static final int MOST_CURVES = 6;

  /** A column or a channel, with its first values. */
  private record Curve(String name, double[] x, double[] y) {}

  /** Reads it with the reader that recognises it, and else as a table. */
  static FileGlimpse of(Path path, List<RecordReader> readers) {
    FileBytes file = FileBytes.of(path);
    Optional<RecordReader> reader = ChannelSignal.readerOf(file, readers);
    try {
      return reader.isPresent()
          ? of(reader.get().open(file))
          : of(TableFile.open(file, TableFormat.AUTOMATIC));
    } catch (IOException e) {
      throw file.fault(String.valueOf(e.getMessage()));
    }
  }

  /** Plots each column of numbers against the first one, or a single one against the row number. */
  private static FileGlimpse of(TableFile table) {
    TableBuilder<List<String>> rows =
        new TableBuilder<>(table.sample().stream().limit(MOST_ROWS).toList());
    for (Column column : table.columns()) {
      int index = column.index();
      String heading = column.heading().isEmpty() ? "Column " + (index + 1) : column.heading();
      rows.column(new Field("", heading), row -> index < row.size() ? row.get(index) : Table.BLANK);
    }
    List<Column> numbers =
        table.columns().stream()
            .filter(column -> column.content() == Column.Content.NUMBERS)
            .toList();
    boolean alone =
        numbers.size() == 1
            || table.columns().stream()
                .anyMatch(column -> column.content() == Column.Content.TIME_STAMPS);
    List<Curve> curves =
        numbers.stream()
            .skip(alone ? 0 : 1)
            .map(
                column ->
                    new Curve(
                        column.toString(),
                        alone
                            ? counting(table.sample(column).length)
                            : table.sample(numbers.get(0)),
                        table.sample(column)))
            .toList();
    // The columns of a matrix, which numbers head, are no curves.
    boolean matrix =
        numbers.stream().skip(1).filter(column -> CellKind.of(column.heading()).isValue()).count()
            > 1;
    return new FileGlimpse(
        rows.build("rows", ""),
        plot(
            matrix ? List.of() : curves,
            alone || numbers.isEmpty() ? "Row" : numbers.get(0).heading()),
        numbers.stream()
            .map(
                column ->
                    column.heading().isEmpty()
                        ? String.valueOf(column.index() + 1)
                        : column.heading())
            .toList());
  }

  private static FileGlimpse of(Recording recording) throws IOException {
    List<Curve> curves = new ArrayList<>();
    for (Channel channel : recording.channels().stream().limit(MOST_CHANNELS).toList()) {
      DoubleStream.Builder values = DoubleStream.builder();
      try (Samples samples = recording.samples(channel)) {
        for (int i = 0; i < MOST_SAMPLES && samples.next(); i++) {
          values.add(samples.value());
        }
      }
      double[] y = values.build().toArray();
      curves.add(
          new Curve(
              new Field("", channel.name(), channel.unit()).heading(), counting(y.length), y));
    }
    int count =
        Math.min(MOST_ROWS, curves.stream().mapToInt(curve -> curve.y.length).max().orElse(0));
    TableBuilder<Integer> rows = new TableBuilder<>(IntStream.range(0, count).boxed().toList());
    for (Curve curve : curves) {
      rows.column(
          new Field("", curve.name),
          row -> row < curve.y.length && !Double.isNaN(curve.y[row]) ? curve.y[row] : Table.BLANK);
    }
    return new FileGlimpse(
        rows.build("rows", ""),
        plot(curves, "Sample"),
        recording.channels().stream().map(Channel::name).toList());
  }

  private static Optional<Chart> plot(List<Curve> curves, String along) {
    int count = curves.stream().mapToInt(curve -> curve.y.length).max().orElse(0);
    Series.Style style = count > 60 ? Series.Style.LINE : Series.Style.POINTS;
    return count == 0
        ? Optional.empty()
        : Optional.of(
            new Chart(
                "The first " + count + " rows",
                Axis.linear(along, ""),
                Axis.linear(curves.size() == 1 ? curves.get(0).name : "", ""),
                curves.stream()
                    .limit(MOST_CURVES)
                    .map(curve -> Series.of(curve.name, style, curve.x, curve.y))
                    .toList()));
  }

  private static double[] counting(int count) {
    return IntStream.rangeClosed(1, count).asDoubleStream().toArray();
  }
}
