package dev.riesz.linalg.internal.factor;

import dev.riesz.linalg.internal.ordering.Graph;

/** Changes an order of [G B; Bᵀ 0] so that each column of B follows a share of its rows. */
final class ColumnDelay {
  private final Graph graph;
  private final double share;
  private final int[] rowsGone;
  private final boolean[] unclaimed;

  private ColumnDelay(Graph graph, int m, double share) {
    this.graph = graph;
    this.share = share;
    this.rowsGone = new int[graph.size()];
    this.unclaimed = new boolean[m];
  }

  /** The first m vertices are the rows of B, and the others its columns. */
  static int[] apply(Graph graph, int m, int[] order, double share) {
    ColumnDelay delay = new ColumnDelay(graph, m, share);
    int[] result = new int[order.length];
    boolean[] waiting = new boolean[order.length];
    int count = 0;
    for (int v : order) {
      waiting[v] = v >= m && !delay.release(v);
      if (!waiting[v]) {
        result[count++] = v;
      }
      if (v < m) {
        delay.unclaimed[v] = true;
        for (int p = graph.start()[v]; p < graph.start()[v + 1]; p++) {
          int column = graph.neighbours()[p];
          delay.rowsGone[column]++;
          if (waiting[column] && delay.release(column)) {
            waiting[column] = false;
            result[count++] = column;
          }
        }
      }
    }
    return result;
  }

  /**
   * Whether a column may be eliminated now. One that goes before all of its rows is matched with an
   * eliminated row that no other column has, since its pivot could otherwise be zero.
   */
  private boolean release(int column) {
    if (rowsGone[column] >= share * graph.degree(column)) {
      for (int p = graph.start()[column]; p < graph.start()[column + 1]; p++) {
        if (unclaimed[graph.neighbours()[p]]) {
          unclaimed[graph.neighbours()[p]] = false;
          return true;
        }
      }
    }
    return rowsGone[column] == graph.degree(column);
  }
}
