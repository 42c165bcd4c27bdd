package dev.riesz.cli.internal.command;

/** How a command ends, other than with 0 for success. */
public final class ExitCode {
  /** An answer did not converge, or a computation failed. */
  public static final int FAILED = 1;

  /** The input cannot be used. */
  public static final int BAD_INPUT = 2;

  private ExitCode() {}
}
