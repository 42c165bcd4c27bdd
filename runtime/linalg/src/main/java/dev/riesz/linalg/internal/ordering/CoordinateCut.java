package dev.riesz.linalg.internal.ordering;

import dev.riesz.api.problem.Points;
import org.jspecify.annotations.Nullable;

/** Halves a set of vertices across the axis along which the fewest of them reach over the cut. */
final class CoordinateCut {
  private static final double SMALLEST_SHARE = 0.2;

  private final double[][] position;
  private final double[][] lowest;
  private final double[][] highest;

  CoordinateCut(Graph graph, Points points, int denseDegree) {
    int n = graph.size();
    position = new double[points.dimension()][n];
    lowest = new double[points.dimension()][n];
    highest = new double[points.dimension()][n];
    for (int axis = 0; axis < position.length; axis++) {
      double[] x = position[axis];
      for (int v = 0; v < n; v++) {
        x[v] = points.get(v, axis);
      }
      for (int v = 0; v < n; v++) {
        double low = x[v];
        double high = x[v];
        for (int p = graph.start()[v]; p < graph.start()[v + 1]; p++) {
          int other = graph.neighbours()[p];
          if (graph.degree(other) <= denseDegree) {
            low = x[other] < low ? x[other] : low;
            high = x[other] > high ? x[other] : high;
          }
        }
        lowest[axis][v] = low;
        highest[axis][v] = high;
      }
    }
  }

  /** 0 or 1 for each vertex, or null when the points coincide too much to be halved. */
  byte @Nullable [] sides(int[] vertices) {
    int n = vertices.length;
    byte[] best = null;
    double bestCost = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < position.length; axis++) {
      double cut = threshold(position[axis], vertices);
      byte[] side = new byte[n];
      int above = 0;
      int reaching = 0;
      for (int i = 0; i < n; i++) {
        int v = vertices[i];
        side[i] = (byte) (position[axis][v] > cut ? 1 : 0);
        above += side[i];
        reaching += lowest[axis][v] <= cut && highest[axis][v] > cut ? 1 : 0;
      }
      double cost = (reaching + 1.0) / ((double) above * (n - above));
      if (Math.min(above, n - above) >= SMALLEST_SHARE * n && cost < bestCost) {
        best = side;
        bestCost = cost;
      }
    }
    return best;
  }

  /** Just below or at the median, whichever is more even: equal coordinates stay together. */
  private static double threshold(double[] x, int[] vertices) {
    int n = vertices.length;
    double[] values = new double[n];
    for (int i = 0; i < n; i++) {
      values[i] = x[vertices[i]];
    }
    double median = select(values, n / 2);
    int below = 0;
    int above = 0;
    for (double value : values) {
      below += value < median ? 1 : 0;
      above += value > median ? 1 : 0;
    }
    return below > above ? Math.nextDown(median) : median;
  }

  private static double select(double[] values, int rank) {
    int low = 0;
    int high = values.length - 1;
    while (low < high) {
      double pivot = values[rank];
      int i = low;
      int j = high;
      while (i <= j) {
        while (values[i] < pivot) {
          i++;
        }
        while (values[j] > pivot) {
          j--;
        }
        if (i <= j) {
          double swapped = values[i];
          values[i++] = values[j];
          values[j--] = swapped;
        }
      }
      low = j < rank ? i : low;
      high = rank < i ? j : high;
    }
    return values[rank];
  }
}
