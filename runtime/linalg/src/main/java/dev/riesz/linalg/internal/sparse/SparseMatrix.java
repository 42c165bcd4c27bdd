package dev.riesz.linalg.internal.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;

/**
 * A matrix in compressed columns, with ascending rows in each. The arrays are shared, never
 * changed.
 *
 * @param rows the height
 * @param columns the width
 * @param start where each column begins in the other two arrays, and where the last ends
 * @param index each entry's row
 * @param values each entry's value
 */
public record SparseMatrix(int rows, int columns, int[] start, int[] index, double[] values) {
  /** A copy of an EJML matrix, whose columns may be unsorted and may repeat a row. */
  public static SparseMatrix copyOf(DMatrixSparseCSC matrix) {
    int count = matrix.col_idx[matrix.numCols];
    SparseMatrix raw =
        new SparseMatrix(
            matrix.numRows,
            matrix.numCols,
            Arrays.copyOf(matrix.col_idx, matrix.numCols + 1),
            Arrays.copyOf(matrix.nz_rows, count),
            Arrays.copyOf(matrix.nz_values, count));
    return raw.isAscending() ? raw : identity(raw.rows).times(raw);
  }

  /** The n × n identity. */
  public static SparseMatrix identity(int n) {
    double[] ones = new double[n];
    Arrays.fill(ones, 1);
    return new SparseMatrix(
        n, n, IntStream.rangeClosed(0, n).toArray(), IntStream.range(0, n).toArray(), ones);
  }

  /** The number of stored entries. */
  public int entries() {
    return start[columns];
  }

  /** Other values in the same pattern. */
  public SparseMatrix withValues(double[] other) {
    return new SparseMatrix(rows, columns, start, index, other);
  }

  /** Whether both store the same positions. */
  public boolean hasPatternOf(SparseMatrix other) {
    return rows == other.rows
        && Arrays.equals(start, other.start)
        && Arrays.equals(index, other.index);
  }

  /** One entry, by binary search. */
  public double get(int row, int column) {
    int at = Arrays.binarySearch(index, start[column], start[column + 1], row);
    return at < 0 ? 0 : values[at];
  }

  /** The diagonal of a square matrix. */
  public double[] diagonal() {
    double[] diagonal = new double[columns];
    Arrays.setAll(diagonal, j -> get(j, j));
    return diagonal;
  }

  /** Overwrites y with A x. */
  public void multiply(double[] x, double[] y) {
    Arrays.fill(y, 0, rows, 0);
    for (int j = 0; j < columns; j++) {
      double factor = x[j];
      for (int p = start[j], end = start[j + 1]; p < end; p++) {
        y[index[p]] += values[p] * factor;
      }
    }
  }

  /** Overwrites y with Aᵀ x. */
  public void multiplyTransposed(double[] x, double[] y) {
    for (int j = 0; j < columns; j++) {
      double sum = 0;
      for (int p = start[j], end = start[j + 1]; p < end; p++) {
        sum += values[p] * x[index[p]];
      }
      y[j] = sum;
    }
  }

  /** |A| |x|, the sizes against which the rounding errors of A x are measured. */
  public double[] magnitudes(double[] x) {
    double[] y = new double[rows];
    for (int j = 0; j < columns; j++) {
      for (int p = start[j]; p < start[j + 1]; p++) {
        y[index[p]] += Math.abs(values[p] * x[j]);
      }
    }
    return y;
  }

  /**
   * b − A x, as if computed in twice the working precision: the rounding error of each product and
   * each sum is found exactly, and added at the end.
   */
  public double[] preciseResidual(double[] b, double[] x) {
    double[] sums = b.clone();
    double[] errors = new double[rows];
    for (int j = 0; j < columns; j++) {
      double factor = -x[j];
      double high = upperHalf(factor);
      double low = factor - high;
      for (int p = start[j]; p < start[j + 1]; p++) {
        int i = index[p];
        double entryHigh = upperHalf(values[p]);
        double entryLow = values[p] - entryHigh;
        double product = values[p] * factor;
        double sum = sums[i] + product;
        double added = sum - sums[i];
        errors[i] +=
            ((sums[i] - (sum - added)) + (product - added))
                + ((entryHigh * high - product)
                    + entryHigh * low
                    + entryLow * high
                    + entryLow * low);
        sums[i] = sum;
      }
    }
    Arrays.setAll(sums, i -> sums[i] + errors[i]);
    return sums;
  }

  /** The leading 26 bits, so that products of halves are exact without a fused multiply-add. */
  private static double upperHalf(double value) {
    return Double.longBitsToDouble((Double.doubleToRawLongBits(value) + (1L << 26)) & (-1L << 27));
  }

  /** The matrix made of these columns, in this order. */
  public SparseMatrix selectColumns(int[] chosen) {
    int[] newStart = new int[chosen.length + 1];
    for (int j = 0; j < chosen.length; j++) {
      newStart[j + 1] = newStart[j] + start[chosen[j] + 1] - start[chosen[j]];
    }
    int[] newIndex = new int[newStart[chosen.length]];
    double[] newValues = new double[newIndex.length];
    for (int j = 0; j < chosen.length; j++) {
      int length = newStart[j + 1] - newStart[j];
      System.arraycopy(index, start[chosen[j]], newIndex, newStart[j], length);
      System.arraycopy(values, start[chosen[j]], newValues, newStart[j], length);
    }
    return new SparseMatrix(rows, chosen.length, newStart, newIndex, newValues);
  }

  /** Aᵀ. */
  public SparseMatrix transpose() {
    int[] newStart = new int[rows + 1];
    for (int p = 0; p < entries(); p++) {
      newStart[index[p] + 1]++;
    }
    for (int i = 0; i < rows; i++) {
      newStart[i + 1] += newStart[i];
    }
    int[] next = newStart.clone();
    int[] newIndex = new int[entries()];
    double[] newValues = new double[entries()];
    for (int j = 0; j < columns; j++) {
      for (int p = start[j]; p < start[j + 1]; p++) {
        int at = next[index[p]]++;
        newIndex[at] = j;
        newValues[at] = values[p];
      }
    }
    return new SparseMatrix(columns, rows, newStart, newIndex, newValues);
  }

  /**
   * The product A B. Entries that cancel are kept, so its pattern follows from the two patterns.
   */
  public SparseMatrix times(SparseMatrix right) {
    int[] newStart = new int[right.columns + 1];
    int[] newIndex = new int[right.entries() + rows];
    double[] newValues = new double[newIndex.length];
    double[] sum = new double[rows];
    int[] seenIn = new int[rows];
    int count = 0;
    for (int j = 0; j < right.columns; j++) {
      if (count + rows > newIndex.length) {
        newIndex = Arrays.copyOf(newIndex, Math.addExact(count + rows, count / 2));
        newValues = Arrays.copyOf(newValues, newIndex.length);
      }
      for (int q = right.start[j]; q < right.start[j + 1]; q++) {
        int k = right.index[q];
        for (int p = start[k]; p < start[k + 1]; p++) {
          int i = index[p];
          if (seenIn[i] != j + 1) {
            seenIn[i] = j + 1;
            newIndex[count++] = i;
            sum[i] = 0;
          }
          sum[i] += values[p] * right.values[q];
        }
      }
      Arrays.sort(newIndex, newStart[j], count);
      for (int p = newStart[j]; p < count; p++) {
        newValues[p] = sum[newIndex[p]];
      }
      newStart[j + 1] = count;
    }
    return new SparseMatrix(
        rows,
        right.columns,
        newStart,
        Arrays.copyOf(newIndex, count),
        Arrays.copyOf(newValues, count));
  }

  private boolean isAscending() {
    for (int j = 0; j < columns; j++) {
      for (int p = start[j] + 1; p < start[j + 1]; p++) {
        if (index[p] <= index[p - 1]) {
          return false;
        }
      }
    }
    return true;
  }
}
