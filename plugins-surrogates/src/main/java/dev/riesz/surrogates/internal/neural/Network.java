package dev.riesz.surrogates.internal.neural;

import dev.riesz.surrogates.internal.bytes.Packer;
import dev.riesz.surrogates.internal.bytes.Unpacker;
import dev.riesz.surrogates.internal.dense.Vectors;
import dev.riesz.surrogates.internal.learning.Regression;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Dense layers with tanh between them.
 *
 * @param layers for each layer a row of weights per input, and then the row of biases
 * @param curve the mean squared error after each epoch
 */
record Network(double[][][] layers, double[] curve) implements Regression {
  /** Glorot's weights, but steeper in the first layer, so that its bends cover the box. */
  static double[][][] randomLayers(int[] sizes, SplittableRandom random) {
    double[][][] layers = new double[sizes.length - 1][][];
    for (int l = 0; l < layers.length; l++) {
      double bound = l == 0 ? 3.0 / sizes[0] : Math.sqrt(6.0 / (sizes[l] + sizes[l + 1]));
      int outputs = sizes[l + 1];
      layers[l] = new double[sizes[l] + 1][];
      Arrays.setAll(layers[l], i -> random.doubles(outputs, -bound, bound).toArray());
    }
    return layers;
  }

  static Network read(Unpacker in, int depth, int inputs, int outputs) {
    double[][][] layers = new double[depth][][];
    int size = inputs;
    for (int l = 0; l < depth; l++) {
      int next = in.integer();
      layers[l] = in.matrix(next);
      in.require(layers[l].length == size + 1);
      size = next;
    }
    in.require(size == outputs);
    return new Network(layers, in.vector());
  }

  /** The inputs, and then what each layer puts out. */
  double[][] activations(double[] inputs) {
    double[][] values = new double[layers.length + 1][];
    values[0] = inputs;
    for (int l = 0; l < layers.length; l++) {
      double[] in = values[l];
      double[] out = layers[l][in.length].clone();
      for (int i = 0; i < in.length; i++) {
        Vectors.addScaled(in[i], layers[l][i], out);
      }
      for (int j = 0; l < layers.length - 1 && j < out.length; j++) {
        // Several times faster than Math.tanh; the strict exp repeats on every machine.
        out[j] = 1 - 2 / (StrictMath.exp(2 * out[j]) + 1);
      }
      values[l + 1] = out;
    }
    return values;
  }

  /** Adds one example's direction of steepest descent, and returns its squared error. */
  double backpropagate(double[] inputs, double[] targets, double[][][] descent) {
    double[][] values = activations(inputs);
    double[] error = targets.clone();
    Vectors.addScaled(-1, values[layers.length], error);
    double loss = Vectors.dot(error, error);
    for (int l = layers.length - 1; l >= 0; l--) {
      double[] in = values[l];
      double[] earlier = new double[in.length];
      for (int i = 0; i < in.length; i++) {
        Vectors.addScaled(in[i], error, descent[l][i]);
        earlier[i] = (1 - in[i] * in[i]) * Vectors.dot(error, layers[l][i]);
      }
      Vectors.addScaled(1, error, descent[l][in.length]);
      error = earlier;
    }
    return loss;
  }

  @Override
  public double[] predict(double[] inputs) {
    return activations(inputs)[layers.length];
  }

  @Override
  public void write(Packer out) {
    for (double[][] layer : layers) {
      out.integer(layer[0].length).matrix(layer);
    }
    out.vector(curve);
  }

  @Override
  public double[] trainingCurve() {
    return curve.clone();
  }
}
