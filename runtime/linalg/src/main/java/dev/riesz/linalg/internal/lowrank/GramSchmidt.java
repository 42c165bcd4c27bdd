package dev.riesz.linalg.internal.lowrank;

import dev.riesz.linalg.internal.kernel.Dense;
import java.util.Arrays;

/**
 * The steps of {@link PivotedQr}, in place. The remaining columns are not updated at each step:
 * their norms are downdated, and one matrix product updates them all when cancellation has made
 * those norms unreliable.
 */
final class GramSchmidt {
  /** The squared remainder may shrink this much before it is measured again. */
  private static final double STALE = 1e-11;

  private final int m;
  private final int n;
  private final int limit;
  private final double[] a;
  private final double[] r;
  private final int[] original;
  private final double[] squares;
  private final double[] products;
  private int rank;
  private int applied;
  private double left;
  private double measured;

  GramSchmidt(Slab matrix, int limit) {
    this.m = matrix.rows();
    this.n = matrix.columns();
    this.limit = limit;
    this.a = matrix.values();
    r = new double[limit * n];
    original = new int[n];
    Arrays.setAll(original, j -> j);
    squares = new double[n];
    products = new double[n];
    measure();
  }

  int rank() {
    return rank;
  }

  double remainder() {
    return Math.sqrt(left);
  }

  /** R, with its columns back in their own order. */
  Slab weights() {
    Slab result = new Slab(rank, n);
    for (int j = 0; j < n; j++) {
      System.arraycopy(r, j * limit, result.values(), original[j] * rank, rank);
    }
    return result;
  }

  void step() {
    int k = rank++;
    moveLongestTo(k);
    normalise(k);
    Arrays.fill(products, 0);
    Dense.gemvTransposed(m, n - rank, 1, a, rank * m, m, a, k * m, products, rank);
    left = 0;
    for (int j = rank; j < n; j++) {
      r[j * limit + k] = products[j];
      squares[j] -= products[j] * products[j];
      left += squares[j];
    }
    if (left < STALE * measured && rank < n) {
      Dense.gemm(
          false,
          false,
          m,
          n - rank,
          rank - applied,
          -1,
          a,
          applied * m,
          m,
          r,
          rank * limit + applied,
          limit,
          1,
          a,
          rank * m,
          m);
      applied = rank;
      measure();
    }
  }

  private void measure() {
    left = 0;
    for (int j = rank; j < n; j++) {
      squares[j] = Dense.dot(m, a, j * m, a, j * m);
      left += squares[j];
    }
    measured = left;
  }

  private void moveLongestTo(int k) {
    int longest = k;
    for (int j = k + 1; j < n; j++) {
      longest = squares[j] > squares[longest] ? j : longest;
    }
    swap(a, k * m, longest * m, m);
    swap(r, k * limit, longest * limit, k);
    squares[longest] = squares[k];
    int chosen = original[longest];
    original[longest] = original[k];
    original[k] = chosen;
  }

  /** A second pass makes column k orthogonal to those before it to working precision. */
  private void normalise(int k) {
    Dense.gemv(m, k - applied, -1, a, applied * m, m, r, k * limit + applied, a, k * m);
    Arrays.fill(products, 0, k, 0);
    Dense.gemvTransposed(m, k, 1, a, 0, m, a, k * m, products, 0);
    Dense.gemv(m, k, -1, a, 0, m, products, 0, a, k * m);
    for (int i = 0; i < k; i++) {
      r[k * limit + i] += products[i];
    }
    double length = Math.sqrt(Dense.dot(m, a, k * m, a, k * m));
    r[k * limit + k] = length;
    Dense.scale(m, 1 / length, a, k * m);
  }

  private static void swap(double[] values, int first, int second, int count) {
    for (int i = 0; first != second && i < count; i++) {
      double kept = values[first + i];
      values[first + i] = values[second + i];
      values[second + i] = kept;
    }
  }
}
