package dev.riesz.api.problem;

import dev.riesz.api.LinearOperator;
import java.util.List;

/**
 * The trial space together with the functions that strong boundary values fix. The solution's
 * coefficients in it are {@code embed(x) + fixed(μ)}. That lets a trained model give probes, norms
 * and field statistics at a cost that does not grow with the mesh. Any thread may call it.
 */
public interface WholeSpace {
  /** The coefficients of the function with these unknowns and zero boundary values. */
  double[] embed(double[] unknowns);

  /** The coefficients of the function with zero unknowns. There may be no terms. */
  AffineSum<double[]> fixed();

  /** The fields with these coefficients, as {@link Evaluator#fields} names them. */
  List<NamedField> fields(double[] whole);

  /** The mass matrix, whose norm is that of {@link Evaluator#normL2}. */
  LinearOperator mass();
}
