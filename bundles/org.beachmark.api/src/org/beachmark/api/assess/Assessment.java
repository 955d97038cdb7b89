package org.beachmark.api.assess;

import org.beachmark.api.Component;
import org.beachmark.api.Kind;
import org.beachmark.api.result.Figures;
import org.beachmark.api.result.Result;

/** Judges a detail for one set of values. */
@Kind(label = "assessment", point = "assessments")
public interface Assessment extends Component {
  /** The limit state function: zero or less means failure. */
  double margin(Trial trial);

  /** Adds the outcome of a deterministic calculation. */
  default void report(Trial trial, Result.Builder result) {
    double margin = margin(trial);
    result.headline((margin > 0 ? "safe" : "fails") + ", with margin " + Figures.of(margin));
    result.value("margin", "Margin", "", margin).value("acceptable", "Acceptable", "", margin > 0);
  }
}
