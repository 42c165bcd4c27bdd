package dev.riesz.linalg.internal.factor;

import dev.riesz.linalg.internal.kernel.Dense;

/**
 * The columns of L and the rows of U that one front produced. Each step of a solve works on a
 * vector indexed by rows or by columns of the matrix, and needs scratch as long as the front.
 *
 * @param rows the front's rows, those of the pivots first
 * @param columns its columns, likewise
 * @param pivots how many pivots it took
 * @param left the pivots' columns: U on and above the diagonal, and L below it
 * @param right the rest of the pivots' rows of U, by columns
 */
record LuPanel(int[] rows, int[] columns, int pivots, double[] left, double[] right) {
  void solveLower(double[] byRow, double[] y) {
    int size = rows.length;
    gather(byRow, rows, 0, size, y);
    for (int k = 0; k < pivots; k++) {
      for (int i = k + 1; i < pivots; i++) {
        y[i] -= left[k * size + i] * y[k];
      }
    }
    Dense.gemv(size - pivots, pivots, -1, left, pivots, size, y, 0, y, pivots);
    scatter(y, rows, size, byRow);
  }

  void solveUpper(double[] byRow, double[] byColumn, double[] y) {
    int size = rows.length;
    gather(byRow, rows, 0, pivots, y);
    gather(byColumn, columns, pivots, size, y);
    Dense.gemv(pivots, size - pivots, -1, right, 0, pivots, y, pivots, y, 0);
    for (int k = pivots - 1; k >= 0; k--) {
      y[k] /= left[k * size + k];
      for (int i = 0; i < k; i++) {
        y[i] -= left[k * size + i] * y[k];
      }
    }
    scatter(y, columns, pivots, byColumn);
  }

  void solveUpperTransposed(double[] byColumn, double[] y) {
    int size = rows.length;
    gather(byColumn, columns, 0, size, y);
    for (int k = 0; k < pivots; k++) {
      y[k] = (y[k] - Dense.dot(k, left, k * size, y, 0)) / left[k * size + k];
    }
    Dense.gemvTransposed(pivots, size - pivots, -1, right, 0, pivots, y, 0, y, pivots);
    scatter(y, columns, size, byColumn);
  }

  void solveLowerTransposed(double[] byColumn, double[] byRow, double[] y) {
    int size = rows.length;
    gather(byColumn, columns, 0, pivots, y);
    gather(byRow, rows, pivots, size, y);
    for (int k = pivots - 1; k >= 0; k--) {
      y[k] -= Dense.dot(size - k - 1, left, k * size + k + 1, y, k + 1);
    }
    scatter(y, rows, pivots, byRow);
  }

  private static void gather(double[] source, int[] names, int from, int to, double[] y) {
    for (int i = from; i < to; i++) {
      y[i] = source[names[i]];
    }
  }

  private static void scatter(double[] y, int[] names, int count, double[] target) {
    for (int i = 0; i < count; i++) {
      target[names[i]] = y[i];
    }
  }
}
