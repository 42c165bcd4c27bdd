package dev.riesz.api.spline.internal;

import dev.riesz.api.internal.quadrature.Band;
import dev.riesz.api.internal.quadrature.Gauss;
import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;

/** The L² projection onto one direction's splines that interpolates at both ends. */
final class AxisProjection {
  /** Where the data is needed: the lower end, the Gauss points, and the upper end. */
  final double[] points;

  final Gauss gauss;

  private final Band integrator;
  private final int size;
  private final int reach;

  /** Row i of the mass matrix's Cholesky factor, from column i − reach to the diagonal. */
  private final double[][] factor;

  /** Each function's integral against the first and against the last function. */
  private final double[][] endMass;

  AxisProjection(Basis basis) {
    size = basis.size();
    reach = basis.degree();
    gauss = new Gauss(Math.max(8, reach + 2));
    AxisRule rule = AxisRule.over(basis.breakpoints(), gauss);
    points = new double[rule.points.length + 2];
    System.arraycopy(rule.points, 0, points, 1, rule.points.length);
    points[0] = basis.breakpoint(0);
    points[points.length - 1] = basis.breakpoint(basis.elements());
    integrator = rule.integrator(basis, false);
    DMatrixSparseCSC mass = TensorAxes.mass(basis);
    endMass = new double[size][];
    Arrays.setAll(endMass, i -> new double[] {mass.get(i, 0), mass.get(i, size - 1)});
    factor = new double[size][reach + 1];
    for (int i = 1; i < size - 1; i++) {
      for (int j = Math.max(1, i - reach); j <= i; j++) {
        double sum = mass.get(i, j);
        for (int k = Math.max(1, i - reach); k < j; k++) {
          sum -= lower(i, k) * lower(j, k);
        }
        factor[i][j - i + reach] = i == j ? Math.sqrt(sum) : sum / lower(j, j);
      }
    }
  }

  /** Projects along the middle axis of an outer × points × inner tensor. */
  double[] apply(double[] tensor, int outer, int inner) {
    double[] result = new double[outer * size * inner];
    double[] inside = new double[points.length - 2];
    for (int o = 0; o < outer; o++) {
      for (int i = 0; i < inner; i++) {
        int from = o * points.length * inner + i;
        for (int q = 0; q < inside.length; q++) {
          inside[q] = tensor[from + (q + 1) * inner];
        }
        double[] line = project(tensor[from], inside, tensor[from + (points.length - 1) * inner]);
        for (int k = 0; k < size; k++) {
          result[(o * size + k) * inner + i] = line[k];
        }
      }
    }
    return result;
  }

  private double[] project(double first, double[] inside, double last) {
    double[] c = integrator.apply(inside, 1, 1);
    for (int i = 1; i < size - 1; i++) {
      c[i] -= endMass[i][0] * first + endMass[i][1] * last;
      for (int k = Math.max(1, i - reach); k < i; k++) {
        c[i] -= lower(i, k) * c[k];
      }
      c[i] /= lower(i, i);
    }
    for (int i = size - 2; i > 0; i--) {
      for (int k = i + 1; k <= Math.min(size - 2, i + reach); k++) {
        c[i] -= lower(k, i) * c[k];
      }
      c[i] /= lower(i, i);
    }
    c[0] = first;
    c[size - 1] = last;
    return c;
  }

  private double lower(int row, int column) {
    return factor[row][column - row + reach];
  }
}
