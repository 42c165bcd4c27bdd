package dev.riesz.linalg.internal.kernel;

import java.util.Arrays;

/**
 * Products with a thin m × n matrix that is read in storage order, so that hardware prefetching
 * works. It is stored as strips of 32 rows, then of 8, then the rest, each by columns. The
 * arithmetic is in double precision.
 */
public final class Strips {
  static final int HIGH = 32;
  static final int LOW = 8;

  private Strips() {}

  /** The height of the next strip, when so many rows remain. */
  public static int height(int remaining) {
    return remaining >= HIGH ? HIGH : Math.min(remaining, LOW);
  }

  /** The scratch array for transposed products with up to n columns. */
  public static double[] scratch(int n) {
    return new double[n * LOW];
  }

  /** y += A x. */
  public static void multiplyAdd(
      int m, int n, float[] a, int at, double[] x, int xAt, double[] y, int yAt) {
    int whole = m & -LOW;
    int rest = m - whole;
    Kernels.STRIPS.form(2L * m * n).multiplyAdd(whole, n, a, at, x, xAt, y, yAt);
    for (int i = 0; i < rest; i++) {
      double sum = 0;
      for (int j = 0, p = at + whole * n + i; j < n; j++, p += rest) {
        sum += a[p] * x[xAt + j];
      }
      y[yAt + whole + i] += sum;
    }
  }

  /** y += Aᵀ x. */
  public static void multiplyTransposedAdd(
      int m, int n, float[] a, int at, double[] x, int xAt, double[] y, int yAt, double[] sums) {
    int whole = m & -LOW;
    int rest = m - whole;
    Arrays.fill(sums, 0, n * LOW, 0);
    Kernels.STRIPS.form(2L * m * n).addColumnSums(whole, n, a, at, x, xAt, sums);
    for (int j = 0, s = 0; j < n; j++, s += LOW) {
      y[yAt + j] +=
          ((sums[s] + sums[s + 1]) + (sums[s + 2] + sums[s + 3]))
              + ((sums[s + 4] + sums[s + 5]) + (sums[s + 6] + sums[s + 7]));
    }
    for (int i = 0; i < rest; i++) {
      double factor = x[xAt + whole + i];
      for (int j = 0, p = at + whole * n + i; j < n; j++, p += rest) {
        y[yAt + j] += a[p] * factor;
      }
    }
  }

  /** y += A x. */
  public static void multiplyAdd(
      int m, int n, double[] a, int at, double[] x, int xAt, double[] y, int yAt) {
    for (int top = 0, rows; top < m; top += rows) {
      rows = height(m - top);
      Dense.gemv(rows, n, 1, a, at + top * n, rows, x, xAt, y, yAt + top);
    }
  }

  /** y += Aᵀ x. */
  public static void multiplyTransposedAdd(
      int m, int n, double[] a, int at, double[] x, int xAt, double[] y, int yAt) {
    for (int top = 0, rows; top < m; top += rows) {
      rows = height(m - top);
      Dense.gemvTransposed(rows, n, 1, a, at + top * n, rows, x, xAt + top, y, yAt);
    }
  }
}
