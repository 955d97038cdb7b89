package org.beachmark.data.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Result;

/** The parameters of a fit with their covariance, as a result and as a catalogue. */
public final class FittedParameters {
  private final List<String> names;
  private final double[] values;
  private final double[][] covariance;

  /** Takes the named quantities of the fitted line. The last must be its standard deviation. */
  public FittedParameters(
      LineFit fit, List<String> names, Function<BrokenLine, double[]> quantities) {
    this.names = names;
    values = quantities.apply(fit.line());
    covariance = fit.covariance(quantities);
  }

  /** Adds the values, their standard errors and their covariance. */
  public void report(Result.Builder result) {
    IntStream.range(0, values.length).forEach(i -> result.value(names.get(i), "", "", values[i]));
    result.table(
        "parameters",
        "Fitted parameters",
        List.of(
            new Field("name", "Parameter"),
            new Field("value", "Value"),
            new Field("standardError", "Standard error")),
        IntStream.range(0, values.length)
            .mapToObj(i -> List.<Object>of(names.get(i), values[i], error(i)))
            .toList());
    result.table(
        "covariance",
        "Covariance",
        Stream.concat(
                Stream.of(new Field("name", "Parameter")),
                names.stream().map(name -> new Field(name, name)))
            .toList(),
        IntStream.range(0, values.length)
            .mapToObj(
                i ->
                    Stream.<Object>concat(
                            Stream.of(names.get(i)), Arrays.stream(covariance[i]).boxed())
                        .toList())
            .toList());
  }

  /**
   * A catalogue with a variable for each parameter and one, {@code e}, for the scatter.
   *
   * @param models by entry name, a description and a node. In a node {@code SD} stands for the
   *     standard deviation, and a parameter's name for its variable.
   */
  public String catalogue(String id, String file, Map<String, List<String>> models) {
    if (!id.matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]*")) {
      throw new InvalidInput(
          "catalogue", "'" + id + "' cannot name a catalogue; use letters, digits, '-' and '_'");
    }
    int last = values.length - 1;
    StringBuilder text =
        new StringBuilder(
            "format: 1\ncatalogue: "
                + id
                + "\ntitle: Fitted to tests\nsource: 'Maximum likelihood fit to "
                + file.replaceAll("\\p{Cntrl}", " ").replace("'", "''")
                + "'\nconfirmed: original\nentries:\n");
    int[] random = IntStream.range(0, values.length).filter(i -> error(i) > 0).toArray();
    // The logarithm keeps the standard deviation positive, and its correlations are the same.
    IntFunction<String> variable = i -> i == last ? "lnSd" : names.get(i);
    models.forEach(
        (name, model) -> {
          String node = model.get(1).replace("SD", "exp(lnSd)");
          for (int i = 0; i < last; i++) {
            node =
                error(i) > 0
                    ? node
                    : node.replaceAll(
                        "\\b" + names.get(i) + "\\b(?!:)", Double.toString(values[i]));
          }
          text.append(
              "  " + name + ":\n    description: " + model.get(0) + "\n    model: " + node + "\n");
        });
    for (int i : random) {
      text.append(
          "  "
              + variable.apply(i)
              + ":\n    description: Fitted parameter, with its statistical uncertainty\n    model: {type: normal, mean: "
              + (i == last ? Math.log(values[i]) : values[i])
              + ", sd: "
              + error(i) / (i == last ? values[i] : 1)
              + "}\n");
    }
    text.append(
        "  e:\n    description: Scatter about the fitted line, in standard deviations\n    model: {type: normal, mean: 0, sd: 1}\ncorrelations:\n");
    for (int i : random) {
      Arrays.stream(random)
          .filter(j -> j > i)
          .forEach(
              j ->
                  text.append(
                      "  - {between: ["
                          + variable.apply(i)
                          + ", "
                          + variable.apply(j)
                          + "], rho: "
                          + covariance[i][j] / (error(i) * error(j))
                          + "}\n"));
    }
    return text.toString();
  }

  private double error(int index) {
    return covariance[index][index] > 1e-18 ? Math.sqrt(covariance[index][index]) : 0;
  }
}
