package dev.riesz.linalg.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The loops on the Vector API. Sums always use four lanes, so that every machine rounds alike. */
final class VectorLoops implements Loops {
  private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;
  private static final VectorSpecies<Double> WIDEST = VectorTile.WIDEST;
  private static final int LANES = WIDEST.length();
  private static final VectorSpecies<Float> HALF =
      VectorSpecies.of(float.class, VectorShape.forBitSize(Float.SIZE * LANES));

  @Override
  public double dot(int n, double[] x, int xo, double[] y, int yo) {
    int whole = n & -8;
    DoubleVector low = DoubleVector.zero(FOUR);
    DoubleVector high = low;
    for (int i = 0; i < whole; i += 8) {
      low =
          DoubleVector.fromArray(FOUR, x, xo + i).fma(DoubleVector.fromArray(FOUR, y, yo + i), low);
      high =
          DoubleVector.fromArray(FOUR, x, xo + i + 4)
              .fma(DoubleVector.fromArray(FOUR, y, yo + i + 4), high);
    }
    double sum = total(low.add(high));
    for (int i = whole; i < n; i++) {
      sum = Math.fma(x[xo + i], y[yo + i], sum);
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
    int whole = m & -LANES;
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
      DoubleVector v0 = DoubleVector.broadcast(WIDEST, x0);
      DoubleVector v1 = DoubleVector.broadcast(WIDEST, x1);
      DoubleVector v2 = DoubleVector.broadcast(WIDEST, x2);
      DoubleVector v3 = DoubleVector.broadcast(WIDEST, x3);
      for (int i = 0; i < whole; i += LANES) {
        DoubleVector sum = DoubleVector.fromArray(WIDEST, y, yo + i);
        sum = DoubleVector.fromArray(WIDEST, a, a0 + i).fma(v0, sum);
        sum = DoubleVector.fromArray(WIDEST, a, a1 + i).fma(v1, sum);
        sum = DoubleVector.fromArray(WIDEST, a, a2 + i).fma(v2, sum);
        sum = DoubleVector.fromArray(WIDEST, a, a3 + i).fma(v3, sum);
        sum.intoArray(y, yo + i);
      }
      for (int i = whole; i < m; i++) {
        double sum = Math.fma(a[a1 + i], x1, Math.fma(a[a0 + i], x0, y[yo + i]));
        y[yo + i] = Math.fma(a[a3 + i], x3, Math.fma(a[a2 + i], x2, sum));
      }
    }
    for (; j < n; j++) {
      int column = ao + j * lda;
      double factor = alpha * x[xo + j];
      DoubleVector spread = DoubleVector.broadcast(WIDEST, factor);
      for (int i = 0; i < whole; i += LANES) {
        DoubleVector.fromArray(WIDEST, a, column + i)
            .fma(spread, DoubleVector.fromArray(WIDEST, y, yo + i))
            .intoArray(y, yo + i);
      }
      for (int i = whole; i < m; i++) {
        y[yo + i] = Math.fma(a[column + i], factor, y[yo + i]);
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
    int whole = m & -4;
    for (int j = 0; j < n; j += 4) {
      // Past the last column the sums repeat it, and are dropped.
      int a0 = ao + j * lda;
      int a1 = ao + Math.min(j + 1, n - 1) * lda;
      int a2 = ao + Math.min(j + 2, n - 1) * lda;
      int a3 = ao + Math.min(j + 3, n - 1) * lda;
      DoubleVector v0 = DoubleVector.zero(FOUR);
      DoubleVector v1 = v0;
      DoubleVector v2 = v0;
      DoubleVector v3 = v0;
      for (int i = 0; i < whole; i += 4) {
        DoubleVector factor = DoubleVector.fromArray(FOUR, x, xo + i);
        v0 = DoubleVector.fromArray(FOUR, a, a0 + i).fma(factor, v0);
        v1 = DoubleVector.fromArray(FOUR, a, a1 + i).fma(factor, v1);
        v2 = DoubleVector.fromArray(FOUR, a, a2 + i).fma(factor, v2);
        v3 = DoubleVector.fromArray(FOUR, a, a3 + i).fma(factor, v3);
      }
      double s0 = total(v0);
      double s1 = total(v1);
      double s2 = total(v2);
      double s3 = total(v3);
      for (int i = whole; i < m; i++) {
        s0 = Math.fma(a[a0 + i], x[xo + i], s0);
        s1 = Math.fma(a[a1 + i], x[xo + i], s1);
        s2 = Math.fma(a[a2 + i], x[xo + i], s2);
        s3 = Math.fma(a[a3 + i], x[xo + i], s3);
      }
      y[yo + j] += alpha * s0;
      if (j + 1 < n) {
        y[yo + j + 1] += alpha * s1;
      }
      if (j + 2 < n) {
        y[yo + j + 2] += alpha * s2;
      }
      if (j + 3 < n) {
        y[yo + j + 3] += alpha * s3;
      }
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
    int whole = m & -LANES;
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
      DoubleVector v0 = DoubleVector.broadcast(WIDEST, x0);
      DoubleVector v1 = DoubleVector.broadcast(WIDEST, x1);
      DoubleVector v2 = DoubleVector.broadcast(WIDEST, x2);
      DoubleVector v3 = DoubleVector.broadcast(WIDEST, x3);
      for (int i = 0; i < whole; i += LANES) {
        DoubleVector sum = DoubleVector.fromArray(WIDEST, y, yo + i);
        sum = widest(a, a0 + i).fma(v0, sum);
        sum = widest(a, a1 + i).fma(v1, sum);
        sum = widest(a, a2 + i).fma(v2, sum);
        sum = widest(a, a3 + i).fma(v3, sum);
        sum.intoArray(y, yo + i);
      }
      for (int i = whole; i < m; i++) {
        double sum = Math.fma(a[a1 + i], x1, Math.fma(a[a0 + i], x0, y[yo + i]));
        y[yo + i] = Math.fma(a[a3 + i], x3, Math.fma(a[a2 + i], x2, sum));
      }
    }
    for (; j < n; j++) {
      int column = ao + j * lda;
      double factor = alpha * x[xo + j];
      DoubleVector spread = DoubleVector.broadcast(WIDEST, factor);
      for (int i = 0; i < whole; i += LANES) {
        widest(a, column + i)
            .fma(spread, DoubleVector.fromArray(WIDEST, y, yo + i))
            .intoArray(y, yo + i);
      }
      for (int i = whole; i < m; i++) {
        y[yo + i] = Math.fma(a[column + i], factor, y[yo + i]);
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
    int whole = m & -4;
    for (int j = 0; j < n; j += 4) {
      // Past the last column the sums repeat it, and are dropped.
      int a0 = ao + j * lda;
      int a1 = ao + Math.min(j + 1, n - 1) * lda;
      int a2 = ao + Math.min(j + 2, n - 1) * lda;
      int a3 = ao + Math.min(j + 3, n - 1) * lda;
      DoubleVector v0 = DoubleVector.zero(FOUR);
      DoubleVector v1 = v0;
      DoubleVector v2 = v0;
      DoubleVector v3 = v0;
      for (int i = 0; i < whole; i += 4) {
        DoubleVector factor = DoubleVector.fromArray(FOUR, x, xo + i);
        v0 = four(a, a0 + i).fma(factor, v0);
        v1 = four(a, a1 + i).fma(factor, v1);
        v2 = four(a, a2 + i).fma(factor, v2);
        v3 = four(a, a3 + i).fma(factor, v3);
      }
      double s0 = total(v0);
      double s1 = total(v1);
      double s2 = total(v2);
      double s3 = total(v3);
      for (int i = whole; i < m; i++) {
        s0 = Math.fma(a[a0 + i], x[xo + i], s0);
        s1 = Math.fma(a[a1 + i], x[xo + i], s1);
        s2 = Math.fma(a[a2 + i], x[xo + i], s2);
        s3 = Math.fma(a[a3 + i], x[xo + i], s3);
      }
      y[yo + j] += alpha * s0;
      if (j + 1 < n) {
        y[yo + j + 1] += alpha * s1;
      }
      if (j + 2 < n) {
        y[yo + j + 2] += alpha * s2;
      }
      if (j + 3 < n) {
        y[yo + j + 3] += alpha * s3;
      }
    }
  }

  private static DoubleVector widest(float[] a, int at) {
    return (DoubleVector)
        FloatVector.fromArray(HALF, a, at).convertShape(VectorOperators.F2D, WIDEST, 0);
  }

  private static DoubleVector four(float[] a, int at) {
    return (DoubleVector)
        FloatVector.fromArray(FloatVector.SPECIES_128, a, at)
            .convertShape(VectorOperators.F2D, FOUR, 0);
  }

  /** Unlike {@code reduceLanes}, adds in a stated order. */
  private static double total(DoubleVector v) {
    return (v.lane(0) + v.lane(1)) + (v.lane(2) + v.lane(3));
  }
}
