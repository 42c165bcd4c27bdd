package dev.riesz.api.internal.element;

import dev.riesz.api.internal.quadrature.Gauss;
import java.util.Arrays;

/** A tensor Gauss rule on a chart. The last axis runs fastest. */
final class Rule {
  final Chart chart;

  /** The rule along every axis of the chart's cube. */
  final Gauss gauss;

  /** The points in reference coordinates. */
  final double[][] points;

  final double[] weights;

  /** On a facet, its {@link Chart#normal}. */
  final double[] normal;

  /** The functions of a geometry of this order, at each point. */
  final double[][][] geometry;

  Rule(Chart chart, int count, int order) {
    this.chart = chart;
    gauss = new Gauss(count);
    weights = new double[(int) Math.pow(count, chart.directions())];
    points = new double[weights.length][];
    for (int q = 0; q < weights.length; q++) {
      double[] t = new double[chart.directions()];
      weights[q] = 1;
      int rest = q;
      for (int d = chart.directions() - 1; d >= 0; d--) {
        t[d] = gauss.nodes[rest % count];
        weights[q] *= gauss.weights[rest % count];
        rest /= count;
      }
      weights[q] *= chart.shrinkage(t);
      points[q] = chart.reference(t);
    }
    normal = chart.isFacet() ? chart.normal() : new double[0];
    geometry =
        Arrays.stream(points).map(x -> chart.kind().lagrange(order, x)).toArray(double[][][]::new);
  }

  int size() {
    return weights.length;
  }
}
