package dev.riesz.linalg.internal.factor;

import dev.riesz.api.problem.Points;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;

/** Matrices with the patterns of spline spaces on a box, from Kronecker products. */
public final class Meshes {
  private Meshes() {}

  /** Stiffness plus {@code mass} times the mass matrix, for continuous quadratics. */
  public static SparseMatrix gram(int elements, int dimension, double mass) {
    double[][] stiffness = {{2, -1, -1}, {-1, 2, -1}, {-1, -1, 2}};
    double[][] weights = {{6, 3, 1}, {3, 4, 3}, {1, 3, 6}};
    return sum(line(elements, 2, 2, stiffness), line(elements, 2, 2, weights), dimension, mass);
  }

  /** Transport from smooth quadratics to continuous ones, with an inflow term. */
  public static SparseMatrix transport(int elements, int dimension) {
    double[][] slope = {{-3, 2, 1}, {-2, 0, 2}, {-1, -2, 3}};
    double[][] weights = {{6, 13, 1}, {3, 14, 3}, {1, 13, 6}};
    SparseMatrix derivative = line(elements, 2, 1, slope);
    derivative.values()[0] += 6;
    return sum(derivative, line(elements, 2, 1, weights), dimension, 0.01);
  }

  /** The positions of the continuous quadratics. */
  public static Points testPoints(int elements, int dimension) {
    return grid(2 * elements + 1, dimension, 0, 0.5);
  }

  /** The positions of the smooth quadratics. */
  public static Points trialPoints(int elements, int dimension) {
    return grid(elements + 2, dimension, -0.5, 1);
  }

  /** A matrix with about {@code perColumn} normal entries in each column, and a diagonal. */
  public static SparseMatrix random(int n, int perColumn, double diagonal, Random random) {
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(n, n);
    for (int j = 0; j < n; j++) {
      for (int k = 0; k < perColumn; k++) {
        matrix.set(random.nextInt(n), j, random.nextGaussian());
      }
      matrix.set(j, j, diagonal);
    }
    return SparseMatrix.copyOf(matrix);
  }

  /** Normal numbers. */
  public static double[] noise(int n, long seed) {
    Random random = new Random(seed);
    return IntStream.range(0, n).mapToDouble(i -> random.nextGaussian()).toArray();
  }

  private static SparseMatrix line(int elements, int rowStep, int columnStep, double[][] local) {
    DMatrixSparseCSC matrix =
        new DMatrixSparseCSC(rowStep * (elements - 1) + 3, columnStep * (elements - 1) + 3);
    for (int e = 0; e < elements; e++) {
      for (int k = 0; k < 9; k++) {
        int i = rowStep * e + k / 3;
        int j = columnStep * e + k % 3;
        matrix.set(i, j, matrix.get(i, j) + local[k / 3][k % 3]);
      }
    }
    return SparseMatrix.copyOf(matrix);
  }

  private static SparseMatrix sum(
      SparseMatrix derivative, SparseMatrix mass, int dimension, double massWeight) {
    SparseMatrix total = term(derivative, mass, dimension, -1);
    double[] values = Arrays.stream(total.values()).map(v -> v * massWeight).toArray();
    for (int axis = 0; axis < dimension; axis++) {
      double[] term = term(derivative, mass, dimension, axis).values();
      Arrays.setAll(values, p -> values[p] + term[p]);
    }
    return total.withValues(values);
  }

  private static SparseMatrix term(
      SparseMatrix derivative, SparseMatrix mass, int dimension, int axis) {
    SparseMatrix product = SparseMatrix.identity(1);
    for (int d = 0; d < dimension; d++) {
      product = kronecker(product, d == axis ? derivative : mass);
    }
    return product;
  }

  private static SparseMatrix kronecker(SparseMatrix a, SparseMatrix b) {
    int columns = a.columns() * b.columns();
    int[] start = new int[columns + 1];
    int[] index = new int[a.entries() * b.entries()];
    double[] values = new double[index.length];
    for (int j = 0, at = 0; j < columns; start[++j] = at) {
      for (int p = a.start()[j / b.columns()]; p < a.start()[j / b.columns() + 1]; p++) {
        for (int q = b.start()[j % b.columns()]; q < b.start()[j % b.columns() + 1]; q++) {
          index[at] = a.index()[p] * b.rows() + b.index()[q];
          values[at++] = a.values()[p] * b.values()[q];
        }
      }
    }
    return new SparseMatrix(a.rows() * b.rows(), columns, start, index, values);
  }

  private static Points grid(int side, int dimension, double origin, double step) {
    double[] coordinates = new double[(int) Math.pow(side, dimension) * dimension];
    for (int i = 0; i < coordinates.length; i++) {
      int stride = (int) Math.pow(side, dimension - 1 - i % dimension);
      int position = i / dimension / stride % side;
      coordinates[i] = origin + step * position;
    }
    return new Points(dimension, coordinates);
  }
}
