package dev.riesz.linalg.internal.factor;

import dev.riesz.api.Work;
import dev.riesz.api.problem.Points;
import dev.riesz.linalg.internal.ordering.Graph;
import dev.riesz.linalg.internal.ordering.NestedDissection;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The structure of [G B; Bᵀ 0] for one positive definite G and any B of one pattern.
 *
 * <p>A column of B that is eliminated after all of its rows has a negative pivot, so no exchanges
 * are needed. That safe order thickens every separator, and triples the work. So where B has at
 * least twice as many rows as columns, each column is eliminated after only 30% of its rows, and
 * the safe order is used only for a B on which that proves unstable.
 */
public final class SaddlePoint {
  private static final double EARLY_SHARE = 0.3;
  private static final int ROWS_PER_COLUMN = 2;

  /**
   * The system takes 3 to 8 times the arithmetic of G where both couple the same elements. Far more
   * means that G says little about B, as a block-diagonal G does.
   */
  private static final double USUAL_COST = 12;

  /** A pivot of G that grew this much shows that an earlier pivot was too small. */
  private static final double GROWTH = 1e6;

  private static final double NEGLIGIBLE = 1e-15;
  private static final double REPLACEMENT = 1e-8;

  private final SparseMatrix gram;
  private final SparseMatrix pattern;
  private final Analysis analysis;

  // Made on first need. Threads that race to make one make the same.
  private volatile @Nullable SaddleEntries entries;
  private volatile @Nullable Analysis safe;

  private SaddlePoint(SparseMatrix gram, SparseMatrix pattern, Analysis analysis, boolean isSafe) {
    this.gram = gram;
    this.pattern = pattern;
    this.analysis = analysis;
    this.safe = isSafe ? analysis : null;
  }

  /** Orders the system, by position when the spaces have points. */
  public static SaddlePoint analyse(
      SparseMatrix gram,
      SparseMatrix pattern,
      @Nullable Points testPoints,
      @Nullable Points trialPoints,
      Work work) {
    return analyse(
        gram, Analysis.of(gram, testPoints, work), pattern, testPoints, trialPoints, work);
  }

  /** The same, given the analysis of G, whose order usually serves the whole system as well. */
  public static SaddlePoint analyse(
      SparseMatrix gram,
      Analysis ofGram,
      SparseMatrix pattern,
      @Nullable Points testPoints,
      @Nullable Points trialPoints,
      Work work) {
    Graph graph = Graph.of(SaddleEntries.assemble(gram, pattern));
    boolean tall = pattern.rows() >= ROWS_PER_COLUMN * pattern.columns();
    Function<int[], Analysis> delayed =
        order ->
            Analysis.withOrder(
                graph, ColumnDelay.apply(graph, gram.rows(), order, tall ? EARLY_SHARE : 1), work);
    Analysis analysis = delayed.apply(ColumnPlacement.order(ofGram, pattern));
    if (analysis.flops() > USUAL_COST * ofGram.flops()) {
      Analysis own =
          delayed.apply(NestedDissection.order(graph, join(testPoints, trialPoints), work));
      analysis = own.flops() < analysis.flops() ? own : analysis;
    }
    return new SaddlePoint(gram, pattern, analysis, !tall);
  }

  /** The same structure for another G of the same pattern. */
  public SaddlePoint withGram(SparseMatrix other) {
    if (!other.hasPatternOf(gram)) {
      throw new IllegalArgumentException("G is not of the pattern that was analysed.");
    }
    return new SaddlePoint(other, pattern, analysis, analysis.equals(safe));
  }

  /** The analysis of the whole system, whose unknowns are the rows of B and then its columns. */
  public Analysis analysis() {
    return analysis;
  }

  /** Factors the system for one B of the pattern. Where B is singular, pivots are replaced. */
  public SaddleFactor factor(SparseMatrix b, Work work) {
    if (!b.hasPatternOf(pattern)) {
      throw new IllegalArgumentException("B is not of the pattern that was analysed.");
    }
    SaddleEntries layout = entries;
    if (layout == null) {
      layout = SaddleEntries.of(gram, pattern, analysis);
      entries = layout;
    }
    double[] expected = expectedPivots(b);
    try {
      return factor(analysis, analysis.equals(safe), layout.with(b), expected, work);
    } catch (BreakdownException unstable) {
      SparseMatrix whole = SaddleEntries.assemble(gram, b);
      Analysis fallback = safe;
      if (fallback == null) {
        Graph graph = Graph.of(whole);
        fallback =
            Analysis.withOrder(
                graph, ColumnDelay.apply(graph, gram.rows(), analysis.order(), 1), work);
        safe = fallback;
      }
      return factor(fallback, true, whole, expected, work);
    }
  }

  private SaddleFactor factor(
      Analysis structure, boolean lastResort, SparseMatrix matrix, double[] expected, Work work) {

    AtomicInteger perturbations = new AtomicInteger();
    SymmetricElimination elimination =
        new SymmetricElimination(
            (column, pivot) -> {
              int unknown = structure.unknowns[column];
              double ratio = pivot / expected[unknown];
              boolean grown = unknown < gram.rows() && ratio > GROWTH;
              if (ratio > NEGLIGIBLE && (lastResort || !grown)) {
                return pivot;
              } else if (!lastResort) {
                throw new BreakdownException("unstable", unknown);
              }
              perturbations.incrementAndGet();
              return Math.max(REPLACEMENT, -ratio) * expected[unknown];
            });
    double[] values = Multifrontal.factor(structure, matrix, elimination, work);
    return new SaddleFactor(
        Triangles.symmetric(structure, values), gram.rows(), perturbations.get());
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
