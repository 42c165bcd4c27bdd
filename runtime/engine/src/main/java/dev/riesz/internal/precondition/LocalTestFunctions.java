package dev.riesz.internal.precondition;

import dev.riesz.api.Work;
import dev.riesz.internal.algebra.AffineMatrix;
import dev.riesz.internal.work.Memory;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Sparse stand-ins Tₖ for G⁻¹Bₖ. With I the rows where column j of any term has an entry, column j
 * of Tₖ is G[I,I]⁻¹ Bₖ[I,j].
 */
final class LocalTestFunctions {
  private static final int COLUMNS_PER_TASK = 512;

  /** A longer column, as from a global constraint, is only scaled by the diagonal of G. */
  private static final int LONGEST_COLUMN = 1500;

  private final SparseMatrix pattern;

  /** For each column, the terms that have entries in it. */
  private final List<List<Piece>> columns;

  /** One column of one Tₖ, in the rows of the pattern. */
  private record Piece(int term, double[] values, double norm) {}

  LocalTestFunctions(SparseMatrix gram, AffineMatrix operator, Work work) {
    pattern = operator.pattern();
    Memory.require(
        8.0 * operator.terms().stream().mapToDouble(SparseMatrix::entries).sum(),
        "The local preconditioner");
    columns = Stream.<List<Piece>>generate(ArrayList::new).limit(pattern.columns()).toList();
    work.parallel(
        (pattern.columns() + COLUMNS_PER_TASK - 1) / COLUMNS_PER_TASK,
        task -> solveColumns(gram, operator.terms(), task * COLUMNS_PER_TASK, work));
  }

  /**
   * Σ θₖ Tₖ, where in each column term k is raised to at least {@code floors[k]} times the largest
   * term. For diffusion, that acts as ε = max(ε, c h |β|).
   */
  SparseMatrix at(double[] thetas, double[] floors) {
    double[] sum = new double[pattern.entries()];
    for (int j = 0; j < pattern.columns(); j++) {
      double largest = largest(thetas, j);
      for (Piece piece : columns.get(j)) {
        double theta = thetas[piece.term()];
        double weight = Math.max(Math.abs(theta) / largest, floors[piece.term()] / piece.norm());
        Dense.axpy(
            piece.values().length,
            Math.copySign(weight, theta),
            piece.values(),
            0,
            sum,
            pattern.start()[j]);
      }
    }
    return pattern.withValues(sum);
  }

  /** The size of each term against the largest, averaged over the columns. */
  double[] shares(double[] thetas) {
    double[] shares = new double[thetas.length];
    for (int j = 0; j < pattern.columns(); j++) {
      double largest = largest(thetas, j);
      for (Piece piece : columns.get(j)) {
        shares[piece.term()] +=
            Math.abs(thetas[piece.term()]) * piece.norm() / largest / pattern.columns();
      }
    }
    return shares;
  }

  private double largest(double[] thetas, int column) {
    double largest = Double.MIN_NORMAL;
    for (Piece piece : columns.get(column)) {
      largest = Math.max(largest, Math.abs(thetas[piece.term()]) * piece.norm());
    }
    return largest;
  }

  private void solveColumns(SparseMatrix gram, List<SparseMatrix> terms, int from, Work work) {
    double[] factored = new double[0];
    double[] factor = factored;
    for (int j = from; j < Math.min(pattern.columns(), from + COLUMNS_PER_TASK); j++) {
      work.checkCancelled();
      int start = pattern.start()[j];
      int size = pattern.start()[j + 1] - start;
      if (size <= LONGEST_COLUMN) {
        // On a uniform mesh most columns repeat their neighbour's matrix.
        double[] local = submatrix(gram, start, size);
        if (!nearlyEqual(local, factored)) {
          factored = local;
          factor = cholesky(local.clone(), size);
        }
      }
      for (int k = 0; k < terms.size(); k++) {
        SparseMatrix term = terms.get(k);
        if (term.start()[j] == term.start()[j + 1]) {
          continue;
        }
        double[] values = new double[size];
        for (int i = 0; i < size; i++) {
          int row = pattern.index()[start + i];
          values[i] = term.get(row, j) / (size <= LONGEST_COLUMN ? 1 : gram.get(row, row));
        }
        if (size <= LONGEST_COLUMN) {
          substitute(factor, size, values);
        }
        double norm = Dense.norm(values);
        if (norm > 0) {
          columns.get(j).add(new Piece(k, values, norm));
        }
      }
    }
  }

  private double[] submatrix(SparseMatrix gram, int start, int size) {
    int[] rows = pattern.index();
    double[] local = new double[size * size];
    for (int a = 0; a < size; a++) {
      int b = 0;
      for (int p = gram.start()[rows[start + a]];
          p < gram.start()[rows[start + a] + 1] && b <= a;
          p++) {
        while (b < a && rows[start + b] < gram.index()[p]) {
          b++;
        }
        if (rows[start + b] == gram.index()[p]) {
          local[a * size + b++] = gram.values()[p];
        }
      }
    }
    return local;
  }

  private static boolean nearlyEqual(double[] a, double[] b) {
    if (a.length != b.length) {
      return false;
    }
    for (int i = 0; i < a.length; i++) {
      if (Math.abs(a[i] - b[i]) > 1e-9 * a[0]) {
        return false;
      }
    }
    return true;
  }

  /** In place, on the lower triangle by rows. */
  private static double[] cholesky(double[] a, int size) {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        double rest = a[i * size + j] - Dense.dot(j, a, i * size, a, j * size);
        a[i * size + j] =
            j < i ? rest / a[j * size + j] : Math.sqrt(Math.max(rest, 1e-15 * a[i * size + i]));
      }
    }
    return a;
  }

  private static void substitute(double[] factor, int size, double[] x) {
    for (int i = 0; i < size; i++) {
      x[i] = (x[i] - Dense.dot(i, factor, i * size, x, 0)) / factor[i * size + i];
    }
    for (int i = size - 1; i >= 0; i--) {
      x[i] /= factor[i * size + i];
      Dense.axpy(i, -x[i], factor, i * size, x, 0);
    }
  }
}
