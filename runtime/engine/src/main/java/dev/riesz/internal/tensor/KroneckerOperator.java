package dev.riesz.internal.tensor;

import dev.riesz.api.Work;
import dev.riesz.api.problem.TensorAxis;
import dev.riesz.internal.algebra.AffineMatrix;
import dev.riesz.internal.algebra.Products;
import dev.riesz.internal.algebra.Vectors;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.kernel.Pool;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * B(μ) as a short sum of Kronecker products, where the terms have that form to rounding. It stays
 * in the cache, and needs no pass over the terms for a new μ.
 */
public final class KroneckerOperator {
  private static final int MOST_TERMS = 16;

  /** The lines of the grid that share one pass over an inner factor. */
  private static final int LINES = 4;

  /** The mean error of a row against its size. The true residual relies on this being rounding. */
  private static final double ROUNDING = 2e-15;

  private final List<SparseMatrix> inner;
  private final List<SparseMatrix> innerTransposed;
  private final List<AffineMatrix> outer;
  private final int rows;
  private final int columns;
  private final Pool<double[]> scratch;

  private KroneckerOperator(KroneckerFactors factors, int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    inner = factors.inner();
    innerTransposed = inner.stream().map(SparseMatrix::transpose).toList();
    outer = IntStream.range(0, inner.size()).mapToObj(factors::outer).toList();
    int length = inner.get(0).rows();
    scratch = new Pool<>(() -> new double[LINES * length]);
  }

  /** Nothing unless it reproduces every term. */
  public static Optional<KroneckerOperator> of(
      AffineMatrix operator, List<TensorAxis> axes, Work work) {
    SparseMatrix pattern = operator.pattern();
    if (axes.size() < 2 || operator.terms().size() > MOST_TERMS) {
      return Optional.empty();
    }
    int outerRows = axes.get(0).testMass().numRows;
    int outerColumns = axes.get(0).trialMass().numRows;
    if (Math.min(outerRows, outerColumns) < 1
        || pattern.rows() % outerRows != 0
        || pattern.columns() % outerColumns != 0) {
      return Optional.empty();
    }
    return KroneckerFactors.of(operator, outerRows, outerColumns, work)
        .filter(factors -> !factors.inner().isEmpty())
        .map(factors -> new KroneckerOperator(factors, pattern.rows(), pattern.columns()))
        .filter(
            found ->
                IntStream.range(0, operator.terms().size())
                    .allMatch(k -> found.reproduces(operator.terms(), k)));
  }

  public Products at(double[] thetas) {
    List<SparseMatrix> sums = outer.stream().map(terms -> terms.at(thetas)).toList();
    return new Products(
        rows, columns, (x, y) -> multiply(sums, x, y), (x, y) -> multiplyTransposed(sums, x, y));
  }

  private void multiply(List<SparseMatrix> sums, double[] x, double[] y) {
    double[] lines = scratch.take();
    Arrays.fill(y, 0, rows, 0);
    int length = inner.get(0).rows();
    for (int first = 0; first < sums.get(0).columns(); first += LINES) {
      int count = Math.min(LINES, sums.get(0).columns() - first);
      for (int r = 0; r < sums.size(); r++) {
        SparseMatrix sum = sums.get(r);
        Arrays.fill(lines, 0);
        addTransposed(innerTransposed.get(r), count, x, first * inner.get(r).columns(), lines, 0);
        for (int j = 0; j < count; j++) {
          for (int p = sum.start()[first + j]; p < sum.start()[first + j + 1]; p++) {
            Dense.axpy(length, sum.values()[p], lines, j * length, y, sum.index()[p] * length);
          }
        }
      }
    }
    scratch.give(lines);
  }

  private void multiplyTransposed(List<SparseMatrix> sums, double[] x, double[] y) {
    double[] lines = scratch.take();
    Arrays.fill(y, 0, columns, 0);
    int length = inner.get(0).rows();
    for (int first = 0; first < sums.get(0).columns(); first += LINES) {
      int count = Math.min(LINES, sums.get(0).columns() - first);
      for (int r = 0; r < sums.size(); r++) {
        SparseMatrix sum = sums.get(r);
        Arrays.fill(lines, 0);
        for (int j = 0; j < count; j++) {
          for (int p = sum.start()[first + j]; p < sum.start()[first + j + 1]; p++) {
            Dense.axpy(length, sum.values()[p], x, sum.index()[p] * length, lines, j * length);
          }
        }
        addTransposed(inner.get(r), count, lines, 0, y, first * inner.get(r).columns());
      }
    }
    scratch.give(lines);
  }

  /** Adds Aᵀ times each of up to {@link #LINES} consecutive vectors in x to those in y. */
  private static void addTransposed(
      SparseMatrix matrix, int count, double[] x, int from, double[] y, int to) {
    int[] start = matrix.start();
    int[] index = matrix.index();
    double[] values = matrix.values();
    // Missing lines repeat the last one, and store the same result again.
    int line1 = Math.min(1, count - 1);
    int line2 = Math.min(2, count - 1);
    int line3 = count - 1;
    int in = matrix.rows();
    int out = matrix.columns();
    int p = 0;
    for (int j = 0; j < out; j++) {
      double sum0 = y[to + j];
      double sum1 = y[to + j + line1 * out];
      double sum2 = y[to + j + line2 * out];
      double sum3 = y[to + j + line3 * out];
      for (int end = start[j + 1]; p < end; p++) {
        int at = from + index[p];
        sum0 += values[p] * x[at];
        sum1 += values[p] * x[at + line1 * in];
        sum2 += values[p] * x[at + line2 * in];
        sum3 += values[p] * x[at + line3 * in];
      }
      y[to + j] = sum0;
      y[to + j + line1 * out] = sum1;
      y[to + j + line2 * out] = sum2;
      y[to + j + line3 * out] = sum3;
    }
  }

  private boolean reproduces(List<SparseMatrix> terms, int k) {
    double[] unit = new double[terms.size()];
    unit[k] = 1;
    double[] x = Vectors.random(columns, 6);
    double[] gap = new double[rows];
    double[] size = new double[rows];
    at(unit).forward().apply(x, gap);
    SparseMatrix term = terms.get(k);
    for (int j = 0; j < columns; j++) {
      for (int p = term.start()[j]; p < term.start()[j + 1]; p++) {
        gap[term.index()[p]] -= term.values()[p] * x[j];
        size[term.index()[p]] += Math.abs(term.values()[p]);
      }
    }
    // A boundary term has empty rows, where a shared Y leaves the rounding of the other rows.
    double largest = Arrays.stream(size).max().orElse(0);
    Arrays.setAll(gap, i -> gap[i] == 0 ? 0 : gap[i] / (size[i] > 0 ? size[i] : largest));
    return Dense.norm(gap) <= ROUNDING * Math.sqrt(rows);
  }
}
