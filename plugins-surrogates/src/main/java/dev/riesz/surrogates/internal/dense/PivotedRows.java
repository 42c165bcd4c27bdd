package dev.riesz.surrogates.internal.dense;

import org.ejml.data.DMatrixRMaj;

/**
 * A rank-revealing LQ factorisation, a step at a time. Each step takes the longest remaining row as
 * a direction and removes it from the others, so the matrix is always {@code left · right} plus a
 * remainder whose norm is known.
 */
public final class PivotedRows {
  private final double[] entries;
  private final int rows;
  private final int columns;
  private final double negligible;
  private final double[] squares;
  private final int[] active;
  private final int[] pivots;
  private final double[] weights;
  private int activeCount;
  private int rank;
  private double dropped;
  private double remainder;
  private long flops;

  /**
   * Overwrites the matrix. Rows are set aside once they are so short that all of them together stay
   * below {@code floor}; in a graded core that is most rows.
   */
  public PivotedRows(DMatrixRMaj matrix, double floor) {
    entries = matrix.data;
    rows = matrix.numRows;
    columns = matrix.numCols;
    negligible = floor * floor / Math.max(rows, 1);
    squares = new double[rows];
    active = new int[rows];
    pivots = new int[Math.min(rows, columns)];
    weights = new double[rows * pivots.length];
    for (int row = 0; row < rows; row++) {
      keepOrDrop(row, dot(row * columns, row * columns));
    }
    flops = 2L * rows * columns;
  }

  /** The steps taken. */
  public int rank() {
    return rank;
  }

  /** The Frobenius norm of what the factors leave out. */
  public double remainder() {
    return Math.sqrt(remainder + dropped);
  }

  /** The work so far. */
  public long flops() {
    return flops;
  }

  /** Whether another step is possible. */
  public boolean hasNext() {
    return activeCount > 0 && rank < pivots.length;
  }

  /** Adds one to the rank, and returns the length of the pivot row. */
  public double step() {
    int pivot = active[0];
    for (int i = 1; i < activeCount; i++) {
      pivot = squares[active[i]] > squares[pivot] ? active[i] : pivot;
    }
    double length = Math.sqrt(squares[pivot]);
    int direction = pivot * columns;
    double inverse = 1 / length;
    for (int j = 0; j < columns; j++) {
      entries[direction + j] *= inverse;
    }
    weights[rank * rows + pivot] = length;
    int count = activeCount;
    activeCount = 0;
    remainder = 0;
    for (int i = 0; i < count; i++) {
      int row = active[i];
      if (row != pivot) {
        double weight = dot(row * columns, direction);
        weights[rank * rows + row] = weight;
        keepOrDrop(row, subtract(row * columns, weight, direction));
      }
    }
    flops += 6L * count * columns;
    pivots[rank++] = pivot;
    return length;
  }

  /** A column per step. */
  public DMatrixRMaj left() {
    DMatrixRMaj left = new DMatrixRMaj(rows, rank);
    for (int row = 0; row < rows; row++) {
      for (int k = 0; k < rank; k++) {
        left.data[row * rank + k] = weights[k * rows + row];
      }
    }
    return left;
  }

  /** A unit row per step; they are orthogonal up to rounding in the matrix. */
  public DMatrixRMaj right() {
    DMatrixRMaj right = new DMatrixRMaj(rank, columns);
    for (int k = 0; k < rank; k++) {
      System.arraycopy(entries, pivots[k] * columns, right.data, k * columns, columns);
    }
    return right;
  }

  private void keepOrDrop(int row, double square) {
    if (square > negligible) {
      squares[row] = square;
      active[activeCount++] = row;
      remainder += square;
    } else {
      dropped += square;
    }
  }

  /** Two sums in flight, since rows are too short for the JIT to vectorise. */
  private double dot(int a, int b) {
    double even = 0;
    double odd = 0;
    int j = 0;
    for (; j + 1 < columns; j += 2) {
      even += entries[a + j] * entries[b + j];
      odd += entries[a + j + 1] * entries[b + j + 1];
    }
    return even + odd + (j < columns ? entries[a + j] * entries[b + j] : 0);
  }

  /** Returns the new squared length, which downdating would lose to cancellation. */
  private double subtract(int row, double weight, int direction) {
    double square = 0;
    for (int j = 0; j < columns; j++) {
      double value = entries[row + j] - weight * entries[direction + j];
      entries[row + j] = value;
      square += value * value;
    }
    return square;
  }
}
