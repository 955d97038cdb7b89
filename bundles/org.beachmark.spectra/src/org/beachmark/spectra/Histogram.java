package org.beachmark.spectra;

import java.util.List;
import java.util.Optional;
import org.beachmark.api.DataFile;
import org.beachmark.api.Inline;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.load.CycleDistribution;
import org.beachmark.api.result.Figures;
import org.beachmark.data.Columns;
import org.beachmark.data.Quantity;
import org.beachmark.data.Reading;
import org.beachmark.data.TableFile;
import org.beachmark.data.TableFormat;

/** Ranges with their counts. */
@Model(
    label = "Histogram",
    doc =
        "Ranges with their counts, listed or from a file. Only the proportions of the counts matter; cyclesPerYear sets the rate.")
public record Histogram(
    @Param(
            doc = "Stress ranges",
            unit = "MPa",
            atLeast = 0,
            orElse = "[]",
            example = "[40, 80, 120]")
        List<Double> ranges,
    @Param(doc = "Cycles at each range", atLeast = 0, orElse = "[]", example = "[1000, 100, 10]")
        List<Double> counts,
    @Param(doc = "A table of ranges and counts, in place of the two lists") Optional<DataFile> file,
    @Param(doc = "Its column of ranges, by name or number") Optional<String> rangeColumn,
    @Param(doc = "Its column of counts, by name or number") Optional<String> countColumn,
    @Inline TableFormat format,
    @Inline Duty duty)
    implements DutySpectrum {
  private record Loaded(CycleDistribution cycles, String description) {}

  /** Checks that the levels are given once. */
  public Histogram {
    if (file.isPresent() != (ranges.isEmpty() && counts.isEmpty())) {
      throw new InvalidInput("", "give either 'file', or 'ranges' and 'counts'");
    }
  }

  @Override
  public CycleDistribution distribution() {
    return file.isPresent()
        ? load(file.get()).cycles
        : CycleDistribution.ofLevels(
            ranges.stream().mapToDouble(v -> v).toArray(),
            counts.stream().mapToDouble(v -> v).toArray());
  }

  @Override
  public void review(Notes notes) {
    if (distribution().largest() == 0) {
      throw new InvalidInput("", "every range is zero; give a range above 0");
    }
    file.ifPresent(given -> notes.note(load(given).description));
  }

  private Loaded load(DataFile given) {
    return given.read(
        Loaded.class,
        List.of(rangeColumn, countColumn, format),
        path -> {
          TableFile table = TableFile.open(path, format);
          List<Reading> readings =
              Columns.choose(
                  table,
                  new Columns.Wanted(Quantity.RANGE, "rangeColumn", rangeColumn),
                  new Columns.Wanted(Quantity.CYCLES, "countColumn", countColumn));
          double[][] values = table.read(readings);
          CycleDistribution cycles = CycleDistribution.ofLevels(values[0], values[1]);
          return new Loaded(
              cycles,
              table.describe(readings)
                  + "; "
                  + values[0].length
                  + " levels up to "
                  + Figures.of(cycles.largest())
                  + " MPa");
        });
  }
}
