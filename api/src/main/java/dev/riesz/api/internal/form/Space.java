package dev.riesz.api.internal.form;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Work;
import dev.riesz.api.internal.quadrature.NarrowData;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Points;
import java.util.List;
import java.util.function.Function;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Continuous scalar functions on a {@link Discretisation}, in a basis that is nowhere negative and,
 * when whole, adds up to one. Other spaces given to it are of the same discretisation. Any thread
 * may call it.
 */
public interface Space {
  int size();

  /** Where the functions sit. */
  Points centres();

  /** Sums integrals into matrices with a row for each function here. It serves one thread. */
  Function<List<Integral>, DMatrixSparseCSC> matrices(Space columns, Work work);

  /** An integral on each element, for a function u of another space and a function v of this. */
  double[] onEachElement(Integral integral, Space other, double[] u, double[] v);

  /** A linear form of each function, integrated adaptively where it is narrow. */
  double[] integrate(Integral linear, NarrowData narrow, Work work);

  /** ∫ f v over some cells, for each function v. */
  double[] integrate(Part cells, Field f, NarrowData narrow);

  /** Each function's value at a position, which is refused if it lies outside. */
  double[] valuesAt(double[] position);

  // The rest is asked only of a whole space.

  Field field(double[] coefficients);

  LinearOperator mass();

  /** The L² error of a function, by a rule that resolves layers. */
  Squares error(double[] coefficients, Field exact);

  /** The functions that are not zero on a face. */
  int[] functionsOn(int face);

  /** Their coefficients in the approximation of g on that face, which is exact at its corners. */
  double[] trace(int face, Field g, NarrowData narrow);
}
