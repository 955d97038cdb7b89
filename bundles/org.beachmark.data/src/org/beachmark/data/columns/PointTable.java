package org.beachmark.data.columns;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.api.DataFile;
import org.beachmark.api.Inline;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.math.Polyline;
import org.beachmark.data.table.Findings;
import org.beachmark.data.table.TableFile;
import org.beachmark.data.table.TableFormat;

/** Points of a curve that a study gives either as two lists or as two columns of a file. */
public record PointTable(
    @Param(label = "Data file", doc = "A table to take the points from, in place of the two lists")
        Optional<DataFile> file,
    @Param(
            label = "Column of positions",
            doc = "Its column of positions, by name or number",
            section = Param.Section.READING,
            role = Param.Role.COLUMN)
        Optional<String> xColumn,
    @Param(
            label = "Column of values",
            doc = "Its column of values, by name or number",
            section = Param.Section.READING,
            role = Param.Role.COLUMN)
        Optional<String> yColumn,
    @Param(
            label = "Unit of positions",
            doc = "Unit of its positions, in place of what the file says",
            section = Param.Section.READING)
        Optional<String> xUnit,
    @Param(
            label = "Unit of values",
            doc = "Unit of its values, in place of what the file says",
            section = Param.Section.READING)
        Optional<String> yUnit,
    @Inline TableFormat format) {
  /**
   * What the two columns hold.
   *
   * @param meaning what the user says that the file gives in place of a ΔK
   * @param ratio the stress ratio, if that is a maximum
   */
  public record Axes(Quantity x, Quantity y, Optional<Meaning> meaning, OptionalDouble ratio) {
    /** Two quantities, of which neither is a range. */
    public Axes(Quantity x, Quantity y) {
      this(x, y, Optional.empty(), OptionalDouble.empty());
    }
  }

  private record Loaded(Polyline line, Findings findings) {}

  /**
   * The points, from the file or else from the lists. Errors are reported at the key, which is that
   * of the list of positions.
   */
  public Polyline points(String key, List<Double> x, List<Double> y, Axes axes) {
    if (file.isEmpty()) {
      return new Polyline(
          key, x.stream().mapToDouble(v -> v).toArray(), y.stream().mapToDouble(v -> v).toArray());
    }
    if (!x.isEmpty() || !y.isEmpty()) {
      throw new InvalidInput(key, "both a file and lists are given; keep one of them");
    }
    return load(file.get(), axes).line;
  }

  /** Says how the file is read, if there is one. */
  public void describe(Axes axes, Notes notes) {
    file.ifPresent(given -> load(given, axes).findings.tell(notes));
  }

  private Loaded load(DataFile given, Axes axes) {
    return given.read(Loaded.class, List.of(this, axes), path -> read(path, axes));
  }

  private Loaded read(Path path, Axes axes) {
    ColumnPair pair =
        ColumnPair.read(
            TableFile.open(path, format),
            new Wanted(axes.x, "xColumn", xColumn, "xUnit", xUnit),
            new Wanted(axes.y, "yColumn", yColumn, "yUnit", yUnit),
            axes.meaning,
            axes.ratio);
    return new Loaded(new Polyline("file", pair.x(), pair.y()), pair.findings());
  }
}
