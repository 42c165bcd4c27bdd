package dev.riesz.api.internal.form;

import dev.riesz.api.problem.Field;
import dev.riesz.api.spline.Flow.Profile;
import dev.riesz.api.spline.Site;
import java.util.List;

/**
 * The error in boundary layers far thinner than an element. A weakly imposed value is simply not
 * met there, and the residual hardly shows it. But the layer's height is that miss, and its width
 * follows from the coefficients.
 */
final class ThinLayers {

  /** From a width of about this share of h, the residual shows the layer. */
  private static final double SEEN = 0.3;

  private final FlowNorm norm;
  private final List<Place.Sample> samples;
  private final double[] seenWidths;

  /** Every point of a study comes here, so a wind that is free of μ is evaluated only once. */
  private final List<Profile> usualWind;

  private final Draught[] usualDraughts;

  /** What the wind does at one site: β·n, and its share of ρ. */
  private record Draught(double outflow, double renewalRate) {}

  ThinLayers(List<Place.Sample> samples, FlowNorm norm, FlowCoefficients usual) {
    this.samples = samples;
    this.norm = norm;
    seenWidths = samples.stream().mapToDouble(sample -> SEEN * norm.depth(sample.site())).toArray();
    usualWind = usual.wind();
    usualDraughts =
        samples.stream().map(sample -> draught(usual, sample.site())).toArray(Draught[]::new);
  }

  /** The L² norm of the layers, each a miss times exp(−distance / width). */
  double error(FlowCoefficients flow, Field solution) {
    double[] errors = new double[seenWidths.length];
    double largest = 0;
    boolean usual = flow.wind().equals(usualWind);
    for (int i = 0; i < errors.length; i++) {
      Place.Sample sample = samples.get(i);
      Site p = sample.site();
      double value = flow.valued().at(p);
      double width =
          Double.isFinite(value) ? width(flow, usual ? usualDraughts[i] : draught(flow, p), p) : 0;
      if (width > 0 && Double.isFinite(width)) {
        double ratio = width / seenWidths[i];
        double unseen = 1 / (1 + ratio * ratio);
        double miss = value - p.valueOf(solution);
        errors[i] = miss * Math.sqrt(unseen * sample.area() * width / 2);
        largest = Math.max(largest, Math.abs(errors[i]));
      }
    }
    if (largest == 0) {
      return 0;
    }
    // In units of the largest, so that no square overflows or vanishes.
    double squares = 0;
    for (double error : errors) {
      squares += (error / largest) * (error / largest);
    }
    return largest * Math.sqrt(squares);
  }

  /**
   * The δ with k/δ² = β·n/δ + ρ: diffusion balances the outflow, the reaction and the wind along.
   * If it is anisotropic, the diffusion along adds to ρ.
   */
  private double width(FlowCoefficients flow, Draught draught, Site p) {
    double k = flow.diffusionAcross(p);
    double outflow = draught.outflow();
    double rate = draught.renewalRate() + Math.abs(flow.reaction().at(p));
    for (int d = 0; d < norm.dimension() && !flow.isIsotropic(); d++) {
      double along = 1 - p.normal(d) * p.normal(d);
      rate += along * flow.diffusion(d, d, p) * Math.pow(Math.PI / norm.extents()[d], 2);
    }
    return 2 * k / (outflow + Math.sqrt(outflow * outflow + 4 * k * rate));
  }

  private Draught draught(FlowCoefficients flow, Site p) {
    return new Draught(norm.outflow(flow, p), norm.flushingRate(flow, p));
  }
}
