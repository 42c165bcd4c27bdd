package dev.riesz.linalg.internal.factor;

import dev.riesz.api.Work;
import dev.riesz.api.problem.Points;
import dev.riesz.linalg.internal.ordering.Graph;
import dev.riesz.linalg.internal.ordering.NestedDissection;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The structure of [G B; Bᵀ 0] for one positive definite G and any B of one pattern. Each column of
 * B is eliminated after enough of its rows that its pivot is negative, so no exchanges are needed.
 */
public final class SaddlePoint {
  /** The share of its rows that precede a column. Waiting for all would thicken each separator. */
  private static final double PRECEDING = 0.3;

  private static final double NEGLIGIBLE = 1e-14;
  private static final double REPLACEMENT = 1e-8;

  private final SparseMatrix gram;
  private final Analysis analysis;

  private SaddlePoint(SparseMatrix gram, Analysis analysis) {
    this.gram = gram;
    this.analysis = analysis;
  }

  /** Orders the system, by position when both spaces have points. */
  public static SaddlePoint analyse(
      SparseMatrix gram,
      SparseMatrix pattern,
      @Nullable Points testPoints,
      @Nullable Points trialPoints,
      Work work) {
    Graph graph = Graph.of(assemble(gram, pattern));
    int[] order = NestedDissection.order(graph, join(testPoints, trialPoints), work);
    return new SaddlePoint(
        gram, Analysis.withOrder(graph, delayColumns(graph, gram.rows(), order), work));
  }

  /** Reproduces the structure whose analysis had this order. */
  public static SaddlePoint withOrder(
      SparseMatrix gram, SparseMatrix pattern, int[] order, Work work) {
    return new SaddlePoint(gram, Analysis.withOrder(assemble(gram, pattern), order, work));
  }

  /** The analysis of the whole system, whose unknowns are the rows of B and then its columns. */
  public Analysis analysis() {
    return analysis;
  }

  /** Factors the system for one B. A pivot that vanishes is replaced, and counted. */
  public SaddleFactor factor(SparseMatrix b, Work work) {
    int m = gram.rows();
    double[] expected = expectedPivots(b);
    AtomicInteger perturbations = new AtomicInteger();
    SymmetricElimination elimination =
        new SymmetricElimination(
            (column, pivot) -> {
              double usual = expected[analysis.unknowns[column]];
              if (pivot / usual > NEGLIGIBLE) {
                return pivot;
              }
              perturbations.incrementAndGet();
              return REPLACEMENT * usual;
            });
    double[] values = Multifrontal.factor(analysis, assemble(gram, b), null, elimination, work);
    return new SaddleFactor(Triangles.symmetric(analysis, values), m, perturbations.get());
  }

  /** The factor that had these values, which it keeps. */
  public SaddleFactor restore(double[] values) {
    return new SaddleFactor(Triangles.symmetric(analysis, values), gram.rows(), 0);
  }

  /** The pivots that a diagonal G would give, which set the sign and the scale of the true ones. */
  private double[] expectedPivots(SparseMatrix b) {
    int m = gram.rows();
    double[] expected = Arrays.copyOf(gram.diagonal(), m + b.columns());
    for (int j = 0; j < b.columns(); j++) {
      double sum = 0;
      for (int p = b.start()[j]; p < b.start()[j + 1]; p++) {
        sum += b.values()[p] * b.values()[p] / expected[b.index()[p]];
      }
      expected[m + j] = sum > 0 ? -sum : -1;
    }
    return expected;
  }

  /** Holds each column back until enough of its rows are gone, one of them claimed by it alone. */
  private static int[] delayColumns(Graph graph, int m, int[] order) {
    int[] result = new int[order.length];
    int[] rowsGone = new int[order.length];
    boolean[] waiting = new boolean[order.length];
    boolean[] unclaimed = new boolean[m];
    int count = 0;
    for (int v : order) {
      if (v >= m) {
        waiting[v] = !claim(graph, v, rowsGone, unclaimed);
        if (!waiting[v]) {
          result[count++] = v;
        }
        continue;
      }
      result[count++] = v;
      unclaimed[v] = true;
      for (int p = graph.start()[v]; p < graph.start()[v + 1]; p++) {
        int column = graph.neighbours()[p];
        rowsGone[column]++;
        if (waiting[column] && claim(graph, column, rowsGone, unclaimed)) {
          waiting[column] = false;
          result[count++] = column;
        }
      }
    }
    for (int column = m; column < order.length; column++) {
      if (waiting[column]) {
        result[count++] = column;
      }
    }
    return result;
  }

  private static boolean claim(Graph graph, int column, int[] rowsGone, boolean[] unclaimed) {
    if (rowsGone[column] == graph.degree(column)) {
      return true;
    }
    if (rowsGone[column] >= PRECEDING * graph.degree(column)) {
      for (int p = graph.start()[column]; p < graph.start()[column + 1]; p++) {
        if (unclaimed[graph.neighbours()[p]]) {
          unclaimed[graph.neighbours()[p]] = false;
          return true;
        }
      }
    }
    return false;
  }

  /** The whole matrix, with both triangles. */
  public static SparseMatrix assemble(SparseMatrix gram, SparseMatrix b) {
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

  private static @Nullable Points join(@Nullable Points test, @Nullable Points trial) {
    if (test == null || trial == null || test.dimension() != trial.dimension()) {
      return null;
    }
    int dimension = test.dimension();
    double[] coordinates = new double[(test.size() + trial.size()) * dimension];
    for (int i = 0; i < coordinates.length; i++) {
      int point = i / dimension;
      coordinates[i] =
          point < test.size()
              ? test.get(point, i % dimension)
              : trial.get(point - test.size(), i % dimension);
    }
    return new Points(dimension, coordinates);
  }
}
