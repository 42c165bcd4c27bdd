package dev.riesz.examples.benchmark;

import dev.riesz.api.Parameters;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;

/**
 * The terms of B(μ) laid out on one pattern, so that forming it is a few vector sums.
 *
 * @param pattern the union of the terms' patterns
 * @param terms each term's values in that pattern
 */
record AffineEntries(AffineSum<DMatrixSparseCSC> operator, SparseMatrix pattern, double[][] terms) {
  static AffineEntries of(AffineSum<DMatrixSparseCSC> operator) {
    DMatrixSparseCSC union = operator.terms().get(0).value();
    for (AffineSum.Term<DMatrixSparseCSC> term : operator.terms()) {
      union = CommonOps_DSCC.add(1, union, 1, term.value(), null, null, null);
    }
    SparseMatrix pattern = SparseMatrix.copyOf(union);
    double[][] terms = new double[operator.terms().size()][pattern.entries()];
    for (int k = 0; k < terms.length; k++) {
      SparseMatrix term = SparseMatrix.copyOf(operator.terms().get(k).value());
      for (int j = 0; j < pattern.columns(); j++) {
        for (int p = pattern.start()[j]; p < pattern.start()[j + 1]; p++) {
          terms[k][p] = term.get(pattern.index()[p], j);
        }
      }
    }
    return new AffineEntries(operator, pattern, terms);
  }

  SparseMatrix at(Parameters mu) {
    double[] values = new double[pattern.entries()];
    double[] thetas = operator.thetas(mu);
    for (int k = 0; k < terms.length; k++) {
      Dense.axpy(thetas[k], terms[k], values);
    }
    return pattern.withValues(values);
  }

  /** Whether every term is symmetric up to rounding. */
  boolean symmetric() {
    for (double[] term : terms) {
      SparseMatrix mirror = pattern.withValues(term).transpose();
      if (!Arrays.equals(mirror.start(), pattern.start())
          || !Arrays.equals(mirror.index(), pattern.index())) {
        return false;
      }
      Dense.axpy(-1, term, mirror.values());
      if (Dense.norm(mirror.values()) > 1e-14 * Dense.norm(term)) {
        return false;
      }
    }
    return true;
  }
}
