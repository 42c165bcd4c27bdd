package dev.riesz;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.NamedField;
import dev.riesz.report.SolveDetails;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** The checked answer at one point. Hosts do not implement this. */
public interface Solution {
  /** The point, with defaults filled in. */
  Parameters parameters();

  /** A copy of x, without the coefficients that strong boundary values fix. */
  double[] coefficients();

  /**
   * Whether the residual and the error of x meet {@code solver.tolerance}. If not, a warning says
   * why.
   */
  boolean converged();

  /** Krylov iterations, over all corrections. */
  int iterations();

  /**
   * The true residual {@code ‖BᵀG⁻¹(L − Bx)‖ / ‖BᵀG⁻¹L‖}, or {@code ‖L − Bx‖ / ‖L‖} if B is square.
   */
  double residual();

  /** The solver's own relative residual after each iteration. */
  double[] history();

  /** The test norm of the residual's Riesz representative; empty when B is square. */
  OptionalDouble errorEstimate();

  /**
   * An estimate of the relative L² error of the discretisation. It is empty when B is square, and
   * for a problem that has only matrices.
   */
  default OptionalDouble relativeErrorEstimate() {
    return OptionalDouble.empty();
  }

  /** Whether the estimated error is too large to trust the answer. If so, a warning says where. */
  default boolean doubtful() {
    return false;
  }

  /** The relative L² error, if the exact solution is known; with several, the first field's. */
  OptionalDouble errorL2();

  /** The relative L² error of each field whose exact solution is known, computed when asked. */
  default Map<String, Double> errorsL2() {
    return errorL2().isPresent() ? Map.of(NamedField.SOLUTION, errorL2().getAsDouble()) : Map.of();
  }

  /** The solution as a function, if the problem can evaluate it. */
  Optional<Field> field();

  /** Every unknown by name, beginning with {@link #field}; none if there are only matrices. */
  default List<NamedField> fields() {
    return field().stream().map(only -> NamedField.of(NamedField.SOLUTION, only)).toList();
  }

  /** The value at a position. Refuses one outside the domain, and a problem that has no field. */
  double probe(double... position);

  /**
   * The same for a scalar field by name, or for a vector's component such as {@code velocity.x}.
   */
  default double probe(String field, double... position) {
    probe(position); // It refuses a position that cannot be read.
    return Probe.of(field, position).valueIn(fields());
  }

  /** The value of each of the problem's quantities, in the order of their declaration. */
  default Map<String, Double> quantities() {
    return Map.of();
  }

  /** Whether it was solved with {@code online.gradients}, and so has {@link #gradient}. */
  default boolean hasGradients() {
    return false;
  }

  /**
   * The derivative of an output with respect to each parameter. The output may be any smooth
   * function of the probes, quantities, fields, coefficients and parameters, as in {@code
   * gradient(s -> s.probe(0.5, 0.5))}. It is called a few times, and no call costs a solve.
   */
  default Map<String, Double> gradient(ToDoubleFunction<Solution> output) {
    throw new BadInputException(
        "This solution has no gradients. Solve with model.with(\"online.gradients\", true).");
  }

  /** The {@link #gradient} of each quantity. */
  default Map<String, Map<String, Double>> gradients() {
    Map<String, Map<String, Double>> all = new LinkedHashMap<>();
    for (String name : quantities().keySet()) {
      all.put(name, gradient(near -> near.quantities().getOrDefault(name, Double.NaN)));
    }
    return all;
  }

  /** What H was like, if it was formed. */
  Optional<Compression> compression();

  /**
   * Where the error is: the test norm of the residual's Riesz representative on each element of the
   * problem's domain. A problem that has only matrices gets a value for each trial function. It is
   * empty when B is square.
   */
  default Optional<double[]> errorIndicator() {
    return Optional.empty();
  }

  /** The solver, preconditioner and operator that were used. */
  default SolveDetails details() {
    throw new UnsupportedOperationException("Only the runtime's own solutions have details.");
  }

  /** Where the time went. */
  Seconds seconds();

  /** Reasons to doubt this solution, each with its remedy. */
  List<String> warnings();

  /** Remarks on this solution that are no reason to doubt it. */
  default List<String> notes() {
    return List.of();
  }

  /**
   * The hierarchical matrix of one solve.
   *
   * @param surrogate the surrogate that chose the tree
   * @param compressor the compressor that factored the leaves
   * @param storedFraction its entries over those of dense W
   * @param leaves the number of leaves
   * @param decompositions the SVDs computed online
   * @param repaired the blocks where the surrogate or the compressor was overruled
   */
  record Compression(
      String surrogate,
      String compressor,
      double storedFraction,
      int leaves,
      int decompositions,
      int repaired) {}

  /**
   * Wall-clock times.
   *
   * @param offline work that does not depend on μ, and that this solve had to wait for
   * @param compress forming H
   * @param solve all other online work
   */
  record Seconds(double offline, double compress, double solve) {}
}
