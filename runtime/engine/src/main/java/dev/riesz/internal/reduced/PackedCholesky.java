package dev.riesz.internal.reduced;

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
    int done = 0;
    for (int i = 0; i < size; i++) {
      if (i % 4 == 0) {
        done = i + 4 <= size ? forwardFourRows(i) : 0;
      }
      int row = rowStart(i);
      forward(done, i, factor, row);
      double pivot = factor[row + i] - dot(i, factor, row, row);
      inversePivots[i] = pivot > DEPENDENT * factor[row + i] ? 1 / Math.sqrt(pivot) : 0;
    }
  }

  static int rowStart(int row) {
    return row * (row + 1) / 2;
  }

  /** Overwrites the right-hand side with the solution, and returns it. */
  double[] solve(double[] y) {
    forward(0, y.length, y, 0);
    for (int i = y.length - 1; i >= 0; i--) {
      y[i] *= inversePivots[i];
      double known = y[i];
      for (int j = 0, row = rowStart(i); j < i; j++) {
        y[j] -= known * factor[row + j];
      }
    }
    return y;
  }

  private void forward(int from, int to, double[] values, int at) {
    for (int j = from; j < to; j++) {
      values[at + j] = (values[at + j] - dot(j, values, at, rowStart(j))) * inversePivots[j];
    }
  }

  /**
   * Finishes four rows up to the first one's diagonal, and returns that column. Each entry waits
   * for the one before it, so one row alone would leave the processor idle.
   */
  private int forwardFourRows(int first) {
    int row0 = rowStart(first);
    int row1 = rowStart(first + 1);
    int row2 = rowStart(first + 2);
    int row3 = rowStart(first + 3);
    for (int j = 0; j < first; j++) {
      double sum0 = factor[row0 + j];
      double sum1 = factor[row1 + j];
      double sum2 = factor[row2 + j];
      double sum3 = factor[row3 + j];
      for (int k = 0, known = rowStart(j); k < j; k++) {
        double entry = factor[known + k];
        sum0 -= entry * factor[row0 + k];
        sum1 -= entry * factor[row1 + k];
        sum2 -= entry * factor[row2 + k];
        sum3 -= entry * factor[row3 + k];
      }
      factor[row0 + j] = sum0 * inversePivots[j];
      factor[row1 + j] = sum1 * inversePivots[j];
      factor[row2 + j] = sum2 * inversePivots[j];
      factor[row3 + j] = sum3 * inversePivots[j];
    }
    return first;
  }

  /** With a row of the factor. These are too short to repay a call of the vector kernel. */
  private double dot(int count, double[] values, int at, int row) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += values[at + k] * factor[row + k];
    }
    return sum;
  }
}
