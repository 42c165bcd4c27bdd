package dev.riesz.api.spline.internal;

import dev.riesz.api.internal.form.FormProbe;
import dev.riesz.api.problem.Field;
import dev.riesz.api.spline.BilinearForm;

/** The factor of v, or of one derivative of v, in a load, at any position. Serves one thread. */
final class LoadCoefficient implements Field {
  private final BilinearForm form;
  private final FormProbe probe;
  private final int component;
  final ProbeSite site;

  LoadCoefficient(BoxSpace space, Quadrature quadrature, BoxIntegral integral, int component) {
    this.component = component;
    form = integral.form();
    site = new ProbeSite(space, quadrature, integral.side());
    probe = site.newProbe();
  }

  @Override
  public double at(double... point) {
    site.offGrid = point;
    return probe.unchecked(form, site, 0, component);
  }
}
