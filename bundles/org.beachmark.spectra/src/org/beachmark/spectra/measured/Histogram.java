package org.beachmark.spectra.measured;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beachmark.api.DataFile;
import org.beachmark.api.Inline;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.load.CountedCycles;
import org.beachmark.api.load.Coverage;
import org.beachmark.api.load.Cycle;
import org.beachmark.api.load.CycleDistribution;
import org.beachmark.api.load.StressCycles;
import org.beachmark.api.result.Figures;
import org.beachmark.data.columns.RangeOptions;
import org.beachmark.data.cycles.CycleOptions;
import org.beachmark.data.cycles.TabledCycles;
import org.beachmark.spectra.CountedRanges;
import org.beachmark.spectra.Duty;
import org.beachmark.spectra.DutySpectrum;
import org.beachmark.spectra.moments.StretchedRanges;

/** Ranges with their counts. */
@Model(
    label = "Histogram",
    doc =
        "Ranges with their counts, listed or from a file. Only the proportions of the counts matter; cyclesPerYear sets the rate. With means it is a rainflow matrix, in which a range may occur at several levels.",
    keywords = {
      "rainflow",
      "counted cycles",
      "load",
      "blocks",
      "bins",
      "table",
      "variable amplitude"
    })
public record Histogram(
    @Param(
            label = "Stress range",
            symbol = "Δσ",
            doc = "Stress ranges",
            unit = "MPa",
            atLeast = 0,
            orElse = "[]",
            example = "[40, 80, 120]",
            table = "Cycles",
            insteadOf = "file")
        List<Double> ranges,
    @Param(
            label = "Count",
            symbol = "n",
            doc = "Cycles at each range",
            atLeast = 0,
            orElse = "[]",
            example = "[1000, 100, 10]",
            table = "Cycles",
            insteadOf = "file",
            role = Param.Role.COUNT)
        List<Double> counts,
    @Param(
            label = "Mean of the class",
            doc = "Mean stress at each range, in place of one level for all",
            unit = "MPa",
            orElse = "[]",
            table = "Cycles",
            insteadOf = "file")
        List<Double> means,
    @Param(
            label = "Data file",
            doc = "A table or matrix of cycles, in place of the lists",
            section = Param.Section.MAIN)
        Optional<DataFile> file,
    @Inline CycleOptions columns,
    @Inline RangeOptions stresses,
    @Inline Duty duty)
    implements DutySpectrum {
  /** In MPa. */
  private static final double STRONGEST_STEEL = 1000;

  private record Loaded(CountedRanges counted, TabledCycles table) {}

  /** Checks that the ranges and their levels are each given once. */
  public Histogram {
    if (file.isPresent() != (ranges.isEmpty() && counts.isEmpty())) {
      throw new InvalidInput("", "give either 'file', or 'ranges' and 'counts'");
    }
    if (!means.isEmpty() && file.isPresent()) {
      throw new InvalidInput("means", "a list cannot go with a file; name its 'meanColumn'");
    }
    if (!means.isEmpty() && (means.size() != ranges.size() || means.size() != counts.size())) {
      throw new InvalidInput(
          "means",
          "there are "
              + means.size()
              + " means for "
              + ranges.size()
              + " ranges and "
              + counts.size()
              + " counts; give one of each for every class");
    }
    if (columns.namesMeans() && file.isEmpty()) {
      throw new InvalidInput("meanColumn", "there is no file; give 'file', or list 'means'");
    }
    if ((columns.namesMeans() || !means.isEmpty()) && duty.statesLevel()) {
      throw new InvalidInput(
          "",
          "the stress level is given twice; keep the means, or 'ratio', 'meanStress' or 'minimumStress'");
    }
  }

  @Override
  public CycleDistribution distribution() {
    if (file.isPresent()) {
      Loaded loaded = load(file.get());
      double scale = scale(loaded);
      return scale == 1
          ? loaded.counted.ranges()
          : new StretchedRanges(loaded.counted.ranges(), scale, 0);
    }
    return CycleDistribution.ofLevels(
        ranges.stream().mapToDouble(v -> v).toArray(),
        counts.stream().mapToDouble(v -> v).toArray());
  }

  @Override
  public StressCycles cycles(double rangeFactor) {
    return hasMeans()
        ? StressCycles.of(withMeans().withRangesTimes(rangeFactor))
        : DutySpectrum.super.cycles(rangeFactor);
  }

  @Override
  public boolean statesLevel() {
    return hasMeans() || duty.statesLevel();
  }

  @Override
  public double peak(double range) {
    return hasMeans() ? withMeans().peakAt(range) : duty.peak(range);
  }

  @Override
  public Coverage coverage() {
    return Coverage.OBSERVED;
  }

  @Override
  public void review(Notes notes) {
    if (distribution().largest() == 0) {
      throw new InvalidInput("", "every range is zero; give a range above 0");
    }
    if (file.isPresent()) {
      Loaded loaded = load(file.get());
      loaded.table.findings().tell(notes);
      loaded
          .table
          .scale()
          .review(loaded.counted.ranges().largest(), stresses.youngsModulus(), duty.ratio(), notes);
      notes.note(
          "the histogram has "
              + loaded.table.cycles().size()
              + " levels up to "
              + Figures.of(distribution().largest())
              + " MPa");
    }
    tellOfSum(notes);
    means.stream()
        .filter(mean -> Math.abs(mean) >= STRONGEST_STEEL)
        .findFirst()
        .ifPresent(
            mean ->
                notes.warn(
                    "a mean stress of "
                        + Figures.of(mean)
                        + " MPa is beyond the strength of structural steels; check the order of the columns, and the unit"));
  }

  /**
   * People paste the counts of a year, and must see that a stated rate takes the place of these.
   */
  private void tellOfSum(Notes notes) {
    if (duty.cyclesPerYear().isEmpty()) {
      return;
    }
    double sum =
        file.isPresent()
            ? load(file.get()).table.cycles().stream().mapToDouble(Cycle::count).sum()
            : counts.stream().mapToDouble(count -> count).sum();
    double rate = duty.cyclesPerYear().getAsDouble();
    boolean isYearly = Math.abs(rate / sum - 1) < 1e-3;
    notes.note(
        "the counts add up to "
            + Figures.of(sum)
            + (isYearly
                ? ", the cycles of one year"
                : ", and are scaled by "
                    + Figures.of(rate / sum)
                    + " to the "
                    + Figures.of(rate)
                    + " cycles of a year"));
  }

  private boolean hasMeans() {
    return file.isPresent() ? load(file.get()).table.hasMeans() : !means.isEmpty();
  }

  private CountedCycles withMeans() {
    return file.isPresent()
        ? load(file.get()).counted.cycles().scaled(scale(load(file.get())), 0)
        : CountedCycles.of(
            IntStream.range(0, means.size())
                .mapToObj(i -> new Cycle(ranges.get(i), means.get(i), counts.get(i)))
                .toList());
  }

  private TabledCycles.StudyLevel level() {
    if (duty.ratio().isPresent()) {
      return TabledCycles.StudyLevel.RATIO;
    }
    return duty.statesLevel() ? TabledCycles.StudyLevel.STRESS : TabledCycles.StudyLevel.NONE;
  }

  private double scale(Loaded loaded) {
    return loaded.table.scale().factor(stresses.youngsModulus(), duty.ratio());
  }

  private Loaded load(DataFile given) {
    return given.read(
        Loaded.class, List.of(columns, stresses.meaning(), stresses.unit(), level()), this::read);
  }

  private Loaded read(Path path) {
    TabledCycles table = TabledCycles.read(path, columns, stresses, level());
    return new Loaded(CountedRanges.of(table.cycles()), table);
  }
}
