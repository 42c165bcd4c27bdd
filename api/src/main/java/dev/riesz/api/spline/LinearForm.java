package dev.riesz.api.spline;

import dev.riesz.api.problem.Field;

/**
 * An integrand that is linear in v and, like a {@link BilinearForm}, depends on its arguments
 * alone.
 */
@FunctionalInterface
public interface LinearForm {
  /** The integrand for the test function v at the point p. */
  double at(Shape v, Site p);

  /** g (γ v − ∂ₙv): the load that goes with {@link BilinearForm#WEAK_VALUE}. */
  static LinearForm weakValue(Field g) {
    return (v, p) -> p.valueOf(g) * (p.penalty() * v.value() - v.normalDerivative());
  }
}
