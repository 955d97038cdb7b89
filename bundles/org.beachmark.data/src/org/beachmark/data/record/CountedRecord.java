package org.beachmark.data.record;

import java.util.List;
import java.util.OptionalDouble;
import org.beachmark.api.load.Cycle;

/**
 * A record as it has been counted, for pictures of it. Its stresses are in MPa, and include any
 * permanent stress.
 *
 * @param envelope its outline
 * @param samples the number of its values
 * @param seconds its duration, if that is known
 * @param cycles the cycles that count
 */
public record CountedRecord(
    List<Envelope.Point> envelope, long samples, OptionalDouble seconds, List<Cycle> cycles) {
  /** A model that counts a record. */
  public interface Source {
    /** Its record. The files are read only if the model has not counted them yet. */
    CountedRecord countedRecord();
  }
}
