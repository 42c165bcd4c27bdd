package dev.riesz.surrogates.internal.tribuo;

import java.util.Arrays;
import libsvm.svm;
import libsvm.svm_model;
import org.tribuo.common.libsvm.KernelType;
import org.tribuo.common.libsvm.SVMParameters;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.libsvm.LibSVMRegressionTrainer;
import org.tribuo.regression.libsvm.SVMRegressionType;

/** Runs Tribuo's ε-SVR trainer. Only {@link PrivateLibsvm} may load this class. */
public final class TribuoMachine implements SvrLearner.Machine {
  /** The error that costs nothing, in decades. */
  private static final double TUBE = 5e-4;

  /** The bound on a coefficient, over the largest target. It also bounds the time. */
  private static final double COST = 30;

  /** Silences the private copy of libsvm. */
  public TribuoMachine() {
    svm.svm_set_print_string_function(line -> {});
  }

  @Override
  public double[] fit(double[][] inputs, double[] targets, double gamma, long seed) {
    double largest = Arrays.stream(targets).map(Math::abs).max().orElseThrow();
    var parameters =
        new SVMParameters<Regressor>(
            new SVMRegressionType(SVMRegressionType.SVMMode.EPSILON_SVR), KernelType.RBF);
    parameters.setGamma(gamma);
    // Tribuo's setters log a warning for a cost in regression, and have nothing for the rest.
    parameters.getParameters().C = COST * Math.max(largest, TUBE);
    parameters.getParameters().p = TUBE;
    parameters.getParameters().eps = Math.max(TUBE, 1e-3 * largest);
    double[][] rows =
        Arrays.stream(targets).mapToObj(y -> new double[] {y}).toArray(double[][]::new);
    svm_model model =
        new LibSVMRegressionTrainer(parameters, false, seed)
            .train(Datasets.of(inputs, rows))
            .getInnerModels()
            .get(0);
    double[] coefficients = new double[inputs.length + 1];
    for (int i = 0; i < model.l; i++) {
      coefficients[model.sv_indices[i] - 1] = model.sv_coef[0][i];
    }
    coefficients[inputs.length] = -model.rho[0];
    return coefficients;
  }
}
