package dev.riesz.linalg.internal.factor;

import dev.riesz.linalg.internal.sparse.SparseMatrix;

/**
 * Factors for the rows and the columns of a matrix. They are powers of two, so that scaling rounds
 * nothing.
 *
 * @param rows the factor of each row
 * @param columns the factor of each column
 */
record Equilibration(double[] rows, double[] columns) {
  /** Keeps every factor, and its reciprocal, a finite and normal number. */
  private static final int LARGEST_EXPONENT = 1000;

  static double powerOfTwo(long exponent) {
    return Math.scalb(1.0, (int) Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent)));
  }

  SparseMatrix applyTo(SparseMatrix matrix) {
    double[] values = new double[matrix.entries()];
    for (int j = 0; j < matrix.columns(); j++) {
      for (int p = matrix.start()[j]; p < matrix.start()[j + 1]; p++) {
        values[p] = matrix.values()[p] * rows[matrix.index()[p]] * columns[j];
      }
    }
    return matrix.withValues(values);
  }
}
