package dev.riesz.internal.reduced;

import dev.riesz.linalg.internal.kernel.Dense;

/** The Cholesky factor of a small semidefinite matrix, given as its lower triangle by rows. */
final class PackedCholesky {
  /** A pivot this small against its diagonal entry is rounding, and its unknown is set to zero. */
  private static final double DEPENDENT = 1e-15;

  private final double[] factor;
  private final double[] inversePivots;

  /** Overwrites the matrix. */
  PackedCholesky(int size, double[] packed) {
    factor = packed;
    inversePivots = new double[size];
    for (int i = 0; i < size; i++) {
      int row = rowStart(i);
      forward(i, factor, row);
      double pivot = factor[row + i] - Dense.dot(i, factor, row, factor, row);
      inversePivots[i] = pivot > DEPENDENT * factor[row + i] ? 1 / Math.sqrt(pivot) : 0;
    }
  }

  static int rowStart(int row) {
    return row * (row + 1) / 2;
  }

  /** Overwrites the right-hand side with the solution, and returns it. */
  double[] solve(double[] y) {
    forward(y.length, y, 0);
    for (int i = y.length - 1; i >= 0; i--) {
      y[i] *= inversePivots[i];
      double known = y[i];
      for (int j = 0, row = rowStart(i); j < i; j++) {
        y[j] -= known * factor[row + j];
      }
    }
    return y;
  }

  private void forward(int count, double[] values, int at) {
    for (int j = 0; j < count; j++) {
      values[at + j] =
          (values[at + j] - Dense.dot(j, values, at, factor, rowStart(j))) * inversePivots[j];
    }
  }
}
