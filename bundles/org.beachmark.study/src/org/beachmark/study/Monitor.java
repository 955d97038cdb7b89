package org.beachmark.study;

import java.util.concurrent.CancellationException;

/** Watches a run. */
@FunctionalInterface
public interface Monitor {
  /** Ignores the progress, and never stops the run. */
  Monitor NONE = share -> {};

  /**
   * Is told the share that is done, from any thread.
   *
   * @throws CancellationException to stop the run
   */
  void progress(double share);
}
