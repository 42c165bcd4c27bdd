package dev.riesz.internal.online;

/**
 * What "converged" means. Every answer is judged here, by whichever path it came.
 *
 * @param tolerance the value of {@code solver.tolerance}
 */
public record Convergence(double tolerance) {
  private static final double ERROR_PER_TOLERANCE = 1000;

  /** A tighter tolerance does not lower the error limit, since rounding may not allow it. */
  private static final double LEAST_ERROR_LIMIT = 1e-7;

  private static final double GREATEST_ERROR_LIMIT = 0.1;

  /**
   * What is known of an answer.
   *
   * @param residual its true relative residual
   * @param atRoundingFloor whether rounding x and L alone would leave as large a residual
   * @param error the estimated relative error of x; infinite if unknown, or if there is no solution
   */
  record Evidence(double residual, boolean atRoundingFloor, double error) {}

  /**
   * An answer is converged if its error is small, and its residual meets the tolerance. Where
   * rounding allows no such residual, the error alone must meet the tolerance's demand.
   */
  boolean holds(Evidence evidence) {
    return evidence.error() <= errorLimit()
        && (evidence.residual() <= tolerance
            || (evidence.atRoundingFloor() && evidence.error() <= ERROR_PER_TOLERANCE * tolerance));
  }

  /** The largest relative error of the coefficients in a converged answer. */
  public double errorLimit() {
    return Math.max(
        LEAST_ERROR_LIMIT, Math.min(GREATEST_ERROR_LIMIT, ERROR_PER_TOLERANCE * tolerance));
  }

  /** The same for a derivative from a trained subspace, which holds those less well. */
  public double derivativeErrorLimit() {
    return Math.sqrt(errorLimit());
  }

  /**
   * The largest power of ten that, as the tolerance, keeps the error within a limit.
   *
   * @param errorPerResidual as measured; the check itself allows no more than a fixed ratio
   */
  public static double toleranceFor(double error, double errorPerResidual) {
    double ratio = Math.max(1, Math.min(ERROR_PER_TOLERANCE, errorPerResidual));
    return Math.pow(10, Math.floor(Math.log10(error / ratio)));
  }

  /** Whether only the error is left to work on. */
  boolean residualIsSettled(Evidence evidence) {
    return evidence.residual() <= tolerance || evidence.atRoundingFloor();
  }
}
