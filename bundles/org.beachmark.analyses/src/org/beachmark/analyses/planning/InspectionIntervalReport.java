package org.beachmark.analyses.planning;

import java.util.List;
import java.util.stream.IntStream;
import org.beachmark.analyses.time.TimeScale;
import org.beachmark.api.crack.Crack;
import org.beachmark.api.crack.CrackPath;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.KeyFigure;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Series;

/** Presents an inspection interval, and the growth that it rests on. */
record InspectionIntervalReport(InspectionInterval.Outcome outcome) {
  void addTo(Result.Builder result) {
    CrackPath path = outcome.path();
    TimeScale timeScale = outcome.timeScale();
    result.headline(headline()).value("life", "Life", "cycles", path.life());
    if (outcome.rests()) {
      result.value("interval", "Interval", "cycles", outcome.interval());
    } else {
      String size = outcome.sizeName().noun();
      double detectableAge = outcome.detectableAge();
      result
          .value("detectableDepth", "Detectable " + size, "mm", path.at(detectableAge).depth())
          .value("criticalDepth", "Critical " + size, "mm", path.last().depth())
          .value(
              "growth", "Growth from detectable to critical", "cycles", path.life() - detectableAge)
          .value("interval", "Interval", "cycles", outcome.interval())
          .value(
              "intervalYears",
              timeScale.hasYears() ? "Interval" : "",
              "years",
              timeScale.yearsCell(outcome.interval()))
          .chart(chart());
    }
    timeScale.cyclesPerYear().ifPresent(result::cyclesPerYear);
    result.main("interval", "Interval");
    addKeyFigures(result);
    if (outcome.failsUndetected()) {
      result.verdict("Acceptable", false);
    }
  }

  private void addKeyFigures(Result.Builder result) {
    CrackPath path = outcome.path();
    if (outcome.rests() || outcome.failsUndetected()) {
      result
          .keyFigure(KeyFigure.of("Interval", "none"))
          .governedBy(
              outcome.rests() ? "a crack that rests" : "failure before the crack can be found");
    } else {
      result
          .keyFigure(
              KeyFigure.time(
                  "Inspect every", outcome.interval(), outcome.timeScale().cyclesPerYear()))
          .governedBy(
              "growth from "
                  + Figures.of(path.at(outcome.detectableAge()).depth(), 3)
                  + " mm, which can be found, to "
                  + Figures.of(path.last().depth(), 3)
                  + " mm");
    }
    result.keyFigure(KeyFigure.time("Life", path.life(), outcome.timeScale().cyclesPerYear()));
  }

  private String headline() {
    if (outcome.rests()) {
      return "the crack rests at "
          + withArticle(outcome.sizeName().noun())
          + " of "
          + Figures.of(outcome.path().last().depth(), 3)
          + " mm, so these values give no interval";
    }
    return outcome.failsUndetected()
        ? "NO interval: the crack fails before it can be found"
        : "inspect every " + outcome.timeScale().describe(outcome.interval());
  }

  private static String withArticle(String noun) {
    return ("aeio".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ") + noun;
  }

  private Chart chart() {
    CrackPath path = outcome.path();
    Series growth =
        Series.of(
            outcome.sizeName().heading() + " " + outcome.sizeName().symbol(),
            Series.Style.LINE,
            IntStream.range(0, path.cracks().size())
                .mapToDouble(path::cycles)
                .map(outcome.timeScale()::onAxis)
                .toArray(),
            path.cracks().stream().mapToDouble(Crack::depth).toArray());
    Series ends =
        Series.of(
            "Detectable and critical",
            Series.Style.POINTS,
            List.of(outcome.detectableAge(), path.life()),
            outcome.timeScale()::onAxis,
            age -> path.at(age).depth());
    return new Chart(
        "Crack growth",
        outcome.timeScale().axis(false),
        Axis.log("Crack size", "mm"),
        List.of(growth, ends));
  }
}
