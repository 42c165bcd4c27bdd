package dev.riesz.api.internal.quadrature;

/** A Gauss-Legendre rule on [0, 1]. */
public final class Gauss {
  public final double[] nodes;
  public final double[] weights;

  /** Finds the roots of the Legendre polynomial by Newton's method. */
  public Gauss(int count) {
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

  /** The nodes in a box, axis by axis. An axis without width has its one coordinate. */
  public double[][] pointsIn(double[] lower, double[] upper) {
    double[][] points = new double[lower.length][];
    for (int d = 0; d < points.length; d++) {
      points[d] = new double[upper[d] > lower[d] ? nodes.length : 1];
      for (int i = 0; i < points[d].length; i++) {
        points[d][i] = lower[d] + (upper[d] - lower[d]) * nodes[i];
      }
    }
    return points;
  }

  /** The weight of each point of that grid. */
  public double[] weightsIn(double[] lower, double[] upper) {
    double[][] factors = new double[lower.length][];
    for (int d = 0; d < factors.length; d++) {
      double width = upper[d] - lower[d];
      factors[d] = width > 0 ? new double[nodes.length] : new double[] {1};
      for (int i = 0; width > 0 && i < nodes.length; i++) {
        factors[d][i] = width * weights[i];
      }
    }
    return Tensors.outer(factors);
  }

  /** The weights that give, from values at the nodes, their polynomial's last Legendre term. */
  public double[] highestMode() {
    int degree = nodes.length - 1;
    double[] mode = new double[nodes.length];
    for (int i = 0; i < mode.length; i++) {
      // At a root of Pₙ, the weight is 4 t (1 − t) / (n Pₙ₋₁)², and the signs alternate.
      double legendre = 2 * Math.sqrt(nodes[i] * (1 - nodes[i]) / weights[i]) / nodes.length;
      mode[i] = (i % 2 == 0 ? 1 : -1) * (2 * degree + 1) * weights[i] * legendre;
    }
    return mode;
  }

  /** The weights that give, from values at the nodes, their polynomial's value at t. */
  public double[] interpolation(double t) {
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
