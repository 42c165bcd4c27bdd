package dev.riesz.internal.hierarchical.bases;

import dev.riesz.api.Work;
import dev.riesz.linalg.internal.cluster.Clustering;
import dev.riesz.linalg.internal.cluster.Extent;
import dev.riesz.linalg.internal.factor.Cholesky;
import dev.riesz.linalg.internal.factor.PrunedSolver;
import dev.riesz.linalg.internal.lowrank.Slab;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/** The terms wₖ G⁻¹Bₖ in the clustered order, reached by solves that touch only what is asked. */
final class WeightedTerms {
  /** Wider solves are done in turns, which bounds their memory and their time between checks. */
  private static final int SOLVE_WIDTH = 64;

  private final List<SparseMatrix> terms;
  private final double[] weights;
  private final Cholesky gram;
  private final Clustering clustering;

  WeightedTerms(List<SparseMatrix> terms, double[] weights, Cholesky gram, Clustering clustering) {
    this.terms = terms;
    this.weights = weights;
    this.gram = gram;
    this.clustering = clustering;
  }

  int count() {
    return terms.size();
  }

  /** The columns that a block has, in every row. */
  Strip strip(Extent block, Work work) {
    int width = block.columns() * count();
    int[] start = new int[width + 1];
    BitSet touched = new BitSet();
    for (int c = 0; c < width; c++) {
      SparseMatrix term = terms.get(c % count());
      int j = clustering.columns().order()[block.column() + c / count()];
      start[c + 1] = start[c] + term.start()[j + 1] - term.start()[j];
      for (int p = term.start()[j]; p < term.start()[j + 1]; p++) {
        touched.set(term.index()[p]);
      }
    }
    int[] support = touched.stream().toArray();
    int[] index = new int[start[width]];
    double[] values = new double[index.length];
    for (int c = 0; c < width; c++) {
      SparseMatrix term = terms.get(c % count());
      int p = term.start()[clustering.columns().order()[block.column() + c / count()]];
      for (int at = start[c]; at < start[c + 1]; at++, p++) {
        index[at] = Arrays.binarySearch(support, term.index()[p]);
        values[at] = weights[c % count()] * term.values()[p];
      }
    }
    return new Strip(support, new SparseMatrix(support.length, width, start, index, values), work);
  }

  /** The columns of one cluster. Those of B are zero outside the support. */
  final class Strip implements BlockProducts {
    private final int[] support;
    private final SparseMatrix sources;
    private final Work work;

    private Strip(int[] support, SparseMatrix sources, Work work) {
      this.support = support;
      this.sources = sources;
      this.work = work;
    }

    @Override
    public List<Slab> times(List<Extent> blocks, Slab x) {
      double[] column = new double[support.length];
      return solve(
          blocks,
          x.columns(),
          j -> {
            sources.multiply(x.columns(j, 1).values(), column);
            return column;
          });
    }

    @Override
    public Slab transposedTimes(Extent block, Slab q) {
      Slab solved = new Slab(support.length, q.columns());
      gram.pruned(rowsOf(List.of(block)), support).solve(q.columns(), q.values(), solved.values());
      Slab product = new Slab(sources.columns(), q.columns());
      double[] column = new double[product.rows()];
      for (int j = 0; j < q.columns(); j++) {
        sources.multiplyTransposed(solved.columns(j, 1).values(), column);
        System.arraycopy(column, 0, product.values(), j * column.length, column.length);
      }
      return product;
    }

    /** Every entry of the blocks, by a solve for each column of each term. */
    List<Slab> entries(List<Extent> blocks) {
      double[] column = new double[support.length];
      return solve(
          blocks,
          sources.columns(),
          j -> {
            Arrays.fill(column, 0);
            for (int p = sources.start()[j]; p < sources.start()[j + 1]; p++) {
              column[sources.index()[p]] = sources.values()[p];
            }
            return column;
          });
    }

    private List<Slab> solve(List<Extent> blocks, int count, IntFunction<double[]> load) {
      int[] wanted = rowsOf(blocks);
      List<Slab> results = blocks.stream().map(block -> new Slab(block.rows(), count)).toList();
      PrunedSolver solver = gram.pruned(support, wanted);
      int turns = (count + SOLVE_WIDTH - 1) / SOLVE_WIDTH;
      int most = (count + turns - 1) / turns;
      double[] b = new double[support.length * most];
      double[] x = new double[wanted.length * most];
      for (int first = 0; first < count; first += most) {
        work.checkCancelled();
        int width = Math.min(most, count - first);
        for (int j = 0; j < width; j++) {
          System.arraycopy(load.apply(first + j), 0, b, j * support.length, support.length);
        }
        solver.solve(width, b, x);
        int at = 0;
        for (int j = first; j < first + width; j++) {
          for (Slab result : results) {
            System.arraycopy(x, at, result.values(), j * result.rows(), result.rows());
            at += result.rows();
          }
        }
      }
      return results;
    }

    private int[] rowsOf(List<Extent> blocks) {
      int[] order = clustering.rows().order();
      return blocks.stream()
          .flatMapToInt(block -> Arrays.stream(order, block.row(), block.row() + block.rows()))
          .toArray();
    }
  }
}
