package dev.riesz.linalg.internal.lowrank;

/**
 * A ≈ Q R by Gram-Schmidt, taking the longest remaining column at each step and stopping early.
 *
 * @param q orthonormal columns, the most important first
 * @param r a row for each of them, with the columns of A in their own order
 * @param remainder the Frobenius norm of A − Q R
 * @param converged whether the remainder met the tolerance, or is only rounding
 */
public record PivotedQr(Slab q, Slab r, double remainder, boolean converged) {
  /** Below this share of A, what is left is rounding and has no direction worth keeping. */
  private static final double ROUNDING = 1e-14;

  /** Overwrites A. Stops once the remainder is within the tolerance, or at {@code maxRank}. */
  public static PivotedQr of(Slab matrix, double tolerance, int maxRank) {
    int full = Math.min(matrix.rows(), matrix.columns());
    int limit = Math.min(maxRank, full);
    GramSchmidt steps = new GramSchmidt(matrix, limit);
    double enough = Math.max(tolerance, ROUNDING * steps.remainder());
    while (steps.rank() < limit && steps.remainder() > enough) {
      steps.step();
    }
    return new PivotedQr(
        matrix.columns(0, steps.rank()),
        steps.weights(),
        steps.remainder(),
        steps.remainder() <= enough || steps.rank() == full);
  }

  /** Overwrites A, and goes on until the tolerance is met. */
  public static PivotedQr of(Slab matrix, double tolerance) {
    return of(matrix, tolerance, Integer.MAX_VALUE);
  }

  /** The steps taken. */
  public int rank() {
    return q.columns();
  }

  /** What those steps cost. */
  public long flops() {
    return 4L * q.rows() * rank() * (r.columns() + 1);
  }
}
