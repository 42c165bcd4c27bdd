package dev.riesz.api.problem;

import dev.riesz.api.Parameters;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixSparseCSC;

/**
 * What turns B x = L into d/dt (M x + s) + B x = L, with x given at t = 0. Every function of μ gets
 * the time as the parameter {@link TimeSteps#TIME}.
 *
 * @param steps those of the request
 * @param mass M, of the shape of B. Its columns are zero for unknowns without a time derivative.
 * @param fixedPart s, the mass form of the strong boundary values, if there are any
 * @param initial a new vector of the trial coefficients at t = 0
 * @param initialError the relative L² error of those against the initial data, or 0 if unknown
 */
public record Evolution(
    TimeSteps steps,
    AffineSum<DMatrixSparseCSC> mass,
    Optional<Load> fixedPart,
    Function<Parameters, double[]> initial,
    ToDoubleFunction<Parameters> initialError) {
  /** For a problem without strong boundary values, whose initial state is exact. */
  public Evolution(
      TimeSteps steps, AffineSum<DMatrixSparseCSC> mass, Function<Parameters, double[]> initial) {
    this(steps, mass, Optional.empty(), initial, mu -> 0);
  }

  /** B + M/(aΔt), with the terms of M last. */
  AffineSum<DMatrixSparseCSC> stage(AffineSum<DMatrixSparseCSC> steady) {
    double rate = steps.rate();
    AffineSum<DMatrixSparseCSC> sum = steady;
    for (AffineSum.Term<DMatrixSparseCSC> term : mass.terms()) {
      sum = sum.plus(mu -> rate * term.theta().at(mu), term.value());
    }
    return sum;
  }
}
