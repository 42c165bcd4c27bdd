package dev.riesz.api.spline;

import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.spline.internal.Integral;
import dev.riesz.api.spline.internal.QuantityTerms;
import java.util.Set;

/**
 * Collects the summands of a quantity of interest, which is linear in the solution. In its forms,
 * the function is the solution:
 *
 * <pre>{@code
 * form.quantity("moment").add(Coefficient.ONE, (u, p) -> p.x() * u.value());
 * }</pre>
 */
public final class QuantityForm {
  private final WeakForm form;
  private final QuantityTerms terms;

  QuantityForm(WeakForm form, QuantityTerms terms) {
    this.form = form;
    this.terms = terms;
  }

  /** Adds θ times an integral over the domain. */
  public QuantityForm add(Coefficient theta, LinearForm integrand) {
    terms.integrals().add(theta, Integral.linear(null, integrand));
    return this;
  }

  /** Adds θ times an integral over some sides. */
  public QuantityForm add(Set<Side> sides, Coefficient theta, LinearForm integrand) {
    form.checked(sides)
        .forEach(side -> terms.integrals().add(theta, Integral.linear(side, integrand)));
    return this;
  }

  /** Adds θ times the solution's value at a position. */
  public QuantityForm addValue(Coefficient theta, double... position) {
    terms.points().add(theta, position.clone());
    return this;
  }

  /**
   * Adds the weak form's own terms on some sides, tested with v = 1: those of the operator less
   * those of the load. That is the diffusive flux out of the domain as the weak form imposes it,
   * which keeps the balance even where the mesh misses a layer. A fixed side has no such terms.
   */
  public QuantityForm addBoundaryTerms(Set<Side> sides) {
    terms.balanced().addAll(form.checked(sides));
    return this;
  }

  /** Divides the whole quantity by what it is for u = 1, which turns an integral into a mean. */
  QuantityForm averaged() {
    terms.average();
    return this;
  }
}
