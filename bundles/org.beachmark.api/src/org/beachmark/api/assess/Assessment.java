package org.beachmark.api.assess;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beachmark.api.Advanced;
import org.beachmark.api.Component;
import org.beachmark.api.Kind;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.KeyFigure;
import org.beachmark.api.result.Result;
import org.beachmark.api.verify.Formulation;

/** Judges a detail for one set of values. */
@Kind(label = "assessment", point = "assessments")
public interface Assessment extends Component {
  /** The limit state function: zero or less means failure. */
  double margin(Trial trial);

  /**
   * The margins of several samples of this assessment, which may be quicker side by side. Each must
   * agree with the sample's own {@link #margin} to the trials' accuracy.
   *
   * @param samples at least one, all of this class
   * @param trials one for each sample, all of one accuracy
   */
  @Advanced
  default double[] margins(List<? extends Assessment> samples, List<Trial> trials) {
    return IntStream.range(0, samples.size())
        .mapToDouble(i -> samples.get(i).margin(trials.get(i)))
        .toArray();
  }

  /**
   * Its inputs, if it is of a kind that {@code run --verify} can calculate a second time.
   *
   * @since 1.2
   */
  default Optional<Formulation> formulation() {
    return Optional.empty();
  }

  /** Adds the outcome of a deterministic calculation. */
  default void report(Trial trial, Result.Builder result) {
    double margin = margin(trial);
    result.headline((margin > 0 ? "safe" : "fails") + ", with margin " + Figures.of(margin));
    result.value("margin", "Margin", "", margin).verdict("Acceptable", margin > 0);
    result.keyFigure(KeyFigure.above("Margin", margin, 0));
  }
}
