package dev.riesz.linalg.internal.lowrank;

import dev.riesz.api.NumericalException;
import dev.riesz.linalg.internal.kernel.Dense;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * A dense matrix, stored by columns.
 *
 * @param rows the height
 * @param columns the width
 * @param values the entries
 */
public record Slab(int rows, int columns, double[] values) {
  /** A zero matrix. */
  public Slab(int rows, int columns) {
    this(rows, columns, new double[Math.multiplyExact(rows, columns)]);
  }

  /** Independent entries of mean 0 and variance 1. */
  public static Slab random(int rows, int columns, SplittableRandom random) {
    Slab result = new Slab(rows, columns);
    double bound = Math.sqrt(3);
    Arrays.setAll(result.values, i -> random.nextDouble(-bound, bound));
    return result;
  }

  /** The transpose of an EJML matrix, sharing its entries. */
  public static Slab transposeOf(DMatrixRMaj matrix) {
    return new Slab(matrix.numCols, matrix.numRows, matrix.data);
  }

  /** A copy for EJML. */
  public DMatrixRMaj toEjml() {
    return DMatrixRMaj.wrap(rows, columns, transpose().values);
  }

  /** An independent copy. */
  public Slab copy() {
    return new Slab(rows, columns, values.clone());
  }

  /** Aᵀ. */
  public Slab transpose() {
    Slab result = new Slab(columns, rows);
    Dense.transpose(rows, columns, values, 0, rows, result.values, 0, columns);
    return result;
  }

  /** A copy of some consecutive rows. */
  public Slab rows(int from, int count) {
    Slab result = new Slab(count, columns);
    for (int j = 0; j < columns; j++) {
      System.arraycopy(values, j * rows + from, result.values, j * count, count);
    }
    return result;
  }

  /** A copy of some consecutive columns. */
  public Slab columns(int from, int count) {
    return new Slab(rows, count, Arrays.copyOfRange(values, from * rows, (from + count) * rows));
  }

  /** A B. */
  public Slab times(Slab b) {
    return product(false, false, rows, b.columns, columns, b);
  }

  /** A Bᵀ. */
  public Slab timesTransposed(Slab b) {
    return product(false, true, rows, b.rows, columns, b);
  }

  /** Aᵀ B. */
  public Slab transposedTimes(Slab b) {
    return product(true, false, columns, b.columns, rows, b);
  }

  /** The Frobenius norm. */
  public double norm() {
    return Dense.norm(rows * columns, values, 0);
  }

  /** The largest singular values, descending and padded with zeros. */
  public double[] singularValues(int count) {
    double[] largest = new double[count];
    if (rows == 0 || columns == 0) {
      return largest;
    }
    var svd = DecompositionFactory_DDRM.svd(columns, rows, false, false, true);
    if (!svd.decompose(DMatrixRMaj.wrap(columns, rows, values.clone()))) {
      throw new NumericalException(
          "The SVD of a block of W failed. Rescale the matrices, or set online.operator = \"factored\".");
    }
    double[] all = Arrays.copyOf(svd.getSingularValues(), svd.numberOfSingularValues());
    Arrays.sort(all);
    for (int i = 0; i < Math.min(count, all.length); i++) {
      largest[i] = all[all.length - 1 - i];
    }
    return largest;
  }

  private Slab product(boolean flipA, boolean flipB, int m, int n, int k, Slab b) {
    Slab c = new Slab(m, n);
    if (m > 0 && n > 0 && k > 0) {
      Dense.gemm(flipA, flipB, m, n, k, 1, values, 0, rows, b.values, 0, b.rows, 1, c.values, 0, m);
    }
    return c;
  }
}
