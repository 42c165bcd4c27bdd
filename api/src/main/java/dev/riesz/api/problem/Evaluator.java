package dev.riesz.api.problem;

import dev.riesz.api.Parameters;
import java.util.Optional;

/**
 * Turns coefficients into functions on a box, for probes, pictures and error norms. Any thread may
 * call it.
 */
public interface Evaluator {
  /** For each direction, the ascending ends of the elements. They span the box. */
  double[][] breakpoints();

  /** The function with these trial coefficients, including any strong boundary values at μ. */
  Field field(Parameters mu, double[] coefficients);

  /** The L² norm of the error over that of the exact solution, by a rule that resolves layers. */
  double relativeErrorL2(Parameters mu, double[] coefficients, Field exact);

  /** The polynomial degree of the solution, which says how finely to sample an element. */
  default int degree() {
    return 2;
  }

  /**
   * The test norm, element by element, of the function with these test coefficients. The last
   * direction runs fastest. Applied to the residual's Riesz representative, it locates the error.
   */
  default Optional<double[]> elementNorms(double[] testCoefficients) {
    return Optional.empty();
  }
}
