package dev.riesz.linalg.internal.kernel;

/** The last few rows of a matrix-vector product, which do not fill a step of the {@link Loops}. */
final class Remainders {
  private Remainders() {}

  static void gemv(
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
    int i = 0;
    for (; i + 2 <= m; i += 2) {
      double first = 0;
      double second = 0;
      for (int j = 0, at = ao + i; j < n; j++, at += lda) {
        first += a[at] * x[xo + j];
        second += a[at + 1] * x[xo + j];
      }
      y[yo + i] += alpha * first;
      y[yo + i + 1] += alpha * second;
    }
    if (i < m) {
      double sum = 0;
      for (int j = 0, at = ao + i; j < n; j++, at += lda) {
        sum += a[at] * x[xo + j];
      }
      y[yo + i] += alpha * sum;
    }
  }

  static void gemvTransposed(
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
    double x0 = x[xo];
    double x1 = m > 1 ? x[xo + 1] : 0;
    double x2 = m > 2 ? x[xo + 2] : 0;
    for (int j = 0, at = ao; j < n; j++, at += lda) {
      y[yo + j] +=
          alpha * (a[at] * x0 + (m > 1 ? a[at + 1] * x1 : 0) + (m > 2 ? a[at + 2] * x2 : 0));
    }
  }

  static void gemv(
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
    int i = 0;
    for (; i + 2 <= m; i += 2) {
      double first = 0;
      double second = 0;
      for (int j = 0, at = ao + i; j < n; j++, at += lda) {
        first += a[at] * x[xo + j];
        second += a[at + 1] * x[xo + j];
      }
      y[yo + i] += alpha * first;
      y[yo + i + 1] += alpha * second;
    }
    if (i < m) {
      double sum = 0;
      for (int j = 0, at = ao + i; j < n; j++, at += lda) {
        sum += a[at] * x[xo + j];
      }
      y[yo + i] += alpha * sum;
    }
  }

  static void gemvTransposed(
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
    double x0 = x[xo];
    double x1 = m > 1 ? x[xo + 1] : 0;
    double x2 = m > 2 ? x[xo + 2] : 0;
    for (int j = 0, at = ao; j < n; j++, at += lda) {
      y[yo + j] +=
          alpha * (a[at] * x0 + (m > 1 ? a[at + 1] * x1 : 0) + (m > 2 ? a[at + 2] * x2 : 0));
    }
  }
}
