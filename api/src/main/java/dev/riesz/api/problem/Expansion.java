package dev.riesz.api.problem;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Parameters;

/**
 * The solution as a sum of functions that are nowhere negative and add up to one, as B-splines and
 * Bernstein polynomials do. It then lies between its least and its greatest coefficient, which is
 * what {@code bounds.min} and {@code bounds.max} need. The <em>whole</em> basis includes the
 * functions that strong boundary values fix. Any thread may call it.
 */
public interface Expansion {
  /** The place in the whole basis of each unknown. */
  int[] unknowns();

  /** The coefficients in the whole basis: these unknowns, and the strong boundary values at μ. */
  double[] whole(Parameters mu, double[] coefficients);

  /** The mass matrix of the whole basis. */
  LinearOperator mass();

  /** The solution's value at a position, which is refused if it lies outside the domain. */
  Functional valueAt(double... position);
}
