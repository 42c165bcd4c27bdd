package dev.riesz.api;

/** A computation that failed on valid input. The command line exits with 1. */
public final class NumericalException extends RieszException {
  private static final long serialVersionUID = 1;

  /** The message names the cause and the remedy. */
  public NumericalException(String message) {
    super(message, null);
  }

  /** The message names the cause and the remedy. */
  public NumericalException(String message, Throwable cause) {
    super(message, cause);
  }
}
