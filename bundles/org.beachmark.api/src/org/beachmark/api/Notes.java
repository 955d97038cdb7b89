package org.beachmark.api;

/** Collects what a result must say besides its numbers. */
@FunctionalInterface
public interface Notes {
  /** Discards everything. */
  Notes NONE = message -> {};

  /**
   * Reports a doubt. Sampling counts equal messages, so during a calculation name the limit that
   * was passed, not the value that passed it.
   */
  void warn(String message);

  /** Reports a fact, such as how a file was read. */
  default void note(String message) {}
}
