package dev.riesz.surrogates.internal.dense;

import dev.riesz.api.NumericalException;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * A thin singular value decomposition {@code u · diag(values) · vt}.
 *
 * @param u a column per value
 * @param values descending
 * @param vt a row per value
 */
public record Svd(DMatrixRMaj u, double[] values, DMatrixRMaj vt) {
  /** Decomposes a matrix, which may be overwritten. */
  public static Svd of(DMatrixRMaj matrix) {
    if (matrix.getNumElements() == 0) {
      return new Svd(
          new DMatrixRMaj(matrix.numRows, 0), new double[0], new DMatrixRMaj(0, matrix.numCols));
    }
    var svd = decompose(matrix, true);
    int count = svd.numberOfSingularValues();
    DMatrixRMaj u = svd.getU(null, false);
    DMatrixRMaj vt = svd.getV(null, true);
    double[] values = Arrays.copyOf(svd.getSingularValues(), count);
    SingularOps_DDRM.descendingOrder(u, false, values, count, vt, true);
    return new Svd(u, values, vt);
  }

  /** The largest singular values, descending and padded with zeros. May overwrite the matrix. */
  public static double[] largestValues(DMatrixRMaj matrix, int count) {
    double[] largest = new double[count];
    if (matrix.getNumElements() > 0) {
      var svd = decompose(matrix, false);
      double[] all = Arrays.copyOf(svd.getSingularValues(), svd.numberOfSingularValues());
      Arrays.sort(all);
      for (int i = 0; i < Math.min(count, all.length); i++) {
        largest[i] = all[all.length - 1 - i];
      }
    }
    return largest;
  }

  /** The usual estimate for the Golub-Reinsch algorithm, with or without thin vectors. */
  public static long flops(int rows, int columns, boolean vectors) {
    long large = Math.max(rows, columns);
    long small = Math.min(rows, columns);
    return small * small * (vectors ? 14 * large + 8 * small : 4 * large - 4 * small / 3);
  }

  /** How many values reach a threshold. */
  public int rank(double threshold) {
    int rank = 0;
    while (rank < values.length && values[rank] >= threshold) {
      rank++;
    }
    return rank;
  }

  /** The first columns of u, each times its value. */
  public DMatrixRMaj scaledLeft(int rank) {
    DMatrixRMaj left = new DMatrixRMaj(u.numRows, rank);
    for (int row = 0; row < u.numRows; row++) {
      for (int k = 0; k < rank; k++) {
        left.unsafe_set(row, k, u.unsafe_get(row, k) * values[k]);
      }
    }
    return left;
  }

  /** The first rows of vt. */
  public DMatrixRMaj right(int rank) {
    return DMatrixRMaj.wrap(rank, vt.numCols, Arrays.copyOf(vt.data, rank * vt.numCols));
  }

  private static SingularValueDecomposition_F64<DMatrixRMaj> decompose(
      DMatrixRMaj matrix, boolean vectors) {
    var svd = DecompositionFactory_DDRM.svd(matrix.numRows, matrix.numCols, vectors, vectors, true);
    if (MatrixFeatures_DDRM.hasUncountable(matrix) || !svd.decompose(matrix)) {
      throw new NumericalException(
          "The SVD of a block failed. Check the problem's matrices for huge or non-finite entries.");
    }
    return svd;
  }
}
