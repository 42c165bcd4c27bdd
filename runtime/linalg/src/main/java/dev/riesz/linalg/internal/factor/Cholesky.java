package dev.riesz.linalg.internal.factor;

import dev.riesz.api.Work;
import dev.riesz.linalg.internal.sparse.SparseMatrix;

/** L D Lᵀ of a symmetric positive definite matrix. */
public final class Cholesky extends Factor {
  private Cholesky(Triangles triangles) {
    super(triangles);
  }

  /**
   * Factors a matrix that is given with both of its triangles.
   *
   * @throws BreakdownException if it is not positive definite, or singular up to rounding
   */
  public static Cholesky of(Analysis analysis, SparseMatrix matrix, Work work) {
    // The last pivot of a singular matrix collects the rounding errors of all rows.
    double rounding = Math.ulp(1.0) * (analysis.size() + 16);
    double[] diagonal = matrix.diagonal();
    SymmetricElimination elimination =
        new SymmetricElimination(
            (column, pivot) -> {
              int unknown = analysis.unknowns[column];
              if (pivot > rounding * Math.abs(diagonal[unknown])) {
                return pivot;
              }
              throw new BreakdownException("not positive definite", unknown);
            });
    return restore(analysis, Multifrontal.factor(analysis, matrix, elimination, work));
  }

  /** The factor that had these {@link #values}, which it keeps. */
  public static Cholesky restore(Analysis analysis, double[] values) {
    return new Cholesky(Triangles.symmetric(analysis, values));
  }
}
