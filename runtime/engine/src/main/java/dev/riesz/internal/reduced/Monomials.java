package dev.riesz.internal.reduced;

import dev.riesz.api.Parameters;
import dev.riesz.internal.algebra.Vectors;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.linalg.internal.kernel.Dense;
import java.util.Arrays;
import java.util.function.Function;

/**
 * The scalars that multiply the fixed vectors of a defect, for x = V y. Those of the load come
 * first, and then those of each vector of V in turn.
 *
 * @param operator the θ of B
 * @param load the θ of L
 */
public record Monomials(double[] operator, double[] load) {
  /** For a problem with an affine load. */
  public static Monomials at(Parameters mu, CheckedSystem system) {
    return new Monomials(system.thetas(mu), system.loadThetas(mu).orElseThrow());
  }

  /** Of L − B x, whose vectors are Lₗ and Bₖvᵢ. */
  double[] plain(double[] y) {
    return join(load, operator, y);
  }

  /** Of BᵀG⁻¹(L − B x), whose vectors are BₖᵀG⁻¹Lₗ and, for l ≤ k, (BₖᵀG⁻¹Bₗ + its transpose)vᵢ. */
  double[] normal(double[] y) {
    return join(normalLoad(), pairs(operator), y);
  }

  /**
   * The derivative of a function of degree at most two, for which a central difference is exact.
   *
   * @param slope the change of each θ in a step that is not small
   */
  double[] change(Monomials slope, Function<Monomials, double[]> quadratic) {
    double[] change = Vectors.scaled(quadratic.apply(moved(1, slope)), 0.5);
    Dense.axpy(-0.5, quadratic.apply(moved(-1, slope)), change);
    return change;
  }

  private Monomials moved(double step, Monomials slope) {
    Monomials moved = new Monomials(operator.clone(), load.clone());
    Dense.axpy(step, slope.operator, moved.operator);
    Dense.axpy(step, slope.load, moved.load);
    return moved;
  }

  /** θₖθₗ for each l ≤ k. */
  static double[] pairs(double[] operator) {
    double[] pairs = new double[operator.length * (operator.length + 1) / 2];
    for (int k = 0, pair = 0; k < operator.length; k++) {
      for (int l = 0; l <= k; l++) {
        pairs[pair++] = operator[k] * operator[l];
      }
    }
    return pairs;
  }

  /** Of BᵀG⁻¹L. */
  double[] normalLoad() {
    double[] products = new double[operator.length * load.length];
    for (int k = 0; k < operator.length; k++) {
      for (int l = 0; l < load.length; l++) {
        products[k * load.length + l] = operator[k] * load[l];
      }
    }
    return products;
  }

  private static double[] join(double[] ofLoad, double[] ofVector, double[] y) {
    double[] all = Arrays.copyOf(ofLoad, ofLoad.length + ofVector.length * y.length);
    for (int i = 0, at = ofLoad.length; i < y.length; i++) {
      for (double factor : ofVector) {
        all[at++] = -factor * y[i];
      }
    }
    return all;
  }
}
