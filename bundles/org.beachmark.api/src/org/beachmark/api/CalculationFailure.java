package org.beachmark.api;

/** Ends a calculation that has no trustworthy answer, such as one that did not converge. */
public final class CalculationFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The message names the cause and the remedy. */
  public CalculationFailure(String message) {
    super(message);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
