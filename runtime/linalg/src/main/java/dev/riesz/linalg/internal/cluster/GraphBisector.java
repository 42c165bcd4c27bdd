package dev.riesz.linalg.internal.cluster;

import dev.riesz.linalg.internal.ordering.Graph;
import dev.riesz.linalg.internal.ordering.GraphBisection;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Comparator;

/** Bisects the graph of the rows, and lets each column follow the rows that it touches. */
public final class GraphBisector implements Bisector {
  private final Graph graph;
  private final SparseMatrix coupling;
  private final int[] side;
  private final double[] leaning;

  /** Takes a square matrix that links the rows, and one whose pattern links columns to rows. */
  public GraphBisector(SparseMatrix square, SparseMatrix coupling) {
    this.graph = Graph.of(square);
    this.coupling = coupling;
    this.side = new int[coupling.rows()];
    this.leaning = new double[coupling.columns()];
  }

  @Override
  public Cut split(Range rows, Range columns) {
    int cut = rows.middle();
    if (rows.size() > 2) {
      int found = GraphBisection.split(graph, rows.order(), rows.from(), rows.to());
      cut = found > rows.from() && found < rows.to() ? found : cut;
    }
    for (int at = rows.from(); at < rows.to(); at++) {
      side[rows.order()[at]] = at < cut ? -1 : 1;
    }
    columns.indices().forEach(column -> leaning[column] = leaningOf(column));
    rows.indices().forEach(row -> side[row] = 0);
    columns.sort(Comparator.comparingDouble(column -> leaning[column]));
    if (columns.size() < 2 || rows.size() < 2) {
      return new Cut(cut, columns.middle());
    }
    int share = (int) Math.round((double) columns.size() * (cut - rows.from()) / rows.size());
    return new Cut(cut, columns.from() + Math.max(1, Math.min(columns.size() - 1, share)));
  }

  /** Which way a column leans: −1 if all its rows went to the first part, and 1 for the second. */
  private double leaningOf(int column) {
    int sum = 0;
    int count = 0;
    for (int p = coupling.start()[column]; p < coupling.start()[column + 1]; p++) {
      sum += side[coupling.index()[p]];
      count += Math.abs(side[coupling.index()[p]]);
    }
    return (double) sum / Math.max(count, 1);
  }
}
