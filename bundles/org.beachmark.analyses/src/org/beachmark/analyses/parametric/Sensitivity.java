package org.beachmark.analyses.parametric;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.beachmark.analyses.SubjectChecks;
import org.beachmark.api.Accuracy;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.assess.Analysis;
import org.beachmark.api.assess.Execution;
import org.beachmark.api.assess.LifeAssessment;
import org.beachmark.api.assess.Subject;
import org.beachmark.api.assess.Trial;
import org.beachmark.api.assess.Values;
import org.beachmark.api.result.Result;
import org.beachmark.api.verify.Claim;

/** How the life and the fatigue limit respond to each variable, moved one at a time. */
@Model(
    label = "Sensitivity",
    keywords = {"tornado", "influence", "importance"},
    doc =
        "Moves each variable, fixed or random, up and down in turn, and gives the relative change in the life and in the fatigue limit.",
    equation = "η = (y(θ + Δθ) - y(θ - Δθ)) / y(θ)",
    source = "Leonetti, Maljaars and Snijder, Eng. Fract. Mech. (2021), eq. 48 and 49")
public record Sensitivity(
    @Param(label = "Assessment", doc = "The assessment") Subject<LifeAssessment> of,
    @Param(
            label = "Variables",
            doc = "The variables to move; without them all",
            orElse = "[]",
            role = Param.Role.VARIABLE,
            section = Param.Section.MAIN)
        List<String> variables,
    @Param(label = "Step", symbol = "Δθ/θ", doc = "Δθ over θ", above = 0, below = 1, orElse = "0.1")
        double step,
    @Param(
            label = "Largest ranges",
            doc =
                "Largest ranges to scale the spectrum to, each giving a life; without them it stays as it is",
            unit = "MPa",
            above = 0,
            orElse = "[]")
        List<Double> ranges,
    @Param(
            label = "Values of the variables",
            doc = "The values of the random variables",
            orElse = "mean")
        Values values)
    implements Analysis {
  /** The life at each of the ranges, and the fatigue limit; or the relative changes in them. */
  record Outputs(List<Double> lives, double fatigueLimit) {}

  /** The relative changes when one variable moves about its value. */
  record Effect(String variable, double value, Outputs change) {}

  /** The outputs with no variable moved, and the effect of each variable on them. */
  record Outcome(Outputs reference, List<Effect> effects, OptionalDouble cyclesPerYear) {}

  @Override
  public void review(Notes notes) {
    SubjectChecks.at(of, values);
    Set<String> known = of.inputs(values).keySet();
    if (known.isEmpty()) {
      throw new InvalidInput(
          "variables",
          "'" + of.name() + "' uses no variable; name the numbers to move under 'variables'");
    }
    if (!known.containsAll(variables)) {
      throw new InvalidInput(
          "variables",
          "not all of "
              + variables
              + " are variables of '"
              + of.name()
              + "'; choose from "
              + known);
    }
  }

  @Override
  public void run(Execution execution, Result.Builder result) {
    new SensitivityReport(this, calculate(execution, result)).addTo(result);
  }

  private Outcome calculate(Execution execution, Notes notes) {
    Map<String, Double> inputs = of.inputs(values);
    List<String> names = variables.isEmpty() ? List.copyOf(inputs.keySet()) : variables;
    Outputs reference = outputs(of, of.name(), execution, notes);
    List<Effect> effects = new ArrayList<>();
    for (String name : names) {
      execution.progress((double) effects.size() / names.size());
      Effect effect = effect(name, inputs.get(name), reference, execution);
      check(effect, notes);
      effects.add(effect);
    }
    return new Outcome(reference, List.copyOf(effects), of.at(values).cyclesPerYear());
  }

  private Effect effect(String name, double value, Outputs reference, Execution execution) {
    double shift = step * Math.abs(value);
    Outputs up =
        outputs(
            of.fixing(name, value + shift),
            of.name() + " with more " + name,
            execution,
            Notes.NONE);
    Outputs down =
        outputs(
            of.fixing(name, value - shift),
            of.name() + " with less " + name,
            execution,
            Notes.NONE);
    List<Double> lives =
        IntStream.range(0, reference.lives.size())
            .mapToObj(i -> (up.lives.get(i) - down.lives.get(i)) / reference.lives.get(i))
            .toList();
    double fatigueLimit = (up.fatigueLimit - down.fatigueLimit) / reference.fatigueLimit;
    return new Effect(name, value, new Outputs(lives, fatigueLimit));
  }

  private static void check(Effect effect, Notes notes) {
    if (effect.value == 0) {
      notes.warn(effect.variable + " is zero, so a relative step does not move it");
    } else if (!effect.change.lives.stream().allMatch(Double::isFinite)) {
      notes.warn(
          "a life is zero or a run-out when "
              + effect.variable
              + " is moved, so it has no relative change");
    }
  }

  private Outputs outputs(
      Subject<LifeAssessment> subject, String label, Execution execution, Notes notes) {
    LifeAssessment assessment = subject.at(values);
    List<Double> lives = new ArrayList<>();
    for (double factor : rangeFactors(assessment)) {
      Trial trial = Trial.of(Accuracy.FINE, notes).withRangeFactor(factor);
      double life = assessment.life(trial);
      execution.claim(new Claim.Life(label, assessment, trial, 0, life));
      lives.add(life);
    }
    return new Outputs(List.copyOf(lives), SubjectChecks.fatigueLimit(assessment));
  }

  private List<Double> rangeFactors(LifeAssessment assessment) {
    if (ranges.isEmpty()) {
      return List.of(1.0);
    }
    double reference = SubjectChecks.referenceRange(assessment);
    return ranges.stream().map(range -> range / reference).toList();
  }
}
