package dev.riesz.internal.precondition;

import dev.riesz.api.Work;
import dev.riesz.internal.system.AffineMatrix;
import dev.riesz.internal.work.Memory;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.stream.IntStream;

/**
 * Sparse stand-ins Tₖ for G⁻¹Bₖ. With I the rows where column j of any term has an entry, column j
 * of Tₖ is G[I,I]⁻¹ Bₖ[I,j].
 */
final class LocalTestFunctions {
  private static final int COLUMNS_PER_TASK = 512;

  /** A longer column, as from a global constraint, is only scaled by the diagonal of G. */
  private static final int LONGEST_COLUMN = 1500;

  private final SparseMatrix pattern;
  private final double[][] values;
  private final double[][] columnNorms;

  LocalTestFunctions(SparseMatrix gram, AffineMatrix operator, Work work) {
    pattern = operator.pattern();
    int terms = operator.terms().size();
    Memory.require(8.0 * terms * pattern.entries(), "The local preconditioner");
    values = new double[terms][];
    columnNorms = new double[terms][pattern.columns()];
    for (int k = 0; k < terms; k++) {
      double[] unit = new double[terms];
      unit[k] = 1;
      values[k] = operator.at(unit).values();
    }
    work.parallel(
        (pattern.columns() + COLUMNS_PER_TASK - 1) / COLUMNS_PER_TASK,
        task ->
            solveColumns(
                gram,
                task * COLUMNS_PER_TASK,
                Math.min(pattern.columns(), (task + 1) * COLUMNS_PER_TASK),
                work));
  }

  /**
   * Σ θₖ Tₖ, where in each column term k is raised to at least {@code floors[k]} times the largest
   * term. For diffusion, that acts as ε = max(ε, c h |β|).
   */
  SparseMatrix at(double[] thetas, double[] floors) {
    double[] sum = new double[pattern.entries()];
    for (int j = 0; j < pattern.columns(); j++) {
      double largest = largest(thetas, j);
      int start = pattern.start()[j];
      for (int k = 0; k < thetas.length; k++) {
        if (columnNorms[k][j] > 0 && largest > 0) {
          double weight = Math.max(Math.abs(thetas[k]) / largest, floors[k] / columnNorms[k][j]);
          Dense.axpy(
              pattern.start()[j + 1] - start,
              Math.copySign(weight, thetas[k]),
              values[k],
              start,
              sum,
              start);
        }
      }
    }
    return pattern.withValues(sum);
  }

  /** The size of one term against the largest, averaged over the columns. */
  double share(double[] thetas, int term) {
    return IntStream.range(0, pattern.columns())
        .mapToDouble(
            j ->
                Math.abs(thetas[term])
                    * columnNorms[term][j]
                    / Math.max(largest(thetas, j), Double.MIN_NORMAL))
        .average()
        .orElse(0);
  }

  private double largest(double[] thetas, int column) {
    double largest = 0;
    for (int k = 0; k < thetas.length; k++) {
      largest = Math.max(largest, Math.abs(thetas[k]) * columnNorms[k][column]);
    }
    return largest;
  }

  private void solveColumns(SparseMatrix gram, int from, int to, Work work) {
    double[] factored = new double[0];
    double[] factor = factored;
    for (int j = from; j < to; j++) {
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
      for (int k = 0; k < values.length; k++) {
        if (size <= LONGEST_COLUMN) {
          substitute(factor, size, values[k], start);
        } else {
          for (int p = start; p < start + size; p++) {
            values[k][p] /= gram.get(pattern.index()[p], pattern.index()[p]);
          }
        }
        columnNorms[k][j] = Dense.norm(size, values[k], start);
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

  private static void substitute(double[] factor, int size, double[] x, int offset) {
    for (int i = 0; i < size; i++) {
      x[offset + i] =
          (x[offset + i] - Dense.dot(i, factor, i * size, x, offset)) / factor[i * size + i];
    }
    for (int i = size - 1; i >= 0; i--) {
      x[offset + i] /= factor[i * size + i];
      Dense.axpy(i, -x[offset + i], factor, i * size, x, offset);
    }
  }
}
