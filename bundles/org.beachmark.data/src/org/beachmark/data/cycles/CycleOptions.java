package org.beachmark.data.cycles;

import java.util.Optional;
import org.beachmark.api.Inline;
import org.beachmark.api.Param;
import org.beachmark.data.table.TableFormat;
import org.beachmark.data.text.Interval;

/** How to read a table of cycles, where it does not tell. */
public record CycleOptions(
    @Param(
            label = "Column of ranges",
            doc = "Its column of ranges, by name or number",
            section = Param.Section.READING,
            role = Param.Role.COLUMN)
        Optional<String> rangeColumn,
    @Param(
            label = "Column of counts",
            doc = "Its column of counts, by name or number",
            section = Param.Section.READING,
            role = Param.Role.COLUMN)
        Optional<String> countColumn,
    @Param(
            label = "Column of means",
            doc = "Its column of mean stresses, by name or number, or none",
            section = Param.Section.READING,
            role = Param.Role.COLUMN)
        Optional<String> meanColumn,
    @Param(
            label = "Counts are",
            doc = "Which cycles a row counts, in place of what the heading says",
            section = Param.Section.READING)
        Optional<Counting> counting,
    @Param(
            label = "Range of a class",
            doc =
                "The range that stands for a class such as 10-30, or for the step between two exceedance levels",
            section = Param.Section.READING)
        Optional<ClassPoint> classValue,
    @Inline TableFormat format) {
  /** Which cycles a row counts. */
  public enum Counting {
    /** Those of its own range. */
    EACH,
    /** Those that reach or exceed its range. */
    EXCEEDING,
    /** Those up to its range. */
    UP_TO
  }

  /** The point of a class that stands for it. */
  public enum ClassPoint {
    LOWER,
    MIDDLE,
    UPPER;

    double of(Interval ends) {
      return ends.at(ordinal() / 2.0);
    }
  }

  /** Whether the user has named a column of means. */
  public boolean namesMeans() {
    return meanColumn.isPresent() && !declinesMeans();
  }

  boolean declinesMeans() {
    return meanColumn.equals(Optional.of("none"));
  }
}
