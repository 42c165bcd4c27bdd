package dev.riesz.linalg.internal.factor;

import dev.riesz.api.Work;
import dev.riesz.linalg.internal.kernel.Dense;
import java.util.Arrays;

/**
 * One supernode while it is being factored: its panel in the factor's array, and the square update
 * that it hands to its parent.
 *
 * @param first its first column of the factor
 * @param width its number of columns
 * @param height its number of rows, those of its own columns included
 * @param values the factor's array
 * @param lower where its panel of L begins
 * @param update the Schur complement on the rows below its columns
 */
record Front(
    int first,
    int width,
    int height,
    double[] values,
    int lower,
    double[] update,
    Workspace space,
    Work work) {
  /** Products are split at this inner size, so that cancellation is checked often enough. */
  static final int DEPTH = 256;

  private static final int COLUMNS = 384;

  /** From this length on, consecutive rows are added by the vector kernel. */
  private static final int LONG_RUN = 24;

  int below() {
    return height - width;
  }

  /** The index of an entry of the panel of L. */
  int at(int row, int column) {
    return lower + row + column * height;
  }

  /** The extend-add step: adds a child's update, whose rows are numbered as in the factor. */
  void absorb(int[] rows, double[] child) {
    int n = rows.length;
    int[] targets = space.targets;
    int own = 0;
    for (int i = n - 1; i >= 0; i--) {
      targets[i] = space.place[rows[i]];

      own += targets[i] < width ? 1 : 0;
    }
    findRuns(n);
    for (int j = 0; j < own; j++) {
      addColumn(child, j * n, j, n, values, at(0, targets[j]));
    }
    for (int j = own; j < n; j++) {
      addColumn(child, j * n, j, n, update, (targets[j] - width) * below() - width);
    }
  }

  /** Divides the rows into long runs of consecutive targets, and the stretches between them. */
  private void findRuns(int n) {
    int[] targets = space.targets;
    for (int to = n, scatteredEnd = n; to > 0; ) {
      int from = to - 1;
      while (from > 0 && targets[from - 1] == targets[from] - 1) {
        from--;
      }
      boolean isLong = to - from >= LONG_RUN;
      Arrays.fill(space.runEnds, from, to, isLong ? to : scatteredEnd);
      scatteredEnd = isLong ? from : scatteredEnd;
      to = from;
    }
  }

  private void addColumn(double[] child, int column, int from, int to, double[] into, int base) {
    int[] targets = space.targets;
    for (int i = from; i < to; ) {
      int end = space.runEnds[i];
      if (end - i >= LONG_RUN && targets[end - 1] - targets[i] == end - 1 - i) {
        Dense.axpy(end - i, 1, child, column + i, into, base + targets[i]);
      } else {
        for (int k = i; k < end; k++) {
          into[base + targets[k]] += child[column + k];
        }
      }
      i = end;
    }
  }

  /**
   * C ← C − A Bᵀ, where A is m × k within the panel of L, from {@code ao} on. Only the lower part
   * of C is formed. The pieces do not depend on the threads, so neither do the bits.
   */
  void subtract(
      int m, int n, int k, int ao, double[] b, int bo, int ldb, double[] c, int co, int ldc) {
    if (n <= COLUMNS) {
      subtractColumns(0, m, n, k, ao, b, bo, ldb, c, co, ldc);
    } else {
      work.parallel(
          (n + COLUMNS - 1) / COLUMNS,
          piece -> subtractColumns(piece * COLUMNS, m, n, k, ao, b, bo, ldb, c, co, ldc));
    }
  }

  private void subtractColumns(
      int j,
      int m,
      int n,
      int k,
      int ao,
      double[] b,
      int bo,
      int ldb,
      double[] c,
      int co,
      int ldc) {
    int columns = Math.min(COLUMNS, n - j);
    for (int p = 0; p < k; p += DEPTH) {
      work.checkCancelled();
      int depth = Math.min(DEPTH, k - p);
      int left = ao + p * height;
      int right = bo + j + p * ldb;
      Dense.gemmLower(
          m - j,
          columns,
          depth,
          -1,
          values,
          left + j,
          height,
          b,
          right,
          ldb,
          c,
          co + j + j * ldc,
          ldc);
    }
  }
}
