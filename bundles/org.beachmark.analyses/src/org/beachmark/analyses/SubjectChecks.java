package org.beachmark.analyses;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import org.beachmark.api.Accuracy;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Notes;
import org.beachmark.api.assess.Assessment;
import org.beachmark.api.assess.LifeAssessment;
import org.beachmark.api.assess.Subject;
import org.beachmark.api.assess.Trial;
import org.beachmark.api.assess.Values;
import org.beachmark.api.load.Coverage;
import org.beachmark.api.load.CycleDistribution;
import org.beachmark.api.math.Normal;
import org.beachmark.api.math.Roots;
import org.beachmark.api.reliability.Solver;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.Result;

/** Checks that analyses make on their assessments. */
public final class SubjectChecks {
  private SubjectChecks() {}

  /** The assessment at deterministic values, or a refusal that says which values. */
  public static <A extends Assessment> A at(Subject<A> subject, Values values) {
    try {
      return subject.at(values);
    } catch (InvalidInput e) {
      throw new InvalidInput(
          "values",
          "at the "
              + values.name().toLowerCase(Locale.ROOT)
              + " values, "
              + e.getMessage()
              + "; change the variables or their 'characteristic'");
    }
  }

  /** Warns if the run-out at the mean values holds only because the spectrum ends where it does. */
  public static void checkRunOut(Subject<?> subject, Notes notes) {
    if (subject.at(Values.MEAN) instanceof LifeAssessment typical) {
      typical.checkRunOut(
          Trial.of(Accuracy.SAMPLING, message -> notes.warn("at the mean values, " + message)));
    }
  }

  /** Says which values of the random variables a result holds for, if there are any. */
  public static void stateBasis(Subject<?> subject, Values values, Result.Builder result) {
    if (!subject.variables().isEmpty()) {
      result.basis(values.name().toLowerCase(Locale.ROOT) + " values");
    }
  }

  /** Whether the assessment gives a life, and not only a margin. */
  public static boolean hasLife(Subject<?> subject) {
    return subject.at(Values.MEAN) instanceof LifeAssessment;
  }

  /** Refuses an assessment that has no random variable. */
  public static void requireRandom(Subject<?> subject) {
    if (subject.dimension() == 0) {
      throw new InvalidInput(
          "of",
          "'"
              + subject.name()
              + "' has no random variable; make one of its numbers random, or use a deterministic analysis");
    }
  }

  /** Refuses reliability indices that the solver cannot reach, as a fault of the given key. */
  public static void requireReach(Solver solver, String key, List<Double> betas) {
    for (double beta : betas) {
      if (Math.abs(beta) > solver.reach()) {
        throw new InvalidInput(
            key,
            "β "
                + Figures.of(beta)
                + " is beyond the solver, which reaches "
                + Figures.of(solver.reach(), 3)
                + "; give it "
                + Figures.of(100 / Normal.cdf(-Math.abs(beta)), 1)
                + " samples, or choose another solver");
      }
    }
  }

  /** The independent standard normals behind the variables that the given key lists. */
  public static Set<Integer> coordinates(Subject<?> subject, String key, List<String> variables) {
    try {
      return variables.stream()
          .flatMap(name -> subject.coordinates(name).stream())
          .collect(Collectors.toCollection(TreeSet::new));
    } catch (InvalidInput e) {
      throw new InvalidInput(key, e.getMessage());
    }
  }

  /** The range that stands for a spectrum in an S-N chart: the largest, or the equivalent one. */
  public static double referenceRange(LifeAssessment assessment) {
    CycleDistribution cycles =
        assessment
            .loading()
            .orElseThrow(
                () ->
                    new InvalidInput(
                        "of", "the assessment has no spectrum to scale; choose another"))
            .distribution();
    return Double.isFinite(cycles.largest()) ? cycles.largest() : cycles.equivalentRange(3);
  }

  /** Whether the load model matches only the damage, so that it can show no fatigue limit. */
  public static boolean isDamageEquivalent(LifeAssessment assessment) {
    return assessment
        .loading()
        .filter(spectrum -> spectrum.coverage() == Coverage.DAMAGE_EQUIVALENT)
        .isPresent();
  }

  /** The reference range up to which the life is infinite; zero if the spectrum can show none. */
  public static double fatigueLimit(LifeAssessment assessment) {
    if (isDamageEquivalent(assessment)
        || assessment
            .loading()
            .map(spectrum -> Double.isInfinite(spectrum.distribution().largest()))
            .orElse(true)) {
      return 0;
    }
    Trial trial = Trial.of(Accuracy.FINE, Notes.NONE);
    // Under a millionth of the stress a growth rate may underflow to zero, which would look like a
    // fatigue limit. So the search stops at that factor, and a limit found there counts as none.
    DoublePredicate rests =
        factor ->
            factor < 1e-6 || Double.isInfinite(assessment.life(trial.withRangeFactor(factor)));
    double factor = Roots.ofFalling(f -> rests.test(f) ? 1 : -1, 1, 1e-6);
    return factor < 2e-6 ? 0 : factor * referenceRange(assessment);
  }
}
