package org.beachmark.laws.fit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beachmark.api.CalculationFailure;
import org.beachmark.api.DataFile;
import org.beachmark.api.Inline;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.assess.Analysis;
import org.beachmark.api.assess.Execution;
import org.beachmark.api.crack.Crack;
import org.beachmark.api.crack.Geometry;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.Result;
import org.beachmark.data.columns.ColumnPair;
import org.beachmark.data.columns.Meaning;
import org.beachmark.data.columns.Quantity;
import org.beachmark.data.columns.Wanted;
import org.beachmark.data.fit.BrokenLine;
import org.beachmark.data.fit.FittedParameters;
import org.beachmark.data.fit.LineFit;
import org.beachmark.data.heading.Sense;
import org.beachmark.data.table.Findings;
import org.beachmark.data.table.TableFile;
import org.beachmark.data.table.TableFormat;

/** A growth law from tests. */
@Model(
    label = "Fit a growth law",
    doc =
        "Fits the Paris or the bilinear law to rates against ΔK. With a geometry and a stress range it takes crack size against cycles, and forms rates between neighbouring readings; specimens may stand below or beside each other, and three or more give the scatter of whole cracks.",
    equation = "log10 da/dN = logA + m log10 ΔK + ε, with ε normal, in mm/cycle and N/mm^1.5",
    keywords = {"regression", "test data", "da/dN", "calibration"})
public record RateFit(
    @Param(label = "Test data", doc = "A table of ΔK and da/dN, or of cycles and crack size")
        DataFile file,
    @Param(
            label = "Column of ΔK or cycles",
            doc = "Its column of ΔK or of cycles, by name or number",
            section = Param.Section.READING,
            role = Param.Role.COLUMN)
        Optional<String> xColumn,
    @Param(
            label = "Column of rate or size",
            doc = "Its column of da/dN or of crack size, by name or number",
            section = Param.Section.READING,
            role = Param.Role.COLUMN)
        Optional<String> yColumn,
    @Param(
            label = "Unit of ΔK or cycles",
            doc = "Unit of the ΔK or the cycles, in place of what the file says",
            section = Param.Section.READING)
        Optional<String> xUnit,
    @Param(
            label = "Unit of rate or size",
            doc = "Unit of the da/dN or the crack size, in place of what the file says",
            section = Param.Section.READING)
        Optional<String> yUnit,
    @Param(
            label = "K given as",
            doc = "What the file gives of K, in place of what its headings say",
            section = Param.Section.READING)
        Optional<Meaning> meaning,
    @Param(
            label = "Stress ratio",
            symbol = "R",
            doc = "Stress ratio of the test, for a file of Kmax",
            below = 1,
            section = Param.Section.READING)
        OptionalDouble ratio,
    @Inline TableFormat format,
    @Param(
            label = "Specimen",
            doc = "The specimen, if the table holds crack sizes; one with a single size")
        Optional<Geometry> geometry,
    @Param(
            label = "Stress range",
            symbol = "Δσ",
            doc = "The membrane stress range of the test",
            unit = "MPa",
            above = 0)
        OptionalDouble range,
    @Param(
            label = "Slopes",
            doc = "Number of slopes: 1 for Paris, 2 for bilinear",
            atLeast = 1,
            atMost = 2,
            orElse = "1",
            section = Param.Section.MAIN)
        int slopes,
    @Param(label = "Fixed exponent", symbol = "m", doc = "Fixes the exponent at high ΔK", above = 0)
        OptionalDouble m,
    @Param(
            label = "Fixed low exponent",
            symbol = "m1",
            doc = "Fixes the exponent at low ΔK",
            above = 0)
        OptionalDouble m1,
    @Param(
            label = "Name of the catalogue",
            doc = "Name of the catalogue that the fit is saved as, with the report",
            orElse = "fit")
        String catalogue)
    implements Analysis {
  private static final int FEW_POINTS = 10;

  /** The tests and the fitted line, both as log da/dN against log ΔK. */
  record Outcome(
      List<LineFit.Point> points,
      BrokenLine line,
      FittedParameters parameters,
      Optional<SpecimenScatter> scatter) {}

  /** The rates of a table, with the records that they come from if it holds crack sizes. */
  private record Rates(
      double[] deltaK, double[] perCycle, List<CrackRecord> records, Findings findings) {}

  @Override
  public void review(Notes notes) {
    if (geometry.isPresent() != range.isPresent()
        || geometry.filter(body -> body.initialCrack().halfLength() > 0).isPresent()) {
      throw new InvalidInput(
          "geometry",
          "crack sizes need 'range' and a geometry with a single size, such as through-crack; give both or neither");
    }
    if (slopes == 1 && m1.isPresent()) {
      throw new InvalidInput("m1", "'m1' belongs to two slopes; set 'slopes' to 2");
    }
    Rates rates = rates(notes);
    rates.findings.tell(notes);
    List<LineFit.Point> points = points(rates, notes);
    if (points.stream().map(LineFit.Point::x).distinct().count() < form().unknowns()
        || points.size() <= form().unknowns()) {
      throw new InvalidInput(
          "file", "there are too few different points for this fit; add readings, or fix 'm'");
    }
    if (points.size() < FEW_POINTS * slopes) {
      notes.warn(
          "there are only " + points.size() + " points, so the fit and its covariance are rough");
    }
  }

  @Override
  public void run(Execution execution, Result.Builder result) {
    new RateFitReport(this, calculate()).addTo(result);
  }

  private Outcome calculate() {
    Rates rates = rates(Notes.NONE);
    List<LineFit.Point> points = points(rates, Notes.NONE);
    LineFit fit = new LineFit(points, form());
    BrokenLine line = fit.line();
    if (line.slope() <= 0 || slopes == 2 && line.lowSlope() <= 0) {
      throw new CalculationFailure(
          "the fitted rate does not rise with ΔK; check the columns, or fix the exponent");
    }
    return new Outcome(
        points,
        line,
        parameters(fit),
        SpecimenScatter.of(rates.records, size -> Math.pow(10, line.at(Math.log10(deltaK(size))))));
  }

  private FittedParameters parameters(LineFit fit) {
    if (slopes == 1) {
      return new FittedParameters(
          fit,
          List.of("logA", "m", "sd"),
          line -> new double[] {line.intercept(), line.slope(), line.sd()});
    }
    return new FittedParameters(
        fit,
        List.of("logA", "m", "m1", "logKnee", "sd"),
        line ->
            new double[] {line.intercept(), line.slope(), line.lowSlope(), line.knee(), line.sd()});
  }

  private Rates rates(Notes notes) {
    TableFile table = TableFile.open(file.path(), format);
    boolean ofSizes = geometry.isPresent();
    Wanted x =
        new Wanted(
            ofSizes ? Quantity.CYCLES : Quantity.DELTA_K, "xColumn", xColumn, "xUnit", xUnit);
    Wanted y =
        new Wanted(ofSizes ? Quantity.DEPTH : Quantity.RATE, "yColumn", yColumn, "yUnit", yUnit);
    if (ofSizes) {
      return secantRates(new CrackTable(table, x, y).read(), table, notes);
    }
    if (table.columns().stream().noneMatch(column -> column.says(Sense.GROWTH_RATE))
        && table.columns().stream().anyMatch(column -> column.says(Sense.CYCLES))
        && xColumn.isEmpty()) {
      throw table.fault(
          "the table seems to hold crack sizes against cycles; give the test's 'geometry' and stress 'range'");
    }
    ColumnPair pair = ColumnPair.read(table, x, y, meaning, ratio);
    return new Rates(pair.x(), pair.y(), List.of(), pair.findings());
  }

  /** The rates between neighbouring readings, each at the ΔK of their mean size. */
  private Rates secantRates(List<CrackRecord> records, TableFile table, Notes notes) {
    Geometry specimen = geometry.orElseThrow();
    DoubleStream.Builder deltaK = DoubleStream.builder();
    DoubleStream.Builder perCycle = DoubleStream.builder();
    for (CrackRecord record : records) {
      for (int i = 1; i < record.readings().size(); i++) {
        CrackRecord.Reading before = record.readings().get(i - 1);
        CrackRecord.Reading after = record.readings().get(i);
        Crack middle = new Crack((after.size() + before.size()) / 2, 0);
        if (Math.max(before.size(), after.size()) > specimen.extent().depth()) {
          throw table.fault(
              "the size "
                  + Figures.of(Math.max(before.size(), after.size()))
                  + " mm is beyond the specimen; check the geometry and the units");
        }
        specimen.checkRange(middle, notes);
        deltaK.add(deltaK(middle.depth()));
        perCycle.add((after.size() - before.size()) / (after.cycles() - before.cycles()));
      }
    }
    return new Rates(
        deltaK.build().toArray(), perCycle.build().toArray(), records, table.findings());
  }

  private double deltaK(double size) {
    return geometry.orElseThrow().intensity(range.orElseThrow(), 0).at(new Crack(size, 0)).deep();
  }

  private static List<LineFit.Point> points(Rates rates, Notes notes) {
    List<LineFit.Point> points =
        IntStream.range(0, rates.deltaK.length)
            .filter(i -> rates.deltaK[i] > 0 && rates.perCycle[i] > 0)
            .mapToObj(
                i ->
                    new LineFit.Point(
                        Math.log10(rates.deltaK[i]), Math.log10(rates.perCycle[i]), false))
            .toList();
    int leftOut = rates.deltaK.length - points.size();
    if (leftOut > 0) {
      notes.warn(leftOut + " points show no growth and are left out, which raises the fitted rate");
    }
    return points;
  }

  private LineFit.Form form() {
    return new LineFit.Form(slopes == 2, m, m1, OptionalDouble.empty());
  }
}
