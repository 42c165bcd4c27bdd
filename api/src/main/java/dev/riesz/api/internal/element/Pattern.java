package dev.riesz.api.internal.element;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;

/** The entries of a matrix that some cells couple, in compressed columns with ascending rows. */
final class Pattern {
  private final int rowCount;
  private final int[] starts;
  private final int[] rows;

  Pattern(Numbering trial, Numbering test, int[] cells) {
    rowCount = test.size;
    Incidence around = Incidence.of(test, cells);
    starts = new int[trial.size + 1];
    forEachEntry(trial, around, (row, column) -> starts[column + 1]++);
    accumulate(starts);
    int[] found = new int[starts[trial.size]];
    int[] next = starts.clone();
    forEachEntry(trial, around, (row, column) -> found[next[column]++] = row);
    rows = found;
  }

  /** A matrix of zeros with these entries. */
  DMatrixSparseCSC zero() {
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(rowCount, starts.length - 1, 0);
    matrix.col_idx = starts.clone();
    matrix.nz_rows = rows.clone();
    matrix.nz_values = new double[rows.length];
    matrix.nz_length = rows.length;
    matrix.indicesSorted = true;
    return matrix;
  }

  /** Adds a cell's matrix, given column by column. Numbers of −1 are passed over. */
  static void add(double[] local, int[] columns, int[] rows, DMatrixSparseCSC matrix) {
    long[] ascending = new long[rows.length];
    Arrays.setAll(ascending, i -> (long) rows[i] << 32 | i);
    Arrays.sort(ascending);
    for (int j = 0; j < columns.length; j++) {
      if (columns[j] < 0) {
        continue;
      }
      int entry = matrix.col_idx[columns[j]];
      for (long pair : ascending) {
        if (pair >= 0) {
          while (matrix.nz_rows[entry] != (int) (pair >> 32)) {
            entry++;
          }
          matrix.nz_values[entry] += local[j * rows.length + (int) pair];
        }
      }
    }
  }

  private static void accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] = Math.addExact(counts[i], counts[i - 1]);
    }
  }

  private interface EntryVisitor {
    void visit(int row, int column);
  }

  /** Goes row by row, which leaves every column sorted. */
  private static void forEachEntry(Numbering trial, Incidence around, EntryVisitor visitor) {
    int[] lastRow = new int[trial.size];
    Arrays.fill(lastRow, -1);
    for (int row = 0; row + 1 < around.starts().length; row++) {
      for (int k = around.starts()[row]; k < around.starts()[row + 1]; k++) {
        for (int column : trial.on(around.cells()[k])) {
          if (column >= 0 && lastRow[column] != row) {
            lastRow[column] = row;
            visitor.visit(row, column);
          }
        }
      }
    }
  }

  /** For each function, the cells that it lives on. */
  private record Incidence(int[] starts, int[] cells) {
    static Incidence of(Numbering space, int[] cells) {
      int[] starts = new int[space.size + 1];
      for (int cell : cells) {
        for (int function : space.on(cell)) {
          starts[function + 1] += function < 0 ? 0 : 1;
        }
      }
      accumulate(starts);
      int[] found = new int[starts[space.size]];
      int[] next = starts.clone();
      for (int cell : cells) {
        for (int function : space.on(cell)) {
          if (function >= 0) {
            found[next[function]++] = cell;
          }
        }
      }
      return new Incidence(starts, found);
    }
  }
}
