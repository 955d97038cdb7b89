package org.beachmark.growth;

import org.beachmark.api.CalculationFailure;
import org.beachmark.api.Component;
import org.beachmark.api.Model;

/** Reports a model that breaks its contract. */
final class Faults {
  private Faults() {}

  static CalculationFailure of(Component model, String answer) {
    Class<?> type = model.getClass();
    String label =
        type.isAnnotationPresent(Model.class)
            ? "'" + type.getAnnotation(Model.class).label() + "' "
            : "";
    return new CalculationFailure(
        "the model "
            + label
            + "("
            + type.getName()
            + ") gave "
            + answer
            + "; check its values, or tell its author");
  }
}
