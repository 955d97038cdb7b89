package org.beachmark.analyses.parametric;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.analyses.time.TimeScale;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.assess.Analysis;
import org.beachmark.api.assess.AnalysisName;
import org.beachmark.api.assess.Execution;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.QuantitySeries;
import org.beachmark.api.result.Result;
import org.beachmark.api.result.Verdict;

/** Another analysis, run for many values. */
@Model(
    label = "Sweep",
    keywords = {"compare", "variants", "parametric", "what if", "cases"},
    doc =
        "Runs another analysis for each case and each combination of values, and gathers the results. With both, each case gets the mean and scatter over the values. If any run misses its target, so does the sweep.")
public record Sweep(
    @Param(label = "Analysis", doc = "The analysis to run") AnalysisName analysis,
    @Param(
            label = "Inputs to vary",
            doc = "Lists of values, of which every combination is run",
            orElse = "[]",
            section = Param.Section.MAIN)
        List<Range> over,
    @Param(
            label = "Named cases",
            doc = "Named sets of values",
            orElse = "[]",
            section = Param.Section.MAIN)
        List<Case> cases,
    @Param(
            label = "Result to gather",
            doc =
                "The result to gather, by its key in the exported results; without it the analysis's main quantity")
        Optional<String> show)
    implements Analysis {
  private static final int MOST_RUNS = 100_000;

  /** Values for one number. */
  public record Range(
      @Param(
              label = "Input",
              doc = "A variable, or a dotted path as for --set",
              role = Param.Role.SETTING)
          String set,
      @Param(label = "Values", doc = "Its values") List<String> values) {
    /** Refuses a decimal comma now, which would otherwise stop the run. */
    public Range {
      for (String value : values) {
        if (value.matches("[-+]?\\d+(,\\d+)+")) {
          throw new InvalidInput(
              "values",
              "'" + value + "' is no number; write a decimal point, and a space after each comma");
        }
      }
    }
  }

  /** One named case. */
  public record Case(
      @Param(label = "Name", doc = "Its name") String name,
      @Param(
              label = "Changed inputs",
              doc = "Its values, each NAME=VALUE as for --set",
              orElse = "[]",
              role = Param.Role.ASSIGNMENT)
          List<String> set) {
    /** Checks the form of the settings. */
    public Case {
      for (String setting : set) {
        if (!setting.contains("=")) {
          throw new InvalidInput(
              "set",
              "'" + setting + "' has no '='; write NAME=VALUE, in quotes if it holds a comma");
        }
      }
    }
  }

  /**
   * What is kept of one run.
   *
   * @param caseName empty if the sweep has no cases
   * @param values one for each of the lists under {@code over}
   * @param years the age of each point of the series in words; empty unless they are ages in years
   */
  record Run(
      String caseName,
      List<String> values,
      QuantitySeries series,
      Verdict verdict,
      OptionalDouble cyclesPerYear,
      List<String> years,
      String basis) {
    /** Whether it has that quantity. Labels may differ, since some name a value that is swept. */
    boolean gives(Field quantity) {
      return series.field().key().equals(quantity.key())
          && series.field().unit().equals(quantity.unit());
    }
  }

  /** The runs, and the quantity that is gathered, which is that of the first. */
  record Outcome(Field quantity, List<Run> runs) {
    List<Run> withOtherQuantity() {
      return runs.stream().filter(run -> !run.gives(quantity)).toList();
    }

    Verdict verdict() {
      return runs.stream().map(Run::verdict).reduce(Verdict.NONE, Verdict::and);
    }
  }

  @Override
  public void review(Notes notes) {
    double runs =
        Math.max(1, cases.size())
            * over.stream().mapToDouble(range -> range.values.size()).reduce(1, (a, b) -> a * b);
    if (over.isEmpty() && cases.isEmpty() || runs == 0 || runs > MOST_RUNS) {
      throw new InvalidInput(
          "over",
          "give 'over', such as [{set: B, values: [10, 25]}], or 'cases', for 1 to "
              + MOST_RUNS
              + " runs");
    }
  }

  @Override
  public void run(Execution execution, Result.Builder result) {
    new SweepReport(this, calculate(execution, result)).addTo(result);
  }

  private Outcome calculate(Execution execution, Notes notes) {
    List<Case> allCases = cases.isEmpty() ? List.of(new Case("", List.of())) : cases;
    List<List<String>> combinations = combinations();
    int count = allCases.size() * combinations.size();
    List<Run> runs = new ArrayList<>();
    SweepWarnings warnings = new SweepWarnings();
    for (Case one : allCases) {
      for (List<String> values : combinations) {
        Result found =
            execution.part(runs.size(), count).run(analysis.name(), settings(one, values));
        found.warnings().forEach(warnings::add);
        QuantitySeries series = gather(found);
        runs.add(
            new Run(
                one.name,
                values,
                series,
                found.verdict(),
                found.cyclesPerYear(),
                yearsOf(series, found),
                found.summary().basis()));
      }
    }
    warnings.passTo(notes, count);
    Outcome outcome = new Outcome(runs.get(0).series().field(), List.copyOf(runs));
    checkQuantities(outcome, notes);
    return outcome;
  }

  /** A setting may switch to another kind of assessment, whose number cannot be compared. */
  private static void checkQuantities(Outcome outcome, Notes notes) {
    List<Run> others = outcome.withOtherQuantity();
    if (!others.isEmpty()) {
      notes.warn(
          "in "
              + others.size()
              + " of "
              + outcome.runs.size()
              + " runs the result is "
              + others.stream()
                  .map(run -> describe(run.series.field()))
                  .distinct()
                  .collect(Collectors.joining(" or "))
              + ", not the "
              + describe(outcome.quantity)
              + " of the first run, so it is left blank; give those runs a sweep of their own");
    }
  }

  private static String describe(Field quantity) {
    return "'" + quantity.key() + "'" + (quantity.unit().isEmpty() ? "" : " in " + quantity.unit());
  }

  /** Every choice of one value from each list, in which the last list varies fastest. */
  private List<List<String>> combinations() {
    List<List<String>> combinations = List.of(List.of());
    for (Range range : over) {
      List<List<String>> longer = new ArrayList<>();
      for (List<String> start : combinations) {
        for (String value : range.values) {
          longer.add(Stream.concat(start.stream(), Stream.of(value)).toList());
        }
      }
      combinations = longer;
    }
    return combinations;
  }

  private Map<String, String> settings(Case one, List<String> values) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (String setting : one.set) {
      int equals = setting.indexOf('=');
      settings.put(setting.substring(0, equals).strip(), setting.substring(equals + 1).strip());
    }
    for (int i = 0; i < over.size(); i++) {
      settings.put(over.get(i).set, values.get(i));
    }
    return settings;
  }

  /** The ages in years, where the points of a series are told apart by their cycles. */
  private static List<String> yearsOf(QuantitySeries series, Result found) {
    List<QuantitySeries.Point> ages =
        found.series(TimeScale.YEARS.key()).map(QuantitySeries::points).orElse(List.of());
    boolean areAges =
        ages.stream()
            .map(QuantitySeries.Point::at)
            .toList()
            .equals(series.points().stream().map(QuantitySeries.Point::at).toList());
    return areAges
            && ages.stream()
                .allMatch(
                    age -> age.value().isPresent() && age.at().startsWith(TimeScale.CYCLES.label()))
        ? ages.stream().map(age -> Figures.of(age.value().getAsDouble(), 3) + " years").toList()
        : List.of();
  }

  private QuantitySeries gather(Result found) {
    Optional<QuantitySeries> series =
        show.isPresent() ? found.series(show.get()) : found.mainSeries();
    return series.orElseThrow(this::nothingToGather);
  }

  private InvalidInput nothingToGather() {
    String wanted = show.map(key -> "'" + key + "'").orElse("to gather");
    return new InvalidInput(
        "show",
        "'"
            + analysis.name()
            + "' has no result "
            + wanted
            + "; set 'show' to one of its JSON keys");
  }
}
