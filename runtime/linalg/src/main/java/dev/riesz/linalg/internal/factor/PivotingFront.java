package dev.riesz.linalg.internal.factor;

import dev.riesz.api.Work;
import dev.riesz.linalg.internal.kernel.Dense;
import java.util.Arrays;

/**
 * The dense frontal matrix of one supernode in an LU factorisation with threshold pivoting. Its
 * first rows and columns are fully summed, and only they may hold pivots. A column without a safe
 * pivot among them is delayed: it passes to the parent's front, together with an unused row.
 */
final class PivotingFront {
  /** A pivot must be at least this share of the largest entry of its column. */
  private static final double THRESHOLD = 0.05;

  /** The diagonal is kept as the pivot while it is at least this share of the best candidate. */
  private static final double DIAGONAL_PREFERENCE = 0.25;

  /** The pivots whose updates are applied together, as one matrix product. */
  private static final int PANEL = 24;

  final int[] rows;
  final int[] columns;
  final int size;

  /** By columns. After elimination, the Schur complement lies behind the pivots. */
  final double[] values;

  private final int fullySummed;
  private int pivots;

  PivotingFront(int[] rows, int[] columns, int fullySummed, double[] zeros) {
    this.rows = rows;
    this.columns = columns;
    this.fullySummed = fullySummed;
    size = rows.length;
    values = zeros;
  }

  int pivots() {
    return pivots;
  }

  int delayed() {
    return fullySummed - pivots;
  }

  /** Eliminates what it safely can. A column with no entry above {@code negligible} is delayed. */
  LuPanel eliminate(double negligible, Work work) {
    double[] column = new double[size];
    int candidates = fullySummed;
    while (pivots < candidates) {
      work.checkCancelled();
      int panel = pivots;
      while (pivots < candidates && pivots - panel < PANEL) {
        // The column is updated in a copy, so that it is still untouched if it has to wait.
        System.arraycopy(values, pivots * size + panel, column, panel, size - panel);
        substitute(panel, column, 0);
        Dense.gemv(
            size - pivots,
            pivots - panel,
            -1,
            values,
            pivots + panel * size,
            size,
            column,
            panel,
            column,
            pivots);
        int row = pivotRow(column, negligible);
        if (row < 0) {
          exchangeColumns(pivots, --candidates);
        } else {
          System.arraycopy(column, panel, values, pivots * size + panel, size - panel);
          exchangeRows(pivots, row);
          int diagonal = pivots * size + pivots;
          Dense.scale(size - pivots - 1, 1 / values[diagonal], values, diagonal + 1);
          pivots++;
        }
      }
      updateRest(panel, work);
    }
    double[] upper = new double[pivots * (size - pivots)];
    for (int j = pivots; j < size; j++) {
      System.arraycopy(values, j * size, upper, (j - pivots) * pivots, pivots);
    }
    return new LuPanel(rows, columns, pivots, Arrays.copyOf(values, pivots * size), upper);
  }

  private int pivotRow(double[] column, double negligible) {
    int best = pivots;
    for (int i = pivots + 1; i < fullySummed; i++) {
      best = Math.abs(column[i]) > Math.abs(column[best]) ? i : best;
    }
    double largest = Math.abs(column[best]);
    for (int i = fullySummed; i < size; i++) {
      double entry = Math.abs(column[i]);
      largest = entry > largest ? entry : largest;
    }
    if (!(largest > negligible) || Math.abs(column[best]) < THRESHOLD * largest) {
      return -1;
    }
    double enough = Math.max(THRESHOLD * largest, DIAGONAL_PREFERENCE * Math.abs(column[best]));
    return Math.abs(column[pivots]) >= enough ? pivots : best;
  }

  /** Solves with the unit lower triangle of the pivots from {@code panel} on, in one column. */
  private void substitute(int panel, double[] column, int offset) {
    for (int k = panel; k < pivots; k++) {
      double entry = column[offset + k];
      for (int i = k + 1; i < pivots && entry != 0; i++) {
        column[offset + i] -= values[k * size + i] * entry;
      }
    }
  }

  private void updateRest(int panel, Work work) {
    int rest = size - pivots;
    if (pivots == panel || rest == 0) {
      return;
    }
    int width = 256;
    (rest > 2 * width ? work : Work.SERIAL)
        .parallel(
            (rest + width - 1) / width,
            piece -> {
              int from = pivots + piece * width;
              int count = Math.min(width, size - from);
              for (int j = from; j < from + count; j++) {
                substitute(panel, values, j * size);
              }
              Dense.gemm(
                  false,
                  false,
                  rest,
                  count,
                  pivots - panel,
                  -1,
                  values,
                  pivots + panel * size,
                  size,
                  values,
                  panel + from * size,
                  size,
                  1,
                  values,
                  pivots + from * size,
                  size);
            });
  }

  private void exchangeRows(int a, int b) {
    exchange(rows, a, b, 1, size);
  }

  private void exchangeColumns(int a, int b) {
    exchange(columns, a, b, size, 1);
  }

  private void exchange(int[] names, int a, int b, int between, int along) {
    if (a == b) {
      return;
    }
    int name = names[a];
    names[a] = names[b];
    names[b] = name;
    for (int k = 0; k < size; k++) {
      double kept = values[a * between + k * along];
      values[a * between + k * along] = values[b * between + k * along];
      values[b * between + k * along] = kept;
    }
  }
}
