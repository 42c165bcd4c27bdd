package dev.riesz.api.spline;

/**
 * An integrand that is linear in u and in v. It must depend on its arguments alone: the toolkit
 * notes which coordinates it reads, and does not evaluate it again along the others.
 */
@FunctionalInterface
public interface BilinearForm {
  /** u v, or u·v for vectors. */
  BilinearForm MASS = (u, v, p) -> u.dot(v);

  /** ∇u·∇v, or ∇u:∇v for vectors. */
  BilinearForm STIFFNESS = (u, v, p) -> u.gradDot(v);

  /**
   * γ u v − ∂ₙu v − u ∂ₙv. With {@link LinearForm#weakValue}, and both times the diffusion, it
   * imposes a boundary value weakly.
   */
  BilinearForm WEAK_VALUE =
      (u, v, p) ->
          (p.penalty() * u.value() - u.normalDerivative()) * v.value()
              - u.value() * v.normalDerivative();

  /** The integrand for the trial function u and the test function v at the point p. */
  double at(Shape u, Shape v, Site p);
}
