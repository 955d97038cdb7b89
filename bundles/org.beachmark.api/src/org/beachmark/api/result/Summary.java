package org.beachmark.api.result;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What a result comes to, for the card that shows its verdict.
 *
 * @param figures the key figures, first those that have a target
 * @param basis the values that it holds for, such as "mean values"; may be empty
 * @param governing what decides it, such as a detail category or a failure mode
 * @since 1.2
 */
public record Summary(List<KeyFigure> figures, String basis, List<String> governing) {
  /** Copies the lists, and puts the figures in order. */
  public Summary {
    figures =
        figures.stream().sorted(Comparator.comparing(figure -> figure.target().isEmpty())).toList();
    governing = List.copyOf(governing);
  }

  /** For a result that declares no figures, its main quantity stands in. */
  Summary orMainOf(Result result) {
    return figures.isEmpty()
        ? new Summary(
            result.main().map(main -> figureOf(main, result)).stream().toList(), basis, governing)
        : this;
  }

  private static KeyFigure figureOf(MainQuantity main, Result result) {
    Field field = main.field();
    OptionalDouble target = result.number("targetBeta");
    if (field.key().equals("beta") && target.isPresent()) {
      return KeyFigure.atLeast(field.label(), main.value(), target.getAsDouble());
    }
    return field.unit().equals("cycles")
        ? KeyFigure.time(field.label(), main.value(), result.cyclesPerYear())
        : KeyFigure.of(field.label(), main.value(), field.unit());
  }
}
