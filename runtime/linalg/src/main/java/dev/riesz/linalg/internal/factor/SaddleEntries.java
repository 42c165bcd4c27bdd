package dev.riesz.linalg.internal.factor;

import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;

/**
 * The triangle of [G B; Bᵀ 0] that one analysis reads, laid out once so that each B is only copied
 * into it.
 *
 * @param template the triangle, with the values of G in place
 * @param targets where each entry of B belongs in it
 */
record SaddleEntries(SparseMatrix template, int[] targets) {
  static SaddleEntries of(SparseMatrix gram, SparseMatrix pattern, Analysis analysis) {
    int m = gram.rows();
    // Assembling B with each entry's index as its value shows where that entry ends up.
    double[] positions = new double[pattern.entries()];
    Arrays.setAll(positions, p -> p);
    SparseMatrix whole = assemble(gram, pattern.withValues(positions));
    int size = whole.columns();
    int[] start = new int[size + 1];
    int[] targets = new int[pattern.entries()];
    int count = 0;
    for (int j = 0; j < size; j++) {
      for (int p = whole.start()[j]; p < whole.start()[j + 1]; p++) {
        int i = whole.index()[p];
        if (analysis.columnOf[i] >= analysis.columnOf[j]) {
          if (i >= m || j >= m) {
            targets[(int) whole.values()[p]] = count;
          }
          whole.index()[count] = i;
          whole.values()[count++] = whole.values()[p];
        }
      }
      start[j + 1] = count;
    }
    return new SaddleEntries(
        new SparseMatrix(
            size,
            size,
            start,
            Arrays.copyOf(whole.index(), count),
            Arrays.copyOf(whole.values(), count)),
        targets);
  }

  /** The triangle for a B of the pattern. */
  SparseMatrix with(SparseMatrix b) {
    double[] values = template.values().clone();
    for (int p = 0; p < targets.length; p++) {
      values[targets[p]] = b.values()[p];
    }
    return template.withValues(values);
  }

  /** The whole matrix, with both triangles. */
  static SparseMatrix assemble(SparseMatrix gram, SparseMatrix b) {
    int m = gram.rows();
    int size = m + b.columns();
    SparseMatrix mirror = b.transpose();
    int[] start = new int[size + 1];
    int[] index = new int[Math.addExact(gram.entries(), 2 * b.entries())];
    double[] values = new double[index.length];
    for (int j = 0; j < size; j++) {
      int at = append(j < m ? gram : b, j < m ? j : j - m, 0, index, values, start[j]);
      start[j + 1] = j < m ? append(mirror, j, m, index, values, at) : at;
    }
    return new SparseMatrix(size, size, start, index, values);
  }

  private static int append(
      SparseMatrix source, int column, int shift, int[] index, double[] values, int at) {
    int from = source.start()[column];
    int length = source.start()[column + 1] - from;
    for (int i = 0; i < length; i++) {
      index[at + i] = source.index()[from + i] + shift;
    }
    System.arraycopy(source.values(), from, values, at, length);
    return at + length;
  }
}
