package dev.riesz.internal.time;

import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;

/**
 * A stand-in for the L² norm that needs only the mass matrix. An entry of a function's content is
 * its local mean times the volume of a test function, and the row sums of M are those volumes.
 */
final class ContentNorm {
  private final double[] weights;

  ContentNorm(SparseMatrix mass) {
    weights = new double[mass.rows()];
    for (int entry = 0; entry < mass.entries(); entry++) {
      weights[mass.index()[entry]] += Math.abs(mass.values()[entry]);
    }
    Arrays.setAll(weights, i -> weights[i] > 0 ? 1 / Math.sqrt(weights[i]) : 0);
  }

  double of(double[] content) {
    double[] weighted = new double[weights.length];
    Arrays.setAll(weighted, i -> weights[i] * content[i]);
    return Dense.norm(weighted);
  }

  static double[] difference(double[] later, double[] earlier) {
    double[] difference = new double[later.length];
    Arrays.setAll(difference, i -> later[i] - earlier[i]);
    return difference;
  }
}
