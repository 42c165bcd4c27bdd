package dev.riesz.surrogates.internal.learning;

import dev.riesz.surrogates.internal.bytes.Packer;

/** A fitted map from inputs to outputs, held as plain numbers. Threads share it. */
public interface Regression {
  /** The outputs at one point. */
  double[] predict(double[] inputs);

  /** Saves the numbers. */
  void write(Packer out);

  /** The loss after each epoch, if it was fitted by steps. */
  default double[] trainingCurve() {
    return new double[0];
  }
}
