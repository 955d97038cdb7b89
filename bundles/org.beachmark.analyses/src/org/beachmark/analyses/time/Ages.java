package org.beachmark.analyses.time;

import java.util.List;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;

/** The ages at which a question is asked. */
public record Ages(
    @Param(
            label = "Ages in cycles",
            doc = "Ages in cycles",
            above = 0,
            orElse = "[]",
            insteadOf = "years")
        List<Double> cycles,
    @Param(
            label = "Ages in years",
            doc = "Ages in years, in place of cycles",
            above = 0,
            orElse = "[]",
            section = Param.Section.MAIN)
        List<Double> years) {
  /** Checks that one unit is used. */
  public Ages {
    if (!cycles.isEmpty() && !years.isEmpty()) {
      throw new InvalidInput("years", "both 'cycles' and 'years' are given; keep one of them");
    }
  }

  /** Whether no age is given. */
  public boolean isEmpty() {
    return cycles.isEmpty() && years.isEmpty();
  }

  /** Whether the ages are given in years. */
  public boolean inYears() {
    return !years.isEmpty();
  }

  /** The ages in the cycles of a time scale. */
  public List<Double> on(TimeScale timeScale) {
    return inYears() ? years.stream().map(year -> year * timeScale.year()).toList() : cycles;
  }

  /** Warns of ages under a year, which have no annual β. */
  public void check(Notes notes) {
    if (years.stream().anyMatch(age -> age < 1)) {
      notes.warn(
          "an age of less than a year has no annual β; ask for 1 year to get that of the first");
    }
  }
}
