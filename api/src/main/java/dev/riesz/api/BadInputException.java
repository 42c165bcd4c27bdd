package dev.riesz.api;

/** A setting, parameter, file or plugin that cannot be used. The command line exits with 2. */
public final class BadInputException extends RieszException {
  private static final long serialVersionUID = 1;

  /** The message names the cause and the remedy. */
  public BadInputException(String message) {
    super(message, null);
  }

  /** The message names the cause and the remedy. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
