package dev.riesz.api.io;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;

/** Entries in the order of a file, in storage that grows as they arrive. */
final class MatrixEntries {
  /** These arrays, an ordering of them, and the compressed matrix. */
  private static final int PEAK_BYTES_PER_ENTRY = 32;

  private final int rowCount;
  private final int columnCount;
  private final Lines source;
  private int[] rows = new int[256];
  private int[] columns = new int[256];
  private double[] values = new double[256];
  private int size;

  MatrixEntries(int rowCount, int columnCount, Lines source) {
    this.rowCount = rowCount;
    this.columnCount = columnCount;
    this.source = source;
  }

  void add(int row, int column, double value) {
    if (size == values.length) {
      grow();
    }
    rows[size] = row;
    columns[size] = column;
    values[size++] = value;
  }

  private void grow() {
    long room = Math.min(Runtime.getRuntime().maxMemory() / 2 / PEAK_BYTES_PER_ENTRY, 1 << 30);
    if (size >= room) {
      throw source.refusal(
          "the matrix does not fit in memory past %s entries. Give Java a larger heap (-Xmx)."
              .formatted(size));
    }
    int capacity = (int) Math.min(2L * size, room);
    rows = Arrays.copyOf(rows, capacity);
    columns = Arrays.copyOf(columns, capacity);
    values = Arrays.copyOf(values, capacity);
  }

  /** Whether some position off the diagonal is given together with its mirror image. */
  boolean holdsMirrorPair() {
    long[] below =
        IntStream.range(0, size)
            .filter(k -> rows[k] > columns[k])
            .mapToLong(k -> (long) rows[k] * columnCount + columns[k])
            .sorted()
            .toArray();
    return IntStream.range(0, size)
        .anyMatch(k -> Arrays.binarySearch(below, (long) columns[k] * columnCount + rows[k]) >= 0);
  }

  /** Adds the mirror image of each entry off the diagonal. */
  void mirror(int sign) {
    int given = size;
    for (int k = 0; k < given; k++) {
      if (rows[k] != columns[k]) {
        add(columns[k], rows[k], sign * values[k]);
      }
    }
  }

  /** The matrix, by two counting sorts, with duplicates summed in the order of the file. */
  DMatrixSparseCSC compress() {
    int[] byRow = new int[size];
    int[] next = starts(rows, rowCount);
    for (int k = 0; k < size; k++) {
      byRow[next[rows[k]]++] = k;
    }
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(rowCount, columnCount, size);
    next = starts(columns, columnCount);
    for (int k : byRow) {
      int at = next[columns[k]]++;
      matrix.nz_rows[at] = rows[k];
      matrix.nz_values[at] = values[k];
    }
    sumDuplicates(matrix, next);
    return matrix;
  }

  private int[] starts(int[] keys, int keyCount) {
    int[] starts = new int[keyCount + 1];
    for (int k = 0; k < size; k++) {
      starts[keys[k] + 1]++;
    }
    for (int key = 0; key < keyCount; key++) {
      starts[key + 1] += starts[key];
    }
    return starts;
  }

  private void sumDuplicates(DMatrixSparseCSC matrix, int[] columnEnds) {
    int kept = 0;
    int k = 0;
    for (int j = 0; j < columnCount; j++) {
      for (; k < columnEnds[j]; k++) {
        int row = matrix.nz_rows[k];
        if (kept == matrix.col_idx[j] || matrix.nz_rows[kept - 1] != row) {
          matrix.nz_rows[kept] = row;
          matrix.nz_values[kept++] = matrix.nz_values[k];
        } else {
          matrix.nz_values[kept - 1] += matrix.nz_values[k];
          if (Double.isInfinite(matrix.nz_values[kept - 1])) {
            throw source.refusal(
                "the sum of the entries at row %s, column %s is not finite. Scale the matrix."
                    .formatted(row + 1, j + 1));
          }
        }
      }
      matrix.col_idx[j + 1] = kept;
    }
    matrix.nz_length = kept;
    matrix.indicesSorted = true;
  }
}
