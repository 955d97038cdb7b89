package org.beachmark.spectra.psd;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.api.DataFile;
import org.beachmark.api.Inline;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.load.CycleDistribution;
import org.beachmark.api.load.DistributedCycles;
import org.beachmark.api.load.Spectrum;
import org.beachmark.api.load.StressCycles;
import org.beachmark.api.math.Polyline;
import org.beachmark.api.result.Figures;
import org.beachmark.data.columns.ColumnPair;
import org.beachmark.data.columns.Columns;
import org.beachmark.data.columns.Quantity;
import org.beachmark.data.columns.ScaledColumn;
import org.beachmark.data.columns.Wanted;
import org.beachmark.data.heading.Dimension;
import org.beachmark.data.heading.Sense;
import org.beachmark.data.heading.Unit;
import org.beachmark.data.table.Column;
import org.beachmark.data.table.Findings;
import org.beachmark.data.table.TableFile;
import org.beachmark.data.table.TableFormat;
import org.beachmark.spectra.Duty;
import org.beachmark.spectra.moments.StretchedRanges;

/** Cycles from a power spectral density. */
@Model(
    label = "Power spectrum",
    doc =
        "Cycles and their rate from the one-sided power spectral density of a stationary Gaussian stress.",
    equation =
        "m_i = ∫ f^i G(f) df, exact for straight lines between the points on linear axes; the method turns m0, m1, m2 and m4 into a mix of Weibull ranges",
    source =
        "Narrow band and Zhao-Baker: JCSS Probabilistic Model Code, part 3, annex B. Dirlik and Tovo-Benasciutti: as transcribed in two public codes",
    keywords = {"load", "PSD", "spectral density", "frequency domain", "vibration"})
public record Psd(
    @Param(
            label = "Power spectrum",
            doc = "A table of frequency and spectral density, in MPa² for each unit of frequency")
        DataFile file,
    @Param(
            label = "Column of densities",
            doc = "Its column of densities, by name or number",
            section = Param.Section.READING,
            role = Param.Role.COLUMN)
        Optional<String> column,
    @Param(
            label = "Column of frequencies",
            doc = "Its column of frequencies, by name or number",
            section = Param.Section.READING,
            role = Param.Role.COLUMN)
        Optional<String> frequencyColumn,
    @Param(
            label = "Unit of frequency",
            doc = "Unit of frequency, if the heading has none; without either it is Hz",
            section = Param.Section.READING)
        Optional<Frequency> frequency,
    @Param(
            label = "Unit of density",
            doc = "Unit of the densities, in place of what the file says, such as Pa^2/Hz",
            section = Param.Section.READING)
        Optional<String> unit,
    @Param(
            label = "Method",
            doc = "How ranges follow from the spectrum",
            orElse = "dirlik",
            section = Param.Section.MAIN)
        Method method,
    @Param(label = "Factor on the stress", doc = "Factor on the stress", above = 0, orElse = "1")
        double scale,
    @Param(
            label = "Mean stress",
            doc = "Mean stress of the process",
            unit = "MPa",
            quantity = "mean stress")
        OptionalDouble meanStress,
    @Inline TableFormat format)
    implements Spectrum {
  /** The unit of frequency. */
  public enum Frequency {
    HERTZ,
    RADIANS_PER_SECOND
  }

  /** The spectral method. */
  public enum Method {
    NARROW_BAND,
    ZHAO_BAKER,
    DIRLIK,
    TOVO_BENASCIUTTI
  }

  private record Loaded(SpectralMoments.Cycles cycles, Findings findings, double sd) {}

  @Override
  public CycleDistribution distribution() {
    return new StretchedRanges(load().cycles.ranges(), scale, 0);
  }

  @Override
  public OptionalDouble cyclesPerYear() {
    return OptionalDouble.of(load().cycles.perSecond() * Duty.SECONDS_PER_YEAR);
  }

  @Override
  public boolean statesLevel() {
    return meanStress.isPresent();
  }

  @Override
  public double peak(double range) {
    return meanStress.orElse(0) + range / 2;
  }

  @Override
  public StressCycles cycles(double rangeFactor) {
    return StressCycles.of(
        new DistributedCycles(distribution(), rangeFactor, meanStress.orElse(0), 0.5));
  }

  @Override
  public void review(Notes notes) {
    load().findings.tell(notes);
    if (unit.isEmpty()) {
      // The largest ranges of a Gaussian stress are some eight standard deviations.
      Quantity.RANGE.checkPlausible(8 * load().sd * scale, "unit", notes);
    }
  }

  private Loaded load() {
    return file.read(
        Loaded.class,
        List.of(column, frequencyColumn, frequency, unit, method, format),
        this::read);
  }

  private Loaded read(Path path) {
    TableFile table = TableFile.open(path, format);
    Columns columns = new Columns(table);
    List<ScaledColumn> chosen =
        columns.choose(
            new Wanted(
                Quantity.FREQUENCY,
                "frequencyColumn",
                frequencyColumn,
                "frequency",
                frequency.map(given -> given == Frequency.HERTZ ? "Hz" : "rad/s")),
            new Wanted(Quantity.DENSITY, "column", column, "unit", unit));
    ScaledColumn frequencies = chosen.get(0);
    checkFrequencyUnit(table, frequencies);
    ScaledColumn densities = oneSided(table, perHertz(table, frequencies, chosen.get(1)));
    ColumnPair points =
        ColumnPair.read(columns, frequencies::of, frequencies.toString(), densities);
    SpectralMoments moments =
        SpectralMoments.of(new Polyline("file", points.x(), points.y()).positions(), points.y());
    if (!(moments.m2() > 0)) {
      throw table.fault("the spectrum has no power above 0 Hz; choose another column");
    }
    SpectralMoments.Cycles cycles =
        switch (method) {
          case NARROW_BAND -> moments.narrowBand();
          case ZHAO_BAKER -> moments.zhaoBaker();
          case DIRLIK -> moments.dirlik();
          case TOVO_BENASCIUTTI -> moments.tovoBenasciutti();
        };
    Findings findings = points.findings();
    findings.note(
        "with straight lines between its points, the spectrum has the standard deviation "
            + Figures.of(Math.sqrt(moments.m0()))
            + " MPa, irregularity "
            + Figures.of(moments.irregularity(), 3)
            + ", and "
            + Figures.of(cycles.perSecond())
            + " cycles a second");
    return new Loaded(cycles, findings, Math.sqrt(moments.m0()));
  }

  private ScaledColumn oneSided(TableFile table, ScaledColumn densities) {
    Column given = densities.column();
    if (unit.isEmpty()
        && densities.unit().filter(stated -> stated.is(Dimension.STRESS_SQUARED)).isPresent()) {
      table.warn(
          given
              + " may hold the power of each line, and is taken as a density; divide it by the step in frequency, or set 'unit' to MPa^2/Hz");
    }
    if (given.says(Sense.DOUBLE)) {
      return densities.times(2, "two-sided and so doubled");
    }
    table.warnAt(
        table
            .remarks()
            .saying(Sense.DOUBLE)
            .filter(line -> !given.heading().matches("(?i).*one.sided.*")),
        "may speak of a two-sided spectrum, and "
            + given
            + " is taken as one-sided; write which in its heading");
    return densities;
  }

  private void checkFrequencyUnit(TableFile table, ScaledColumn frequencies) {
    Column given = frequencies.column();
    if (frequencies.unit().isEmpty()
        && given.heading().matches("(?iu)(omega|ω|w)\\b.*|.*(angular|circular|kreis).*")) {
      throw table.fault(given + " may be in rad/s; set 'frequency' to hertz or radians-per-second");
    }
    Optional<Unit> headed = given.meaning().unit().filter(stated -> !stated.is(Dimension.NUMBER));
    if (headed.isPresent() && !headed.get().equalsInSize(frequencies.unit().orElseThrow())) {
      throw new InvalidInput(
          "frequency",
          "the file's heading says "
              + headed.get()
              + "; remove 'frequency', or convert the column to Hz or rad/s");
    }
  }

  /**
   * A density that does not say for which unit of frequency it is, is for that of the other column.
   */
  private static ScaledColumn perHertz(
      TableFile table, ScaledColumn frequencies, ScaledColumn densities) {
    if (frequencies.factor() == 1
        || densities.unit().filter(given -> given.text().matches("(?i).*(hz|rad).*")).isPresent()) {
      return densities;
    } else if (frequencies.factor() > 1) {
      throw table.fault(
          densities.column()
              + " must be a density for each Hz, kHz or rad/s; state which in its heading, as in [MPa^2/Hz]");
    }
    return densities.times(2 * Math.PI, "for each rad/s");
  }
}
