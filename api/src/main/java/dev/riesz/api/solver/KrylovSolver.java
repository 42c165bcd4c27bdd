package dev.riesz.api.solver;

import dev.riesz.api.Plugin;

/**
 * An iterative method for {@code A x = b}, chosen by {@code solver.name}. The runtime checks every
 * answer against the true residual, and calls again on the defect.
 */
public interface KrylovSolver extends Plugin {
  /** Improves the first guess {@code x} in place, and leaves it finite whatever the outcome. */
  KrylovResult solve(KrylovRequest request, double[] x);

  /** Whether {@code A} must be (nearly) symmetric positive definite, as for conjugate gradients. */
  default boolean needsSymmetry() {
    return false;
  }
}
