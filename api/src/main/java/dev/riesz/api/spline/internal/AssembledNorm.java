package dev.riesz.api.spline.internal;

import dev.riesz.api.Work;
import dev.riesz.api.problem.TestNorm;
import dev.riesz.api.spline.BilinearForm;
import dev.riesz.api.spline.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;

/** A test norm that is a sum of integrals. Its matrix is assembled when it is first asked for. */
final class AssembledNorm implements TestNorm {
  private final Spaces spaces;
  private final List<Integral> integrals;
  private @Nullable DMatrixSparseCSC gram;

  AssembledNorm(Spaces spaces, List<Integral> integrals) {
    this.spaces = spaces;
    this.integrals = List.copyOf(integrals);
  }

  /**
   * ∫ ∇v·∇w plus ∫ v w / L over the boundary, with L the domain's extent across it, so that the
   * unit of length only scales G. The first API generation has no L.
   */
  static List<Integral> h1(Spaces spaces, int generation) {
    double[] extents = spaces.extents();
    BilinearForm trace =
        (u, v, p) -> {
          double weight = 0;
          for (int d = 0; d < extents.length; d++) {
            weight += p.normal(d) * p.normal(d) / extents[d];
          }
          return weight * u.value() * v.value();
        };
    List<Integral> integrals = new ArrayList<>();
    integrals.add(new Integral(null, BilinearForm.STIFFNESS));
    for (Side side : spaces.sides()) {
      integrals.add(new Integral(side, generation == 1 ? BilinearForm.MASS : trace));
    }
    return integrals;
  }

  @Override
  public synchronized DMatrixSparseCSC gram() {
    if (gram == null) {
      gram = new MatrixAssembler(spaces, spaces.test(), Work.SERIAL).assemble(integrals);
    }
    return gram;
  }

  @Override
  public Optional<double[]> elementNorms(double[] testCoefficients) {
    int[] elements = spaces.elements();
    double[] squares = new double[Tensors.size(elements)];
    for (Integral integral : integrals) {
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
