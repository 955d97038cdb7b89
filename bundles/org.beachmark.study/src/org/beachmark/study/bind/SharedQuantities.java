package org.beachmark.study.bind;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.beachmark.api.Notes;
import org.beachmark.api.result.Figures;
import org.beachmark.study.library.Descriptor;
import org.beachmark.study.library.ModelUse;

/** Finds a quantity that the parts of one assessment each state for themselves, and differently. */
final class SharedQuantities {
  private SharedQuantities() {}

  private record Statement(Descriptor model, double value) {}

  /** Models of one kind may well differ, as the spectra of a mix do, and are not compared. */
  static void check(List<ModelUse> parts, Notes notes) {
    Map<String, Statement> first = new HashMap<>();
    for (ModelUse part : parts) {
      for (ModelUse.Setting setting : part.settings()) {
        OptionalDouble value = setting.isDefault() ? OptionalDouble.empty() : setting.number();
        for (String quantity :
            value.isPresent() ? setting.parameter().meta().quantity() : new String[0]) {
          Statement own = new Statement(part.descriptor(), value.getAsDouble());
          Statement other = first.computeIfAbsent(quantity, name -> own);
          if (other.model.kind() != own.model.kind()
              && Math.abs(other.value - own.value) > 1e-5 * Math.abs(own.value)) {
            notes.warn(
                "the "
                    + quantity
                    + " is "
                    + describe(other, setting)
                    + ", but "
                    + describe(own, setting)
                    + "; unless that is meant, give both the same variable");
          }
        }
      }
    }
  }

  private static String describe(Statement statement, ModelUse.Setting setting) {
    return (Figures.of(statement.value) + " " + setting.parameter().meta().unit()).strip()
        + " in the "
        + statement.model.kindLabel();
  }
}
