package dev.riesz.api.internal.form;

import dev.riesz.api.internal.quadrature.NarrowData;
import dev.riesz.api.problem.Field;
import dev.riesz.api.spline.Site;
import dev.riesz.api.spline.Sites;
import dev.riesz.api.spline.Tabulation;
import org.jspecify.annotations.Nullable;

/** A field at the quadrature points of a part, corrected where it is narrow. */
public final class Tabulated implements Tabulation {
  private final Sites sites;
  private final double[] values;
  private final double samplingError;
  private final double @Nullable [] unresolved;

  public Tabulated(Discretisation elements, Part part, Field f, NarrowData narrow) {
    sites = elements.sites(part);
    values = new double[sites.size()];
    samplingError = part.isEmpty() ? 0 : elements.tabulate(part, f, narrow, values);
    unresolved = narrow.unresolved().orElse(null);
  }

  @Override
  public double at(Site p) {
    if (unresolved != null && p instanceof Place place) {
      place.doubt(unresolved);
    }
    return values[sites.indexOf(p)];
  }

  @Override
  public double samplingError() {
    return samplingError;
  }
}
