package org.beachmark.spectra.measured;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.beachmark.api.DataFile;
import org.beachmark.api.Inline;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.load.Coverage;
import org.beachmark.api.load.Cycle;
import org.beachmark.api.result.Figures;
import org.beachmark.data.rainflow.CycleMatrix;
import org.beachmark.data.record.Calibration;
import org.beachmark.data.record.CountedRecord;
import org.beachmark.data.record.Envelope;
import org.beachmark.data.record.RecordCounter;
import org.beachmark.data.record.RecordOptions;
import org.beachmark.spectra.CountedRanges;
import org.beachmark.spectra.CountedSpectrum;
import org.beachmark.spectra.Duty;

/** The rainflow cycles of a measured record. */
@Model(
    label = "Measured record",
    doc =
        "The rainflow cycles of a record of stress or strain, with their means. A time column, a sample rate or a duration gives the cycles in a year.",
    source = "ASTM E1049 rainflow counting",
    keywords = {"rainflow", "strain gauge", "time series", "monitoring"})
public record History(
    @Param(label = "Record", doc = "The record, or its pieces in order", order = -1)
        List<DataFile> file,
    @Inline RecordOptions options,
    @Inline Calibration calibration,
    @Param(
            label = "Smallest range counted",
            doc = "Smaller cycles are left out, and do not count towards the life",
            unit = "MPa",
            atLeast = 0,
            orElse = "0",
            section = Param.Section.MAIN)
        double gate,
    @Param(
            label = "Samples a second",
            doc = "Samples in a second, if the file has no time column",
            above = 0,
            section = Param.Section.READING)
        OptionalDouble sampleRate,
    @Param(
            label = "Repeats a year",
            doc = "How often the record occurs in a year, in place of its duration",
            above = 0,
            section = Param.Section.MAIN)
        OptionalDouble repeatsPerYear,
    @Param(
            label = "Permanent stress",
            doc = "Stress that the gauge does not see, such as that of dead load",
            unit = "MPa",
            quantity = "dead load stress")
        OptionalDouble permanentStress)
    implements CountedSpectrum.Source, CountedRecord.Source {
  private record Loaded(
      List<Cycle> cycles, RecordCounter.Summary summary, List<Envelope.Point> envelope) {}

  /** Checks that there is a file, and one way to tell the rate. */
  public History {
    if (file.isEmpty()) {
      throw new InvalidInput("file", "the list of files is empty; name the record");
    }
    if (sampleRate.isPresent() && repeatsPerYear.isPresent()) {
      throw new InvalidInput(
          "sampleRate", "both 'sampleRate' and 'repeatsPerYear' are given; keep one of them");
    }
  }

  @Override
  public CountedSpectrum counted() {
    Loaded loaded = load();
    double scale = scale(loaded.summary, Notes.NONE);
    double gateInFile = gate / scale;
    CountedRanges cycles =
        cached(
            CountedRanges.class,
            List.of(file, options, gateInFile),
            () -> CountedRanges.above(gateInFile, loaded.cycles));
    OptionalDouble seconds = seconds(loaded.summary);
    double repeats =
        repeatsPerYear.orElse(
            seconds.isPresent() ? Duty.SECONDS_PER_YEAR / seconds.getAsDouble() : 0);
    return new CountedSpectrum(
        cycles,
        scale,
        permanentStress.orElse(0),
        false,
        coverage(),
        repeats > 0 ? OptionalDouble.of(repeats * cycles.count()) : OptionalDouble.empty());
  }

  @Override
  public CountedRecord countedRecord() {
    Loaded loaded = load();
    double scale = scale(loaded.summary, Notes.NONE);
    double permanent = permanentStress.orElse(0);
    return new CountedRecord(
        loaded.envelope.stream()
            .map(point -> new Envelope.Point(point.index(), scale * point.value() + permanent))
            .toList(),
        loaded.summary.samples(),
        seconds(loaded.summary),
        loaded.cycles.stream()
            .filter(cycle -> cycle.range() >= gate / scale * (1 - 1e-12))
            .map(
                cycle ->
                    new Cycle(
                        scale * cycle.range(), scale * cycle.mean() + permanent, cycle.count()))
            .toList());
  }

  @Override
  public Coverage coverage() {
    return Coverage.OBSERVED;
  }

  @Override
  public void review(Notes notes) {
    load().summary.tell(notes);
    scale(load().summary, notes);
    OptionalDouble timed = load().summary.seconds();
    double ownRate = load().summary.samples() / timed.orElse(Double.NaN);
    if (Math.abs(sampleRate.orElse(ownRate) / ownRate - 1) > 0.01) {
      notes.warn(
          "'sampleRate' replaces the file's own times, which give "
              + Figures.of(ownRate)
              + " samples a second; remove it, or set 'timeColumn' to none");
    }
    CountedSpectrum counted = counted();
    calibration.checkPlausible(load().summary.unit(), counted.distribution().largest(), notes);
    notes.note(
        "the record has "
            + Figures.of(counted.counted().count(), 9)
            + " cycles up to "
            + Figures.of(counted.distribution().largest())
            + " MPa"
            + (counted.cyclesPerYear().isPresent()
                ? ", which is " + Figures.of(counted.cyclesPerYear().getAsDouble()) + " a year"
                : ""));
  }

  private OptionalDouble seconds(RecordCounter.Summary summary) {
    return sampleRate.isPresent()
        ? OptionalDouble.of(summary.samples() / sampleRate.getAsDouble())
        : summary.seconds();
  }

  /** The MPa for each unit of the record. */
  private double scale(RecordCounter.Summary summary, Notes notes) {
    String unit = summary.unit().text();
    OptionalDouble factor = calibration.factor(summary.unit(), notes);
    if (factor.isEmpty()) {
      throw new InvalidInput(
          "file",
          "the record is in '"
              + unit
              + "', which is no stress or strain; give 'scale' in MPa for each "
              + unit);
    }
    return factor.getAsDouble();
  }

  private Loaded load() {
    return cached(Loaded.class, List.of(file, options), this::count);
  }

  private Loaded count() {
    CycleMatrix classes = new CycleMatrix();
    RecordCounter counter =
        new RecordCounter(
            file.stream().map(DataFile::path).toList(), options, file.get(0).readers());
    RecordCounter.Summary summary = counter.count(classes);
    return new Loaded(classes.cycles(), summary, counter.envelope());
  }

  /**
   * The first file keeps what is worked out from the whole record, so that samples do not count it
   * again.
   */
  private <T> T cached(Class<T> type, Object key, Supplier<T> work) {
    return file.get(0).read(type, key, path -> work.get());
  }
}
