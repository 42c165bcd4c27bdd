package dev.riesz.linalg.internal.kernel;

import dev.riesz.api.solver.Norm;
import java.util.Arrays;

/**
 * Dense linear algebra in the manner of BLAS. A matrix is column-major, given by an array, the
 * offset of its first entry and the distance between its columns. Outputs must not overlap inputs.
 */
public final class Dense {
  private static final int TRANSPOSE_BLOCK = 16;

  /** Below this length, adding up the lanes of a vector costs more than the vectors save. */
  private static final int SHORT_DOT = 32;

  private static final double[] ONE = {1};

  private Dense() {}

  /** C ← α op(A) op(B) + β C, where C is m × n and the inner size is k. β = 0 ignores C. */
  public static void gemm(
      boolean transA,
      boolean transB,
      int m,
      int n,
      int k,
      double alpha,
      double[] a,
      int ao,
      int lda,
      double[] b,
      int bo,
      int ldb,
      double beta,
      double[] c,
      int co,
      int ldc) {
    for (int j = 0; j < n && beta != 1; j++) {
      if (beta == 0) {
        Arrays.fill(c, co + j * ldc, co + j * ldc + m, 0);
      } else {
        scale(m, beta, c, co + j * ldc);
      }
    }
    if (n > 2 || transB) {
      Gemm.add(false, transA, transB, m, n, k, alpha, a, ao, lda, b, bo, ldb, c, co, ldc);
      return;
    }
    for (int j = 0; j < n; j++) {
      if (transA) {
        gemvTransposed(k, m, alpha, a, ao, lda, b, bo + j * ldb, c, co + j * ldc);
      } else {
        gemv(m, k, alpha, a, ao, lda, b, bo + j * ldb, c, co + j * ldc);
      }
    }
  }

  /** Adds α A Bᵀ to C on and below its diagonal, and may overwrite what lies above it. */
  public static void gemmLower(
      int m,
      int n,
      int k,
      double alpha,
      double[] a,
      int ao,
      int lda,
      double[] b,
      int bo,
      int ldb,
      double[] c,
      int co,
      int ldc) {
    Gemm.add(true, false, true, m, n, k, alpha, a, ao, lda, b, bo, ldb, c, co, ldc);
  }

  /** y ← y + α A x, where A is m × n. */
  public static void gemv(
      int m,
      int n,
      double alpha,
      double[] a,
      int ao,
      int lda,
      double[] x,
      int xo,
      double[] y,
      int yo) {
    int whole = m & -Loops.STEP;
    if (whole > 0) {
      Kernels.GEMV.form(2L * m * n).gemv(whole, n, alpha, a, ao, lda, x, xo, y, yo);
    }
    if (whole < m) {
      Remainders.gemv(m - whole, n, alpha, a, ao + whole, lda, x, xo, y, yo + whole);
    }
  }

  /** y ← y + α A x, where A is m × n. The arithmetic is in double precision. */
  public static void gemv(
      int m,
      int n,
      double alpha,
      float[] a,
      int ao,
      int lda,
      double[] x,
      int xo,
      double[] y,
      int yo) {
    int whole = m & -Loops.STEP;
    if (whole > 0) {
      Kernels.GEMV_SINGLE.form(2L * m * n).gemv(whole, n, alpha, a, ao, lda, x, xo, y, yo);
    }
    if (whole < m) {
      Remainders.gemv(m - whole, n, alpha, a, ao + whole, lda, x, xo, y, yo + whole);
    }
  }

  /** y ← y + α Aᵀ x, where A is m × n. */
  public static void gemvTransposed(
      int m,
      int n,
      double alpha,
      double[] a,
      int ao,
      int lda,
      double[] x,
      int xo,
      double[] y,
      int yo) {
    int whole = m & -Loops.SUM_STEP;
    if (whole > 0) {
      Kernels.TRANSPOSED.form(2L * m * n).gemvTransposed(whole, n, alpha, a, ao, lda, x, xo, y, yo);
    }
    if (whole < m) {
      Remainders.gemvTransposed(m - whole, n, alpha, a, ao + whole, lda, x, xo + whole, y, yo);
    }
  }

  /** y ← y + α Aᵀ x, where A is m × n. The arithmetic is in double precision. */
  public static void gemvTransposed(
      int m,
      int n,
      double alpha,
      float[] a,
      int ao,
      int lda,
      double[] x,
      int xo,
      double[] y,
      int yo) {
    int whole = m & -Loops.SUM_STEP;
    if (whole > 0) {
      Kernels.TRANSPOSED_SINGLE
          .form(2L * m * n)
          .gemvTransposed(whole, n, alpha, a, ao, lda, x, xo, y, yo);
    }
    if (whole < m) {
      Remainders.gemvTransposed(m - whole, n, alpha, a, ao + whole, lda, x, xo + whole, y, yo);
    }
  }

  /** xᵀy over n entries. */
  public static double dot(int n, double[] x, int xo, double[] y, int yo) {
    return (n < SHORT_DOT ? Kernels.SCALAR : Kernels.DOT.form(2L * n)).dot(n, x, xo, y, yo);
  }

  /** xᵀy over the length of x. */
  public static double dot(double[] x, double[] y) {
    return dot(x.length, x, 0, y, 0);
  }

  /** y ← y + α x over n entries. */
  public static void axpy(int n, double alpha, double[] x, int xo, double[] y, int yo) {
    // A kernel of its own would be small enough to be inlined, and then compiled in every caller.
    gemv(n, 1, alpha, x, xo, n, ONE, 0, y, yo);
  }

  /** y ← y + α x over the length of x. */
  public static void axpy(double alpha, double[] x, double[] y) {
    axpy(x.length, alpha, x, 0, y, 0);
  }

  /** The Euclidean norm of n entries, even where their squares overflow or underflow. */
  public static double norm(int n, double[] x, int xo) {
    return Norm.fromSquares(dot(n, x, xo, x, xo), x, xo, n);
  }

  /** The Euclidean norm. */
  public static double norm(double[] x) {
    return norm(x.length, x, 0);
  }

  /** x ← α x over n entries. */
  public static void scale(int n, double alpha, double[] x, int xo) {
    for (int i = xo, end = xo + n; i < end; i++) {
      x[i] *= alpha;
    }
  }

  /** B ← Aᵀ, where A is m × n. */
  public static void transpose(
      int m, int n, double[] a, int ao, int lda, double[] b, int bo, int ldb) {
    for (int first = 0; first < n; first += TRANSPOSE_BLOCK) {
      int end = Math.min(n, first + TRANSPOSE_BLOCK);
      for (int i = 0; i < m; i++) {
        for (int j = first, row = bo + i * ldb; j < end; j++) {
          b[row + j] = a[ao + i + j * lda];
        }
      }
    }
  }
}
