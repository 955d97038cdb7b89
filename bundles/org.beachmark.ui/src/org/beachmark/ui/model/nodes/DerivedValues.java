package org.beachmark.ui.model.nodes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.beachmark.api.result.Figures;
import org.beachmark.study.BoundStudy;
import org.beachmark.study.library.ModelUse;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.variables.RandomVariable;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlEditor;

/** Tells what a study's catalogue entries, variables and expressions come to. */
public final class DerivedValues {
  private DerivedValues() {}

  /** A line for each value that a model gets from its catalogue entry. */
  public static List<String> ofEntry(BoundStudy study, List<String> model) {
    Optional<ModelUse> use = study.modelAt(model).filter(bound -> !bound.entries().isEmpty());
    Node own = study.root().at(model);
    if (use.isEmpty() || own == null) {
      return List.of();
    }
    Wording wording = new Wording(study.root(), study.library());
    List<String> lines = new ArrayList<>();
    for (ModelUse.Setting setting : use.get().settings()) {
      Parameter key = setting.parameter();

      if (!setting.isDefault() && own.get(key.key()) == null && !isInput(setting, use.get())) {
        String value = setting.outcome();
        String shown =
            wording.value(key, new Node.Scalar(value, true, own.place(), Node.Scope.STUDY));
        lines.add(key.label() + ": " + shown + randomness(study, setting));
      }
    }
    return lines;
  }

  /** The numbers that the inputs of a node's catalogue entry come to, at the means. */
  public static Map<String, Double> entryInputs(BoundStudy study, List<String> model) {
    Map<String, Double> values = new HashMap<>();
    study
        .modelAt(model)
        .ifPresent(
            use ->
                use.settings().stream()
                    .filter(setting -> isInput(setting, use))
                    .forEach(
                        setting ->
                            values.putIfAbsent(
                                setting.parameter().key(), setting.number().orElseThrow())));
    return values;
  }

  private static boolean isInput(ModelUse.Setting setting, ModelUse use) {
    return use.entries().stream()
        .limit(1)
        .anyMatch(entry -> entry.inputs().containsKey(setting.parameter().key()));
  }

  /** What the value at a path comes to, if it names variables; else empty. */
  public static String ofField(BoundStudy study, List<String> field) {
    Optional<ModelUse.Setting> setting =
        study.modelAt(YamlEditor.up(field)).stream()
            .flatMap(use -> use.settings().stream())
            .filter(one -> one.parameter().key().equals(YamlEditor.last(field)) && !one.isDefault())
            .findFirst();
    if (setting.isEmpty() || !(study.root().at(field) instanceof Node.Scalar written)) {
      return "";
    }
    String value = setting.get().value();
    boolean isComputed =
        value.startsWith(written.text()) && value.length() > written.text().length();
    return isComputed
        ? ("= " + setting.get().outcome() + " " + setting.get().parameter().meta().unit()).strip()
            + randomness(study, setting.get())
        : "";
  }

  /** A variable's distribution and figures, and what its catalogue says of it. */
  public static String describe(RandomVariable variable) {
    String about =
        variable.use().entries().stream()
            .limit(1)
            .map(entry -> " (" + entry.description() + ")")
            .collect(Collectors.joining());
    return figures(variable)
        + ", characteristic "
        + Figures.of(variable.characteristic(), 3)
        + about;
  }

  private static String figures(RandomVariable variable) {
    double mean = variable.distribution().expectedValue();
    double sd = variable.distribution().standardDeviation();
    return variable.use().descriptor().meta().label()
        + ", mean "
        + Figures.of(mean, 3)
        + (mean > 0 ? ", CoV " + Figures.of(sd / mean, 2) : ", SD " + Figures.of(sd, 3));
  }

  private static String randomness(BoundStudy study, ModelUse.Setting setting) {
    String variables =
        study.variables().stream()
            .filter(variable -> setting.random().contains(variable.name()))
            .map(variable -> variable.name() + ": " + figures(variable))
            .collect(Collectors.joining("; "));
    return variables.isEmpty() ? "" : " at the means. Random by " + variables;
  }
}
