package dev.riesz.api.spline.internal;

import dev.riesz.api.problem.Field;
import dev.riesz.api.spline.BilinearForm;

/** The factor of v, or of one derivative of v, in a load, at any position. Serves one thread. */
final class LoadCoefficient implements Field {
  private final BilinearForm form;
  private final ProbeShape u;
  private final ProbeShape v;
  final ProbeSite site;

  LoadCoefficient(Spaces spaces, Quadrature quadrature, Integral integral, int component) {
    form = integral.form();
    u = new ProbeShape(spaces.dimension(), integral.side());
    v = new ProbeShape(spaces.dimension(), integral.side());
    site = new ProbeSite(spaces.trial(), quadrature, integral.side());
    u.components[0] = 1;
    v.components[component] = 1;
  }

  @Override
  public double at(double... point) {
    site.offGrid = point;
    return form.at(u, v, site);
  }
}
