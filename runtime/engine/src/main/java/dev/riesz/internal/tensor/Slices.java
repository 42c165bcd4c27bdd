package dev.riesz.internal.tensor;

import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts a matrix on tensor-product spaces down to one direction. */
final class Slices {
  private Slices() {}

  /**
   * The 1D matrix along an axis, when in each other direction the rows and the columns are combined
   * with a vector. The vectors given for the axis itself count only by their length.
   */
  static SparseMatrix along(
      SparseMatrix matrix, int axis, double[][] rowVectors, double[][] columnVectors) {
    return extrusion(axis, rowVectors)
        .transpose()
        .times(matrix.times(extrusion(axis, columnVectors)));
  }

  /**
   * Unit vectors at the place where each mass matrix is largest, which is where the mesh is
   * coarsest.
   */
  static double[][] anchors(List<SparseMatrix> masses) {
    double[][] anchors = new double[masses.size()][];
    for (int d = 0; d < anchors.length; d++) {
      SparseMatrix mass = masses.get(d);
      int best =
          IntStream.range(0, mass.rows())
              .boxed()
              .max(Comparator.comparingDouble(i -> mass.get(i, i)))
              .orElseThrow();
      anchors[d] = new double[mass.rows()];
      anchors[d][best] = 1 / Math.sqrt(mass.get(best, best));
    }
    return anchors;
  }

  /** Whether square matrices of these sizes multiply up to a space of the given size. */
  static boolean span(List<SparseMatrix> masses, int size) {
    return masses.stream().allMatch(mass -> mass.rows() == mass.columns() && mass.rows() > 0)
        && masses.stream().mapToDouble(SparseMatrix::rows).reduce(1, (a, b) -> a * b) == size;
  }

  /** vᵀ A v. */
  static double quadraticForm(SparseMatrix matrix, double[] vector) {
    double[] product = new double[vector.length];
    matrix.multiplyTransposed(vector, product);
    return Dense.dot(vector, product);
  }

  /** The Kronecker product of the vectors, with the identity in the place of one axis. */
  private static SparseMatrix extrusion(int axis, double[][] vectors) {
    int[] rows = {0};
    double[] weights = {1};
    int stride = 1;
    int axisStride = 1;
    for (int d = vectors.length - 1; d >= 0; d--) {
      double[] vector = vectors[d];
      if (d == axis) {
        axisStride = stride;
      } else {
        int[] used = IntStream.range(0, vector.length).filter(i -> vector[i] != 0).toArray();
        int[] wider = new int[used.length * rows.length];
        double[] widerWeights = new double[wider.length];
        for (int p = 0; p < wider.length; p++) {
          wider[p] = used[p / rows.length] * stride + rows[p % rows.length];
          widerWeights[p] = vector[used[p / rows.length]] * weights[p % rows.length];
        }
        rows = wider;
        weights = widerWeights;
      }
      stride *= vector.length;
    }
    int columns = vectors[axis].length;
    int[] start = new int[columns + 1];
    int[] index = new int[columns * rows.length];
    double[] values = new double[index.length];
    for (int j = 0; j < columns; j++) {
      for (int p = 0; p < rows.length; p++) {
        index[start[j] + p] = rows[p] + j * axisStride;
        values[start[j] + p] = weights[p];
      }
      start[j + 1] = start[j] + rows.length;
    }
    return new SparseMatrix(stride, columns, start, index, values);
  }
}
