package dev.riesz.linalg.internal.factor;

import dev.riesz.api.Work;
import dev.riesz.linalg.internal.sparse.SparseMatrix;

/**
 * L D U of a square matrix on its symmetrised pattern. Rows are exchanged only within supernodes,
 * so a solve may lose more digits than with full pivoting: check or refine its result.
 */
public final class Lu extends Factor {
  private final int[] pivots;
  private final int perturbations;
  private final Substitution transposed;

  private Lu(Triangles triangles, int perturbations) {
    super(triangles);
    this.pivots = triangles.pivots();
    this.perturbations = perturbations;
    this.transposed = new Substitution(triangles.transposed());
  }

  /**
   * Factors a matrix.
   *
   * @throws BreakdownException if a column vanishes on the way, which proves it singular
   */
  public static Lu of(Analysis analysis, SparseMatrix matrix, Work work) {
    return factor(analysis, matrix, true, work);
  }

  /** Factors the matrix, or a regular one near it. This suits a preconditioner. */
  public static Lu perturbed(Analysis analysis, SparseMatrix matrix, Work work) {
    return factor(analysis, matrix, false, work);
  }

  /** The factor that had these {@link #values} and {@link #pivots}, which it keeps. */
  public static Lu restore(Analysis analysis, double[] values, int[] pivots) {
    if (values.length != 2 * analysis.entries() || pivots.length != analysis.size()) {
      throw new IllegalArgumentException("The values do not fit the analysis.");
    }
    return new Lu(new Triangles(analysis, values, 0, values.length / 2, pivots), 0);
  }

  /** Overwrites x with A⁻ᵀb. The two may be one array. */
  public void solveTransposed(double[] b, double[] x) {
    transposed.solve(b, 0, x, 0);
  }

  /** The factor's own record of its row exchanges, to be saved and not changed. */
  public int[] pivots() {
    return pivots;
  }

  /** How many pivots were replaced while factoring, each by 1e-8 of its column's size. */
  public int perturbations() {
    return perturbations;
  }

  private static Lu factor(Analysis analysis, SparseMatrix matrix, boolean strict, Work work) {
    SparseMatrix transpose = matrix.transpose();
    double[] scales = new double[matrix.columns()];
    for (int j = 0; j < scales.length; j++) {
      scales[j] = Math.min(largest(matrix, j), largest(transpose, j));
    }
    PivotedElimination elimination = new PivotedElimination(analysis, scales, strict);
    double[] values = Multifrontal.factor(analysis, matrix, transpose, elimination, work);
    return new Lu(
        new Triangles(analysis, values, 0, values.length / 2, elimination.pivots),
        elimination.perturbations.get());
  }

  private static double largest(SparseMatrix matrix, int column) {
    double largest = 0;
    for (int p = matrix.start()[column]; p < matrix.start()[column + 1]; p++) {
      double size = Math.abs(matrix.values()[p]);
      largest = size > largest ? size : largest;
    }
    return largest;
  }
}
