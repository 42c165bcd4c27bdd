package dev.riesz.api.spline.internal;

import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.Evaluator;
import dev.riesz.api.problem.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Fields, errors and local norms of the splines of one problem. */
final class SplineEvaluator implements Evaluator {
  private final Spaces spaces;
  private final List<Basis> wholeTrial;
  private final StrongValues strong;
  private final List<Integral> innerProduct;
  private final ErrorNorm errorNorm;

  SplineEvaluator(Spaces spaces, StrongValues strong, List<Integral> innerProduct) {
    this.spaces = spaces;
    this.strong = strong;
    this.innerProduct = innerProduct;
    wholeTrial = spaces.wholeTrial();
    errorNorm = new ErrorNorm(wholeTrial);
  }

  @Override
  public double[][] breakpoints() {
    return wholeTrial.stream().map(Basis::breakpoints).toArray(double[][]::new);
  }

  @Override
  public Field field(Parameters mu, double[] coefficients) {
    return new SplineField(wholeTrial, strong.numbering.join(coefficients, strong.at(mu)));
  }

  @Override
  public double relativeErrorL2(Parameters mu, double[] coefficients, Field exact) {
    return errorNorm.relative(field(mu, coefficients), exact);
  }

  @Override
  public int degree() {
    return wholeTrial.get(0).degree();
  }

  @Override
  public Optional<double[]> elementNorms(double[] testCoefficients) {
    int[] elements = spaces.elements();
    double[] squares = new double[Tensors.size(elements)];
    for (Integral integral : innerProduct) {
      SampledForm form = new SampledForm(spaces, integral, Work.SERIAL);
      Band[] sums = new Band[elements.length];
      Arrays.setAll(sums, d -> form.quadrature.axes[d].elementIntegrator(elements[d]));
      for (SampledForm.Part part : form.parts) {
        Tensors.addScaled(1, Band.applyAll(sums, integrand(form, part, testCoefficients)), squares);
      }
    }
    return Optional.of(
        Arrays.stream(squares).map(square -> Math.sqrt(Math.max(0, square))).toArray());
  }

  private double[] integrand(SampledForm form, SampledForm.Part part, double[] coefficients) {
    double[] values = component(form, part.trial, coefficients);
    double[] other = part.test == part.trial ? values : component(form, part.test, coefficients);
    int[] grid = Arrays.stream(form.quadrature.axes).mapToInt(axis -> axis.points.length).toArray();
    int[] index = new int[grid.length];
    for (int point = 0; point < values.length; point++) {
      int sample = 0;
      for (int d = 0; d < grid.length; d++) {
        sample = form.extents[d] == 1 ? sample : sample * grid[d] + index[d];
      }
      values[point] *= other[point] * part.values[sample];
      Tensors.advance(index, grid);
    }
    return values;
  }

  private double[] component(SampledForm form, int component, double[] coefficients) {
    Band[] bands = new Band[spaces.dimension()];
    Arrays.setAll(
        bands, d -> form.quadrature.axes[d].sampler(spaces.test().get(d), component == d + 1));
    return Band.applyAll(bands, coefficients);
  }
}
