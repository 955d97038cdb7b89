package org.beachmark.ui.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.beachmark.report.Standing;

/**
 * The findings of all analyses of a study in one line, which is good only if nothing is open.
 *
 * @param standing that of the worst
 * @param text how many have which standing, the worst first
 */
public record Overview(Standing standing, String text) {
  private static final List<Standing> WORST_FIRST =
      List.of(
          Standing.NOT_ACCEPTABLE,
          Standing.REFUTED,
          Standing.FAILED,
          Standing.STALE,
          Standing.INCOMPLETE,
          Standing.ON_SAMPLES,
          Standing.ACCEPTABLE,
          Standing.NO_TARGET);

  /** Sums up findings, of which those of analyses that have not been run are empty. */
  public static Overview of(List<Optional<Finding>> findings) {
    List<Standing> standings =
        findings.stream().flatMap(Optional::stream).map(Finding::standing).toList();
    List<Standing> present = WORST_FIRST.stream().filter(standings::contains).toList();
    List<String> clauses = new ArrayList<>();
    present.forEach(
        standing ->
            clauses.add(Collections.frequency(standings, standing) + " " + words(standing)));
    int notRun = findings.size() - standings.size();
    if (notRun > 0) {
      clauses.add(notRun + " not run");
    }
    Standing worst = present.isEmpty() ? Standing.NO_TARGET : present.get(0);
    return new Overview(
        worst == Standing.ACCEPTABLE && notRun > 0 ? Standing.INCOMPLETE : worst,
        findings.size() + " analyses: " + String.join(", ", clauses));
  }

  private static String words(Standing standing) {
    return switch (standing) {
      case ACCEPTABLE -> "acceptable";
      case NOT_ACCEPTABLE -> "NOT acceptable";
      case NO_TARGET -> "with no target";
      case ON_SAMPLES -> "on sample values";
      case INCOMPLETE -> "incomplete";
      case REFUTED -> "refuted";
      case STALE -> "out of date";
      case FAILED -> "with no result";
    };
  }
}
