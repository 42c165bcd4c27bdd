package dev.riesz.api.spline.internal;

import dev.riesz.api.internal.quadrature.Band;
import dev.riesz.api.internal.quadrature.Gauss;
import java.util.Arrays;

/** Quadrature along one direction: equally many points in each of a run of intervals. */
final class AxisRule {
  final double[] points;
  final double[] weights;
  final int[] elements;
  private final int perElement;

  private AxisRule(double[] points, double[] weights, int firstElement, int perElement) {
    this.points = points;
    this.weights = weights;
    this.perElement = perElement;
    elements = new int[points.length];
    Arrays.setAll(elements, i -> firstElement + i / perElement);
  }

  static AxisRule over(double[] breakpoints, Gauss gauss) {
    int count = gauss.nodes.length;
    double[] points = new double[(breakpoints.length - 1) * count];
    double[] weights = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      double from = breakpoints[i / count];
      double width = breakpoints[i / count + 1] - from;
      points[i] = from + width * gauss.nodes[i % count];
      weights[i] = width * gauss.weights[i % count];
    }
    return new AxisRule(points, weights, 0, count);
  }

  /** The value at one end, which turns an integral over the box into one over a side. */
  static AxisRule atEnd(Basis basis, boolean upper) {
    double[] point = {basis.breakpoint(upper ? basis.elements() : 0)};
    return new AxisRule(point, new double[] {1}, upper ? basis.elements() - 1 : 0, 1);
  }

  /** The number of points in the elements before this one. */
  int start(int element) {
    return Math.max(0, Math.min(points.length, (element - elements[0]) * perElement));
  }

  Band sampler(Basis basis, boolean derivative) {
    return basis.sampler(points, elements, derivative);
  }

  /** The map from f at the points to its integral against each function, or each derivative. */
  Band integrator(Basis basis, boolean derivative) {
    Band values = sampler(basis, derivative);
    int[] first = new int[basis.size()];
    double[][] rows = new double[basis.size()][];
    for (int i = 0; i < rows.length; i++) {
      first[i] = start(basis.firstElement(i));
      rows[i] = new double[start(basis.lastElement(i) + 1) - first[i]];
      for (int k = 0; k < rows[i].length; k++) {
        int q = first[i] + k;
        rows[i][k] = weights[q] * values.row(q)[i - values.first(q)];
      }
    }
    return new Band(points.length, first, rows);
  }

  /** The map from f at the points to its integral over each element. */
  Band elementIntegrator(int elementCount) {
    int[] first = new int[elementCount];
    double[][] rows = new double[elementCount][];
    for (int e = 0; e < elementCount; e++) {
      first[e] = start(e);
      rows[e] = Arrays.copyOfRange(weights, first[e], start(e + 1));
    }
    return new Band(points.length, first, rows);
  }
}
