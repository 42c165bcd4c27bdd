package dev.riesz.api.spline.internal;

/** A Gauss-Legendre rule on [0, 1]. */
final class Gauss {
  final double[] nodes;
  final double[] weights;

  /** Finds the roots of the Legendre polynomial by Newton's method. */
  Gauss(int count) {
    nodes = new double[count];
    weights = new double[count];
    for (int i = 0; i < count; i++) {
      double x = -StrictMath.cos(Math.PI * (i + 0.75) / (count + 0.5));
      double slope = 1;
      for (int step = 0; step < 8; step++) {
        double previous = 1;
        double value = x;
        for (int k = 2; k <= count; k++) {
          double next = ((2 * k - 1) * x * value - (k - 1) * previous) / k;
          previous = value;
          value = next;
        }
        slope = count * (x * value - previous) / (x * x - 1);
        x -= value / slope;
      }
      nodes[i] = (x + 1) / 2;
      weights[i] = 1 / ((1 - x * x) * slope * slope);
    }
  }

  /** The weights that give, from values at the nodes, their polynomial's value at t. */
  double[] interpolation(double t) {
    double[] lagrange = new double[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      lagrange[i] = 1;
      for (int j = 0; j < nodes.length; j++) {
        lagrange[i] *= j == i ? 1 : (t - nodes[j]) / (nodes[i] - nodes[j]);
      }
    }
    return lagrange;
  }
}
