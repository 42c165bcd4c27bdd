package dev.riesz.internal.reduced;

import dev.riesz.api.Work;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.internal.system.DiscreteSystem;
import dev.riesz.linalg.internal.kernel.Dense;
import java.util.List;
import java.util.Optional;

/**
 * The vectors BₖᵀG⁻¹Lₗ of an affine load, which save a warm solve one of its two solves with G.
 *
 * @param vectors by the term of B, then the term of L
 */
public record NormalLoads(double[][][] vectors) {
  private static final int MOST_VECTORS = 64;

  /** Nothing if the load is not affine, or has too many terms for this to pay. */
  public static Optional<NormalLoads> of(DiscreteSystem system, Work work) {
    int terms = system.terms().size();
    return system
        .problem()
        .load()
        .affine()
        .map(AffineSum::terms)
        .filter(loads -> loads.size() * terms <= MOST_VECTORS)
        .map(loads -> of(system, loads, work));
  }

  static NormalLoads of(DiscreteSystem system, List<AffineSum.Term<double[]>> loads, Work work) {
    int terms = system.terms().size();
    double[][][] vectors = new double[terms][loads.size()][system.trialSize()];
    double[] representative = new double[system.testSize()];
    for (int l = 0; l < loads.size(); l++) {
      system.gramSolver(work).apply(loads.get(l).value(), representative);
      for (int k = 0; k < terms; k++) {
        system.terms().get(k).multiplyTransposed(representative, vectors[k][l]);
      }
    }
    return new NormalLoads(vectors);
  }

  /** BᵀG⁻¹L. */
  public double[] at(double[] thetas, double[] loadThetas) {
    double[] sum = new double[vectors[0][0].length];
    for (int k = 0; k < thetas.length; k++) {
      for (int l = 0; l < loadThetas.length; l++) {
        Dense.axpy(thetas[k] * loadThetas[l], vectors[k][l], sum);
      }
    }
    return sum;
  }
}
