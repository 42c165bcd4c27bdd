package dev.riesz.linalg.internal.kernel;

import static dev.riesz.linalg.internal.kernel.Fused.fma;

/** A tile in scalar Java, made of two halves whose ten sums fit the registers. */
final class ScalarTile implements Tile {
  @Override
  public int height() {
    return 4;
  }

  @Override
  public void multiply(
      int k,
      double alpha,
      double[] a,
      int ao,
      int lda,
      double[] b,
      int bo,
      double[] c,
      int co,
      int ldc) {
    twoRows(k, alpha, a, ao, lda, b, bo, c, co, ldc);
    twoRows(k, alpha, a, ao + 2, lda, b, bo, c, co + 2, ldc);
  }

  private static void twoRows(
      int k,
      double alpha,
      double[] a,
      int ao,
      int lda,
      double[] b,
      int bo,
      double[] c,
      int co,
      int ldc) {
    double top0 = 0;
    double low0 = 0;
    double top1 = 0;
    double low1 = 0;
    double top2 = 0;
    double low2 = 0;
    double top3 = 0;
    double low3 = 0;
    double top4 = 0;
    double low4 = 0;
    for (int end = bo + k * WIDTH; bo < end; bo += WIDTH, ao += lda) {
      double top = a[ao];
      double low = a[ao + 1];
      top0 = fma(top, b[bo], top0);
      low0 = fma(low, b[bo], low0);
      top1 = fma(top, b[bo + 1], top1);
      low1 = fma(low, b[bo + 1], low1);
      top2 = fma(top, b[bo + 2], top2);
      low2 = fma(low, b[bo + 2], low2);
      top3 = fma(top, b[bo + 3], top3);
      low3 = fma(low, b[bo + 3], low3);
      top4 = fma(top, b[bo + 4], top4);
      low4 = fma(low, b[bo + 4], low4);
    }
    c[co] = fma(top0, alpha, c[co]);
    c[co + 1] = fma(low0, alpha, c[co + 1]);
    co += ldc;
    c[co] = fma(top1, alpha, c[co]);
    c[co + 1] = fma(low1, alpha, c[co + 1]);
    co += ldc;
    c[co] = fma(top2, alpha, c[co]);
    c[co + 1] = fma(low2, alpha, c[co + 1]);
    co += ldc;
    c[co] = fma(top3, alpha, c[co]);
    c[co + 1] = fma(low3, alpha, c[co + 1]);
    co += ldc;
    c[co] = fma(top4, alpha, c[co]);
    c[co + 1] = fma(low4, alpha, c[co + 1]);
  }
}
