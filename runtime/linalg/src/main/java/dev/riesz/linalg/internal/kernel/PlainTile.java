package dev.riesz.linalg.internal.kernel;

import static dev.riesz.linalg.internal.kernel.Fused.fma;

/** A tile in scalar Java, made of two 4 × 3 halves that fit the registers. */
final class PlainTile implements Tile {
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
      int down,
      int across,
      double[] c,
      int co,
      int ldc) {
    half(k, alpha, a, ao, lda, b, bo, down, across, c, co, ldc);
    half(k, alpha, a, ao, lda, b, bo + 3 * across, down, across, c, co + 3 * ldc, ldc);
  }

  private static void half(
      int k,
      double alpha,
      double[] a,
      int ao,
      int lda,
      double[] b,
      int bo,
      int down,
      int across,
      double[] c,
      int co,
      int ldc) {
    double s00 = 0;
    double s10 = 0;
    double s20 = 0;
    double s30 = 0;
    double s01 = 0;
    double s11 = 0;
    double s21 = 0;
    double s31 = 0;
    double s02 = 0;
    double s12 = 0;
    double s22 = 0;
    double s32 = 0;
    for (int p = 0; p < k; p++, ao += lda, bo += down) {
      double b0 = b[bo];
      double b1 = b[bo + across];
      double b2 = b[bo + 2 * across];
      double factor = a[ao];
      s00 = fma(factor, b0, s00);
      s01 = fma(factor, b1, s01);
      s02 = fma(factor, b2, s02);
      factor = a[ao + 1];
      s10 = fma(factor, b0, s10);
      s11 = fma(factor, b1, s11);
      s12 = fma(factor, b2, s12);
      factor = a[ao + 2];
      s20 = fma(factor, b0, s20);
      s21 = fma(factor, b1, s21);
      s22 = fma(factor, b2, s22);
      factor = a[ao + 3];
      s30 = fma(factor, b0, s30);
      s31 = fma(factor, b1, s31);
      s32 = fma(factor, b2, s32);
    }
    c[co] = fma(s00, alpha, c[co]);
    c[co + 1] = fma(s10, alpha, c[co + 1]);
    c[co + 2] = fma(s20, alpha, c[co + 2]);
    c[co + 3] = fma(s30, alpha, c[co + 3]);
    co += ldc;
    c[co] = fma(s01, alpha, c[co]);
    c[co + 1] = fma(s11, alpha, c[co + 1]);
    c[co + 2] = fma(s21, alpha, c[co + 2]);
    c[co + 3] = fma(s31, alpha, c[co + 3]);
    co += ldc;
    c[co] = fma(s02, alpha, c[co]);
    c[co + 1] = fma(s12, alpha, c[co + 1]);
    c[co + 2] = fma(s22, alpha, c[co + 2]);
    c[co + 3] = fma(s32, alpha, c[co + 3]);
  }
}
