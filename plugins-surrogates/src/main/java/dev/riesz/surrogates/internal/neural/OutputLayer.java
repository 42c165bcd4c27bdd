package dev.riesz.surrogates.internal.neural;

import dev.riesz.surrogates.internal.dense.Svd;
import dev.riesz.surrogates.internal.dense.Vectors;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The best last layer for fixed hidden layers. That is a linear problem, and solving it gains what
 * thousands more epochs would.
 */
final class OutputLayer {
  private OutputLayer() {}

  /** Ridge regression, with the penalty that does best when each example in turn is left out. */
  static double[][] fit(Network network, double[][] inputs, double[][] targets) {
    int last = network.layers().length - 1;
    int size = network.layers()[last].length;
    double[][] features = new double[inputs.length][];
    for (int i = 0; i < inputs.length; i++) {
      features[i] = Arrays.copyOf(network.activations(inputs[i])[last], size);
      features[i][size - 1] = 1;
    }
    Svd svd = Svd.of(new DMatrixRMaj(features));
    DMatrixRMaj projected = CommonOps_DDRM.multTransA(svd.u(), new DMatrixRMaj(targets), null);
    double best = 0;
    double bestError = Double.POSITIVE_INFINITY;
    for (double penalty = 1e-2; penalty > 1e-11; penalty /= 10) {
      double error = leaveOneOutError(svd, projected, targets, penalty);
      if (best == 0 || error < bestError) {
        best = penalty;
        bestError = error;
      }
    }
    double[][] weights = new double[size][targets[0].length];
    for (int k = 0; k < svd.values().length; k++) {
      double gain = svd.values()[k] / (svd.values()[k] * svd.values()[k] + best);
      double[] row = CommonOps_DDRM.extractRow(projected, k, null).data;
      for (int i = 0; i < size; i++) {
        Vectors.addScaled(gain * svd.vt().get(k, i), row, weights[i]);
      }
    }
    return weights;
  }

  /** The mean length of the errors, so that the extrapolated corners do not decide alone. */
  private static double leaveOneOutError(
      Svd svd, DMatrixRMaj projected, double[][] targets, double penalty) {
    double total = 0;
    for (int i = 0; i < targets.length; i++) {
      double[] error = targets[i].clone();
      double leverage = 0;
      for (int k = 0; k < svd.values().length; k++) {
        double square = svd.values()[k] * svd.values()[k];
        double share = svd.u().get(i, k) * square / (square + penalty);
        leverage += share * svd.u().get(i, k);
        for (int j = 0; j < error.length; j++) {
          error[j] -= share * projected.get(k, j);
        }
      }
      total += Vectors.norm(error) / Math.abs(1 - leverage);
    }
    return total / targets.length;
  }
}
