package org.beachmark.spectra.traffic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.beachmark.api.Inline;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.load.Coverage;
import org.beachmark.api.math.Polyline;
import org.beachmark.api.result.Figures;
import org.beachmark.data.columns.PointTable;
import org.beachmark.data.columns.Quantity;
import org.beachmark.data.rainflow.CycleMatrix;
import org.beachmark.data.rainflow.RainflowCounter;
import org.beachmark.data.rainflow.Residue;
import org.beachmark.spectra.CountedRanges;
import org.beachmark.spectra.CountedSpectrum;

/** Vehicles that cross an influence line one at a time. */
@Model(
    label = "Road traffic",
    doc =
        "Vehicles cross an influence line one at a time, and each passage is counted into closed cycles. The line is a file (m, and MPa for each kN) or the bending stress in a simple span. Models 3 and 4 are equivalent in damage only and never show an infinite life; model 2 serves that check alone.",
    source = "EN 1991-2, fatigue load models 3 (one transcription), 2 and 4 (two transcriptions)",
    range = "One lane, with no two vehicles on the line at once",
    keywords = {"eurocode", "EC1", "fatigue load model", "FLM", "bridge", "lorry", "truck"})
public record Traffic(
    @Param(
            label = "Load model",
            doc = "A load model of EN 1991-2",
            example = "flm4-long",
            section = Param.Section.MAIN,
            insteadOf = "vehicles")
        Optional<LoadModel> model,
    @Param(
            label = "Own vehicles",
            doc = "Vehicles of your own, in place of a load model",
            orElse = "[]")
        List<Vehicle> vehicles,
    @Param(label = "Lorries a year", doc = "Passages in a year", above = 0, example = "500000")
        double vehiclesPerYear,
    @Param(
            label = "Span",
            doc = "Length of a simple span, such as '30 m'",
            unit = "mm",
            atLeast = 500,
            example = "30 m",
            section = Param.Section.MAIN,
            insteadOf = "file")
        OptionalDouble span,
    @Param(
            label = "Place in the span",
            doc = "Place of the detail in that span, from 0 to 1",
            above = 0,
            below = 1,
            orElse = "0.5",
            section = Param.Section.MAIN)
        double position,
    @Param(
            label = "Section modulus",
            symbol = "W",
            doc = "Section modulus at the detail, for a simple span",
            unit = "mm^3",
            above = 0,
            example = "4e7",
            section = Param.Section.MAIN,
            insteadOf = "file")
        OptionalDouble sectionModulus,
    @Inline PointTable influence,
    @Param(
            label = "Permanent stress",
            doc = "Stress from the dead load",
            unit = "MPa",
            quantity = "dead load stress")
        OptionalDouble permanentStress)
    implements CountedSpectrum.Source {
  private static final PointTable.Axes AXES =
      new PointTable.Axes(Quantity.POSITION, Quantity.INFLUENCE);

  /** An influence line that ends above this share of its largest ordinate may be cut short. */
  private static final double OPEN_END = 0.1;

  /** Checks that the vehicles and the line are each given once. */
  public Traffic {
    if (model.isPresent() == vehicles.stream().anyMatch(vehicle -> vehicle.share() > 0)) {
      throw new InvalidInput("", "give either 'model', or 'vehicles' with a share above 0");
    }
    if (influence.file().isPresent() == span.isPresent()
        || span.isPresent() != sectionModulus.isPresent()) {
      throw new InvalidInput(
          "", "give either 'file' with an influence line, or 'span' and 'sectionModulus'");
    }
  }

  @Override
  public CountedSpectrum counted() {
    List<Vehicle> fleet = model.map(LoadModel::vehicles).orElse(vehicles);
    double total = fleet.stream().mapToDouble(Vehicle::share).sum();
    Polyline line = line();
    CycleMatrix classes = new CycleMatrix();
    for (Vehicle vehicle : fleet.stream().filter(v -> v.share() > 0).toList()) {
      double[] stress = vehicle.passage(line);
      // Rounding leaves tiny cycles where the stress is level, and these are not counted.
      double ripple = 1e-9 * Arrays.stream(stress).map(Math::abs).max().orElse(0);
      RainflowCounter counter =
          new RainflowCounter(
              (range, mean, count) -> {
                if (range > ripple) {
                  classes.cycle(range, mean, count * vehiclesPerYear * vehicle.share() / total);
                }
              });
      counter.add(stress, 0, stress.length);
      counter.finish(Residue.REPEATED);
    }
    CountedRanges cycles = CountedRanges.above(0, classes.cycles());
    return new CountedSpectrum(
        cycles, 1, permanentStress.orElse(0), true, coverage(), OptionalDouble.of(cycles.count()));
  }

  @Override
  public Coverage coverage() {
    return model.map(LoadModel::coverage).orElse(Coverage.OBSERVED);
  }

  @Override
  public void review(Notes notes) {
    influence.describe(AXES, notes);
    if (influence.file().isPresent()) {
      checkEnds(notes);
    }
    CountedRanges cycles = counted().counted();
    notes.note(
        "the traffic gives "
            + Figures.of(cycles.count())
            + " cycles a year, up to "
            + Figures.of(cycles.ranges().largest())
            + " MPa");
  }

  private void checkEnds(Notes notes) {
    double[] ordinates = givenLine().values();
    double end = Math.max(Math.abs(ordinates[0]), Math.abs(ordinates[ordinates.length - 1]));
    if (end > OPEN_END * Arrays.stream(ordinates).map(Math::abs).max().orElse(0)) {
      notes.warn(
          "the influence line ends at "
              + Figures.of(end, 3)
              + " MPa/kN, and is taken to drop to zero there; continue it, or add a last point at zero");
    }
  }

  /** The influence line as the file gives it, in MPa/kN against metres. */
  private Polyline givenLine() {
    return influence.points("file", List.of(), List.of(), AXES);
  }

  /** The influence line in MPa for each N against mm, with zero at both ends. */
  private Polyline line() {
    if (span.isPresent()) {
      double length = span.getAsDouble();
      return new Polyline(
          "span",
          new double[] {0, position * length, length},
          new double[] {0, position * (1 - position) * length / sectionModulus.getAsDouble(), 0});
    }
    Polyline given = givenLine();
    // The line drops to zero this many metres beyond each of its ends.
    double edge = 1e-6;
    DoubleStream ends = DoubleStream.of(given.start() - edge, given.end() + edge);
    double[] x = DoubleStream.concat(ends, Arrays.stream(given.positions())).sorted().toArray();
    return new Polyline(
        "file",
        Arrays.stream(x).map(m -> 1000 * m).toArray(),
        Arrays.stream(x)
            .map(m -> m < given.start() || m > given.end() ? 0 : given.applyAsDouble(m) / 1000)
            .toArray());
  }
}
