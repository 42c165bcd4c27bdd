package dev.riesz.linalg.internal.kernel;

import static jdk.incubator.vector.FloatVector.SPECIES_128;
import static jdk.incubator.vector.VectorOperators.F2D;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.Vector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops on the Vector API. Sums always use four lanes, added in a stated order, so that every
 * machine rounds alike. There are no helper methods, because a vector that passes through one that
 * the compiler did not inline is allocated on the heap.
 */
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
    DoubleVector both = low.add(high);
    double sum = (both.lane(0) + both.lane(1)) + (both.lane(2) + both.lane(3));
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
    int j = 0;
    for (; j + 4 <= n; j += 4) {
      int a0 = ao + j * lda;
      int a1 = a0 + lda;
      int a2 = a1 + lda;
      int a3 = a2 + lda;
      DoubleVector v0 = DoubleVector.broadcast(WIDEST, alpha * x[xo + j]);
      DoubleVector v1 = DoubleVector.broadcast(WIDEST, alpha * x[xo + j + 1]);
      DoubleVector v2 = DoubleVector.broadcast(WIDEST, alpha * x[xo + j + 2]);
      DoubleVector v3 = DoubleVector.broadcast(WIDEST, alpha * x[xo + j + 3]);
      for (int i = 0; i < m; i += LANES) {
        DoubleVector sum = DoubleVector.fromArray(WIDEST, y, yo + i);
        sum = DoubleVector.fromArray(WIDEST, a, a0 + i).fma(v0, sum);
        sum = DoubleVector.fromArray(WIDEST, a, a1 + i).fma(v1, sum);
        sum = DoubleVector.fromArray(WIDEST, a, a2 + i).fma(v2, sum);
        sum = DoubleVector.fromArray(WIDEST, a, a3 + i).fma(v3, sum);
        sum.intoArray(y, yo + i);
      }
    }
    for (; j < n; j++) {
      int column = ao + j * lda;
      DoubleVector spread = DoubleVector.broadcast(WIDEST, alpha * x[xo + j]);
      for (int i = 0; i < m; i += LANES) {
        DoubleVector.fromArray(WIDEST, a, column + i)
            .fma(spread, DoubleVector.fromArray(WIDEST, y, yo + i))
            .intoArray(y, yo + i);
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
    for (int j = 0; j < n; j += 4) {
      // Past the last column the sums repeat it, and store the same result again.
      int j1 = Math.min(j + 1, n - 1);
      int j2 = Math.min(j + 2, n - 1);
      int j3 = Math.min(j + 3, n - 1);
      int a0 = ao + j * lda;
      int a1 = ao + j1 * lda;
      int a2 = ao + j2 * lda;
      int a3 = ao + j3 * lda;
      DoubleVector v0 = DoubleVector.zero(FOUR);
      DoubleVector v1 = v0;
      DoubleVector v2 = v0;
      DoubleVector v3 = v0;
      for (int i = 0; i < m; i += 4) {
        DoubleVector factor = DoubleVector.fromArray(FOUR, x, xo + i);
        v0 = DoubleVector.fromArray(FOUR, a, a0 + i).fma(factor, v0);
        v1 = DoubleVector.fromArray(FOUR, a, a1 + i).fma(factor, v1);
        v2 = DoubleVector.fromArray(FOUR, a, a2 + i).fma(factor, v2);
        v3 = DoubleVector.fromArray(FOUR, a, a3 + i).fma(factor, v3);
      }
      double y0 = y[yo + j] + alpha * ((v0.lane(0) + v0.lane(1)) + (v0.lane(2) + v0.lane(3)));
      double y1 = y[yo + j1] + alpha * ((v1.lane(0) + v1.lane(1)) + (v1.lane(2) + v1.lane(3)));
      double y2 = y[yo + j2] + alpha * ((v2.lane(0) + v2.lane(1)) + (v2.lane(2) + v2.lane(3)));
      double y3 = y[yo + j3] + alpha * ((v3.lane(0) + v3.lane(1)) + (v3.lane(2) + v3.lane(3)));
      y[yo + j] = y0;
      y[yo + j1] = y1;
      y[yo + j2] = y2;
      y[yo + j3] = y3;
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
      DoubleVector v0 = DoubleVector.broadcast(WIDEST, alpha * x[xo + j]);
      DoubleVector v1 = DoubleVector.broadcast(WIDEST, alpha * x[xo + j + 1]);
      DoubleVector v2 = DoubleVector.broadcast(WIDEST, alpha * x[xo + j + 2]);
      DoubleVector v3 = DoubleVector.broadcast(WIDEST, alpha * x[xo + j + 3]);
      for (int i = 0; i < m; i += LANES) {
        DoubleVector sum = DoubleVector.fromArray(WIDEST, y, yo + i);
        Vector<Double> wide = FloatVector.fromArray(HALF, a, a0 + i).convertShape(F2D, WIDEST, 0);
        sum = ((DoubleVector) wide).fma(v0, sum);
        wide = FloatVector.fromArray(HALF, a, a1 + i).convertShape(F2D, WIDEST, 0);
        sum = ((DoubleVector) wide).fma(v1, sum);
        wide = FloatVector.fromArray(HALF, a, a2 + i).convertShape(F2D, WIDEST, 0);
        sum = ((DoubleVector) wide).fma(v2, sum);
        wide = FloatVector.fromArray(HALF, a, a3 + i).convertShape(F2D, WIDEST, 0);
        sum = ((DoubleVector) wide).fma(v3, sum);
        sum.intoArray(y, yo + i);
      }
    }
    for (; j < n; j++) {
      int column = ao + j * lda;
      DoubleVector spread = DoubleVector.broadcast(WIDEST, alpha * x[xo + j]);
      for (int i = 0; i < m; i += LANES) {
        Vector<Double> wide =
            FloatVector.fromArray(HALF, a, column + i).convertShape(F2D, WIDEST, 0);
        ((DoubleVector) wide)
            .fma(spread, DoubleVector.fromArray(WIDEST, y, yo + i))
            .intoArray(y, yo + i);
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
    for (int j = 0; j < n; j += 4) {
      // Past the last column the sums repeat it, and store the same result again.
      int j1 = Math.min(j + 1, n - 1);
      int j2 = Math.min(j + 2, n - 1);
      int j3 = Math.min(j + 3, n - 1);
      int a0 = ao + j * lda;
      int a1 = ao + j1 * lda;
      int a2 = ao + j2 * lda;
      int a3 = ao + j3 * lda;
      DoubleVector v0 = DoubleVector.zero(FOUR);
      DoubleVector v1 = v0;
      DoubleVector v2 = v0;
      DoubleVector v3 = v0;
      for (int i = 0; i < m; i += 4) {
        DoubleVector factor = DoubleVector.fromArray(FOUR, x, xo + i);
        Vector<Double> wide =
            FloatVector.fromArray(SPECIES_128, a, a0 + i).convertShape(F2D, FOUR, 0);
        v0 = ((DoubleVector) wide).fma(factor, v0);
        wide = FloatVector.fromArray(SPECIES_128, a, a1 + i).convertShape(F2D, FOUR, 0);
        v1 = ((DoubleVector) wide).fma(factor, v1);
        wide = FloatVector.fromArray(SPECIES_128, a, a2 + i).convertShape(F2D, FOUR, 0);
        v2 = ((DoubleVector) wide).fma(factor, v2);
        wide = FloatVector.fromArray(SPECIES_128, a, a3 + i).convertShape(F2D, FOUR, 0);
        v3 = ((DoubleVector) wide).fma(factor, v3);
      }
      double y0 = y[yo + j] + alpha * ((v0.lane(0) + v0.lane(1)) + (v0.lane(2) + v0.lane(3)));
      double y1 = y[yo + j1] + alpha * ((v1.lane(0) + v1.lane(1)) + (v1.lane(2) + v1.lane(3)));
      double y2 = y[yo + j2] + alpha * ((v2.lane(0) + v2.lane(1)) + (v2.lane(2) + v2.lane(3)));
      double y3 = y[yo + j3] + alpha * ((v3.lane(0) + v3.lane(1)) + (v3.lane(2) + v3.lane(3)));
      y[yo + j] = y0;
      y[yo + j1] = y1;
      y[yo + j2] = y2;
      y[yo + j3] = y3;
    }
  }

  @Override
  public String toString() {
    return VectorTile.DESCRIPTION;
  }
}
