package dev.riesz.api.spline.internal;

import dev.riesz.api.Work;
import dev.riesz.api.internal.quadrature.Band;
import dev.riesz.api.internal.quadrature.GaussGrid;
import dev.riesz.api.internal.quadrature.NarrowData;
import dev.riesz.api.internal.quadrature.Tensors;
import dev.riesz.api.problem.Field;
import dev.riesz.api.spline.ProductField;
import java.util.Arrays;
import java.util.List;

/** Integrates against the functions of one basis. Any thread may call it. */
final class LoadAssembler {
  private final BoxSpace space;
  private final List<Basis> bases;
  private final Quadrature quadrature;
  private final double[][] points;
  private final Band[] integrators;

  LoadAssembler(BoxSpace space) {
    this.space = space;
    bases = space.bases;
    quadrature = Quadrature.on(space, null);
    points = quadrature.points();
    integrators = new Band[space.dimension()];
    Arrays.setAll(integrators, d -> quadrature.axes[d].integrator(bases.get(d), false));
  }

  double[] zero() {
    return new double[Tensors.size(space.sizes())];
  }

  /** A linear form, integrated adaptively where it is narrow. */
  double[] assemble(BoxIntegral integral, NarrowData narrow, Work work) {
    SampledForm form = new SampledForm(space, integral, work);
    form.site.unresolved().ifPresent(narrow::doubt);
    if (!form.site.readsTable && narrow.isAdaptive()) {
      GaussGrid grid = form.quadrature.grid(space, form.extents);
      // A factor that is zero at every Gauss point may still be narrow.
      for (SampledForm.Part part : form.withVanishingParts()) {
        LoadCoefficient factor = new LoadCoefficient(space, form.quadrature, integral, part.test);
        narrow.correct(factor, grid, part.values);
        if ((factor.site.read & ~form.site.read) != 0) {
          return assemble(alongEveryAxis(integral), narrow, work);
        }
      }
    }
    return integrate(form);
  }

  /** ∫ f v for each function v. */
  double[] assemble(Field f, NarrowData narrow) {
    if (!(f instanceof ProductField product) || product.factors().size() != points.length) {
      double[] samples = f.onGrid(points);
      narrow.correct(f, quadrature.grid(space), samples);
      return Band.applyAll(integrators, samples);
    }
    double[][] factors = new double[points.length][];
    for (int d = 0; d < factors.length; d++) {
      Field factor = ProductField.of(product.factors().get(d));
      double[] samples = factor.onGrid(points[d]);
      double[][] line = {bases.get(d).breakpoints()};
      narrow.correct(factor, new GaussGrid(line, quadrature.gauss), samples);
      factors[d] = integrators[d].apply(samples, 1, 1);
    }
    return Tensors.outer(factors);
  }

  /** A form such as {@code nearInX && nearInY} may read y only between the Gauss points. */
  private BoxIntegral alongEveryAxis(BoxIntegral integral) {
    return new BoxIntegral(
        integral.side(),
        (u, v, p) -> {
          for (int d = 0; d < space.dimension(); d++) {
            double unused = p.coordinate(d);
          }
          return integral.form().at(u, v, p);
        });
  }

  private double[] integrate(SampledForm form) {
    double[] load = zero();
    for (SampledForm.Part part : form.parts) {
      Band[] bands = new Band[space.dimension()];
      Arrays.setAll(
          bands,
          d -> form.fit(d, form.quadrature.axes[d].integrator(bases.get(d), part.test == d + 1)));
      Tensors.addScaled(1, Band.applyAll(bands, part.values), load);
    }
    return load;
  }
}
