package org.beachmark.api.assess;

import java.util.OptionalDouble;
import org.beachmark.api.Accuracy;
import org.beachmark.api.Notes;

/** The conditions under which an assessment is carried out. */
public final class Trial {
  private final Accuracy accuracy;
  private final Notes notes;
  private final double rangeFactor;
  private final OptionalDouble peakCycles;

  private Trial(Accuracy accuracy, Notes notes, double rangeFactor, OptionalDouble peakCycles) {
    this.accuracy = accuracy;
    this.notes = notes;
    this.rangeFactor = rangeFactor;
    this.peakCycles = peakCycles;
  }

  /** The assessment as the study states it. */
  public static Trial of(Accuracy accuracy, Notes notes) {
    return new Trial(accuracy, notes, 1, OptionalDouble.empty());
  }

  /**
   * The same with its warnings going elsewhere.
   *
   * @since 1.2
   */
  public Trial withNotes(Notes other) {
    return new Trial(accuracy, other, rangeFactor, peakCycles);
  }

  /** The same with a factor on every stress range, such as a partial factor. */
  public Trial withRangeFactor(double factor) {
    return new Trial(accuracy, notes, factor, peakCycles);
  }

  /** The same with the peak load taken from so many cycles, and not from all cycles so far. */
  public Trial withPeakCycles(double cycles) {
    return new Trial(accuracy, notes, rangeFactor, OptionalDouble.of(cycles));
  }

  /** How closely to calculate. */
  public Accuracy accuracy() {
    return accuracy;
  }

  /** Where to warn of a model's range. */
  public Notes notes() {
    return notes;
  }

  /** The factor on every stress range. */
  public double rangeFactor() {
    return rangeFactor;
  }

  /** The number of cycles from which the peak load is taken; empty for all cycles so far. */
  public OptionalDouble peakCycles() {
    return peakCycles;
  }
}
