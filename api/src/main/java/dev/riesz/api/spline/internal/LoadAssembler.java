package dev.riesz.api.spline.internal;

import dev.riesz.api.Work;
import dev.riesz.api.problem.Field;
import dev.riesz.api.spline.ProductField;
import java.util.Arrays;

/** Integrates against the test functions. Any thread may call it. */
final class LoadAssembler {
  private final Spaces spaces;
  private final double[][] points;
  private final Band[] integrators;

  LoadAssembler(Spaces spaces) {
    this.spaces = spaces;
    Quadrature quadrature = Quadrature.on(spaces, null);
    points = quadrature.points();
    integrators = new Band[spaces.dimension()];
    Arrays.setAll(integrators, d -> quadrature.axes[d].integrator(spaces.test().get(d), false));
  }

  double[] zero() {
    return new double[Tensors.size(Spaces.sizes(spaces.test()))];
  }

  double[] assemble(Integral integral, Work work) {
    SampledForm form = new SampledForm(spaces, integral, work);
    double[] load = zero();
    for (SampledForm.Part part : form.parts) {
      Band[] bands = new Band[spaces.dimension()];
      Arrays.setAll(
          bands,
          d ->
              form.fit(
                  d, form.quadrature.axes[d].integrator(spaces.test().get(d), part.test == d + 1)));
      Tensors.addScaled(1, Band.applyAll(bands, part.values), load);
    }
    return load;
  }

  /** ∫ f v for each test function v. */
  double[] assemble(Field f) {
    if (!(f instanceof ProductField product) || product.factors().size() != points.length) {
      return Band.applyAll(integrators, f.onGrid(points));
    }
    double[][] factors = new double[points.length][];
    for (int d = 0; d < factors.length; d++) {
      double[] values = ProductField.of(product.factors().get(d)).onGrid(points[d]);
      factors[d] = integrators[d].apply(values, 1, 1);
    }
    return Tensors.outer(factors);
  }
}
