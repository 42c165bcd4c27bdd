package dev.riesz.linalg.internal.cluster;

import dev.riesz.api.Work;
import java.util.stream.IntStream;

/**
 * Cluster trees of equal depth for the rows and the columns of a matrix.
 *
 * @param rows the tree of the rows
 * @param columns the tree of the columns
 */
public record Clustering(ClusterTree rows, ClusterTree columns) {
  /**
   * Bisects until the shorter side's clusters average at most {@code smallest} indices, and no
   * cluster has more than {@code largest}.
   */
  public static Clustering of(
      int m, int n, Bisector bisector, int smallest, int largest, Work work) {
    int[] rowOrder = IntStream.range(0, m).toArray();
    int[] columnOrder = IntStream.range(0, n).toArray();
    int[] rowBounds = {0, m};
    int[] columnBounds = {0, n};
    while (Math.min(m, n) > (long) smallest * (rowBounds.length - 1)
        || Math.max(widest(rowBounds), widest(columnBounds)) > largest) {
      int count = rowBounds.length - 1;
      int[] finerRows = new int[2 * count + 1];
      int[] finerColumns = new int[2 * count + 1];
      for (int i = 0; i < count; i++) {
        work.checkCancelled();
        Bisector.Cut cut =
            bisector.split(
                new Bisector.Range(rowOrder, rowBounds[i], rowBounds[i + 1]),
                new Bisector.Range(columnOrder, columnBounds[i], columnBounds[i + 1]));
        finerRows[2 * i + 1] = cut.row();
        finerRows[2 * i + 2] = rowBounds[i + 1];
        finerColumns[2 * i + 1] = cut.column();
        finerColumns[2 * i + 2] = columnBounds[i + 1];
      }
      rowBounds = finerRows;
      columnBounds = finerColumns;
    }
    return new Clustering(
        new ClusterTree(rowOrder, rowBounds), new ClusterTree(columnOrder, columnBounds));
  }

  /** The last level. */
  public int depth() {
    return rows.depth();
  }

  /** The block of a row cluster and a column cluster of one level. */
  public Extent extent(int level, int row, int column) {
    return new Extent(
        rows.start(level, row),
        columns.start(level, column),
        rows.size(level, row),
        columns.size(level, column));
  }

  private static int widest(int[] bounds) {
    return IntStream.range(1, bounds.length).map(i -> bounds[i] - bounds[i - 1]).max().orElse(0);
  }
}
