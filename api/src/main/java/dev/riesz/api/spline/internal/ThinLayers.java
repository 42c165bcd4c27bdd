package dev.riesz.api.spline.internal;

import dev.riesz.api.problem.Field;
import dev.riesz.api.spline.Side;
import dev.riesz.api.spline.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The error in boundary layers far thinner than an element. A weakly imposed value is simply not
 * met there, and the residual hardly shows it. But the layer's height is that miss, and its width
 * follows from the coefficients.
 */
final class ThinLayers {
  private static final int SITES_PER_DIRECTION = 8;

  /** From a width of about this share of h, the residual shows the layer. */
  private static final double SEEN = 0.3;

  /** A site on a side, with the share of the side's area that it stands for. */
  private record Sample(Side side, Site site, double area) {}

  private final FlowNorm norm;
  private final List<Sample> samples = new ArrayList<>();

  ThinLayers(Spaces spaces, FlowNorm norm) {
    this.norm = norm;
    int dimension = spaces.dimension();
    double volume = Arrays.stream(norm.extents()).reduce(1, (a, b) -> a * b);
    for (Side side : spaces.sides()) {
      List<Site> sites =
          ProbeSite.spread(spaces, side, Math.max(1, SITES_PER_DIRECTION * (dimension - 1)));
      double[] sizes = new double[sites.size()];
      Arrays.fill(sizes, 1);
      for (int d = 0; d < dimension; d++) {
        for (int i = 0; i < sizes.length; i++) {
          sizes[i] *= sites.get(i).width(d);
        }
      }
      double scale = volume / norm.extents()[side.axis()] / Arrays.stream(sizes).sum();
      for (int i = 0; i < sizes.length; i++) {
        samples.add(new Sample(side, sites.get(i), scale * sizes[i]));
      }
    }
  }

  /** The L² norm of the layers, each a miss times exp(−distance / width). */
  double error(FlowCoefficients flow, Field solution) {
    double error = 0;
    for (Sample sample : samples) {
      Site p = sample.site();
      double value = flow.value(sample.side(), p);
      double width = Double.isFinite(value) ? width(flow, p) : 0;
      if (width > 0 && Double.isFinite(width)) {
        double unseen = 1 / (1 + Math.pow(width / (SEEN * norm.depth(p)), 2));
        double miss = value - p.valueOf(solution);
        error = Math.hypot(error, miss * Math.sqrt(unseen * sample.area() * width / 2));
      }
    }
    return error;
  }

  /**
   * The δ with k/δ² = β·n/δ + ρ: diffusion balances the outflow, the reaction and the wind along.
   */
  private double width(FlowCoefficients flow, Site p) {
    double k = flow.diffusion().at(p);
    double outflow = norm.outflow(flow, p);
    return 2 * k / (outflow + Math.sqrt(outflow * outflow + 4 * k * norm.renewalRate(flow, p)));
  }
}
