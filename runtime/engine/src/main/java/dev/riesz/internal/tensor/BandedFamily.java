package dev.riesz.internal.tensor;

import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;

/**
 * Symmetric banded matrices, one for each mode, and then their LDLᵀ factors without pivoting. The
 * mode is the fastest index, so that every loop vectorises.
 */
final class BandedFamily {
  private final int modes;

  /** Row i holds the columns from {@code first(i)} to i, each with an entry for every mode. */
  private final double[][][] rows;

  /** Takes the first column of each row. */
  BandedFamily(int[] first, int modes) {
    this.modes = modes;
    rows = new double[first.length][][];
    Arrays.setAll(rows, i -> new double[i - first[i] + 1][modes]);
  }

  /** Widens a profile to hold a matrix whose rows and columns go to the given places. */
  static void widen(int[] first, SparseMatrix matrix, int[] rowPlace, int[] columnPlace) {
    for (int j = 0; j < matrix.columns(); j++) {
      for (int p = matrix.start()[j]; p < matrix.start()[j + 1]; p++) {
        int row = rowPlace[matrix.index()[p]];
        first[row] = Math.min(first[row], columnPlace[j]);
      }
    }
  }

  /** Adds a matrix's entries on and below the diagonal, with a weight for each mode. */
  void add(SparseMatrix matrix, int[] rowPlace, int[] columnPlace, double[] weights) {
    for (int j = 0; j < matrix.columns(); j++) {
      for (int p = matrix.start()[j]; p < matrix.start()[j + 1]; p++) {
        int row = rowPlace[matrix.index()[p]];
        if (row >= columnPlace[j]) {
          Dense.axpy(matrix.values()[p], weights, rows[row][columnPlace[j] - first(row)]);
        }
      }
    }
  }

  void clear() {
    for (double[][] row : rows) {
      for (double[] entry : row) {
        Arrays.fill(entry, 0);
      }
    }
  }

  /**
   * Replaces the matrices by L, with 1/D on the diagonal, and returns the number of pivots that are
   * not positive.
   */
  int factor() {
    int notPositive = 0;
    double[] scaled = new double[modes];
    for (int i = 0; i < rows.length; i++) {
      double[][] row = rows[i];
      int first = first(i);
      for (int j = first; j < i; j++) {
        for (int k = Math.max(first, first(j)); k < j; k++) {
          subtractProduct(row[j - first], row[k - first], rows[j][k - first(j)]);
        }
      }
      double[] pivot = row[i - first];
      for (int j = first; j < i; j++) {
        System.arraycopy(row[j - first], 0, scaled, 0, modes);
        multiply(row[j - first], inversePivot(j));
        subtractProduct(pivot, scaled, row[j - first]);
      }
      for (int mode = 0; mode < modes; mode++) {
        notPositive += pivot[mode] > 0 ? 0 : 1;
        pivot[mode] = pivot[mode] == 0 ? 0 : 1 / pivot[mode];
      }
    }
    return notPositive;
  }

  /** Solves in place, for a row of modes at each position. */
  void solve(double[][] x) {
    for (int i = 0; i < rows.length; i++) {
      int first = first(i);
      for (int j = first; j < i; j++) {
        subtractProduct(x[i], rows[i][j - first], x[j]);
      }
    }
    for (int i = 0; i < rows.length; i++) {
      multiply(x[i], inversePivot(i));
    }
    for (int i = rows.length - 1; i > 0; i--) {
      int first = first(i);
      for (int j = first; j < i; j++) {
        subtractProduct(x[j], rows[i][j - first], x[i]);
      }
    }
  }

  private int first(int row) {
    return row + 1 - rows[row].length;
  }

  private double[] inversePivot(int row) {
    return rows[row][rows[row].length - 1];
  }

  private static void subtractProduct(double[] target, double[] a, double[] b) {
    for (int i = 0; i < target.length; i++) {
      target[i] -= a[i] * b[i];
    }
  }

  private static void multiply(double[] target, double[] factors) {
    for (int i = 0; i < target.length; i++) {
      target[i] *= factors[i];
    }
  }
}
