package org.beachmark.report.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Table;
import org.beachmark.api.result.TableBuilder;
import org.beachmark.study.BoundStudy;
import org.beachmark.study.SampleValue;
import org.beachmark.study.library.ModelUse;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.variables.Correlation;
import org.beachmark.study.variables.RandomVariable;
import org.beachmark.study.yaml.Node;

/** The variables, their correlations, and every key of every model with its value. */
final class InputsSection implements ReportSection {
  /** A key of a model as the report shows it. */
  private record Input(String label, String value, String unit, String meaning) {
    static Input of(ModelUse.Setting setting) {
      Parameter parameter = setting.parameter();
      String value =
          setting.value() + (setting.isDefault() ? " (default)" : "") + mark(setting.isSample());
      return new Input(parameter.label(), value, parameter.meta().unit(), parameter.meta().doc());
    }
  }

  /** Models that agree in this are listed only once. */
  private record Listing(String type, List<Input> inputs) {}

  @Override
  public String title() {
    return "Inputs";
  }

  @Override
  public void write(ReportContent content, Html html) {
    html.table(samples(content), "");
    html.table(randomVariables(content), "wide");
    html.table(correlations(content.study()), "");
    html.table(fixedVariables(content.study()), "");
    Map<Listing, String> firstPaths = new HashMap<>();
    for (ModelUse use : content.models()) {
      if (!use.isIn("variables")) {
        writeModel(use, firstPaths, html);
      }
    }
  }

  /** The random variables that the results rest on. */
  private static Table randomVariables(ReportContent content) {
    Set<List<String>> used =
        content.models().stream().map(ModelUse::path).collect(Collectors.toSet());
    List<RandomVariable> variables =
        content.study().variables().stream()
            .filter(variable -> used.contains(variable.use().path()))
            .toList();
    return new TableBuilder<>(variables)
        .column(new Field("name", "Name"), RandomVariable::name)
        .column(new Field("distribution", "Distribution"), v -> v.use().descriptor().meta().label())
        .column(new Field("given", "As given"), v -> asGiven(v.use()))
        .column(new Field("mean", "Mean"), v -> v.distribution().expectedValue())
        .column(new Field("sd", "Sd"), v -> v.distribution().standardDeviation())
        .column(new Field("characteristic", "Characteristic"), RandomVariable::characteristic)
        .build("variables", "Random variables");
  }

  private static String asGiven(ModelUse distribution) {
    List<String> parts = new ArrayList<>();
    distribution.entries().forEach(entry -> parts.add(entry.id()));
    for (ModelUse.Setting setting : distribution.settings()) {
      parts.add(setting.parameter().key() + " " + setting.value() + mark(setting.isSample()));
    }
    return String.join(", ", parts);
  }

  private static Table correlations(BoundStudy study) {
    return new TableBuilder<>(study.correlations())
        .column(new Field("between", "Between"), pair -> pair.first() + " and " + pair.second())
        .column(new Field("rho", "ρ"), Correlation::rho)
        .column(new Field("normalRho", "ρ of the standard normals"), Correlation::normalRho)
        .build("correlations", "Correlations");
  }

  private static Table fixedVariables(BoundStudy study) {
    Map<String, Node> variables = study.root().children("variables");
    List<String> names =
        variables.keySet().stream()
            .filter(name -> variables.get(name) instanceof Node.Scalar)
            .toList();
    return new TableBuilder<>(names)
        .column(new Field("name", "Name"), name -> name)
        .column(
            new Field("value", "Value"),
            name ->
                variables.get(name).asSample(false).toYaml()
                    + mark(variables.get(name).hasSample()))
        .build("fixed", "Fixed and computed variables");
  }

  /** Lists a model's keys, or points to the first model that has the same type and values. */
  private static void writeModel(ModelUse use, Map<Listing, String> firstPaths, Html html) {
    String path = String.join(".", use.path());
    String origin =
        use.entries().stream().map(entry -> ", from " + entry.id()).collect(Collectors.joining());
    String title = path + ": " + use.descriptor().meta().label() + origin;
    List<Input> inputs =
        use.settings().stream().filter(setting -> !isUnusedList(setting)).map(Input::of).toList();
    String firstPath =
        firstPaths.computeIfAbsent(new Listing(use.descriptor().id(), inputs), listing -> path);
    if (inputs.isEmpty()) {
      html.element("p", title + ".");
    } else if (firstPath.equals(path)) {
      html.table(table(title, inputs), "inputs");
    } else {
      html.element("p", title + ", with the values of " + firstPath + ".");
    }
  }

  private static String mark(boolean isSample) {
    return isSample ? " (SAMPLE, not confirmed)" : "";
  }

  /** All in one place, as a sample may also be a model's type, or an input of a catalogue entry. */
  private static Table samples(ReportContent content) {
    List<SampleValue> samples =
        content.results().keySet().stream()
            .flatMap(analysis -> content.study().samplesOf(analysis).stream())
            .distinct()
            .toList();
    return new TableBuilder<>(samples)
        .column(new Field("input", "Input"), sample -> String.join(".", sample.place().path()))
        .column(new Field("value", "Value"), SampleValue::text)
        .build("samples", "Sample values, which nobody has confirmed");
  }

  private static boolean isUnusedList(ModelUse.Setting setting) {
    return setting.isDefault() && setting.value().equals("[]");
  }

  private static Table table(String title, List<Input> inputs) {
    return new TableBuilder<>(inputs)
        .column(new Field("input", "Input"), Input::label)
        .column(new Field("value", "Value"), Input::value)
        .column(new Field("unit", "Unit"), Input::unit)
        .column(new Field("meaning", "Meaning"), Input::meaning)
        .build("inputs", title);
  }
}
