package org.beachmark.analyses.inspection;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.analyses.SubjectChecks;
import org.beachmark.analyses.detection.DetectedSize;
import org.beachmark.analyses.sampling.SystemSpace;
import org.beachmark.analyses.time.TimeScale;
import org.beachmark.api.Accuracy;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.assess.CrackAssessment;
import org.beachmark.api.assess.Execution;
import org.beachmark.api.assess.Subject;
import org.beachmark.api.assess.Trial;
import org.beachmark.api.assess.Values;
import org.beachmark.api.reliability.Sampler;
import org.beachmark.api.reliability.Solver;
import org.beachmark.api.verify.Claim;

/** The inspections that a detail has had. */
public record InspectionRecord(
    @Param(
            label = "Past inspections",
            doc = "Inspections in order, such as {years: 20, found: false, pod: {...}}",
            orElse = "[]",
            quantity = "inspections")
        List<Inspection> inspections,
    @Param(
            label = "Renewed by a repair",
            doc =
                "Variables that a repair draws anew, such as the initial crack's. Those of the peak load are renewed in any case",
            orElse = "[]",
            role = Param.Role.VARIABLE,
            quantity = "renewed variables")
        List<String> renewed) {
  private static final int CHART_POINTS = 120;

  /** Whether there has been no inspection. */
  public boolean isEmpty() {
    return inspections.isEmpty();
  }

  /** The age in cycles of the last inspection; zero if there is none. */
  public double lastAge(TimeScale timeScale) {
    return ages(timeScale).max().orElse(0);
  }

  /** This record with one more inspection, after the others. */
  public InspectionRecord with(Inspection next) {
    return new InspectionRecord(
        Stream.concat(inspections.stream(), Stream.of(next)).toList(), renewed);
  }

  /** Whether any inspection gives its age in years. */
  public boolean inYears() {
    return inspections.stream().anyMatch(inspection -> inspection.years().isPresent());
  }

  /**
   * Refuses inspections that the assessment or the solver cannot use, and warns of doubtful ones.
   */
  public void check(Subject<?> subject, Solver solver, TimeScale timeScale, Notes notes) {
    if (!isEmpty() && !(solver instanceof Sampler)) {
      throw new InvalidInput(
          "solver", "inspections are weighed sample by sample; use {type: monte-carlo}");
    }
    if (inspections.stream().anyMatch(Inspection::seesCrack)
        && !(subject.at(Values.MEAN) instanceof CrackAssessment)) {
      throw new InvalidInput(
          "inspections",
          "'"
              + subject.name()
              + "' knows no crack size, so only survival can be used; assess it by crack growth");
    }
    if (IntStream.range(1, inspections.size())
        .anyMatch(i -> inspections.get(i).age(timeScale) < inspections.get(i - 1).age(timeScale))) {
      throw new InvalidInput(
          "inspections", "the inspections are out of order; list the earliest first");
    }
    SubjectChecks.coordinates(subject, "renewed", renewed);
    inspections.stream()
        .flatMap(inspection -> inspection.pod().stream())
        .distinct()
        .forEach(pod -> DetectedSize.checkLength(pod, subject, notes));
    if (inspections.stream().anyMatch(Inspection::repaired)) {
      checkRepair(subject, notes);
    }
  }

  /** The standard normals of the original detail and of each repaired one, as members. */
  SystemSpace repairSpace(Subject<?> subject) {
    int repairs = (int) inspections.stream().filter(Inspection::repaired).count();
    return new SystemSpace(subject.dimension(), List.copyOf(renewedNormals(subject)), 1 + repairs);
  }

  /** The standard normals that a repair draws anew. */
  private Set<Integer> renewedNormals(Subject<?> subject) {
    return SubjectChecks.coordinates(
        subject,
        "renewed",
        Stream.concat(renewed.stream(), peakOnly(subject, peakLoads(subject)).stream()).toList());
  }

  private void checkRepair(Subject<?> subject, Notes notes) {
    if (renewed.isEmpty()) {
      notes.warn(
          "a repair restarts the crack from the same initial flaw, since no variable is listed under 'renewed'");
    }
    Set<Integer> drawn = renewedNormals(subject);
    for (String peak : peakLoads(subject)) {
      if (!drawn.containsAll(subject.coordinates(peak))) {
        notes.warn(
            "'"
                + peak
                + "' sets the peak load but bears on other values too, so a repair keeps it; if it stands for the peaks of a period, give those a variable of their own, or list it under 'renewed'");
      } else if (!renewed.contains(peak)) {
        notes.note(
            "a repair draws '"
                + peak
                + "' anew, since the peak loads to come are not those of the past");
      }
    }
  }

  private static List<String> peakLoads(Subject<?> subject) {
    return Stream.of(Param.Role.PEAK_LOAD, Param.Role.PEAK_QUANTILE)
        .flatMap(role -> subject.variablesIn(role).stream())
        .distinct()
        .toList();
  }

  /** The variables that set only a peak load which comes at no stated age. */
  static List<String> undatedPeaks(Subject<?> subject) {
    return peakOnly(subject, List.copyOf(subject.variablesIn(Param.Role.PEAK_LOAD)));
  }

  /** Those of the peak load's variables that set nothing else, not even by correlation. */
  private static List<String> peakOnly(Subject<?> subject, List<String> peaks) {
    Set<Integer> lasting =
        SubjectChecks.coordinates(subject, "", List.copyOf(subject.variablesIn(Param.Role.PLAIN)));
    return peaks.stream()
        .filter(peak -> Collections.disjoint(subject.coordinates(peak), lasting))
        .toList();
  }

  /** States the probabilities of some periods for a second calculation. */
  public void claim(
      Subject<?> subject, TimeScale timeScale, List<Claim.Period> periods, Execution execution) {
    Claim.Member detail =
        new Claim.Member(
            subject,
            Trial.of(Accuracy.FINE, Notes.NONE),
            timeScale.commonRate(),
            0,
            IntStream.range(0, subject.dimension()).toArray());
    List<Claim.Finding> findings =
        inspections.stream()
            .map(one -> new Claim.Finding(one.age(timeScale), one::likelihood, one.repaired()))
            .toList();
    execution.claim(
        new Claim.Inspected(subject.name(), detail, findings, renewedNormals(subject), periods));
  }

  /** The age in cycles of each inspection. */
  DoubleStream ages(TimeScale timeScale) {
    return inspections.stream().mapToDouble(inspection -> inspection.age(timeScale));
  }

  /** Ages in even steps, and those of the inspections, so that a chart shows the jump at each. */
  public List<Double> chartAges(TimeScale timeScale, double end) {
    return DoubleStream.concat(
            IntStream.rangeClosed(1, CHART_POINTS).mapToDouble(i -> end * i / CHART_POINTS),
            ages(timeScale))
        .filter(age -> age > 0 && age <= end * (1 + 1e-12))
        .distinct()
        .sorted()
        .boxed()
        .toList();
  }
}
