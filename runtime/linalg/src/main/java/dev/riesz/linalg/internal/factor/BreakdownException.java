package dev.riesz.linalg.internal.factor;

/** A matrix proved singular, or not positive definite. The caller knows what to tell the user. */
public final class BreakdownException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int unknown;

  BreakdownException(String defect, int unknown) {
    super("The matrix is " + defect + " at row " + (unknown + 1) + ".");
    this.unknown = unknown;
  }

  /** The row, from zero, at which it showed. */
  public int unknown() {
    return unknown;
  }
}
