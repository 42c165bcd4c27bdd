package dev.riesz.internal.algebra;

import dev.riesz.api.LinearOperator;
import dev.riesz.linalg.internal.sparse.SparseMatrix;

/**
 * B at one μ, known by its two products. Any thread may apply them.
 *
 * @param rows m
 * @param columns n
 * @param forward applies B
 * @param transposed applies Bᵀ
 */
public record Products(int rows, int columns, LinearOperator forward, LinearOperator transposed) {
  public static Products of(SparseMatrix matrix) {
    return new Products(
        matrix.rows(), matrix.columns(), matrix::multiply, matrix::multiplyTransposed);
  }

  public boolean isSquare() {
    return rows == columns;
  }

  /** L − B x. */
  public double[] residual(double[] load, double[] x) {
    double[] residual = new double[rows];
    forward.apply(x, residual);
    for (int i = 0; i < rows; i++) {
      residual[i] = load[i] - residual[i];
    }
    return residual;
  }
}
