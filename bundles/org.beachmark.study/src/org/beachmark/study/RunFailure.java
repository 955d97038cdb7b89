package org.beachmark.study;

import org.eclipse.jdt.annotation.Nullable;

/** Why an analysis has no result, in words for the user. */
public final class RunFailure extends RuntimeException {
  private static final long serialVersionUID = 1;
  private final boolean badInput;

  RunFailure(String message, boolean badInput, @Nullable Throwable cause) {
    super(message, cause);
    this.badInput = badInput;
  }

  /** Whether the input is at fault, and not the calculation. */
  public boolean isBadInput() {
    return badInput;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
