package org.beachmark.api;

import java.util.Optional;
import org.beachmark.api.result.Chart;

/** What every model may offer besides its calculation. Models are immutable and thread-safe. */
public interface Component {
  /** A picture of the model with its present values. */
  default Optional<Chart> preview() {
    return Optional.empty();
  }

  /**
   * Says what a reader of the results must know: how a file was read, or that a constant is
   * unconfirmed. Called once, at the mean values. May throw {@link InvalidInput}, so this is the
   * place for checks that are too costly for each sample.
   */
  default void review(Notes notes) {}
}
