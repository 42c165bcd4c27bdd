package dev.riesz.api.problem;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import java.util.List;
import java.util.Optional;

/**
 * Turns coefficients into functions, for probes, pictures, files and error norms. One field on a
 * box needs only the three abstract methods. Any thread may call it.
 */
public interface Evaluator {
  /**
   * For each direction, the ascending ends of the elements. They span the box. An evaluator that
   * overrides {@link #domain} gives the two ends of its bounding box, which the runtime ignores.
   */
  double[][] breakpoints();

  /** The elements. By default, the box of {@link #breakpoints}. */
  default Domain domain() {
    return Domain.box(breakpoints());
  }

  /** The cells on which files and statistics hold a field. It is built anew on each call. */
  default Tessellation tessellation() {
    return domain().tessellate(degree());
  }

  /** The function with these trial coefficients, including any strong boundary values at μ. */
  Field field(Parameters mu, double[] coefficients);

  /** Every unknown. The first component of the first is {@link #field}. */
  default List<NamedField> fields(Parameters mu, double[] coefficients) {
    return List.of(NamedField.of(NamedField.SOLUTION, field(mu, coefficients)));
  }

  /** The L² norm of the error over that of the exact solution, by a rule that resolves layers. */
  double relativeErrorL2(Parameters mu, double[] coefficients, Field exact);

  /**
   * The same for the field, scalar or vector, that has the name of this exact one. An evaluator
   * that overrides {@link #fields} overrides this too.
   */
  default double relativeErrorL2(Parameters mu, double[] coefficients, NamedField exact) {
    if (!exact.name().equals(fields(mu, coefficients).get(0).scalars().get(0).name())) {
      throw new BadInputException(
          "This problem's evaluator cannot measure the error of '%s'. Override its relativeErrorL2 for named fields."
              .formatted(exact.name()));
    }
    return relativeErrorL2(mu, coefficients, exact.components().get(0));
  }

  /**
   * The L² norm of the function with these trial coefficients. Of several fields, it covers those
   * whose error is estimated.
   */
  default double normL2(Parameters mu, double[] coefficients) {
    return relativeErrorL2(mu, coefficients, point -> 0);
  }

  /** The space behind {@link #fields}, if any strong boundary values are affine in μ. */
  default Optional<WholeSpace> wholeSpace() {
    return Optional.empty();
  }

  /** The polynomial degree of the solution, which says how finely to sample an element. */
  default int degree() {
    return 2;
  }

  /**
   * The test norm, element by element, of the function with these test coefficients, in the order
   * of {@link #domain}. Applied to the residual's Riesz representative, it locates the error.
   */
  default Optional<double[]> elementNorms(double[] testCoefficients) {
    return Optional.empty();
  }

  /**
   * A discretisation that is finer where these errors, one for each element, are largest. It is
   * empty if none that is worth a solve stays within the limit on the unknowns.
   *
   * @throws BadInputException if this problem cannot be refined at all
   */
  default Optional<Refinement> refine(double[] elementErrors, int maxUnknowns) {
    throw new BadInputException("This problem cannot be refined. Leave out the adapt settings.");
  }
}
