package dev.riesz.linalg.internal.factor;

import dev.riesz.api.Work;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Pairs each column of a square matrix with a row, so that the product of the paired entries is as
 * large as it can be. This is the assignment problem, solved by shortest augmenting paths. Its dual
 * variables scale the matrix so that the paired entries are about 1 and no other is larger.
 *
 * <p>An entry counts by its binary exponent alone. That keeps the arithmetic exact, and gives so
 * many ties that a greedy start pairs nearly every column.
 */
final class Matching {
  private static final int NONE = -1;
  private static final int UNREACHED = Integer.MAX_VALUE;

  private final SparseMatrix matrix;
  private final int[] rowShift;
  private final int[] columnShift;
  private final int[] rowOf;
  private final int[] columnOf;

  // The state of one search, by row.
  private final int[] distance;
  private final int[] reachedFrom;
  private final int[] reached;
  private int reachedCount;

  Matching(SparseMatrix matrix, Work work) {
    this.matrix = matrix;
    int n = matrix.columns();
    rowShift = new int[n];
    columnShift = new int[n];
    rowOf = EliminationTree.filled(n);
    columnOf = EliminationTree.filled(n);
    distance = new int[n];
    reachedFrom = new int[n];
    reached = new int[n];
    Arrays.fill(distance, UNREACHED);
    equilibrate();
    pairGreedily();
    for (int j = 0; j < n; j++) {
      if (rowOf[j] == NONE) {
        work.checkCancelled();
        augmentFrom(j);
      }
    }
  }

  /** The row of each column. Columns that a singular pattern leaves over get the spare rows. */
  int[] rows() {
    int[] spare = IntStream.range(0, rowOf.length).filter(i -> columnOf[i] == NONE).toArray();
    int[] rows = rowOf.clone();
    for (int j = 0, used = 0; j < rows.length; j++) {
      rows[j] = rows[j] == NONE ? spare[used++] : rows[j];
    }
    return rows;
  }

  Equilibration scaling() {
    return new Equilibration(
        Arrays.stream(rowShift).mapToDouble(Equilibration::powerOfTwo).toArray(),
        Arrays.stream(columnShift).mapToDouble(Equilibration::powerOfTwo).toArray());
  }

  /** For a symmetric matrix, one factor for both a row and its column that does as well. */
  double[] symmetricScaling() {
    return IntStream.range(0, rowShift.length)
        .mapToDouble(i -> Equilibration.powerOfTwo(Math.floorDiv(rowShift[i] + columnShift[i], 2)))
        .toArray();
  }

  /** By how many powers of two a scaled entry falls short of 1. Only a zero is UNREACHED. */
  private int shortfall(int entry, int column) {
    double value = matrix.values()[entry];
    return value == 0
        ? UNREACHED
        : -Math.getExponent(value) - rowShift[matrix.index()[entry]] - columnShift[column];
  }

  /** Scales the rows first, since penalties and units usually make whole rows large. */
  private void equilibrate() {
    int[] least = new int[rowShift.length];
    Arrays.fill(least, UNREACHED);
    for (int j = 0; j < columnShift.length; j++) {
      for (int p = matrix.start()[j]; p < matrix.start()[j + 1]; p++) {
        least[matrix.index()[p]] = Math.min(least[matrix.index()[p]], shortfall(p, j));
      }
    }
    Arrays.setAll(rowShift, i -> least[i] == UNREACHED ? 0 : least[i]);
    for (int j = 0; j < columnShift.length; j++) {
      int shift = UNREACHED;
      for (int p = matrix.start()[j]; p < matrix.start()[j + 1]; p++) {
        shift = Math.min(shift, shortfall(p, j));
      }
      columnShift[j] = shift == UNREACHED ? 0 : shift;
    }
  }

  private void pairGreedily() {
    for (boolean diagonalOnly : new boolean[] {true, false}) {
      for (int j = 0; j < rowOf.length; j++) {
        for (int p = matrix.start()[j]; p < matrix.start()[j + 1] && rowOf[j] == NONE; p++) {
          int i = matrix.index()[p];
          if ((i == j || !diagonalOnly) && columnOf[i] == NONE && shortfall(p, j) == 0) {
            rowOf[j] = i;
            columnOf[i] = j;
          }
        }
      }
    }
  }

  /** Dijkstra's search for the nearest unpaired row, through rows and their paired columns. */
  private void augmentFrom(int first) {
    // A key holds the distance, then the turn of arrival, so that ties are searched breadth first.
    PriorityQueue<long[]> queue = new PriorityQueue<>((a, b) -> Long.compare(a[0], b[0]));
    reachedCount = 0;
    long turn = 0;
    int free = NONE;
    int shortest = UNREACHED;
    int column = first;
    int travelled = 0;
    while (column != NONE) {
      for (int p = matrix.start()[column]; p < matrix.start()[column + 1]; p++) {
        int i = matrix.index()[p];
        long through = (long) travelled + shortfall(p, column);
        if (through < distance[i] && through < shortest) {
          if (distance[i] == UNREACHED) {
            reached[reachedCount++] = i;
          }
          distance[i] = (int) through;
          reachedFrom[i] = column;
          if (columnOf[i] == NONE) {
            free = i;
            shortest = distance[i];
          } else {
            queue.add(new long[] {(through << 32) + turn++, i});
          }
        }
      }
      column = NONE;
      while (column == NONE && !queue.isEmpty() && queue.element()[0] >> 32 < shortest) {
        long[] next = queue.remove();
        travelled = (int) (next[0] >> 32);
        column = travelled == distance[(int) next[1]] ? columnOf[(int) next[1]] : NONE;
      }
    }
    if (free == NONE) {
      // No later path can lead through these rows either, so they are closed to all searches.
      IntStream.range(0, reachedCount).forEach(k -> distance[reached[k]] = Integer.MIN_VALUE);
    } else {
      rescale(first, shortest);
      flipPathTo(free);
    }
  }

  /** Brings every entry on the shortest path up to 1, and leaves no other above it. */
  private void rescale(int first, int shortest) {
    columnShift[first] += shortest;
    for (int k = 0; k < reachedCount; k++) {
      int i = reached[k];
      if (distance[i] < shortest) {
        rowShift[i] -= shortest - distance[i];
        columnShift[columnOf[i]] += shortest - distance[i];
      }
      distance[i] = UNREACHED;
    }
  }

  private void flipPathTo(int free) {
    for (int row = free; row != NONE; ) {
      int column = reachedFrom[row];
      int released = rowOf[column];
      rowOf[column] = row;
      columnOf[row] = column;
      row = released;
    }
  }
}
