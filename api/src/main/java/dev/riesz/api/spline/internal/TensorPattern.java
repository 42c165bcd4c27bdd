package dev.riesz.api.spline.internal;

import java.util.List;
import org.ejml.data.DMatrixSparseCSC;

/** The CSC pattern of a Kronecker product of axis patterns, with the last axis running fastest. */
final class TensorPattern {
  final int rows;
  final int[] columnStart;
  final int[] rowIndex;

  private TensorPattern(int rows, int[] columnStart, int[] rowIndex) {
    this.rows = rows;
    this.columnStart = columnStart;
    this.rowIndex = rowIndex;
  }

  static TensorPattern of(List<AxisPattern> axes) {
    TensorPattern pattern = new TensorPattern(1, new int[] {0, 1}, new int[] {0});
    for (int d = axes.size() - 1; d >= 0; d--) {
      pattern = pattern.behind(axes.get(d));
    }
    return pattern;
  }

  int columns() {
    return columnStart.length - 1;
  }

  /** The product of an axis, which runs slowest, and this pattern. */
  TensorPattern behind(AxisPattern axis) {
    int[] starts = new int[axis.trial.size() * columns() + 1];
    int[] indices = new int[axis.pairs() * rowIndex.length];
    int next = 0;
    for (int j = 0; j < axis.trial.size(); j++) {
      for (int column = 0; column < columns(); column++) {
        for (int k = 0; k < axis.length(j); k++) {
          int shift = (axis.firstRow[j] + k) * rows;
          for (int entry = columnStart[column]; entry < columnStart[column + 1]; entry++) {
            indices[next++] = shift + rowIndex[entry];
          }
        }
        starts[j * columns() + column + 1] = next;
      }
    }
    return new TensorPattern(axis.test.size() * rows, starts, indices);
  }

  /** Wraps values in this pattern's order. The matrix takes over the arrays. */
  DMatrixSparseCSC matrix(double[] values) {
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(rows, columns(), 0);
    matrix.col_idx = columnStart;
    matrix.nz_rows = rowIndex;
    matrix.nz_values = values;
    matrix.nz_length = values.length;
    matrix.indicesSorted = true;
    return matrix;
  }
}
