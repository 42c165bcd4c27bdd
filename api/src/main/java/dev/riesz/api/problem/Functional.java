package dev.riesz.api.problem;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;

/**
 * A number that is affine in the solution's coefficients x: Σ θₖ(μ) qₖ·x + Σ θₗ(μ) cₗ. A quantity
 * of interest is one, and so is the value at a point.
 *
 * @param weights the vectors q, with an entry for each trial function
 * @param offsets the numbers c, which come from boundary data
 */
public record Functional(AffineSum<double[]> weights, AffineSum<Double> offsets) {
  /** The functional q·x. */
  public static Functional of(double[] weights) {
    return new Functional(AffineSum.of(Coefficient.ONE, weights), AffineSum.empty());
  }

  /** The value for these coefficients. */
  public double at(Parameters mu, double[] coefficients) {
    double sum = 0;
    for (AffineSum.Term<double[]> term : weights.terms()) {
      double[] q = term.value();
      if (q.length != coefficients.length) {
        throw new BadInputException(
            "A quantity has %s weights for %s coefficients. Give one for each trial function."
                .formatted(q.length, coefficients.length));
      }
      double product = 0;
      for (int i = 0; i < q.length; i++) {
        product += q[i] * coefficients[i];
      }
      sum += term.theta().at(mu) * product;
    }
    for (AffineSum.Term<Double> term : offsets.terms()) {
      sum += term.theta().at(mu) * term.value();
    }
    return sum;
  }
}
