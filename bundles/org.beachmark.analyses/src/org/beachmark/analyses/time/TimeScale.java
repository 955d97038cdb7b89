package org.beachmark.analyses.time;

import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.beachmark.api.CalculationFailure;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.assess.Assessment;
import org.beachmark.api.assess.LifeAssessment;
import org.beachmark.api.assess.Subject;
import org.beachmark.api.assess.Values;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.Table;
import org.beachmark.api.result.TableBuilder;

/**
 * Converts between cycles and years. If the rate is random and the question is in years, a sample's
 * life is counted in cycles of the mean rate, so that one scale serves all samples.
 *
 * @param cyclesPerYear at the mean values
 * @param inYears whether the question is asked in years
 */
public record TimeScale(OptionalDouble cyclesPerYear, boolean inYears) {
  /** The column of an age in cycles. */
  public static final Field CYCLES = new Field("cycles", "Cycles");

  /** The column of an age in years. */
  public static final Field YEARS = new Field("years", "Years");

  /** The scale for an assessment; one with no cycle rate is refused if years are asked. */
  public static TimeScale of(Subject<?> subject, boolean inYears) {
    Assessment typical = subject.at(Values.MEAN);
    OptionalDouble rate =
        typical instanceof LifeAssessment life ? life.cyclesPerYear() : OptionalDouble.empty();
    if (inYears && rate.isEmpty()) {
      throw new InvalidInput(
          "years",
          "years need a cycle rate, and '"
              + subject.name()
              + "' has none; give its spectrum 'cyclesPerYear', or give cycles");
    }
    // If the rate is random, an age in cycles is another number of years for each sample.
    return new TimeScale(
        !inYears && hasRandomRate(subject) ? OptionalDouble.empty() : rate, inYears);
  }

  /** Whether the cycles in a year differ between samples. */
  public static boolean hasRandomRate(Subject<?> subject) {
    if (!(subject.at(Values.MEAN) instanceof LifeAssessment typical)
        || typical.cyclesPerYear().isEmpty()) {
      return false;
    }
    double[] x = new double[subject.variables().size()];
    // The tails are tried too, since a 'max' or an 'if' can keep the rate fixed near the median.
    for (double distance : new double[] {0.01, 3, -3}) {
      subject.transform(
          IntStream.range(0, subject.dimension())
              .mapToDouble(i -> distance * (1 + 0.3 / (i + 1)))
              .toArray(),
          x);
      try {
        if (!((LifeAssessment) subject.at(x)).cyclesPerYear().equals(typical.cyclesPerYear())) {
          return true;
        }
      } catch (InvalidInput | CalculationFailure outOfBounds) {
        continue;
      }
    }
    return false;
  }

  /** The rate in whose cycles every sample's life is counted, if not in its own. */
  public OptionalDouble commonRate() {
    return inYears ? cyclesPerYear : OptionalDouble.empty();
  }

  /** Whether cycles can be stated in years. */
  public boolean hasYears() {
    return cyclesPerYear.isPresent();
  }

  /** The cycles of a year; zero if unknown. */
  public double year() {
    return cyclesPerYear.orElse(0);
  }

  /** Whether an age has a whole year before it, so that it has an annual probability. */
  public boolean hasYearBefore(double age) {
    return hasYears() && age >= year() * (1 - 1e-12);
  }

  /** The factor from a sample's own cycles to those of this scale. */
  public double cycleFactor(Assessment sample) {
    return inYears && sample instanceof LifeAssessment life
        ? year() / life.cyclesPerYear().orElseThrow()
        : 1;
  }

  /** So many cycles in years, for a value or a table; blank if the cycle rate is unknown. */
  public Object yearsCell(double cycles) {
    return hasYears() ? (Object) (cycles / year()) : Table.BLANK;
  }

  /** Adds each row's age to a table: in cycles, and in years, which people see only if known. */
  public <T> TableBuilder<T> addAgeColumns(TableBuilder<T> table, ToDoubleFunction<T> cycles) {
    return table
        .column(CYCLES, cycles::applyAsDouble)
        .column(
            hasYears() ? YEARS : Field.unlabelled(YEARS.key()),
            row -> yearsCell(cycles.applyAsDouble(row)));
  }

  /** An age in words: in years if the cycle rate is known, and else in cycles. */
  public String describe(double cycles) {
    return hasYears() ? Figures.of(cycles / year(), 3) + " years" : Figures.of(cycles) + " cycles";
  }

  /** The axis of time for a chart. */
  public Axis axis(boolean logarithmic) {
    return Axis.time(cyclesPerYear, logarithmic);
  }

  /** So many cycles in the unit of the {@link #axis}. */
  public double onAxis(double cycles) {
    return cycles / cyclesPerYear.orElse(1);
  }
}
