package dev.riesz.api;

import org.jspecify.annotations.Nullable;

/** A failure whose message is written for the user: it names the cause and the remedy. */
public abstract class RieszException extends RuntimeException {
  private static final long serialVersionUID = 1;

  RieszException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
