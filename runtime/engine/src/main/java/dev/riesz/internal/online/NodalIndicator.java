package dev.riesz.internal.online;

import dev.riesz.api.Parameters;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.Problem;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;

/** A local error indicator for a problem that has matrices and no elements. */
final class NodalIndicator {
  private NodalIndicator() {}

  /**
   * Shares rᵀGr out among the trial functions, each test function's part going to those that B
   * couples it with, and returns the square roots.
   */
  static double[] of(Problem problem, Parameters mu, double[] representative) {
    double[] energy = energy(problem.cells().normAt(mu).gram(), representative);
    List<DMatrixSparseCSC> terms =
        problem.operator().terms().stream().map(AffineSum.Term::value).toList();
    double[] coupling = new double[energy.length];
    for (DMatrixSparseCSC term : terms) {
      for (int k = 0; k < term.col_idx[term.numCols]; k++) {
        coupling[term.nz_rows[k]] += Math.abs(term.nz_values[k]);
      }
    }
    double[] shares = new double[terms.get(0).numCols];
    for (DMatrixSparseCSC term : terms) {
      for (int j = 0; j < shares.length; j++) {
        for (int k = term.col_idx[j]; k < term.col_idx[j + 1]; k++) {
          int i = term.nz_rows[k];
          shares[j] += coupling[i] > 0 ? energy[i] * Math.abs(term.nz_values[k]) / coupling[i] : 0;
        }
      }
    }
    return Arrays.stream(shares).map(share -> Math.sqrt(Math.max(0, share))).toArray();
  }

  /**
   * Splits rᵀGr by test function. Unlike rᵢ(Gr)ᵢ, this split of a gradient norm sees only
   * differences between neighbours, so a smooth part of r does not count as error.
   */
  private static double[] energy(DMatrixSparseCSC gram, double[] r) {
    double[] energy = new double[r.length];
    for (int i = 0; i < r.length; i++) {
      for (int k = gram.col_idx[i]; k < gram.col_idx[i + 1]; k++) {
        double step = r[gram.nz_rows[k]] - r[i];
        energy[i] += gram.nz_values[k] * (r[i] * r[i] - step * step / 2);
      }
    }
    return energy;
  }
}
