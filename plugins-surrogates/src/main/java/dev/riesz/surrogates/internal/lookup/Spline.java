package dev.riesz.surrogates.internal.lookup;

import dev.riesz.api.NumericalException;
import dev.riesz.api.Work;
import dev.riesz.surrogates.internal.dense.Vectors;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;

/**
 * Interpolation of scattered points by the kernel |x − y|³ and a linear part. It has no width to
 * tune, and in one dimension it is the natural cubic spline.
 */
final class Spline {
  /** Keeps the system regular when points repeat, or are too few to fix the linear part. */
  private static final double NUGGET = 1e-10;

  private final double[][] points;
  private final double[][] inverse;

  Spline(double[][] points, Work work) {
    this.points = points;
    int size = points.length + points[0].length + 1;
    double[][] system = new double[size][size];
    for (int i = 0; i < points.length; i++) {
      system[i] = basis(points[i]);
      for (int j = points.length; j < size; j++) {
        system[j][i] = system[i][j];
      }
    }
    for (int i = 0; i < size; i++) {
      system[i][i] += i < points.length ? NUGGET : -NUGGET;
    }
    inverse = invert(system, work);
  }

  /** The share of each point's value in the value at x. */
  double[] weights(double[] x) {
    double[] basis = basis(x);
    double[] weights = new double[points.length];
    Arrays.setAll(weights, i -> Vectors.dot(inverse[i], basis));
    return weights;
  }

  private double[] basis(double[] x) {
    double[] basis = new double[points.length + x.length + 1];
    for (int i = 0; i < points.length; i++) {
      double square = Vectors.squaredDistance(x, points[i]);
      basis[i] = square * Math.sqrt(square);
    }
    System.arraycopy(x, 0, basis, points.length, x.length);
    basis[basis.length - 1] = 1;
    return basis;
  }

  /** Factors once and solves column by column, so that it can be cancelled in between. */
  private static double[][] invert(double[][] symmetric, Work work) {
    int size = symmetric.length;
    var solver = LinearSolverFactory_DDRM.lu(size);
    if (!solver.setA(new DMatrixRMaj(symmetric))) {
      throw new NumericalException(
          "The sampled points cannot be interpolated. Use tribuo instead.");
    }
    double[][] inverse = new double[size][size];
    for (int i = 0; i < size; i++) {
      work.checkCancelled();
      DMatrixRMaj unit = new DMatrixRMaj(size, 1);
      unit.set(i, 1);
      solver.solve(unit, DMatrixRMaj.wrap(size, 1, inverse[i]));
    }
    return inverse;
  }
}
