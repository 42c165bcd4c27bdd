package dev.riesz.api.solver;

/** Why a Krylov solver stopped. */
public enum Outcome {
  /** The residual met the tolerance. */
  CONVERGED,
  /** The right-hand side is zero, and so is the answer. */
  ZERO_LOAD,
  /** The first guess already met the tolerance. */
  EXACT_GUESS,
  /** The Krylov space closed, and holds the solution. */
  LUCKY_BREAKDOWN,
  /** The recurrence could not go on. */
  BREAKDOWN,
  /** The residual stopped falling. */
  STAGNATED,
  /** A NaN or an infinity appeared. */
  NOT_FINITE,
  /** The iterations ran out. */
  ITERATION_LIMIT;

  /** Whether the solver holds its system solved. */
  public boolean solved() {
    return this == CONVERGED || this == ZERO_LOAD || this == EXACT_GUESS || this == LUCKY_BREAKDOWN;
  }
}
