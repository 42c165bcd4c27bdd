package dev.riesz.linalg.internal.kernel;

/** Solves with a unit lower triangular n × n matrix L, whose diagonal is never read. */
public final class Triangular {
  private static final int UNBLOCKED = 2 * Tile.WIDTH;

  private Triangular() {}

  /** X ← X L⁻ᵀ, where X is m × n. */
  public static void solveRightTransposed(
      int m, int n, double[] l, int lo, int ldl, double[] x, int xo, int ldx) {
    if (n <= UNBLOCKED) {
      for (int j = 1; j < n; j++) {
        // A row of L is not contiguous, so each of its entries is applied alone.
        for (int p = 0; p < j; p++) {
          Dense.axpy(m, -l[lo + j + p * ldl], x, xo + p * ldx, x, xo + j * ldx);
        }
      }
      return;
    }
    int half = split(n);
    solveRightTransposed(m, half, l, lo, ldl, x, xo, ldx);
    Dense.gemm(
        false,
        true,
        m,
        n - half,
        half,
        -1,
        x,
        xo,
        ldx,
        l,
        lo + half,
        ldl,
        1,
        x,
        xo + half * ldx,
        ldx);
    solveRightTransposed(m, n - half, l, lo + half + half * ldl, ldl, x, xo + half * ldx, ldx);
  }

  /** X ← X L⁻¹, where X is m × n. */
  public static void solveRight(
      int m, int n, double[] l, int lo, int ldl, double[] x, int xo, int ldx) {
    if (n <= UNBLOCKED) {
      for (int j = n - 2; j >= 0; j--) {
        Dense.gemv(
            m, n - j - 1, -1, x, xo + (j + 1) * ldx, ldx, l, lo + j + 1 + j * ldl, x, xo + j * ldx);
      }
      return;
    }
    int half = split(n);
    solveRight(m, n - half, l, lo + half + half * ldl, ldl, x, xo + half * ldx, ldx);
    Dense.gemm(
        false,
        false,
        m,
        half,
        n - half,
        -1,
        x,
        xo + half * ldx,
        ldx,
        l,
        lo + half,
        ldl,
        1,
        x,
        xo,
        ldx);
    solveRight(m, half, l, lo, ldl, x, xo, ldx);
  }

  /** Where to halve n columns, more than one tile's, so that the first part is whole tiles. */
  public static int split(int n) {
    return (n / 2 + Tile.WIDTH - 1) / Tile.WIDTH * Tile.WIDTH;
  }
}
