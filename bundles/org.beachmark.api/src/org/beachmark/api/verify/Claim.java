package org.beachmark.api.verify;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import org.beachmark.api.assess.Assessment;
import org.beachmark.api.assess.LifeAssessment;
import org.beachmark.api.assess.Subject;
import org.beachmark.api.assess.Trial;
import org.beachmark.api.crack.Crack;
import org.beachmark.api.reliability.Estimate;
import org.beachmark.api.result.Result;

/** An answer of an analysis, stated so that a second calculation can check it. */
public sealed interface Claim {
  /** What it is about, for the table of checks. */
  String label();

  /**
   * What an assessment reported of a deterministic calculation.
   *
   * @param label what it is about
   * @param assessment the assessment
   * @param trial its conditions
   * @param result the values that were shown
   */
  record Reported(String label, Assessment assessment, Trial trial, Result result)
      implements Claim {}

  /**
   * A converged life.
   *
   * @param label what it is about
   * @param assessment the assessment
   * @param trial its conditions
   * @param fromDepth the depth in mm from which the cycles are counted; zero for the whole life
   * @param cycles the life
   */
  record Life(String label, LifeAssessment assessment, Trial trial, double fromDepth, double cycles)
      implements Claim {}

  /**
   * Some of the quick margins that a solver was given.
   *
   * @param label what it is about
   * @param subject the assessment
   * @param trial its conditions
   * @param lowest the samples with the lowest finite margins, rising
   * @param others samples that were picked at random
   */
  record Samples(
      String label, Subject<?> subject, Trial trial, List<Sample> lowest, List<Sample> others)
      implements Claim {}

  /**
   * The probabilities that any of the members fails.
   *
   * @param label what it is about
   * @param members one, or those of a series system
   * @param dimension the number of standard normals of them all
   * @param points the probabilities
   * @param sampled whether they come from sampling, and not from design points alone
   */
  record Probabilities(
      String label, List<Member> members, int dimension, List<Point> points, boolean sampled)
      implements Claim {}

  /**
   * Failure probabilities, given inspections.
   *
   * @param label what it is about
   * @param detail the assessment
   * @param findings the inspections, by rising age
   * @param renewed the standard normals that a repair draws anew
   * @param periods the probabilities
   */
  record Inspected(
      String label,
      Member detail,
      List<Finding> findings,
      Set<Integer> renewed,
      List<Period> periods)
      implements Claim {}

  /**
   * One sample.
   *
   * @param u its standard normals
   * @param margin its margin
   */
  record Sample(double[] u, double margin) {}

  /**
   * An assessment that fails at a level if its margin, less an offset, is at or below that.
   *
   * @param subject the assessment
   * @param trial its conditions
   * @param cyclesPerYear if present, a life is counted in cycles of this rate, and not of its own
   * @param offset the offset
   * @param coordinates where each of its standard normals lies among those of all members
   */
  record Member(
      Subject<?> subject,
      Trial trial,
      OptionalDouble cyclesPerYear,
      double offset,
      int[] coordinates) {}

  /**
   * The probability at one level.
   *
   * @param label the age or the target, in words
   * @param estimate the level with its probability
   * @param designPoints the likeliest failure points that were found, if any
   */
  record Point(String label, Estimate estimate, List<double[]> designPoints) {}

  /**
   * An inspection.
   *
   * @param age in cycles
   * @param likelihood of what was found, for a sample and its crack, up to a constant factor
   * @param repaired whether the detail was then made as new
   */
  record Finding(double age, ToDoubleBiFunction<Assessment, Crack> likelihood, boolean repaired) {}

  /**
   * The probability of failing in a period, having survived to its start.
   *
   * @param label the period, in words
   * @param from its start, in cycles
   * @param to its end, in cycles
   * @param estimate the probability
   */
  record Period(String label, double from, double to, Estimate estimate) {}
}
