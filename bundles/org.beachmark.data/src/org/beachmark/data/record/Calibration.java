package org.beachmark.data.record;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.result.Figures;
import org.beachmark.data.columns.Quantity;
import org.beachmark.data.columns.StatedUnit;
import org.beachmark.data.heading.Dimension;
import org.beachmark.data.heading.Heading;
import org.beachmark.data.heading.Sense;
import org.beachmark.data.heading.Unit;

/** Takes a record's values to stress. */
public record Calibration(
    @Param(
            label = "MPa per unit",
            doc = "MPa for each unit of the file; with it, a unit in the heading is not converted",
            above = 0,
            section = Param.Section.READING)
        OptionalDouble scale,
    @Param(
            label = "Unit of strain",
            doc =
                "Unit of a record of strain, if its heading has none: microstrain, mm/m, % or m/m",
            section = Param.Section.READING)
        Optional<String> strain,
    @Param(
            label = "Young's modulus",
            symbol = "E",
            doc = "Young's modulus, for a record of strain",
            unit = "MPa",
            atLeast = 1000,
            orElse = "210000",
            section = Param.Section.READING)
        double modulus) {
  /** A calibration is built for each sample, and its unit need be taken apart only once. */
  private static final Map<String, Unit> STRAIN_UNITS = new ConcurrentHashMap<>();

  /** Checks that there is one way to convert. */
  public Calibration {
    if (scale.isPresent() && strain.isPresent()) {
      throw new InvalidInput("strain", "both 'scale' and 'strain' are given; keep one of them");
    }
    if (strain.isPresent() && !strainUnit(strain.get()).is(Dimension.STRAIN)) {
      throw new InvalidInput(
          "strain",
          "'" + strain.get() + "' is no unit of strain; give microstrain, mm/m, % or m/m");
    }
  }

  /** The MPa for each unit of a record; empty if it is no stress or strain. */
  public OptionalDouble factor(SignalUnit signal, Notes notes) {
    String name = signal.text();
    if (scale.isPresent()) {
      notes.note(
          "one unit of the record"
              + (name.isEmpty() ? "" : " (" + name + ")")
              + " is "
              + Figures.of(scale.getAsDouble())
              + " MPa");
      return scale;
    }
    Optional<Unit> own =
        signal
            .stated()
            .map(found -> found.unit().is(Dimension.PERCENT) ? strainUnit("%") : found.unit());
    Optional<Unit> unit = strain.map(Calibration::strainUnit).or(() -> own);
    if (own.isPresent() && !own.get().equalsInSize(unit.get()) && !name.equals("-")) {
      throw new InvalidInput(
          "strain",
          "'strain' says "
              + strain.orElse("")
              + " and the file says "
              + name
              + "; remove 'strain', or correct the heading");
    }
    String origin = signal.stated().map(StatedUnit::origin).orElse("");
    if (unit.isEmpty()) {
      return OptionalDouble.of(byDefault(signal, notes));
    } else if (unit.get().is(Dimension.STRAIN)) {
      notes.note(
          "the record is a strain in "
              + unit.get()
              + origin
              + ", converted with a modulus of "
              + Figures.of(modulus, 7)
              + " MPa");
      return OptionalDouble.of(unit.get().size() * modulus);
    } else if (unit.get().is(Dimension.STRESS)) {
      notes.note(
          (Math.abs(unit.get().size() - 1) < 1e-12
                  ? "the record is in MPa"
                  : "the record is converted from " + name + " to MPa")
              + origin);
      return OptionalDouble.of(unit.get().size());
    }
    return OptionalDouble.empty();
  }

  /** Warns if the largest range in MPa is implausible, unless the user has stated the unit. */
  public void checkPlausible(SignalUnit signal, double largest, Notes notes) {
    if (scale.isEmpty() && strain.isEmpty() && !signal.confirmed()) {
      Quantity.RANGE.checkPlausible(largest, "unit", notes);
    }
  }

  private static Unit strainUnit(String text) {
    return STRAIN_UNITS.computeIfAbsent(text, given -> Unit.of(given, true));
  }

  private static double byDefault(SignalUnit signal, Notes notes) {
    Heading heading = signal.heading();
    if (heading.says(Sense.STRAIN) && !heading.says(Sense.STRESS)) {
      throw new InvalidInput(
          "file",
          "by its heading the record is a strain, and nothing gives its unit; set 'unit' to microstrain, mm/m, % or m/m");
    }
    if (heading.says(Sense.FORCE) && !heading.says(Sense.STRESS)) {
      notes.warn(
          "by its heading the record is no stress, and it is taken as MPa; set its 'unit', or 'scale'");
    }
    if (signal.expected()) {
      notes.warn(
          "the file leaves the channel's unit empty, and it is taken as MPa; set its 'unit', or 'scale'");
    }
    notes.note("the record is taken as MPa");
    return 1;
  }
}
