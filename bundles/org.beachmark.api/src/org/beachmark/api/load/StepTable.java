package org.beachmark.api.load;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.api.math.LaneFunction;

/**
 * A step function that is nowhere negative, looked up by the leading bits of its argument. Only in
 * the few cells that hold a step is the function itself asked, so the values are exact.
 */
final class StepTable implements LaneFunction {
  /** Dropping so many bits of a double leaves 256 cells to an octave. */
  private static final int SHIFT = 44;

  private static final int CELLS = 256 * 16;
  private static final long ASK = -1;

  private final DoubleUnaryOperator function;
  private final int firstCell;

  /** The values' bits: the processor has more units for integers than for doubles. */
  private final long[] values = new long[CELLS];

  /** Takes the function, and the rising arguments from which on it has a new value. */
  StepTable(DoubleUnaryOperator function, double[] steps) {
    this.function = function;
    // Thresholds are often above all ranges, and leaving the table costs a mispredicted branch.
    firstCell = Math.max(0, cell(16 * steps[steps.length - 1]) - CELLS);
    Arrays.setAll(values, i -> ask((long) (firstCell + i) << SHIFT));
    for (double step : steps) {
      int index = cell(step) - firstCell;
      if (index >= 0 && index < CELLS) {
        values[index] = ASK;
      }
    }
  }

  @Override
  public double applyAsDouble(double x) {
    return function.applyAsDouble(x);
  }

  @Override
  public void applyToAll(double[] x, int count) {
    long[] table = values;
    int first = firstCell;
    for (int i = 0; i < count; i++) {
      long bits = Double.doubleToRawLongBits(x[i]);
      int index = (int) (bits >> SHIFT) - first;
      long known = index >= 0 && index < table.length ? table[index] : ASK;
      x[i] = Double.longBitsToDouble(known == ASK ? ask(bits) : known);
    }
  }

  private long ask(long bits) {
    return Double.doubleToRawLongBits(function.applyAsDouble(Double.longBitsToDouble(bits)));
  }

  private static int cell(double x) {
    return (int) (Double.doubleToRawLongBits(x) >> SHIFT);
  }
}
