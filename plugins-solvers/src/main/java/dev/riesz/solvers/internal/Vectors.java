package dev.riesz.solvers.internal;

import dev.riesz.api.solver.Norm;

/** The vector operations of the solvers. None allocates. */
final class Vectors {
  static final double EPSILON = Math.ulp(1.0);

  private Vectors() {}

  /** Four sums at once, since a single one waits for each addition. */
  static double dot(double[] x, double[] y) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i < x.length - 3; i += 4) {
      a += x[i] * y[i];
      b += x[i + 1] * y[i + 1];
      c += x[i + 2] * y[i + 2];
      d += x[i + 3] * y[i + 3];
    }
    for (; i < x.length; i++) {
      a += x[i] * y[i];
    }
    return (a + b) + (c + d);
  }

  /** The 2-norm, also where its square would overflow or underflow. */
  static double norm(double[] x) {
    return Norm.fromSquares(dot(x, x), x, 0, x.length);
  }

  /** y ← y + a x. */
  static void addScaled(double a, double[] x, double[] y) {
    for (int i = 0; i < y.length; i++) {
      y[i] += a * x[i];
    }
  }

  /** y ← x + a y. */
  static void scaleAndAdd(double[] x, double a, double[] y) {
    for (int i = 0; i < y.length; i++) {
      y[i] = x[i] + a * y[i];
    }
  }

  /** x ← x / a. */
  static void divide(double[] x, double a) {
    for (int i = 0; i < x.length; i++) {
      x[i] /= a;
    }
  }

  static void copy(double[] from, double[] to) {
    System.arraycopy(from, 0, to, 0, to.length);
  }
}
