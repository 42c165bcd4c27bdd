package dev.riesz.api.spline;

import dev.riesz.api.internal.form.FormBlock;
import dev.riesz.api.internal.form.Part;
import dev.riesz.api.internal.form.QuantityTerms;
import dev.riesz.api.problem.Coefficient;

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

  /** The same quantity, for summands in another field. */
  public QuantityForm on(Unknown field) {
    return new QuantityForm(form.on(field), terms);
  }

  /** Adds θ times an integral over the domain. */
  public QuantityForm add(Coefficient theta, LinearForm integrand) {
    return add(form.domain(), theta, integrand);
  }

  /** Adds θ times an integral over some cells or faces. */
  public QuantityForm add(Region region, Coefficient theta, LinearForm integrand) {
    FormBlock.of(form.field(), Part.of(region), integrand)
        .forEach(block -> terms.integrals().add(theta, block));
    return this;
  }

  /** Adds θ times the solution's value at a position. */
  public QuantityForm addValue(Coefficient theta, double... position) {
    terms.points().add(theta, form.point(position));
    return this;
  }

  /**
   * Adds the weak form's own terms on some faces, tested with v = 1: those of the operator less
   * those of the load. That is the diffusive flux out of the domain as the weak form imposes it,
   * which keeps the balance even where the mesh misses a layer. A fixed side has no such terms.
   */
  public QuantityForm addBoundaryTerms(Region faces) {
    terms.balanced().merge(form.field().scalar(), Part.faces(faces), Part::plus);
    return this;
  }

  /** Divides the whole quantity by what it is for u = 1, which turns an integral into a mean. */
  QuantityForm averaged() {
    terms.average();
    return this;
  }
}
