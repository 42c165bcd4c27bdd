package dev.riesz.linalg.internal.kernel;

import static jdk.incubator.vector.VectorOperators.F2D;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The strip loops on the Vector API. A strip's part of the long vector stays in registers. */
final class VectorStripLoops implements StripLoops {
  private static final VectorSpecies<Double> WIDE = VectorTile.WIDEST;
  private static final int LANES = WIDE.length();
  private static final VectorSpecies<Float> HALF =
      VectorSpecies.of(float.class, VectorShape.forBitSize(Float.SIZE * LANES));

  @Override
  public void multiplyAdd(
      int m, int n, float[] a, int at, double[] x, int xAt, double[] y, int yAt) {
    int top = 0;
    for (; top + Strips.HIGH <= m; top += Strips.HIGH) {
      for (int i = 0; i < Strips.LOW; i += LANES) {
        int to = yAt + top + i;
        DoubleVector y0 = DoubleVector.fromArray(WIDE, y, to);
        DoubleVector y1 = DoubleVector.fromArray(WIDE, y, to + 8);
        DoubleVector y2 = DoubleVector.fromArray(WIDE, y, to + 16);
        DoubleVector y3 = DoubleVector.fromArray(WIDE, y, to + 24);
        for (int j = 0, p = at + top * n + i; j < n; j++, p += Strips.HIGH) {
          DoubleVector factor = DoubleVector.broadcast(WIDE, x[xAt + j]);
          y0 = factor.fma(FloatVector.fromArray(HALF, a, p).convertShape(F2D, WIDE, 0), y0);
          y1 = factor.fma(FloatVector.fromArray(HALF, a, p + 8).convertShape(F2D, WIDE, 0), y1);
          y2 = factor.fma(FloatVector.fromArray(HALF, a, p + 16).convertShape(F2D, WIDE, 0), y2);
          y3 = factor.fma(FloatVector.fromArray(HALF, a, p + 24).convertShape(F2D, WIDE, 0), y3);
        }
        y0.intoArray(y, to);
        y1.intoArray(y, to + 8);
        y2.intoArray(y, to + 16);
        y3.intoArray(y, to + 24);
      }
    }
    for (; top < m; top += Strips.LOW) {
      for (int i = 0; i < Strips.LOW; i += LANES) {
        DoubleVector sum = DoubleVector.fromArray(WIDE, y, yAt + top + i);
        for (int j = 0, p = at + top * n + i; j < n; j++, p += Strips.LOW) {
          DoubleVector factor = DoubleVector.broadcast(WIDE, x[xAt + j]);
          sum = factor.fma(FloatVector.fromArray(HALF, a, p).convertShape(F2D, WIDE, 0), sum);
        }
        sum.intoArray(y, yAt + top + i);
      }
    }
  }

  @Override
  public void addColumnSums(int m, int n, float[] a, int at, double[] x, int xAt, double[] sums) {
    int top = 0;
    for (; top + Strips.HIGH <= m; top += Strips.HIGH) {
      for (int i = 0; i < Strips.LOW; i += LANES) {
        DoubleVector x0 = DoubleVector.fromArray(WIDE, x, xAt + top + i);
        DoubleVector x1 = DoubleVector.fromArray(WIDE, x, xAt + top + i + 8);
        DoubleVector x2 = DoubleVector.fromArray(WIDE, x, xAt + top + i + 16);
        DoubleVector x3 = DoubleVector.fromArray(WIDE, x, xAt + top + i + 24);
        for (int j = 0, p = at + top * n + i; j < n; j++, p += Strips.HIGH) {
          DoubleVector sum = DoubleVector.fromArray(WIDE, sums, j * Strips.LOW + i);
          sum = x0.fma(FloatVector.fromArray(HALF, a, p).convertShape(F2D, WIDE, 0), sum);
          sum = x1.fma(FloatVector.fromArray(HALF, a, p + 8).convertShape(F2D, WIDE, 0), sum);
          sum = x2.fma(FloatVector.fromArray(HALF, a, p + 16).convertShape(F2D, WIDE, 0), sum);
          sum = x3.fma(FloatVector.fromArray(HALF, a, p + 24).convertShape(F2D, WIDE, 0), sum);
          sum.intoArray(sums, j * Strips.LOW + i);
        }
      }
    }
    for (; top < m; top += Strips.LOW) {
      for (int i = 0; i < Strips.LOW; i += LANES) {
        DoubleVector part = DoubleVector.fromArray(WIDE, x, xAt + top + i);
        for (int j = 0, p = at + top * n + i; j < n; j++, p += Strips.LOW) {
          DoubleVector sum = DoubleVector.fromArray(WIDE, sums, j * Strips.LOW + i);
          sum = part.fma(FloatVector.fromArray(HALF, a, p).convertShape(F2D, WIDE, 0), sum);
          sum.intoArray(sums, j * Strips.LOW + i);
        }
      }
    }
  }

  @Override
  public String toString() {
    return VectorTile.DESCRIPTION;
  }
}
