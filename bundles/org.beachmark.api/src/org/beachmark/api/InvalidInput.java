package org.beachmark.api;

/**
 * Refuses a value. Thrown from a record's constructor, it is shown at the key's place in the study;
 * during sampling it is counted. The message names the value and the remedy.
 */
public final class InvalidInput extends RuntimeException {
  private static final long serialVersionUID = 1;
  private final String key;

  /** Refuses the parameter named {@code key}, or the whole model when the key is empty. */
  public InvalidInput(String key, String message) {
    // No stack trace: sampling may throw millions of these.
    super(message, null, false, false);
    this.key = key;
  }

  /** The parameter at fault; may be empty. */
  public String key() {
    return key;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
