package dev.riesz.surrogates.internal.factors;

import dev.riesz.surrogates.internal.dense.PivotedRows;
import dev.riesz.surrogates.internal.dense.Svd;
import dev.riesz.surrogates.internal.dense.Vectors;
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
  /** The leading terms of a matrix, which is overwritten, down to values well below the floor. */
  public static List<Triplet> of(DMatrixRMaj matrix, double floor) {
    PivotedRows factor = new PivotedRows(matrix, floor);
    while (factor.hasNext() && factor.remainder() > floor) {
      factor.step();
    }
    Svd svd = Svd.of(factor.left());
    DMatrixRMaj vt = CommonOps_DDRM.mult(svd.vt(), factor.right(), null);
    List<Triplet> triplets = new ArrayList<>();
    for (int k = 0; k < svd.values().length; k++) {
      triplets.add(
          new Triplet(
              svd.values()[k],
              CommonOps_DDRM.extractColumn(svd.u(), k, null).data,
              CommonOps_DDRM.extractRow(vt, k, null).data));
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

  /** 1 for the same vectors, −1 for their negatives, and 0 for unrelated ones. */
  double overlap(Triplet other) {
    return (Vectors.dot(left, other.left) + Vectors.dot(right, other.right)) / 2;
  }
}
