package dev.riesz.linalg.internal.lowrank;

import dev.riesz.linalg.internal.kernel.Dense;
import java.util.Arrays;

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

  /** A squared length that has shrunk this much has lost its digits, and is computed anew. */
  private static final double STALE = 1e-9;

  /** Overwrites A. Stops once the remainder is within the tolerance, or at {@code maxRank}. */
  public static PivotedQr of(Slab matrix, double tolerance, int maxRank) {
    int m = matrix.rows();
    int n = matrix.columns();
    double[] a = matrix.values();
    int limit = Math.min(maxRank, Math.min(m, n));
    int[] original = new int[n];
    double[] squares = new double[n];
    for (int j = 0; j < n; j++) {
      original[j] = j;
      squares[j] = Dense.dot(m, a, j * m, a, j * m);
    }
    double[] computed = squares.clone();
    double left = sum(squares, 0);
    double enough = Math.max(tolerance * tolerance, ROUNDING * ROUNDING * left);
    Slab r = new Slab(limit, n);
    double[] weights = new double[n];
    int k = 0;
    for (; k < limit && left > enough; k++) {
      int pivot = k;
      for (int j = k + 1; j < n; j++) {
        pivot = squares[j] > squares[pivot] ? j : pivot;
      }
      swap(a, k * m, pivot * m, m);
      squares[pivot] = squares[k];
      computed[pivot] = computed[k];
      int chosen = original[pivot];
      original[pivot] = original[k];
      original[k] = chosen;
      normalise(m, k, a, weights, r.values(), chosen * limit);
      Arrays.fill(weights, 0);
      Dense.gemvTransposed(m, n - k - 1, 1, a, (k + 1) * m, m, a, k * m, weights, k + 1);
      for (int j = k + 1; j < n; j++) {
        Dense.axpy(m, -weights[j], a, k * m, a, j * m);
        r.values()[original[j] * limit + k] = weights[j];
        squares[j] -= weights[j] * weights[j];
        if (squares[j] < STALE * computed[j]) {
          squares[j] = Dense.dot(m, a, j * m, a, j * m);
          computed[j] = squares[j];
        }
      }
      left = sum(squares, k + 1);
    }
    return new PivotedQr(
        matrix.columns(0, k), r.rows(0, k), Math.sqrt(left), left <= enough || k == Math.min(m, n));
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

  /** Makes column k a unit vector, orthogonal to those before it to working precision. */
  private static void normalise(int m, int k, double[] a, double[] weights, double[] r, int at) {
    Arrays.fill(weights, 0, k, 0);
    Dense.gemvTransposed(m, k, 1, a, 0, m, a, k * m, weights, 0);
    Dense.gemv(m, k, -1, a, 0, m, weights, 0, a, k * m);
    Dense.axpy(k, 1, weights, 0, r, at);
    r[at + k] = Math.sqrt(Dense.dot(m, a, k * m, a, k * m));
    Dense.scale(m, 1 / r[at + k], a, k * m);
  }

  private static double sum(double[] values, int from) {
    double sum = 0;
    for (int i = from; i < values.length; i++) {
      sum += values[i];
    }
    return sum;
  }

  private static void swap(double[] values, int a, int b, int count) {
    for (int i = 0; a != b && i < count; i++) {
      double kept = values[a + i];
      values[a + i] = values[b + i];
      values[b + i] = kept;
    }
  }
}
