package dev.riesz.surrogates.internal.dense;

import java.util.List;

/** Operations on plain arrays of one length. */
public final class Vectors {
  private Vectors() {}

  /** The inner product, over the length of a. */
  public static double dot(double[] a, double[] b) {
    double even = 0;
    double odd = 0;
    int i = 0;
    for (; i + 1 < a.length; i += 2) {
      even += a[i] * b[i];
      odd += a[i + 1] * b[i + 1];
    }
    return even + odd + (i < a.length ? a[i] * b[i] : 0);
  }

  /** The Euclidean length. */
  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  /** The squared distance between two points. */
  public static double squaredDistance(double[] a, double[] b) {
    double square = 0;
    for (int i = 0; i < a.length; i++) {
      square += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return square;
  }

  /** Adds a multiple of x to y. */
  public static void addScaled(double factor, double[] x, double[] y) {
    for (int i = 0; i < x.length; i++) {
      y[i] += factor * x[i];
    }
  }

  /** Multiplies x in place. */
  public static void scale(double factor, double[] x) {
    for (int i = 0; i < x.length; i++) {
      x[i] *= factor;
    }
  }

  /** Removes an orthonormal basis from x, twice against rounding, and returns the length left. */
  public static double orthogonalise(double[] x, List<double[]> basis) {
    for (int pass = 0; pass < 2; pass++) {
      for (double[] unit : basis) {
        addScaled(-dot(unit, x), unit, x);
      }
    }
    return norm(x);
  }
}
