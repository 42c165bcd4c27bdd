package dev.riesz.api.problem;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import java.util.Optional;

/**
 * The right-hand side L(μ): an affine sum, or any function of μ that is safe to call from any
 * thread.
 */
@FunctionalInterface
public interface Load {
  /** A new vector with an entry for each test function. */
  double[] at(Parameters mu);

  /** The terms, if the load is affine. They make solves cheaper and let it be exported. */
  default Optional<AffineSum<double[]>> affine() {
    return Optional.empty();
  }

  /** An affine load of at least one term. */
  static Load of(AffineSum<double[]> sum) {
    if (sum.terms().isEmpty()) {
      throw new BadInputException("The load has no terms. Give at least one, which may be zero.");
    }
    return new Load() {
      @Override
      public double[] at(Parameters mu) {
        double[] load = new double[sum.terms().get(0).value().length];
        for (AffineSum.Term<double[]> term : sum.terms()) {
          double theta = term.theta().at(mu);
          double[] vector = term.value();
          for (int i = 0; i < load.length; i++) {
            load[i] += theta * vector[i];
          }
        }
        return load;
      }

      @Override
      public Optional<AffineSum<double[]>> affine() {
        return Optional.of(sum);
      }
    };
  }
}
