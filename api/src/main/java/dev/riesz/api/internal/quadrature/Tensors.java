package dev.riesz.api.internal.quadrature;

import java.util.Arrays;

/** Dense tensors in flat arrays, with the last axis running fastest. */
public final class Tensors {
  private Tensors() {}

  /** The outer product of a vector for each axis. */
  public static double[] outer(double[]... factors) {
    double[] product = {1};
    for (double[] factor : factors) {
      double[] next = new double[Math.multiplyExact(product.length, factor.length)];
      for (int i = 0; i < product.length; i++) {
        double scale = product[i];
        int start = i * factor.length;
        for (int j = 0; j < factor.length; j++) {
          next[start + j] = scale * factor[j];
        }
      }
      product = next;
    }
    return product;
  }

  public static void addScaled(double scale, double[] from, double[] to) {
    for (int i = 0; i < to.length; i++) {
      to[i] += scale * from[i];
    }
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Steps an index to the next entry. After the last, it returns to zero and answers false. */
  public static boolean advance(int[] index, int[] extents) {
    for (int d = index.length - 1; d >= 0; d--) {
      if (++index[d] < extents[d]) {
        return true;
      }
      index[d] = 0;
    }
    return false;
  }

  public static int size(int[] extents) {
    int size = 1;
    for (int extent : extents) {
      size = Math.multiplyExact(size, extent);
    }
    return size;
  }

  /** The entries at some places. */
  public static double[] select(double[] values, int[] places) {
    return Arrays.stream(places).mapToDouble(i -> values[i]).toArray();
  }
}
