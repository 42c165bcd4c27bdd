package dev.riesz.linalg.internal.kernel;

import static dev.riesz.linalg.internal.kernel.Fused.fma;

/** The loops in scalar Java, adding in the order of the vector lanes. */
final class ScalarLoops implements Loops {
  @Override
  public double dot(int n, double[] x, int xo, double[] y, int yo) {
    int whole = n & -8;
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double s4 = 0;
    double s5 = 0;
    double s6 = 0;
    double s7 = 0;
    for (int i = 0; i < whole; i += 8) {
      s0 = fma(x[xo + i], y[yo + i], s0);
      s1 = fma(x[xo + i + 1], y[yo + i + 1], s1);
      s2 = fma(x[xo + i + 2], y[yo + i + 2], s2);
      s3 = fma(x[xo + i + 3], y[yo + i + 3], s3);
      s4 = fma(x[xo + i + 4], y[yo + i + 4], s4);
      s5 = fma(x[xo + i + 5], y[yo + i + 5], s5);
      s6 = fma(x[xo + i + 6], y[yo + i + 6], s6);
      s7 = fma(x[xo + i + 7], y[yo + i + 7], s7);
    }
    double sum = ((s0 + s4) + (s1 + s5)) + ((s2 + s6) + (s3 + s7));
    for (int i = whole; i < n; i++) {
      sum = fma(x[xo + i], y[yo + i], sum);
    }
    return sum;
  }

  @Override
  public void gemv(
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
    int j = 0;
    for (; j + 4 <= n; j += 4) {
      int a0 = ao + j * lda;
      int a1 = a0 + lda;
      int a2 = a1 + lda;
      int a3 = a2 + lda;
      double x0 = alpha * x[xo + j];
      double x1 = alpha * x[xo + j + 1];
      double x2 = alpha * x[xo + j + 2];
      double x3 = alpha * x[xo + j + 3];
      for (int i = 0; i < m; i++) {
        double sum = fma(a[a1 + i], x1, fma(a[a0 + i], x0, y[yo + i]));
        y[yo + i] = fma(a[a3 + i], x3, fma(a[a2 + i], x2, sum));
      }
    }
    for (; j < n; j++) {
      double factor = alpha * x[xo + j];
      for (int i = 0, column = ao + j * lda; i < m; i++) {
        y[yo + i] = fma(a[column + i], factor, y[yo + i]);
      }
    }
  }

  @Override
  public void gemvTransposed(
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
    for (int j = 0; j < n; j++) {
      int column = ao + j * lda;
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int i = 0; i < m; i += 4) {
        s0 = fma(a[column + i], x[xo + i], s0);
        s1 = fma(a[column + i + 1], x[xo + i + 1], s1);
        s2 = fma(a[column + i + 2], x[xo + i + 2], s2);
        s3 = fma(a[column + i + 3], x[xo + i + 3], s3);
      }
      y[yo + j] += alpha * ((s0 + s1) + (s2 + s3));
    }
  }

  @Override
  public void gemv(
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
    int j = 0;
    for (; j + 4 <= n; j += 4) {
      int a0 = ao + j * lda;
      int a1 = a0 + lda;
      int a2 = a1 + lda;
      int a3 = a2 + lda;
      double x0 = alpha * x[xo + j];
      double x1 = alpha * x[xo + j + 1];
      double x2 = alpha * x[xo + j + 2];
      double x3 = alpha * x[xo + j + 3];
      for (int i = 0; i < m; i++) {
        double sum = fma(a[a1 + i], x1, fma(a[a0 + i], x0, y[yo + i]));
        y[yo + i] = fma(a[a3 + i], x3, fma(a[a2 + i], x2, sum));
      }
    }
    for (; j < n; j++) {
      double factor = alpha * x[xo + j];
      for (int i = 0, column = ao + j * lda; i < m; i++) {
        y[yo + i] = fma(a[column + i], factor, y[yo + i]);
      }
    }
  }

  @Override
  public void gemvTransposed(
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
    for (int j = 0; j < n; j++) {
      int column = ao + j * lda;
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int i = 0; i < m; i += 4) {
        s0 = fma(a[column + i], x[xo + i], s0);
        s1 = fma(a[column + i + 1], x[xo + i + 1], s1);
        s2 = fma(a[column + i + 2], x[xo + i + 2], s2);
        s3 = fma(a[column + i + 3], x[xo + i + 3], s3);
      }
      y[yo + j] += alpha * ((s0 + s1) + (s2 + s3));
    }
  }
}
