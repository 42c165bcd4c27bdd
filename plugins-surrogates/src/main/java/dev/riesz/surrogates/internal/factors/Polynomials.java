package dev.riesz.surrogates.internal.factors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Products of Chebyshev polynomials on [−1, 1]ᵈ, in order of total degree. */
final class Polynomials {
  private final List<int[]> degrees = new ArrayList<>();

  /** The first so many. */
  Polynomials(int dimension, int count) {
    degrees.add(new int[dimension]);
    for (int next = 0; next < degrees.size() && degrees.size() < count; next++) {
      int[] parent = degrees.get(next);
      // Raising only the axes up to the first one in use makes each product exactly once.
      for (int axis = 0; axis < dimension && degrees.size() < count; axis++) {
        int[] child = parent.clone();
        child[axis]++;
        degrees.add(child);
        if (parent[axis] > 0) {
          break;
        }
      }
    }
  }

  int count() {
    return degrees.size();
  }

  /** Each one's value at a point. */
  double[] at(double[] x) {
    double[] values = new double[degrees.size()];
    Arrays.fill(values, 1);
    for (int axis = 0; axis < x.length; axis++) {
      double[] chebyshev = new double[values.length + 1];
      chebyshev[0] = 1;
      chebyshev[1] = x[axis];
      for (int n = 2; n < chebyshev.length; n++) {
        chebyshev[n] = 2 * x[axis] * chebyshev[n - 1] - chebyshev[n - 2];
      }
      for (int i = 0; i < values.length; i++) {
        values[i] *= chebyshev[degrees.get(i)[axis]];
      }
    }
    return values;
  }
}
