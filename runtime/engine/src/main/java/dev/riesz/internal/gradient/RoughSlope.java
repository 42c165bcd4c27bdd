package dev.riesz.internal.gradient;

import dev.riesz.api.Parameter;
import dev.riesz.api.Parameters;
import dev.riesz.linalg.internal.kernel.Dense;
import java.util.function.Function;

/**
 * The derivative of a vector that may come from adaptive quadrature. Such a vector changes in tiny
 * steps as a jump moves past the quadrature points, and a short difference sees only those. So the
 * difference is lengthened until two lengths agree, or else the pair that agrees best is taken.
 */
final class RoughSlope {
  private static final double[] STRETCHES = {10, 100, 1000};
  private static final double AGREEMENT = 1e-5;

  private RoughSlope() {}

  static double[] of(Parameter range, Parameters mu, Function<Parameters, double[]> vector) {
    double[] centre = vector.apply(mu);
    double[] shorter = Stencil.of(range, mu).slope(centre, vector);
    if (Dense.norm(shorter) == 0) {
      // Either the vector is free of this parameter, or the step has passed no point.
      return Stencil.of(range, mu, STRETCHES[STRETCHES.length - 1]).slope(centre, vector);
    }
    double[] best = shorter;
    double leastGap = Double.POSITIVE_INFINITY;
    for (int i = 0; i < STRETCHES.length && leastGap > AGREEMENT; i++) {
      double[] longer = Stencil.of(range, mu, STRETCHES[i]).slope(centre, vector);
      double[] difference = longer.clone();
      Dense.axpy(-1, shorter, difference);
      double gap = Dense.norm(difference) / Dense.norm(longer);
      if (gap < leastGap) {
        leastGap = gap;
        best = gap <= AGREEMENT ? shorter : longer;
      }
      shorter = longer;
    }
    return best;
  }
}
