package dev.riesz.surrogates.internal.tribuo;

import dev.riesz.api.Work;
import dev.riesz.surrogates.internal.bytes.Packer;
import dev.riesz.surrogates.internal.bytes.Unpacker;
import dev.riesz.surrogates.internal.dense.Vectors;
import dev.riesz.surrogates.internal.learning.Learner;
import dev.riesz.surrogates.internal.learning.Regression;
import java.util.Arrays;

/** Support vector regression with a Gaussian kernel, whose width follows the samples' spacing. */
public final class SvrLearner implements Learner {
  /** The kernel's standard deviation, in spacings. */
  private static final double WIDTH = 2;

  /** Fits one output. Public, because its implementation lives in another class loader. */
  public interface Machine {
    /** The coefficient of each point's kernel, and then the constant. */
    double[] fit(double[][] inputs, double[] targets, double gamma, long seed);
  }

  SvrLearner() {}

  /** Libsvm cannot be cancelled within one output, which takes seconds from about 500 rows. */
  @Override
  public int mostSamples() {
    return 300;
  }

  @Override
  public Regression fit(double[][] inputs, double[][] targets, long seed, Work work) {
    double width = WIDTH * 2 * Math.pow(inputs.length, -1.0 / inputs[0].length);
    double gamma = 1 / (2 * width * width);
    double[][] coefficients = new double[targets[0].length][];
    for (int k = 0; k < coefficients.length; k++) {
      work.checkCancelled();
      int output = k;
      double[] column = Arrays.stream(targets).mapToDouble(row -> row[output]).toArray();
      coefficients[k] = PrivateLibsvm.MACHINE.fit(inputs, column, gamma, seed);
    }
    return new Kernels(gamma, inputs, coefficients);
  }

  @Override
  public Regression read(Unpacker in, int inputs, int outputs) {
    double gamma = in.vector(1)[0];
    double[][] centres = in.matrix(inputs);
    double[][] coefficients = in.matrix(centres.length + 1);
    in.require(gamma > 0 && coefficients.length == outputs);
    return new Kernels(gamma, centres, coefficients);
  }

  private record Kernels(double gamma, double[][] centres, double[][] coefficients)
      implements Regression {
    @Override
    public double[] predict(double[] inputs) {
      double[] basis = new double[centres.length + 1];
      for (int i = 0; i < centres.length; i++) {
        basis[i] = Math.exp(-gamma * Vectors.squaredDistance(inputs, centres[i]));
      }
      basis[centres.length] = 1;
      return Arrays.stream(coefficients).mapToDouble(row -> Vectors.dot(row, basis)).toArray();
    }

    @Override
    public void write(Packer out) {
      out.vector(gamma).matrix(centres).matrix(coefficients);
    }
  }
}
