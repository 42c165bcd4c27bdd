package dev.riesz.surrogates.internal.factors;

import dev.riesz.surrogates.internal.dense.Svd;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * One term {@code value · left · rightᵀ} of a singular value decomposition.
 *
 * @param value the singular value
 * @param left its left vector
 * @param right its right vector
 */
public record Triplet(double value, double[] left, double[] right) {
  /** All the terms of a matrix, descending. The matrix may be overwritten. */
  public static List<Triplet> of(DMatrixRMaj matrix) {
    Svd svd = Svd.of(matrix);
    List<Triplet> triplets = new ArrayList<>();
    for (int k = 0; k < svd.values().length; k++) {
      triplets.add(
          new Triplet(
              svd.values()[k],
              CommonOps_DDRM.extractColumn(svd.u(), k, null).data,
              CommonOps_DDRM.extractRow(svd.vt(), k, null).data));
    }
    return triplets;
  }

  /** The value, the left vector and the right vector in one row. */
  double[] packed() {
    double[] row = new double[1 + left.length + right.length];
    row[0] = value;
    System.arraycopy(left, 0, row, 1, left.length);
    System.arraycopy(right, 0, row, 1 + left.length, right.length);
    return row;
  }
}
