package dev.riesz.problems.internal.affine;

/** The few vector operations of empirical interpolation. */
final class Vectors {
  /** Values this close count as equal, so that rounding on another JVM makes the same choices. */
  private static final double TIE = 1e-6;

  private Vectors() {}

  static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      double size = Math.abs(value);
      if (size > largest) {
        largest = size;
      }
    }
    return largest;
  }

  /** The first index at which the size is the largest. */
  static int peak(double[] values) {
    double bar = (1 - TIE) * largest(values);
    int index = 0;
    while (Math.abs(values[index]) < bar) {
      index++;
    }
    return index;
  }

  static void subtract(double scale, double[] from, double[] to) {
    subtract(scale, from, to, 0, to.length);
  }

  static void subtract(double scale, double[] from, double[] to, int start, int end) {
    if (scale != 0) {
      for (int i = start; i < end; i++) {
        to[i] -= scale * from[i];
      }
    }
  }

  static double[] select(double[] values, int[] indices) {
    double[] selected = new double[indices.length];
    for (int i = 0; i < indices.length; i++) {
      selected[i] = values[indices[i]];
    }
    return selected;
  }
}
