package org.beachmark.api;

import java.util.Optional;
import org.beachmark.api.result.Chart;
import org.beachmark.api.sketch.Sketch;

/** What every model may offer besides its calculation. Models are immutable and thread-safe. */
public interface Component {
  /** A chart of the model with its present values. */
  default Optional<Chart> preview() {
    return Optional.empty();
  }

  /**
   * A drawing of the model with its present values. It is asked for at each change, so keep it
   * quick.
   *
   * @since 1.2
   */
  default Optional<Sketch> dimensionedSketch() {
    return Optional.empty();
  }

  /**
   * Says what a reader of the results must know: how a file was read, or that a constant is
   * unconfirmed. Called once, at the mean values. May throw {@link InvalidInput}, so this is the
   * place for checks that are too costly for each sample.
   */
  default void review(Notes notes) {}
}
