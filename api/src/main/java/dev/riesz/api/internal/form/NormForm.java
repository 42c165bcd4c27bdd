package dev.riesz.api.internal.form;

import dev.riesz.api.spline.BilinearForm;
import dev.riesz.api.spline.Shape;
import dev.riesz.api.spline.Site;
import java.util.function.Function;

/**
 * An integrand of a test norm with costly coefficients. An assembler evaluates them once at each
 * point, and uses few points, since a norm need not be integrated exactly.
 *
 * @param frozen gives the integrand with the coefficients that it has at a point
 */
public record NormForm(Function<Site, BilinearForm> frozen) implements BilinearForm {
  @Override
  public double at(Shape u, Shape v, Site p) {
    return frozen.apply(p).at(u, v, p);
  }

  public BilinearForm frozenAt(Site p) {
    return frozen.apply(p);
  }
}
