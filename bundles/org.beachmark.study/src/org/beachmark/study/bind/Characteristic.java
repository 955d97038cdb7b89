package org.beachmark.study.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.beachmark.api.Param;
import org.beachmark.api.math.Normal;
import org.beachmark.api.math.Roots;
import org.beachmark.api.reliability.Distribution;
import org.beachmark.api.result.Figures;
import org.beachmark.study.library.ModelUse;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.problem.ProblemCode;
import org.beachmark.study.problem.Problems;
import org.beachmark.study.yaml.Node;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The characteristic value of a random variable.
 *
 * @param value the value
 * @param doubts what a reader must know of it
 */
record Characteristic(double value, List<String> doubts) {
  /** No value of a standard normal beyond this has a probability that can be told from zero. */
  private static final double FARTHEST = 37;

  /** The value by the rule in a variable's node, or the mean if it has none. */
  static Characteristic of(
      String name,
      UseResolver.Resolved resolved,
      Distribution distribution,
      ModelUse use,
      Binding binding) {
    Characteristic stated = stated(name, resolved, distribution, use, binding);
    if (resolved.node().get("min") == null && resolved.node().get("max") == null) {
      return stated;
    }
    double least = distribution.fromStandardNormal(-FARTHEST);
    double most = distribution.fromStandardNormal(FARTHEST);
    double nearest = Math.max(least, Math.min(most, stated.value));
    if (Math.abs(nearest - stated.value) <= 1e-6 * distribution.standardDeviation()) {
      return stated;
    }
    String doubt =
        "the characteristic value of '"
            + name
            + "' is "
            + Figures.of(stated.value)
            + ", beyond its bound of "
            + Figures.of(nearest)
            + "; give 'characteristic' within 'min' and 'max', or as {quantile: p}";
    return new Characteristic(
        stated.value, Stream.concat(stated.doubts.stream(), Stream.of(doubt)).toList());
  }

  private static Characteristic stated(
      String name,
      UseResolver.Resolved resolved,
      Distribution distribution,
      ModelUse use,
      Binding binding) {
    Node rule = resolved.node().get("characteristic");
    if (rule == null || rule.isEmpty()) {
      return new Characteristic(distribution.expectedValue(), List.of());
    }
    if (rule instanceof Node.Mapping mapping) {
      return new Characteristic(byRule(mapping, distribution, binding), List.of());
    }
    double fixed = binding.variables().constant(rule);
    Node.Mapping declared = binding.uses().declaring(rule);
    List<String> locationKeys =
        use.descriptor().parameters().stream()
            .filter(parameter -> parameter.meta().role() == Param.Role.VALUE)
            .map(Parameter::key)
            .filter(key -> declared.get(key) != null)
            .toList();
    if (locationKeys.stream()
        .anyMatch(key -> !declared.text(key).equals(resolved.node().text(key)))) {
      Optional<Distribution> original = original(name, declared, binding);
      if (original.isPresent()) {
        return atSameQuantile(name, fixed, original.get(), distribution);
      }
    }
    // A setting overwrites the declared distribution, so the quantile of the fixed value is lost.
    boolean stale =
        !isSetting(rule) && locationKeys.stream().anyMatch(key -> isSetting(declared.get(key)));

    return new Characteristic(
        fixed,
        stale
            ? List.of(
                "a setting has moved '"
                    + name
                    + "', but its characteristic value stays at "
                    + Figures.of(fixed)
                    + "; set that too, or give it as {sd: k} or {quantile: p}")
            : List.of());
  }

  /**
   * Moves a fixed characteristic value along with a distribution whose location is overridden. The
   * value belongs to the distribution that it was stated with, so it keeps its quantile.
   */
  private static Characteristic atSameQuantile(
      String name, double fixed, Distribution original, Distribution now) {
    double u =
        Roots.crossing(at -> fixed - original.fromStandardNormal(at), -FARTHEST, FARTHEST, 1e-12);
    double value = now.fromStandardNormal(u);
    if (Math.abs(value - fixed) <= 1e-9 * now.standardDeviation()) {
      return new Characteristic(fixed, List.of());
    }
    return new Characteristic(
        value,
        List.of(
            "'"
                + name
                + "' moves a distribution whose characteristic value was fixed at "
                + Figures.of(fixed)
                + "; that is moved along to "
                + Figures.of(value)
                + ", the same quantile of "
                + Figures.percent(Normal.cdf(u))
                + ". Give 'characteristic' to confirm or change it"));
  }

  /**
   * The distribution that a characteristic value was stated with; empty if that node is not
   * complete without the keys of its users.
   */
  private static Optional<Distribution> original(
      String name, Node.Mapping declared, Binding binding) {
    UseResolver.Resolved alone =
        new UseResolver.Resolved(
            declared.without(List.of("characteristic")), List.of(), List.of(), Set.of(), List.of());
    List<String> path = List.of("variables", name);
    List<BoundValue> found = new ArrayList<>();
    Runnable bind = () -> found.add(binding.models().bind(alone, Distribution.class, path));
    binding.problems().quietly(() -> Refused.accepts(bind));
    return found.stream().map(bound -> (Distribution) bound.typical()).findFirst();
  }

  /**
   * Whether a value was set from outside, as by {@code --set}, and so stands on no line of a text.
   */
  private static boolean isSetting(@Nullable Node node) {
    return node != null && !node.place().hasLine();
  }

  private static double byRule(Node.Mapping rule, Distribution distribution, Binding binding) {
    Node deviations = rule.get("sd");
    Node quantile = rule.get("quantile");
    if (rule.entries().size() == 1 && deviations != null) {
      return distribution.expectedValue()
          + binding.variables().constant(deviations) * distribution.standardDeviation();
    }
    double probability =
        rule.entries().size() == 1 && quantile != null ? binding.variables().constant(quantile) : 0;
    if (probability <= 0 || probability >= 1) {
      throw Refused.after(
          binding.problems(),
          ProblemCode.INVALID_VALUE,
          rule.place(),
          Problems.quote(rule.toYaml())
              + " is no characteristic value; give a number, {sd: k}, or {quantile: p} with p between 0 and 1");
    }
    return distribution.fromStandardNormal(Normal.quantile(probability));
  }
}
