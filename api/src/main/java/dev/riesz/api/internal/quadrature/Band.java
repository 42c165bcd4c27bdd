package dev.riesz.api.internal.quadrature;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;

/** A matrix whose rows each hold one run of entries, applied along one axis of a tensor. */
public final class Band {
  private final int columns;
  private final int[] first;
  private final double[][] rows;

  public Band(int columns, int[] first, double[][] rows) {
    this.columns = columns;
    this.first = first;
    this.rows = rows;
  }

  /** A symmetric matrix whose columns each hold one run of entries. */
  public static Band ofSymmetric(DMatrixSparseCSC matrix) {
    int[] first = new int[matrix.numCols];
    double[][] rows = new double[matrix.numCols][];
    for (int j = 0; j < rows.length; j++) {
      first[j] = matrix.nz_rows[matrix.col_idx[j]];
      rows[j] = Arrays.copyOfRange(matrix.nz_values, matrix.col_idx[j], matrix.col_idx[j + 1]);
    }
    return new Band(rows.length, first, rows);
  }

  /** A matrix with every entry given. */
  public static Band dense(double[][] rows) {
    return new Band(rows[0].length, new int[rows.length], rows);
  }

  /** Applies a band along each axis of a tensor whose last axis runs fastest. */
  public static double[] applyAll(Band[] bands, double[] tensor) {
    double[] result = tensor;
    int outer = 1;
    for (int d = 0; d < bands.length; d++) {
      int inner = 1;
      for (int later = d + 1; later < bands.length; later++) {
        inner *= bands[later].columns;
      }
      result = bands[d].apply(result, outer, inner);
      outer *= bands[d].rowCount();
    }
    return result;
  }

  public int rowCount() {
    return rows.length;
  }

  public int columnCount() {
    return columns;
  }

  public int first(int row) {
    return first[row];
  }

  public double[] row(int row) {
    return rows[row];
  }

  /** The same map for an input that is constant along this axis, and so is given once. */
  public Band summed() {
    double[][] sums = new double[rows.length][];
    for (int r = 0; r < rows.length; r++) {
      double sum = 0;
      for (double value : rows[r]) {
        sum += value;
      }
      sums[r] = rows[r].length == 0 ? rows[r] : new double[] {sum};
    }
    return new Band(1, new int[rows.length], sums);
  }

  /** Applies this along the middle axis of an outer × columns × inner tensor. */
  public double[] apply(double[] tensor, int outer, int inner) {
    double[] result = new double[Math.multiplyExact(outer * rows.length, inner)];
    for (int o = 0; o < outer; o++) {
      int from = o * columns * inner;
      int to = o * rows.length * inner;
      if (inner == 1) {
        multiply(tensor, from, result, to);
      } else {
        for (int r = 0; r < rows.length; r++) {
          addRow(r, tensor, from, inner, result, to + r * inner);
        }
      }
    }
    return result;
  }

  /** Adds one row's combination of slices of the given length to a slice of the result. */
  public void addRow(int row, double[] tensor, int from, int length, double[] result, int to) {
    double[] weights = rows[row];
    for (int k = 0; k < weights.length; k++) {
      double weight = weights[k];
      int slice = from + (first[row] + k) * length;
      for (int i = 0; i < length; i++) {
        result[to + i] += weight * tensor[slice + i];
      }
    }
  }

  private void multiply(double[] vector, int from, double[] result, int to) {
    for (int r = 0; r < rows.length; r++) {
      double[] weights = rows[r];
      int start = from + first[r];
      double sum = 0;
      for (int k = 0; k < weights.length; k++) {
        sum += weights[k] * vector[start + k];
      }
      result[to + r] = sum;
    }
  }
}
